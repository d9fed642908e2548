#include "core/training/devices.h"

#include <numbers>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights.
constexpr double kUsualDeviceStep = 0.07;
constexpr double kLargestDeviceTap = 0.1;
constexpr double kRepeatDrift = 0.045;
constexpr double kStrayLeap = 1.5;

Point stepFrom(Point point, double length, Random& random) {
  const double angle = random.within(std::numbers::pi);
  point.x += length * std::cos(angle);
  point.y += length * std::sin(angle);
  return point;
}

/// A second pass wanders from one side of the first to another.
Stroke secondPassOver(Stroke stroke, double unit, Random& random) {
  const Point start{random.normal(kRepeatDrift * unit), random.normal(kRepeatDrift * unit)};
  const Point end{start.x + random.normal(kRepeatDrift * unit / 2),
                  start.y + random.normal(kRepeatDrift * unit / 2)};
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const Point drift =
        interpolate(start, end, static_cast<double>(i) / static_cast<double>(stroke.size()));
    stroke[i].x += drift.x;
    stroke[i].y += drift.y;
  }
  return stroke;
}

Stroke sampledBy(const Device& device, Stroke stroke, double unit, Random& random) {
  if (boundsOf(stroke).extent() < kLargestDeviceTap * unit) {
    if (device.tapPoints == 1) return stroke;
    const Point centre = centroidOf(stroke);
    return resample({centre, stepFrom(centre, device.tapSlide * unit, random)}, device.tapPoints);
  }
  const double step = unit * (device.rate > 0 ? 1 / device.rate : kUsualDeviceStep);
  if (device.rate > 0 || device.skipEvery > 0) stroke = resampleByStep(stroke, step);
  if (device.hooks == 0) return stroke;
  for (int end = 0; end < 2; ++end) {
    const Stroke hook =
        resampleByStep({stroke.back(), stepFrom(stroke.back(), device.hooks * unit, random)}, step);
    stroke.insert(stroke.end(), hook.begin() + 1, hook.end());
    std::ranges::reverse(stroke);
  }
  return stroke;
}

Ink brokenBy(const Device& device, const Stroke& stroke, double unit, Random& random) {
  if (device.skipEvery == 0) return {stroke};
  Ink pieces{{stroke.front()}};
  const auto nextRun = [&] { return device.skipEvery * unit * random.uniform(0.7, 1.3); };
  double left = nextRun();
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    left -= distance(stroke[i - 1], stroke[i]);
    if (left < -device.skipLength * unit / 2) {
      pieces.emplace_back();
      left = nextRun();
    }
    if (left > device.skipLength * unit / 2) pieces.back().push_back(stroke[i]);
  }
  std::erase(pieces, Stroke());
  return pieces;
}

void shake(const Device& device, Stroke& stroke, double unit, Random& random) {
  if (stroke.size() > 8 && random.chance(device.strayShare)) {
    Point& stray = stroke[1 + random.below(stroke.size() - 2)];
    stray = stepFrom(stray, kStrayLeap * unit, random);
  }
  for (Point& point : stroke) {
    for (double* value : {&point.x, &point.y}) {
      *value += random.normal(device.tremor * unit);
      if (device.pixels > 0)
        *value = std::round(*value / unit * device.pixels) * unit / device.pixels;
    }
  }
}

}  // namespace

Device Device::any(Random& random) {
  const bool mouse = random.chance(0.3);
  const auto sometimes = [&](double share, double least, double most) {
    return random.chance(share) ? random.uniform(least, most) : 0;
  };
  return {.rate = std::exp(random.uniform(std::log(14), std::log(80))),
          .tremor = mouse ? 0 : sometimes(0.6, 0.003, 0.024),
          .pixels = mouse ? random.uniform(13, 32) : 0,
          .tapSlide = sometimes(0.5, 0, 0.2),
          .tapPoints = 2 + random.below(12),
          .hooks = sometimes(0.35, 0.08, 0.24),
          .skipEvery = sometimes(0.2, 0.45, 3),
          .skipLength = random.uniform(0.05, 0.16),
          .strayShare = sometimes(0.15, 0, 0.3),
          .repeatShare = sometimes(0.25, 0.1, 0.35)};
}

Ink recordedBy(const Device& device, const Ink& ink, double letterHeight, Random& random) {
  Ink recorded;
  for (const Stroke& stroke : ink) {
    Ink passes{stroke};
    if (random.chance(device.repeatShare))
      passes.push_back(secondPassOver(stroke, letterHeight, random));
    for (const Stroke& pass : passes)
      append(recorded,
             brokenBy(device, sampledBy(device, pass, letterHeight, random), letterHeight, random));
  }
  for (Stroke& stroke : recorded) shake(device, stroke, letterHeight, random);
  return recorded;
}

}  // namespace olai
