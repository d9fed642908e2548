#include "core/engine/personal_head.h"

#include <cmath>
#include <numbers>

#include "core/base/random.h"
#include "core/classify/head_training.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

/// Pictures in all, and at most for one word.
constexpr std::size_t kPictures = 900;
constexpr std::size_t kMostVariants = 24;
/// In nats for each glyph. A text that fits its ink worse than this is not what was written: the
/// user chose another word, or labelled a stray dot.
constexpr float kWorstLessonFit = -6;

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

}  // namespace

std::shared_ptr<const WordHead> personalHead(const WordEngine& engine, const Profile& profile,
                                             const std::function<bool()>& giveUp) {
  Random random(1);
  std::vector<HeadLesson> lessons;
  for (const Profile::WordSample& sample : profile.written) {
    if (giveUp && giveUp()) return nullptr;
    HeadLesson lesson{{}, glyphsOf(sample, engine)};
    if (lesson.glyphs.empty() || sample.ink.empty()) continue;
    const Ink pixels = framed(sample.ink, poseOf(sample.ink, sample.letterHeight));
    lesson.variants.push_back(engine.trunk().featuresOf(drawWord(pixels, pictureWidthFor(pixels))));
    if (textScore(engine.head().columnsOf(lesson.variants.front()), lesson.glyphs) <
        kWorstLessonFit * static_cast<float>(lesson.glyphs.size()))
      continue;
    while (lesson.variants.size() < std::min(kMostVariants, kPictures / profile.written.size()))
      lesson.variants.push_back(engine.trunk().featuresOf(variantOf(sample, random)));
    lessons.push_back(std::move(lesson));
  }
  if (lessons.empty()) return nullptr;
  std::optional<WordHead> head = retrained(engine.head(), lessons, giveUp);
  return head ? std::make_shared<const WordHead>(std::move(*head)) : nullptr;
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
