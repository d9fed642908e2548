#include "core/script/beginning.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/script/letters.h"
#include "core/script/sounds.h"

namespace olai {

bool isLatinWord(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
  });
}

Beginning::Beginning(const std::vector<Symbols>& starts) {
  for (const Symbols& symbols : starts) {
    if (!symbols.empty()) steps_.push_back({0, kOpen, symbols});
  }
}

Beginning::Beginning(const Script& script, const std::string& fixed, const std::string& typed)
    : text_(cleanSpelling(fixed)) {
  if (!isLatinWord(typed)) {
    text_ = cleanSpelling(fixed + typed);
    typed.empty() ? addText(script, text_, kWhole) : addUnfinished(script, text_);
    return;
  }
  addText(script, text_ + typed, kWhole);
  // The node of each place in the Latin letters comes after that of the fixed ones.
  const std::size_t first = text_.empty() ? 0 : 1;
  addText(script, text_, first);
  for (const SoundedLetter& letter : lettersBySound(script, asciiLower(typed), text_.empty())) {
    const std::size_t to = letter.to < typed.size() ? first + letter.to
                           : letter.isOpen          ? kOpen
                                                    : kWhole;
    for (Symbols& symbols : spellingsOfLetter(script, letter.text, first + letter.from == 0))
      steps_.push_back({first + letter.from, to, std::move(symbols)});
  }
}

void Beginning::addText(const Script& script, const std::string& text, std::size_t to) {
  for (Symbols& symbols : script.spellings(text)) {
    if (!symbols.empty()) steps_.push_back({0, to, std::move(symbols)});
  }
}

void Beginning::addUnfinished(const Script& script, const std::string& text) {
  if (text.empty()) return;
  const char32_t last = toCodePoints(text).back();
  addText(script, text, block::isConsonant(last) ? kOpen : kWhole);
  const auto addWithEachSign = [&](const std::string& start) {
    for (char32_t sign = block::kFirstSign; sign <= block::kVirama; ++sign)
      addText(script, start + block::textAt(script, sign), kOpen);
  };
  if (block::isConsonant(last)) addWithEachSign(text);
  // In Kannada a consonant that is still to come changes how the last one is written.
  if (last != U'್' && last != U'ರ') return;
  const std::string dead = last == U'ರ' ? text + "್" : text;
  for (char32_t place = block::kFirstConsonant; place <= block::kLastConsonant; ++place) {
    addText(script, dead + block::textAt(script, place), kOpen);
    addWithEachSign(dead + block::textAt(script, place));
  }
}

}  // namespace olai
