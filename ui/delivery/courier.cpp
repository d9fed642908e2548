#include "ui/delivery/courier.h"

#include <unicode/uchar.h>
#include <algorithm>

#include "core/base/system.h"
#include "core/base/text.h"
#include "ui/delivery/wayland.h"

namespace olai::ui {
namespace {

constexpr std::size_t kTailCodePoints = 200;
/// How long a program may take to say where our own text has moved its cursor.
constexpr std::chrono::milliseconds kCaretDelay(700);

bool needsSpace(std::string_view before, std::string_view text) {
  // A vowel sign or a pulli belongs to the letter before it.
  if (before.empty() || text.empty() ||
      (U_GET_GC_MASK(toCodePoints(text).front()) & U_GC_M_MASK) != 0 ||
      std::string_view(".,?!:;)%/ ").find(text.front()) != text.npos)
    return false;
  const char last = before.back();
  // A quote opens if it stands at the start or after a space.
  if (last == '"' || last == '\'')
    return before.size() > 1 && !trim(before.substr(before.size() - 2, 1)).empty();
  return std::string_view(" \t\n(/@#").find(last) == text.npos && !before.ends_with("₹") &&
         !before.ends_with("\u00a0");
}

bool takesSpaces(const Field& field) {
  return field.kind == Field::Kind::Text || field.kind == Field::Kind::Unknown;
}

bool isNumeric(std::string_view text) {
  return text.find_first_not_of("0123456789.,+-/:() ") == text.npos;
}

std::string lastWordOnLine(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \t") + 1);
  return std::string(text.substr(text.find_last_of(" \n\t") + 1));
}

/// The text before the cursor, of a program that reports it only when something is typed. So a
/// space is, and is taken away again.
std::optional<std::string> askByTyping(Route& route) {
  // The space must not take the place of a selection.
  if (!route.press(Key::Left) || !route.press(Key::Right) || !route.type(" ")) return std::nullopt;
  const std::optional<std::string> text = route.textAfter(" ");
  if (!text || !route.erase(" ")) return std::nullopt;
  return text->substr(0, text->size() - 1);
}

}  // namespace

std::string asPlainText(std::string_view text) {
  std::u32string plain;
  for (const char32_t point : toCodePoints(text)) {
    if (point == U'\n' || point == U'\t' || point == U'\u2028' || point == U'\u2029') {
      plain += U' ';
    } else if (point >= U' ' && (point < 0x7f || point > 0x9f) && point != U'\ufffd' &&
               point != U'◌') {
      plain += point;
    }
  }
  return toUtf8(plain);
}

Courier Courier::forThisDesktop() {
  const Path state = userFolder(UserFiles::State);
  std::vector<std::unique_ptr<Route>> routes;
  routes.push_back(ibusRoute(state));
  routes.push_back(fcitxRoute());
  routes.push_back(xtestRoute(state));
  routes.push_back(wtypeRoute(state));
  return Courier(std::move(routes), desktopProbe(), isUnderWayland() ? copyUnderWayland : nullptr);
}

bool Courier::isWhereLastSent(const Receipt& receipt) const {
  // An input method may come or go under a cursor that stays.
  return sent_ && sent_->window == window_ &&
         (sent_->field == receipt.place.field ||
          (inputIsWatched_ && sent_->route != receipt.route));
}

std::optional<std::string> Courier::textBefore(const Receipt& receipt) const {
  // Programs report their text a moment late, so while nothing has moved our own record is newer.
  if (isWhereLastSent(receipt) && (inputIsWatched_ || !receipt.field.before)) return sent_->tail;
  return receipt.field.before;
}

bool Courier::knowsTextBefore(const Receipt& receipt) const {
  return receipt.field.before || (inputIsWatched_ && isWhereLastSent(receipt));
}

Courier::Place Courier::placeOf(const Route& route, const Field& field,
                                bool shunsInputMethod) const {
  const bool isUnknown = field.kind == Field::Kind::Unknown;
  const bool caretIsSettled = std::chrono::steady_clock::now() > typedAt_ + kCaretDelay;
  return {
      join({window_, route.name(), field.id}, " "),
      field.kind,
      isUnknown && caretIsSettled ? field.caret : "",
      moves_,
      field.kind == Field::Kind::Password || (isUnknown && shunsInputMethod && !trustsAnyField_),
      field.isOpen() || (isUnknown && trustsAnyField_)};
}

template <typename Act>
Courier::Receipt Courier::atTheFocus(const Act& act) {
  Receipt receipt{hadRoute_ ? Status::Failed : Status::NoRoute};
  const DesktopState desktop = desktop_();
  window_ = desktop.window;
  bool passedInputMethod = false;
  for (const std::unique_ptr<Route>& route : routes_) {
    if (!route->isRunning()) continue;
    hadRoute_ = true;
    if (desktop.grabbed || desktop.onOwnPage)
      return {desktop.grabbed ? Status::Grabbed : Status::OwnPage, route->name(),
              route->pressesKeys()};
    if (receipt.route.empty())
      receipt = {desktop.hidesPrograms ? Status::OutOfReach : Status::NoTarget, route->name(),
                 route->pressesKeys()};
    const std::optional<Field> field = route->open();
    if (!field) {
      passedInputMethod = passedInputMethod || !route->pressesKeys();
      continue;
    }
    receipt = {Status::Done, route->name(), route->pressesKeys(), *field,
               placeOf(*route, *field, passedInputMethod && route->pressesKeys())};
    act(*route, receipt);
    route->close();
    const std::string before = textBefore(receipt).value_or("");
    receipt.spaceFollows = takesSpaces(*field) && needsSpace(before, "a");
    receipt.spaceIsGuess =
        takesSpaces(*field) && !knowsTextBefore(receipt) && !field->reportsChanges;
    receipt.previousWord = receipt.place.mayBeKept ? lastWordOnLine(before) : "";
    receipt.field.before.reset();
    break;
  }
  return receipt;
}

Courier::Receipt Courier::look() {
  return atTheFocus([](Route&, Receipt&) {});
}

std::optional<std::string> Courier::typeWithSpace(Route& route, Receipt& receipt,
                                                  const Parcel& parcel,
                                                  const std::string& words) const {
  const auto textTo = [&](const std::string& before) {
    const bool spaced = takesSpaces(receipt.field) && !words.empty() &&
                        parcel.space.value_or(needsSpace(before, words));
    return (spaced ? " " : "") + words + asPlainText(parcel.mark);
  };
  std::string before = textBefore(receipt).value_or("");
  bool isKnown = knowsTextBefore(receipt);
  const std::string typed = textTo(before);
  if (typed.empty()) return before;
  if (!route.type(typed)) return std::nullopt;
  // Now that its text has changed, the program may tell what stood there.
  if (!isKnown && receipt.field.reportsChanges && takesSpaces(receipt.field)) {
    if (const std::optional<std::string> after = route.textAfter(typed)) {
      before = after->substr(0, after->size() - typed.size());
      isKnown = true;
    }
  }
  if (isKnown && receipt.place.mayBeKept) receipt.wordBefore = lastWordOnLine(before);
  const std::string right = textTo(before);
  if (right == typed || !route.erase(typed)) return before + typed;
  return route.type(right) ? std::optional(before + right) : std::nullopt;
}

void Courier::remember(const Receipt& receipt, const std::string& before, std::optional<Key> key) {
  std::u32string tail = toCodePoints(before + (key == Key::Enter ? "\n" : ""));
  const bool lost = key && key != Key::Enter &&
                    (key != Key::Backspace || tail.size() < 2 || !receipt.place.mayBeKept);
  if (key == Key::Backspace && !tail.empty()) tail.pop_back();
  sent_ = {window_, receipt.route, receipt.place.field,
           toUtf8(tail.substr(tail.size() - std::min(tail.size(), kTailCodePoints)))};
  // Of what may be a password, no more is kept than whether a space would follow it.
  if (!receipt.place.mayBeKept) sent_->tail = needsSpace(sent_->tail, "a") ? "." : " ";
  if (lost) sent_.reset();
}

Courier::Receipt Courier::send(const Parcel& parcel) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    const Field& field = receipt.field;
    std::string text(trim(asPlainText(parcel.text)));
    if (field.garbles) receipt.status = Status::KeyHeld;
    if (field.kind == Field::Kind::Digits && !isNumeric(text)) receipt.status = Status::NeedsDigits;
    if (const std::optional<Place>& meant = parcel.writtenFor) {
      if (!parcel.goesAnywhere && !meant->isSameAs(receipt.place))
        receipt.status = Status::Elsewhere;
      if (meant->isSecret && !meant->isInFieldOf(receipt.place)) receipt.status = Status::Secret;
    }
    if (receipt.status != Status::Done) return;
    if (field.kind == Field::Kind::Digits || field.kind == Field::Kind::Address)
      std::erase(text, ' ');
    const std::optional<std::string> all = typeWithSpace(route, receipt, parcel, text);
    receipt.textArrived = all.has_value();
    receipt.canBeReplaced = !route.pressesKeys() || (field.erasesExactly && inputIsWatched_);
    if (!all || (parcel.key && !route.press(*parcel.key))) receipt.status = Status::Failed;
    if (all) remember(receipt, *all, parcel.key);
    typedAt_ = std::chrono::steady_clock::now();
    receipt.place.caret.clear();
    // The program's word is now out of date.
    if (field.before) receipt.field.before = sent_ ? std::optional(sent_->tail) : std::nullopt;
  });
}

