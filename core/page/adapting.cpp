#include "core/page/adapting.h"

#include "core/ink/cleaning.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// A reading is learnt from with this confidence. The less sure ones have the most to teach.
constexpr float kLeastConfidenceToLearn = 0.15F;
/// Fewer words teach little but their own mistakes; of more, the latest are enough.
constexpr std::size_t kLeastWordsToAdapt = 8;
constexpr std::size_t kMostWordsToAdapt = 150;

}  // namespace

Profile::WordSample sampleOf(const Ink& ink, const WordFrame& frame, const WordReading* reading,
                             bool corrected) {
  const bool teaches = reading != nullptr && !reading->symbols.empty() &&
                       (corrected || reading->confidence >= kLeastConfidenceToLearn);
  return {teaches ? reading->text : "",
          rotated(cleanInk(ink, {frame.letterHeight}).ink, frame.turn), frame.letterHeight,
          !corrected};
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

PersonalLayer withoutHand(PersonalLayer layer) {
  layer.hand = {};
  layer.head.reset();
  return layer;
}

AdaptedLayer adaptTo(std::span<const Profile::WordSample> words, const Recognizer& recognizer,
                     HandTrainer& trainer, const Profile& profile, const PersonalLayer& personal,
                     const std::function<bool()>& giveUp) {
  const std::optional<bool> same = isSameHand(*recognizer.wordEngine(), personal, words);
  AdaptedLayer adapted{same.value_or(true) ? personal : withoutHand(personal), same};
  std::vector<Profile::WordSample> lessons;
  for (auto word = words.rbegin(); word != words.rend() && lessons.size() < kMostWordsToAdapt;
       ++word) {
    if (!word->text.empty()) lessons.push_back(*word);
  }
  if (lessons.size() < kLeastWordsToAdapt &&
      std::ranges::all_of(lessons, &Profile::WordSample::guessed))
    return adapted;
  if (same.value_or(true))
    lessons.insert(lessons.end(), profile.written.begin(), profile.written.end());
  if (std::shared_ptr<const WordHead> head = trainer.learn(lessons, giveUp)) {
    adapted.layer.head = std::move(head);
    adapted.layer.identity = newIdentity();
    adapted.layer.madeFor = recognizer.engine().identity();
  }
  return adapted;
}

}  // namespace olai
