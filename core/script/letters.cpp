#include "core/script/letters.h"

#include "core/base/text.h"

namespace olai {
namespace {

bool continuesLetter(std::u32string_view letter, std::u32string_view rest) {
  constexpr char32_t kLastMark = 0x57;
  const char32_t place = block::placeOf(rest.front());
  if ((place >= block::kFirstSign && place <= kLastMark && rest.front() != U'ௐ') ||
      rest.front() == U'\u200c' || rest.front() == U'\u200d')
    return true;
  if (!block::isConsonant(rest.front())) return false;
  return letter.ends_with(U'್') || letter.ends_with(U"್\u200d") ||
         (letter == U"க்" && rest.front() == U'ஷ') || (letter == U"ஸ்" && rest.starts_with(U"ரீ"));
}

}  // namespace

std::string block::textAt(const Script& script, char32_t place) {
  const char32_t start = &script == &tamil() ? kTamil : &script == &kannada() ? kKannada : 0;
  return start == 0 ? "" : toUtf8(std::u32string(1, start + place));
}

std::vector<std::string> lettersOf(std::string_view text) {
  const std::u32string points = toCodePoints(text);
  std::vector<std::string> letters;
  for (std::u32string_view rest = points; !rest.empty();) {
    std::size_t size = 1;
    while (size < rest.size() && continuesLetter(rest.substr(0, size), rest.substr(size))) ++size;
    letters.push_back(toUtf8(rest.substr(0, size)));
    rest.remove_prefix(size);
  }
  return letters;
}

std::string withSignsInOrder(std::string_view text) {
  std::u32string points = toCodePoints(text);
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    if (points[i] >= U'ெ' && points[i] <= U'ை' && block::isConsonant(points[i + 1]) &&
        (i == 0 || !block::isConsonant(points[i - 1]))) {
      std::swap(points[i], points[i + 1]);
      ++i;
    }
  }
  return nfc(toUtf8(points));
}

std::string illFormedLetterOf(std::string_view text) {
  bool opensWord = true;
  for (std::string& letter : lettersOf(text)) {
    const std::u32string points = toCodePoints(letter);
    const char32_t place = block::placeOf(points.back());
    const bool hasSign =
        points.size() > 1 || (place >= block::kFirstSign && place <= block::kVirama);
    const Script& script = points.back() < block::kKannada ? tamil() : kannada();
    if (place != 0 && hasSign && spellingsOfLetter(script, letter, opensWord).empty())
      return std::move(letter);
    opensWord = place == 0;
  }
  return {};
}

bool opensLetter(const Script& script, Symbol symbol) {
  const std::string& text = script.form(symbol).text;
  return script.next(Script::kStart, symbol).has_value() || text == "ಂ" || text == "ಃ";
}

std::vector<Symbols> spellingsOfLetter(const Script& script, const std::string& letter,
                                       bool opensWord) {
  // Some letters are written otherwise within a word, and some cannot open one.
  const std::string before = opensWord ? "" : block::textAt(script, block::kFirstVowel);
  std::vector<Symbols> spellings = script.spellings(before + letter);
  for (Symbols& symbols : spellings)
    symbols.erase(symbols.begin(), symbols.begin() + !before.empty());
  std::erase(spellings, Symbols());
  return spellings;
}

std::vector<std::string> plainLettersOf(const Script& script) {
  std::vector<std::string> letters;
  const auto add = [&](const std::string& letter) {
    if (!spellingsOfLetter(script, letter, false).empty()) letters.push_back(letter);
  };
  if (block::textAt(script, block::kFirstVowel).empty()) {
    for (char letter = 'a'; letter <= 'z'; ++letter) add({letter});
    return letters;
  }
  for (char32_t place = block::kAnusvara; place <= block::kLastConsonant; ++place) {
    const std::string letter = block::textAt(script, place);
    add(letter);
    for (char32_t sign = block::kFirstSign;
         place >= block::kFirstConsonant && sign <= block::kVirama; ++sign)
      add(letter + block::textAt(script, sign));
  }
  return letters;
}

}  // namespace olai
