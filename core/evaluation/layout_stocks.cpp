#include "core/evaluation/layout_stocks.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/evaluation/word_matching.h"
#include "core/formats/erasures.h"
#include "core/formats/read_ink.h"
#include "core/ink/geometry.h"
#include "core/page/align_page.h"
#include "core/training/printed_words.h"

namespace olai {
namespace {

FontFile anyUnseenFont(const Script& script, Random& random) {
  std::vector<FontFile> names = Typeface::installed(script);
  std::erase_if(names, [](const FontFile& name) { return !name.isRegular; });
  std::vector<FontFile> unseen = names;
  std::erase_if(unseen, [&](const FontFile& name) {
    return std::ranges::count(PrintedWords::families(script), name.family) > 0;
  });
  if (names.empty()) throw Error("no font for " + script.name() + " is installed");
  return random.pick(unseen.empty() ? names : unseen);
}

}  // namespace

std::vector<WordStock> handsIn(const Path& data, const Recognizer& recognizer) {
  constexpr std::size_t kLeastWordsOfAHand = 24;
  std::vector<WordStock> hands;
  for (const Path& path : inkFilesIn({data / recognizer.script().name() / "pages"})) {
    const std::string text = readFile(Path(path).replace_extension(".txt"));
    if (wordsIn(text).size() < kLeastWordsOfAHand) continue;
    const Ink ink = pagesOf(readInk(path)).front().ink;
    const double height = letterHeight(ink);
    WordStock hand;
    for (const Profile::WordSample& word : alignPage(ink, text, recognizer)) {
      if (!bareWord(word.text).empty())
        hand.words.push_back(StockWord::of(word.text, word.ink, height));
    }
    if (hand.words.size() >= kLeastWordsOfAHand) hands.push_back(std::move(hand));
  }
  return hands;
}

PrintShop::PrintShop(const Path& data, const Script& script, Random& random)
    : face(anyUnseenFont(script, random)) {
  constexpr std::size_t kWordsInStock = 300;
  const std::vector<std::string> all =
      wordsIn(readFile(data / script.name() / "text" / "stories.txt"));
  std::vector<std::string> texts;
  for (std::size_t i = random.below(all.size()); texts.size() < kWordsInStock; ++i) {
    std::string word = bareWord(all[i % all.size()]);
    if (!word.empty() && script.toSymbols(word)) texts.push_back(std::move(word));
  }
  stock = printedStock(texts, face);
}

}  // namespace olai
