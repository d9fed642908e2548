#include "core/engine/papers/flagged_marks.h"

#include <algorithm>
#include <string_view>

namespace olai {
namespace {

struct MarkedLetter {
  std::string_view plain;
  bool dot;
  bool padam;
  std::string_view marked;
};

constexpr MarkedLetter kMarkedLetters[] = {{"ದ", false, true, "ಧ"}, {"ದ", true, true, "ಥ"},
                                           {"ಧ", true, false, "ಥ"}, {"ಡ", false, true, "ಢ"},
                                           {"ಪ", false, true, "ಫ"}, {"ರ", true, false, "ಠ"}};

}  // namespace

std::optional<Scores> withMarksRestored(const Script& script, Scores plain, bool dot, bool padam) {
  const Symbol likeliest = plain.best();
  bool takesThem = false;
  for (const MarkedLetter& letter : kMarkedLetters) {
    if (letter.dot != dot || letter.padam != padam) continue;
    for (std::size_t form = 0; form < script.forms().size(); ++form) {
      const std::string& text = script.forms()[form].text;
      if (!text.starts_with(letter.plain)) continue;
      const auto marked =
          script.find(std::string(letter.marked) + text.substr(letter.plain.size()));
      if (!marked || plain.logProbabilities[form] < plain.logProbabilities[*marked]) continue;
      std::swap(plain.logProbabilities[form], plain.logProbabilities[*marked]);
      takesThem = takesThem || form == likeliest;
    }
  }
  return takesThem ? std::optional(std::move(plain)) : std::nullopt;
}

}  // namespace olai
