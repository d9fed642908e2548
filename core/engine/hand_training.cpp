#include "core/engine/hand_training.h"

#include <cmath>
#include <numbers>
#include <set>

#include "core/base/random.h"
#include "core/classify/retraining.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

/// Pictures in all, and for one word at most and at least.
constexpr std::size_t kPictures = 420;
constexpr std::size_t kMostVariants = 12;
constexpr std::size_t kLeastVariants = 2;
/// In nats for each glyph. A text that fits its ink worse than this is not what was written: the
/// user chose another word, or labelled a stray dot. Olai's own reading must fit far better, as the
/// shipped network sees it, or a mistake would harden.
constexpr float kWorstLessonFit = -6;
constexpr float kWorstGuessFit = -1.5F;
/// A hand is judged by so many words. In nats, the most that one counts for.
constexpr std::size_t kLeastWordsOfAHand = 4;
constexpr std::size_t kMostWordsOfAHand = 24;

constexpr double kMostGainOfAWord = 3;

/// The word as the same hand might write it another time.
WordPicture variantOf(const Profile::WordSample& sample, Random& random) {
  WordPose pose = poseOf(sample.ink, sample.letterHeight);
  pose.centre.y += random.normal(0.15) * pose.spread;
  pose.spread *= std::exp(random.normal(0.08));
  pose.stretch *= std::exp(random.normal(0.12));
  pose.slant += random.normal(0.12);
  pose.tilt += random.normal(0.015);
  Ink pixels = framed(sample.ink, pose);
  for (const double radiansPerPixel : {0.06, 0.15, 0.3}) {
    const Point pace{random.within(radiansPerPixel), random.within(radiansPerPixel)};
    const Point push{random.normal(0.9), random.normal(0.9)};
    const double phase = random.within(std::numbers::pi);
    for (Stroke& stroke : pixels) {
      for (Point& point : stroke) {
        const double swing = std::sin(point.x * pace.x + point.y * pace.y + phase);
        point = {point.x + swing * push.x, point.y + swing * push.y};
      }
    }
  }
  return drawWord(pixels, pictureWidthFor(pixels));
}

Glyphs glyphsOf(const Profile::WordSample& sample, const WordEngine& engine) {
  return engine.glyphs().of(engine.glyphs().script().toSymbols(sample.text).value_or(Symbols()));
}

std::uint64_t keyOf(const Profile::WordSample& word) {
  return mixHash(mixNumber(hashOf(word.ink), word.letterHeight),
                 std::hash<std::string>()(word.text) + (word.guessed ? 1 : 0));
}

}  // namespace

HeadLesson& HandTrainer::lessonOf(const Profile::WordSample& word) {
  const auto [known, isNew] = lessons_.try_emplace(keyOf(word));
  HeadLesson& lesson = known->second;
  if (isNew) lesson.glyphs = glyphsOf(word, engine_);
  if (!isNew || lesson.glyphs.empty() || word.ink.empty()) return lesson;
  const Ink pixels = framed(word.ink, poseOf(word.ink, word.letterHeight));
  const WordFeatures features =
      engine_.trunk().featuresOf(drawWord(pixels, pictureWidthFor(pixels)));
  if (textScore(engine_.head().columnsOf(features), lesson.glyphs) >=
      (word.guessed ? kWorstGuessFit : kWorstLessonFit) * static_cast<float>(lesson.glyphs.size()))
    lesson.variants.push_back(featuresToLearnFrom(engine_.head(), features));
  return lesson;
}

std::shared_ptr<const WordHead> HandTrainer::learn(std::span<const Profile::WordSample> words,
                                                   const std::function<bool()>& giveUp) {
  std::set<std::uint64_t> keys;
  for (const Profile::WordSample& word : words) keys.insert(keyOf(word));
  std::erase_if(lessons_, [&](const auto& entry) { return !keys.contains(entry.first); });
  const std::size_t variants =
      std::clamp(kPictures / (words.size() + 1), kLeastVariants, kMostVariants);
  std::vector<const HeadLesson*> lessons;
  for (const Profile::WordSample& word : words) {
    if (giveUp && giveUp()) return nullptr;
    HeadLesson& lesson = lessonOf(word);
    if (lesson.variants.empty()) continue;
    while (lesson.variants.size() < variants) {
      Random random(mixHash(hashOf(word.ink), lesson.variants.size()));
      lesson.variants.push_back(
          featuresToLearnFrom(engine_.head(), engine_.trunk().featuresOf(variantOf(word, random))));
    }
    lesson.variants.resize(variants);
    lessons.push_back(&lesson);
  }
  if (lessons.empty()) return nullptr;
  std::optional<WordHead> head = retrained(engine_.head(), lessons, giveUp);
  return head ? std::make_shared<const WordHead>(std::move(*head)) : nullptr;
}

std::optional<bool> isSameHand(const WordEngine& engine, const PersonalLayer& layer,
                               std::span<const Profile::WordSample> words) {
  if (!layer.head || words.size() < kLeastWordsOfAHand) return std::nullopt;
  const PersonalLayer handAlone{
      {}, Lexicon(engine.script(), {}), layer.head, layer.identity, layer.madeFor};
  double gain = 0;
  for (std::size_t i = 0; i < words.size(); i += (words.size() - 1) / kMostWordsOfAHand + 1) {
    const Profile::WordSample& word = words[i];
    gain += std::clamp<double>(
        engine.fit(word.ink, {.letterHeight = word.letterHeight, .personal = &handAlone}) -
            engine.fit(word.ink, {.letterHeight = word.letterHeight}),
        -kMostGainOfAWord, kMostGainOfAWord);
  }
  return gain > 0;
}

std::uint64_t sourcesOfHead(const WordEngine& engine, const Profile& profile) {
  std::uint64_t hash = 0;
  // The last layer stands for the model, since any training moves it.
  for (const float weight : engine.head().model().glyphWeights) hash = mixNumber(hash, weight);
  for (const Profile::WordSample& sample : profile.written) {
    hash = mixNumber(mixHash(hash, hashOf(sample.ink)), sample.letterHeight);
    for (const auto glyph : glyphsOf(sample, engine)) hash = mixHash(hash, glyph);
  }
  return hash;
}

}  // namespace olai
