#include "core/reading/english_page.h"

#include "core/export/typeset.h"
#include "core/ink/geometry.h"
#include "core/page/page_reader.h"

namespace olai {
namespace {

/// Any shape is some letter or other, so only longer words are witnesses.
constexpr std::size_t kSymbolsOfWitness = 3;
constexpr std::size_t kLeastEnglishWitnesses = 3;
/// A page is given up once so many words have shown too few English ones.
constexpr std::size_t kWordsBeforeJudging = 8;
constexpr double kLeastEnglishShare = 0.3;

}  // namespace

bool isEnglishPage(const Ink& ink, const Recognizer& recognizer) {
  std::size_t words = 0;
  std::size_t witnesses = 0;
  const auto areTooFew = [&] {
    return static_cast<double>(witnesses) < kLeastEnglishShare * static_cast<double>(words);
  };
  for (const std::vector<PageWord>& line :
       PageReader().read({.ink = ink, .isTraced = true}).lines) {
    for (const PageWord& word : line) {
      const std::vector<WordReading> readings = recognizer.recognize(select(ink, word.strokes), {});
      if (readings.empty() || readings.front().symbols.size() < kSymbolsOfWitness) continue;
      const WordReading& best = readings.front();
      const bool isOwn = &scriptOf(best.text, english()) != &english();
      const bool isLatin = &scriptOf(best.text, recognizer.script()) == &english();
      if (isOwn && best.isSure()) return false;
      // A number says nothing either way.
      words += isOwn || isLatin ? 1 : 0;
      witnesses += isLatin && best.isSure() ? 1 : 0;
      if (words >= kWordsBeforeJudging && areTooFew()) return false;
    }
  }
  return witnesses >= kLeastEnglishWitnesses && !areTooFew();
}

}  // namespace olai
