#include "ui/delivery/courier.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/formats/profile_file.h"

namespace olai::ui {
namespace {

constexpr std::size_t kTailCodePoints = 200;

bool needsSpace(std::string_view before, std::string_view text) {
  if (before.empty() || text.empty() ||
      std::string_view(".,?!:;)%/ ").find(text.front()) != text.npos)
    return false;
  const char last = before.back();
  // A quote opens if it stands at the start or after a space.
  if (last == '"' || last == '\'')
    return before.size() > 1 && !trim(before.substr(before.size() - 2, 1)).empty();
  return std::string_view(" \t\n(/@#").find(last) == text.npos && !before.ends_with("₹") &&
         !before.ends_with("\u00a0");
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
  const Path state = userFolder("XDG_STATE_HOME", ".local/state");
  std::vector<std::unique_ptr<Route>> routes;
  routes.push_back(ibusRoute(state));
  routes.push_back(fcitxRoute());
  routes.push_back(xtestRoute(state));
  return Courier(std::move(routes));
}

std::optional<std::string> Courier::textBefore(const Field& field) const {
  // Programs report their text a moment late, so while nothing has moved our own record is newer.
  const bool ours = sent_ && sent_->field == field.id;
  if (ours && (inputIsWatched_ || !field.before)) return sent_->tail;
  return field.before;
}

template <typename Act>
Courier::Receipt Courier::atTheFocus(const Act& act) {
  Receipt receipt{hadRoute_ ? Status::Failed : Status::NoRoute};
  for (const std::unique_ptr<Route>& route : routes_) {
    if (!route->isRunning()) continue;
    hadRoute_ = true;
    if (receipt.route.empty()) receipt = {Status::NoTarget, route->name()};
    const std::optional<Field> field = route->open();
    if (!field) continue;
    receipt = {Status::Done, route->name(), *field};
    act(*route, receipt);
    route->close();
    const std::string before =
        field->kind == Field::Kind::Password ? "" : textBefore(*field).value_or("");
    const std::string_view words = trim(before);
    receipt.previousWord = words.substr(words.find_last_of(" \n\t") + 1);
    break;
  }
  return receipt;
}

Courier::Receipt Courier::look() {
  return atTheFocus([](Route&, Receipt&) {});
}

Courier::Receipt Courier::send(const Parcel& parcel) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    const Field& field = receipt.field;
    const std::string before = textBefore(field).value_or("");
    std::string text(trim(asPlainText(parcel.text)));
    if (field.kind == Field::Kind::Digits && !isNumeric(text)) {
      receipt.status = Status::NeedsDigits;
      return;
    }
    if (field.kind == Field::Kind::Digits) std::erase(text, ' ');
    const bool prose = field.kind == Field::Kind::Text || field.kind == Field::Kind::Unknown;
    text = (prose && needsSpace(before, text) ? " " : "") + text + asPlainText(parcel.mark);
    receipt.textArrived = text.empty() || route.type(text);
    if (!receipt.textArrived || (parcel.key && !route.press(*parcel.key)))
      receipt.status = Status::Failed;
    if (!receipt.textArrived) return;
    std::u32string tail = toCodePoints(before + text + (parcel.key == Key::Enter ? "\n" : ""));
    if (parcel.key == Key::Backspace && !tail.empty()) tail.pop_back();
    sent_ = {field.id, toUtf8(tail.substr(tail.size() - std::min(tail.size(), kTailCodePoints)))};
    if (field.kind == Field::Kind::Password) sent_.reset();
  });
}

Courier::Receipt Courier::replace(const std::string& old, const std::string& word) {
  return atTheFocus([&](Route& route, Receipt& receipt) {
    const Field& field = receipt.field;
    const bool unmoved = sent_ && sent_->field == field.id && sent_->tail.ends_with(old) &&
                         (field.before ? field.before->ends_with(old) : inputIsWatched_);
    if (!unmoved || !field.erasesExactly) {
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
