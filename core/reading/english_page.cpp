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
/// Of a longer page, only about so many words are tried, from all its lines.
constexpr std::size_t kMostWordsTried = 40;

std::vector<Indices> wordsToTryIn(const Ink& ink) {
  std::vector<Indices> all;
  for (std::vector<PageWord>& line : PageReader().read({.ink = ink, .isTraced = true}).lines) {
    for (PageWord& word : line) all.push_back(std::move(word.strokes));
  }
  std::vector<Indices> tried;
  const std::size_t count = std::min(all.size(), kMostWordsTried);
  for (std::size_t i = 0; i < count; ++i) tried.push_back(std::move(all[i * all.size() / count]));
  return tried;
}

}  // namespace

bool isEnglishPage(const Ink& ink, const Recognizer& recognizer) {
  std::size_t words = 0;
  std::size_t witnesses = 0;
  const auto areTooFew = [&] {
    return static_cast<double>(witnesses) < kLeastEnglishShare * static_cast<double>(words);
  };
  for (const Indices& word : wordsToTryIn(ink)) {
    const std::vector<WordReading> readings =
        recognizer.recognize(select(ink, word), {.hasty = true});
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
  return witnesses >= kLeastEnglishWitnesses && !areTooFew();
}

}  // namespace olai
