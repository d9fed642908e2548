#include "core/search/word_forms.h"

#include <unicode/uchar.h>
#include <algorithm>
#include <span>

#include "core/base/text.h"

namespace olai {
namespace {

/// An ending, and what stood in its place before it was added.
struct Ending {
  std::string_view text;
  std::string_view was{};
};

constexpr Ending kClitics[] = {{"ும்"}, {"க்"}, {"ச்"}, {"த்"}, {"ப்"}, {"ೂ"}, {"'s"}};
constexpr Ending kCases[] = {
    {"ிலிருந்து"}, {"ினுடைய"}, {"ுடைய"},    {"ிற்கு"}, {"ுக்கு"},    {"க்கு"}, {"ுடன்"}, {"ோடு"},
    {"ிடம்"},      {"ில்"},     {"ின்"},      {"ால்"},   {"ாக"},      {"ை"},   {"ದಲ್ಲಿ"}, {"ಿನಲ್ಲಿ"},
    {"ನಲ್ಲಿ"},      {"ಲ್ಲಿ"},     {"ನ್ನು"},     {"ದಿಂದ"},  {"ಿನಿಂದ"},     {"ಿಂದ"},  {"ಕ್ಕೆ"},  {"ಿಗೆ"},
    {"ಗೆ"},        {"ಿನ"},      {"ದ"},       {"ಯ"},    {"ವು"},      {"ಯು"},  {"s"},   {"es"},
    {"ies", "y"}, {"ed"},     {"ed", "e"}, {"ing"},  {"ing", "e"}};
constexpr Ending kPlurals[] = {{"ங்கள்", "ம்"}, {"க்கள்"}, {"ற்கள்", "ல்"}, {"கள்"}, {"ಗಳು"}};
/// What a word's end becomes before an ending that starts with a vowel.
constexpr Ending kJoints[] = {{"த்த", "ம்"}, {"ட்ட", "டு"}, {"ற்ற", "று"}, {"ல்ல", "ல்"}, {"ண்ண", "ண்"},
                              {"ய"},       {"வ"},        {"ಯ"},        {"ವ"}};
constexpr Ending kObliques[] = {{"த்த", "ம்"}, {"ங்க", "ம்"}};
constexpr std::string_view kLostEnds[] = {"்", "ு", "ು"};

bool isSign(char32_t point) {
  return (U_GET_GC_MASK(static_cast<UChar32>(point)) & U_GC_M_MASK) != 0;
}

/// Shorter ones would tie words together that have nothing in common.
bool isLongEnough(std::string_view base) {
  const std::u32string points = toCodePoints(base);
  return std::ssize(points) - std::ranges::count_if(points, isSign) >=
         (points.size() == base.size() ? 3 : 2);
}

std::optional<std::string> without(std::string_view word, const Ending& ending) {
  if (!word.ends_with(ending.text)) return std::nullopt;
  std::string rest =
      std::string(word.substr(0, word.size() - ending.text.size())).append(ending.was);
  return isLongEnough(rest) ? std::optional(std::move(rest)) : std::nullopt;
}

std::vector<std::string> basesOf(std::string_view word) {
  std::vector<std::string> bases{std::string(word)};
  for (const std::span<const Ending> layer :
       std::initializer_list<std::span<const Ending>>{kClitics, kCases, kPlurals}) {
    for (const std::string& form : std::vector(bases)) {
      for (const Ending& ending : layer) {
        const std::optional<std::string> rest = without(form, ending);
        if (!rest) continue;
        if (!isSign(toCodePoints(ending.text).front())) bases.push_back(*rest);
        // The ending took the place of a pulli or of a last u, or needed a letter to hold on to.
        for (const std::string_view lost : kLostEnds) bases.push_back(*rest + std::string(lost));
        for (const Ending& joint : kJoints) {
          if (std::optional<std::string> plain = without(*rest, joint))
            bases.push_back(std::move(*plain));
        }
      }
    }
  }
  return bases;
}

}  // namespace

std::string searchKeyOf(std::string_view word) {
  std::u32string points = toCodePoints(cleanWord(word));
  for (char32_t& point : points)
    point =
        point == U'’' ? U'\'' : static_cast<char32_t>(u_foldCase(static_cast<UChar32>(point), 0));
  const auto counts = [](char32_t point) {
    return u_isalnum(static_cast<UChar32>(point)) != 0 || isSign(point);
  };
  const auto first = std::ranges::find_if(points, counts);
  // A word of nothing but marks, such as % or ₹, is found as it is.
  if (first != points.end())
    points = {first, std::find_if(points.rbegin(), points.rend(), counts).base()};
  for (std::size_t at = 0; (at = points.find(U"ஶ்ரீ", at)) != points.npos;) points[at] = U'ஸ';
  return toUtf8(points);
}

QueryWord::QueryWord(std::string key)
    : key_(std::move(key)), bases_(basesOf(key_)), start_(toUtf8(toCodePoints(key_).substr(0, 2))) {
  for (const Ending& oblique : kObliques) {
    if (std::optional<std::string> stem = without(key_, {oblique.was}))
      stems_.push_back(stem->append(oblique.text));
  }
  if (toCodePoints(key_).size() <= 3) start_ = toUtf8(toCodePoints(key_).substr(0, 1));
}

bool QueryWord::matches(std::string_view key) const {
  if (!key.starts_with(start_)) return false;
  // A sign after it would make its last letter another.
  if (key.starts_with(key_) &&
      (key.size() == key_.size() || !isSign(toCodePoints(key.substr(key_.size())).front())))
    return true;
  if (std::ranges::any_of(stems_, [&](const std::string& stem) { return key.starts_with(stem); }))
    return true;
  const std::vector<std::string> others = basesOf(key);
  return std::ranges::find_first_of(bases_, others) != bases_.end();
}

}  // namespace olai