bool Courier::standsBeforeCursor(Route& route, const Receipt& receipt,
                                 const std::string& text) const {
  const Field& field = receipt.field;
  if (!sent_ || sent_->field != receipt.place.field || !sent_->tail.ends_with(text)) return false;
  if (field.before) return field.before->ends_with(text);
  return inputIsWatched_ || (field.reportsChanges && takesSpaces(field) &&
                             askByTyping(route).value_or("").ends_with(text));
}

Courier::Receipt Courier::replace(const std::string& old, const std::string& word) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    if (!receipt.field.erasesExactly || receipt.field.garbles) {
      receipt.status = Status::Failed;
    } else if (!standsBeforeCursor(route, receipt, old)) {
      receipt.status = Status::Moved;
    }
    if (receipt.status != Status::Done) return;
    const std::u32string was = toCodePoints(old);
    const std::u32string now = toCodePoints(asPlainText(word));
    const auto [oldRest, newRest] = std::ranges::mismatch(was, now);
    const std::string gone = toUtf8({oldRest, was.end()});
    const std::string come = toUtf8({newRest, now.end()});
    receipt.textArrived = (gone.empty() || route.erase(gone)) && (come.empty() || route.type(come));
    typedAt_ = std::chrono::steady_clock::now();
    if (receipt.textArrived) {
      sent_->tail.replace(sent_->tail.size() - gone.size(), gone.size(), come);
    } else {
      receipt.status = Status::Failed;
    }
  });
}

Courier::Receipt Courier::copy(const std::string& text) const {
  if (!clipboard_) return {Status::NoRoute};
  return {clipboard_(text) ? Status::Copied : Status::NotCopied};
}

}  // namespace olai::ui
