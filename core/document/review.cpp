#include "core/document/review.h"

#include "core/document/lesson.h"
#include "core/document/paper_edits.h"
#include "core/document/tidy.h"
#include "core/page/adapting.h"

namespace olai {
namespace {

bool isOpenToReview(const NotePage& page, const Word& word) {
  const WordReading* reading = page.chosen(word);
  return !word.isHeld() && !word.loose &&
         (page.isDoubtful(word) || (reading != nullptr && reading->isHasty)) &&
         (reading == nullptr || !reading->unfinished);
}

}  // namespace

std::vector<Doubt> doubtsOf(const NotePage& page) {
  const std::vector<std::uint64_t> sureWords = page.sureWords();
  std::vector<Doubt> doubts;
  const Word* previous = nullptr;
  for (const std::vector<SharedWord>& line : page.lines()) {
    for (const SharedWord& word : line) {
      // A word that came with its readings has no frame, and stays as it was saved.
      if (isOpenToReview(page, *word) && page.frameOf(word->id).letterHeight > 0)
        doubts.push_back({word->id,
                          {.ink = word->ink,
                           .previousWord = previous != nullptr ? page.textOf(*previous) : "",
                           .sureWords = sureWords,
                           .isTraced = word->brushes.front().isTraced},
                          page.frameOf(word->id)});
      previous = word.get();
    }
  }
  std::ranges::sort(doubts, std::greater(), &Doubt::word);
  return doubts;
}

bool settleDoubt(NotePage& page, WordId word, std::vector<WordReading> readings) {
  const SharedWord found = page.find(word);
  if (!found || readings.empty() || !isOpenToReview(page, *found)) return false;
  page.setReadings(word, std::move(readings));
  return true;
}

std::vector<Profile::WordSample> samplesOf(const NotePage& page) {
  constexpr std::size_t kMostSamples = 200;
  std::vector<Profile::WordSample> samples;
  for (auto entry = page.words().rbegin();
       entry != page.words().rend() && samples.size() < kMostSamples; ++entry) {
    const Word& word = *entry->second;
    if (!word.drawing && !word.loose)
      samples.push_back(sampleOf(word.ink, page.frameOf(word.id), page.chosen(word),
                                 word.correction.has_value()));
  }
  std::ranges::reverse(samples);
  return samples;
}

Profile guessesOf(const NotePage& page, std::uint64_t firstSerial, const std::string& note) {
  constexpr std::size_t kLeastGuesses = 8;
  constexpr std::size_t kMostGuesses = 60;
  Profile lesson{page.script().name()};
  for (auto entry = page.words().rbegin();
       entry != page.words().rend() && lesson.written.size() < kMostGuesses; ++entry) {
    const Word& word = *entry->second;
    const WordReading* reading = page.chosen(word);
    if (reading == nullptr || !reading->isSure() || word.isHeld() ||
        word.brushes.front().isTraced || word.serials.front() < firstSerial)
      continue;
    for (Profile::WordSample& sample :
         lessonFrom(page.script(), sampleOf(word.ink, page.frameOf(word.id), reading, false))
             .written) {
      sample.note = note;
      lesson.written.push_back(std::move(sample));
    }
  }
  if (lesson.written.size() < kLeastGuesses) lesson.written.clear();
  return lesson;
}

void reviewDoubts(NotePage& page, PageReader& reader, const GiveUp& giveUp) {
  if (reader.recognizer() == nullptr || !reader.recognizer()->readsWholeWords()) return;
  for (const Doubt& doubt : doubtsOf(page)) {
    if (giveUp && giveUp()) return;
    settleDoubt(page, doubt.word, reader.readAgain(doubt.page, doubt.frame));
  }
}

void readThrough(NotePage& page, PageReader& reader, const GiveUp& giveUp) {
  const auto isUnread = [](const auto& entry) {
    return entry.second->loose || entry.second->drawing;
  };
  if (!page.photo() && !page.lines().empty() && std::ranges::all_of(page.words(), isUnread)) {
    if (const double turn = reader.turnNeeded(page.ink()); turn != 0) turnPage(page, turn);
  }
  if (giveUp && giveUp()) return;
  page.joinUntidyPlaces();
  tidy(page, reader);
  reviewDoubts(page, reader, giveUp);
}

}  // namespace olai
