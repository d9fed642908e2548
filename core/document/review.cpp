#include "core/document/review.h"

namespace olai {
namespace {

bool isOpenToReview(const Document& document, const Word& word) {
  return !word.isHeld() && !word.loose && document.isDoubtful(word) &&
         (document.chosen(word) == nullptr || !document.chosen(word)->unfinished);
}

}  // namespace

std::vector<Doubt> doubtsOf(const Document& document) {
  const std::vector<std::uint64_t> sureWords = document.sureWords();
  std::vector<Doubt> doubts;
  const Word* previous = nullptr;
  for (const std::vector<SharedWord>& line : document.lines()) {
    for (const SharedWord& word : line) {
      // A word that came with its readings has no frame, and stays as it was saved.
      if (isOpenToReview(document, *word) && document.frameOf(word->id).letterHeight > 0)
        doubts.push_back({word->id,
                          {.ink = word->ink,
                           .previousWord = previous != nullptr ? document.textOf(*previous) : "",
                           .sureWords = sureWords},
                          document.frameOf(word->id)});
      previous = word.get();
    }
  }
  std::ranges::sort(doubts, std::greater(), &Doubt::word);
  return doubts;
}

bool settleDoubt(Document& document, WordId word, std::vector<WordReading> readings) {
  const SharedWord found = document.find(word);
  if (!found || readings.empty() || !isOpenToReview(document, *found)) return false;
  document.setReadings(word, std::move(readings));
  return true;
}

void reviewDoubts(Document& document, PageReader& reader) {
  if (reader.recognizer() == nullptr || !reader.recognizer()->readsWholeWords()) return;
  for (const Doubt& doubt : doubtsOf(document))
    settleDoubt(document, doubt.word, reader.readAgain(doubt.page, doubt.frame));
}

}  // namespace olai
