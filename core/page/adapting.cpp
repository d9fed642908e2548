#include "core/page/adapting.h"

#include <algorithm>

#include "core/base/hash.h"
#include "core/engine/decoder.h"
#include "core/ink/cleaning.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// A reading is learnt from with this confidence. The less sure ones have the most to teach.
constexpr float kLeastConfidenceToLearn = 0.5F;
/// Fewer readings teach little but their own mistakes; more would each come up too seldom.
constexpr std::ptrdiff_t kLeastGuessesOfANote = 8;
constexpr std::ptrdiff_t kMostLessonsOfANote = 300;

}  // namespace

Profile::WordSample sampleOf(const Ink& ink, const WordFrame& frame, const WordReading* reading,
                             bool corrected) {
  const bool teaches = reading != nullptr && !reading->symbols.empty() &&
                       (corrected || reading->confidence >= kLeastConfidenceToLearn);
  return {teaches ? reading->text : "",
          rotated(cleanInk(ink, {frame.letterHeight}).ink, frame.turn), frame.letterHeight,
          !corrected, teaches && !corrected && !reading->isSure()};
}

std::vector<Profile::WordSample> samplesOf(const Ink& page, const PageText& text) {
  std::vector<Profile::WordSample> samples;
  for (const std::vector<PageWord>& line : text.lines) {
    for (const PageWord& word : line)
      samples.push_back(sampleOf(select(page, word.strokes), word.frame,
                                 word.readings.empty() ? nullptr : &word.readings.front(), false));
  }
  return samples;
}

std::vector<Profile::WordSample> lessonsAmong(std::vector<Profile::WordSample> words) {
  std::erase_if(words, [](const Profile::WordSample& word) { return word.text.empty(); });
  if (std::ranges::count(words, true, &Profile::WordSample::guessed) < kLeastGuessesOfANote)
    std::erase_if(words, [](const Profile::WordSample& word) { return word.guessed; });
  std::ranges::stable_sort(words, {}, [](const Profile::WordSample& word) {
    return std::pair(word.guessed, mixHash(keyOfWord(word.text), word.ink.size()));
  });
  words.resize(std::min(std::ssize(words), kMostLessonsOfANote));
  return words;
}

PersonalLayer withoutHand(PersonalLayer layer) {
  layer.hand = {};
  layer.head.reset();
  return layer;
}

}  // namespace olai
