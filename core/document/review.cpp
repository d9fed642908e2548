#include "core/document/review.h"

#include "core/document/edits.h"
#include "core/document/lesson.h"
#include "core/document/tidy.h"
#include "core/page/adapting.h"

namespace olai {
namespace {

bool isOpenToReview(const NotePage& document, const Word& word) {
  const WordReading* reading = document.chosen(word);
  return !word.isHeld() && !word.loose &&
         (document.isDoubtful(word) || (reading != nullptr && reading->isHasty)) &&
         (reading == nullptr || !reading->unfinished);
}

}  // namespace

std::vector<Doubt> doubtsOf(const NotePage& document) {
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

bool settleDoubt(NotePage& document, WordId word, std::vector<WordReading> readings) {
  const SharedWord found = document.find(word);
  if (!found || readings.empty() || !isOpenToReview(document, *found)) return false;
  document.setReadings(word, std::move(readings));
  return true;
}

std::vector<Profile::WordSample> samplesOf(const NotePage& document) {
  constexpr std::size_t kMostSamples = 200;
  std::vector<Profile::WordSample> samples;
  for (auto entry = document.words().rbegin();
       entry != document.words().rend() && samples.size() < kMostSamples; ++entry) {
    const Word& word = *entry->second;
    if (!word.drawing && !word.loose)
      samples.push_back(sampleOf(word.ink, document.frameOf(word.id), document.chosen(word),
                                 word.correction.has_value()));
  }
  std::ranges::reverse(samples);
  return samples;
}

Profile guessesOf(const NotePage& document, std::uint64_t firstSerial) {
  constexpr std::size_t kLeastGuesses = 8;
  constexpr std::size_t kMostGuesses = 60;
  Profile lesson{document.script().name()};
  for (auto entry = document.words().rbegin();
       entry != document.words().rend() && lesson.written.size() < kMostGuesses; ++entry) {
    const Word& word = *entry->second;
    const WordReading* reading = document.chosen(word);
    if (reading == nullptr || !reading->isSure() || word.isHeld() ||
        word.brushes.front().isTraced || word.serials.front() < firstSerial)
      continue;
    for (Profile::WordSample& sample :
         lessonFrom(document.script(),
                    sampleOf(word.ink, document.frameOf(word.id), reading, false))
             .written)
      lesson.written.push_back(std::move(sample));
  }
  if (lesson.written.size() < kLeastGuesses) lesson.written.clear();
  return lesson;
}

void reviewDoubts(NotePage& document, PageReader& reader) {
  if (reader.recognizer() == nullptr || !reader.recognizer()->readsWholeWords()) return;
  for (const Doubt& doubt : doubtsOf(document))
    settleDoubt(document, doubt.word, reader.readAgain(doubt.page, doubt.frame));
}

void readThrough(NotePage& document, PageReader& reader) {
  const auto isUnread = [](const auto& entry) {
    return entry.second->loose || entry.second->drawing;
  };
  if (!document.photo() && document.stepsKnown() == 0 && !document.lines().empty() &&
      std::ranges::all_of(document.words(), isUnread)) {
    if (const double turn = reader.turnNeeded(document.ink()); turn != 0) turnPage(document, turn);
    document.forgetHistory();
  }
  document.joinUntidyPlaces();
  tidy(document, reader);
  reviewDoubts(document, reader);
}

}  // namespace olai
