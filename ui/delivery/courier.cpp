#include "ui/delivery/courier.h"

#include <unicode/uchar.h>
#include <algorithm>

#include "core/base/system.h"
#include "core/base/text.h"

namespace olai::ui {
namespace {

constexpr std::size_t kTailCodePoints = 200;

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
  return Courier(std::move(routes), desktopProbe());
}

std::optional<std::string> Courier::textBefore(const Receipt& receipt) const {
  // Programs report their text a moment late, so while nothing has moved our own record is newer.
  const bool ours = sent_ && sent_->place == receipt.place;
  if (ours && (inputIsWatched_ || !receipt.field.before)) return sent_->tail;
  return receipt.field.before;
}

template <typename Act>
Courier::Receipt Courier::atTheFocus(const Act& act) {
  Receipt receipt{hadRoute_ ? Status::Failed : Status::NoRoute};
  const DesktopState desktop = desktop_();
  for (const std::unique_ptr<Route>& route : routes_) {
    if (!route->isRunning()) continue;
    hadRoute_ = true;
    if (desktop.grabbed || desktop.onOwnPage)
      return {desktop.grabbed ? Status::Grabbed : Status::OwnPage, route->name()};
    if (receipt.route.empty()) receipt = {Status::NoTarget, route->name()};
    const std::optional<Field> field = route->open();
    if (!field) continue;
    receipt = {Status::Done, route->name(), *field};
    // Where every key and click is heard, the window is enough, and it outlasts an input method.
    receipt.place = (inputIsWatched_ && !desktop.window.empty() ? desktop.window : field->id) +
                    " " + std::to_string(moves_);
    act(*route, receipt);
    route->close();
    const std::optional<std::string> before = textBefore(receipt);
    if (before || !takesSpaces(*field))
      receipt.spaceFollows = takesSpaces(*field) && needsSpace(before.value_or(""), "a");
    const std::string words(mayRemember(*field) && before ? trim(*before) : "");
    receipt.previousWord = words.substr(words.find_last_of(" \n\t") + 1);
    receipt.field.before.reset();
    break;
  }
  return receipt;
}

bool Courier::mayRemember(const Field& field) const {
  return field.isOpen() || (trustsAnyField_ && field.kind == Field::Kind::Unknown);
}

Courier::Receipt Courier::look() {
  return atTheFocus([](Route&, Receipt&) {});
}

bool Courier::typeWithSpace(Route& route, const Receipt& receipt, const Parcel& parcel,
                            std::string& text) const {
  const std::optional<std::string> before = textBefore(receipt);
  const bool spaced = takesSpaces(receipt.field) && !text.empty();
  const bool guesses = spaced && !parcel.space && !before && receipt.field.erasesExactly;
  const std::string words = text;
  if (spaced && parcel.space.value_or(needsSpace(before.value_or(""), words))) text.insert(0, " ");
  text += asPlainText(parcel.mark);
  if (text.empty() || !route.type(text)) return text.empty();
  // Now that its text has changed, the program may tell what stood there.
  const std::optional<std::string> after = guesses ? route.textAfter(text) : std::nullopt;
  if (!after || !needsSpace(after->substr(0, after->size() - text.size()), words) ||
      !route.erase(text))
    return true;
  return route.type(text.insert(0, " "));
}

void Courier::remember(const Receipt& receipt, const std::string& before, std::optional<Key> key) {
  std::u32string tail = toCodePoints(before + (key == Key::Enter ? "\n" : ""));
  const bool lost = key && key != Key::Enter &&
                    (key != Key::Backspace || tail.size() < 2 || !mayRemember(receipt.field));
  if (key == Key::Backspace && !tail.empty()) tail.pop_back();
  sent_ = {receipt.place,
           toUtf8(tail.substr(tail.size() - std::min(tail.size(), kTailCodePoints)))};
  // Of what may be a password, no more is kept than whether a space would follow it.
  if (!mayRemember(receipt.field)) sent_->tail = needsSpace(sent_->tail, "a") ? "." : " ";
  if (lost) sent_.reset();
}

Courier::Receipt Courier::send(const Parcel& parcel) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    const Field& field = receipt.field;
    std::string text(trim(asPlainText(parcel.text)));
    if (field.garbles) receipt.status = Status::KeyHeld;
    if (field.kind == Field::Kind::Digits && !isNumeric(text)) receipt.status = Status::NeedsDigits;
    if (parcel.place && *parcel.place != receipt.place) receipt.status = Status::Elsewhere;
    if (receipt.status != Status::Done) return;
    if (field.kind == Field::Kind::Digits || field.kind == Field::Kind::Address)
      std::erase(text, ' ');
    receipt.textArrived = typeWithSpace(route, receipt, parcel, text);
    if (!receipt.textArrived || (parcel.key && !route.press(*parcel.key)))
      receipt.status = Status::Failed;
    if (receipt.textArrived) remember(receipt, textBefore(receipt).value_or("") + text, parcel.key);
  });
}

Courier::Receipt Courier::replace(const std::string& old, const std::string& word) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    const Field& field = receipt.field;
    const bool unmoved = sent_ && sent_->place == receipt.place && sent_->tail.ends_with(old) &&
                         (field.before ? field.before->ends_with(old) : inputIsWatched_);
    if (!unmoved || !field.erasesExactly || field.garbles) {
      receipt.status = unmoved ? Status::Failed : Status::Moved;
      return;
    }
    const std::u32string was = toCodePoints(old);
    const std::u32string now = toCodePoints(asPlainText(word));
    const auto [oldRest, newRest] = std::ranges::mismatch(was, now);
    const std::string gone = toUtf8({oldRest, was.end()});
    const std::string come = toUtf8({newRest, now.end()});
    receipt.textArrived = (gone.empty() || route.erase(gone)) && (come.empty() || route.type(come));
    if (receipt.textArrived) {
      sent_->tail.replace(sent_->tail.size() - gone.size(), gone.size(), come);
    } else {
      receipt.status = Status::Failed;
    }
  });
}

}  // namespace olai::ui
