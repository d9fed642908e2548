#include "core/ink/variation.h"

#include <cmath>
#include <numbers>

#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {

Ink slantAndTilt(Ink ink, double slant, double tilt) {
  const double cosine = std::cos(tilt);
  const double sine = std::sin(tilt);
  for (Stroke& stroke : ink) {
    for (Point& point : stroke) {
      const double x = point.x - slant * point.y;
      point.x = x * cosine - point.y * sine;
      point.y = x * sine + point.y * cosine;
    }
  }
  return ink;
}

Ink inXHeights(const Ink& word, double letterHeight) {
  const WordPose pose = poseOf(word, letterHeight);
  const double scale = kSpreadOfXHeight / pose.spread;
  const Ink centred =
      transformed(word, scale, scale, -pose.centre.x * scale, -pose.centre.y * scale);
  return shifted(slantAndTilt(centred, 0, -pose.tilt), 0, -0.5);
}

Ink wavered(Ink word, double strength, Random& random) {
  struct Wave {
    double perX, perY, phase, pushX, pushY, growth;
  };
  std::vector<Wave> waves;
  for (const double quickness : {0.7, 1.8, 4.0}) {
    const double push = strength * 0.075 / std::sqrt(quickness);
    waves.push_back({random.within(quickness), random.within(quickness),
                     random.uniform(0, 2 * std::numbers::pi), random.normal(push),
                     random.normal(push), random.normal(push)});
  }
  for (Stroke& stroke : word) {
    for (Point& point : stroke) {
      for (const Wave& wave : waves) {
        const double swing = std::sin(point.x * wave.perX + point.y * wave.perY + wave.phase);
        point.x += swing * wave.pushX;
        point.y += swing * (wave.pushY + wave.growth * (point.y + 0.5));
      }
    }
  }
  const double slant =
      strength * (random.chance(0.15) ? random.uniform(0.2, 0.8) : random.normal(0.16));
  return slantAndTilt(std::move(word), slant, random.normal(0.05 * strength));
}

WordPose anyPoseOf(const Ink& word, Random& random) {
  // The engine often knows the size of the writing around a word, but not always.
  WordPose pose = poseOf(word, random.chance(0.7) ? random.uniform(0.8, 1.5) : 0);
  pose.centre.y += random.normal(0.12) * pose.spread;
  pose.spread *= std::exp(random.normal(0.08));
  pose.stretch *= std::exp(random.normal(0.1));
  pose.slant += random.normal(0.08);
  return pose;
}

}  // namespace olai
