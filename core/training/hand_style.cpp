#include "core/training/hand_style.h"

#include <cmath>
#include <numbers>

#include "core/ink/geometry.h"
#include "core/training/distort.h"

namespace olai {
namespace {

/// In x-heights.
constexpr double kStyleStep = 0.07;
constexpr double kLargestDot = 0.33;
constexpr double kWholeTurn = 2 * std::numbers::pi;

/// A Gaussian blur along the stroke. Small loops shrink to cusps, as they do in a fast hand.
Stroke rounded(const Stroke& even, double length) {
  Stroke stroke = even;
  const auto passes = std::lround(2 * std::pow(length / kStyleStep, 2));
  for (long pass = 0; pass < passes; ++pass) {
    Point before = stroke.front();
    for (std::size_t i = 1; i + 1 < stroke.size(); ++i) {
      const Point here = stroke[i];
      stroke[i] = interpolate(here, interpolate(before, stroke[i + 1], 0.5), 0.5);
      before = here;
    }
  }
  return stroke;
}

Stroke dotAround(const Point& centre, const HandStyle& style, Random& random) {
  if (!random.chance(style.ringDots)) {
    const double length = random.chance(0.5) ? 0 : random.uniform(0.03, 0.14);
    const double angle = random.uniform(0, kWholeTurn);
    const double x = length * std::cos(angle);
    const double y = length * std::sin(angle);
    return {{centre.x - x, centre.y - y}, {centre.x + x, centre.y + y}};
  }
  const double radius = random.uniform(0.08, 0.27);
  const double start = random.uniform(0, kWholeTurn);
  const double sweep = random.uniform(0.8, 1.1) * kWholeTurn;
  constexpr int kCorners = 10;
  Stroke ring;
  for (int i = 0; i <= kCorners; ++i) {
    const double angle = start + sweep * i / kCorners;
    ring.push_back(
        {centre.x + radius * std::cos(angle), centre.y - radius + radius * std::sin(angle)});
  }
  return ring;
}

void breakLine(Ink& ink, Random& random) {
  Stroke& stroke = ink[random.below(ink.size())];
  const std::size_t gap = 2 + random.below(3);
  if (stroke.size() < 4 * gap) return;
  const std::size_t at = 1 + random.below(stroke.size() - gap - 1);
  Stroke rest(stroke.data() + at + gap, stroke.data() + stroke.size());
  stroke.resize(at);
  ink.push_back(std::move(rest));
}

}  // namespace

HandStyle HandStyle::any(Random& random) {
  const bool fluent = random.chance(0.4);
  return {.gap = random.chance(0.15) ? random.uniform(0.25, 0.7) : random.uniform(-0.07, 0.33),
          .unevenness = random.uniform(0.5, 1.8),
          .breadth = std::exp(random.normal(0.17)),
          .ascent = std::exp(random.normal(0.25)),
          .descent = std::exp(random.normal(0.25)),
          .subscriptSize = random.uniform(0.7, 1.3),
          .subscriptRise = random.uniform(-0.1, 0.45),
          .subscriptShift = random.uniform(0.15, 0.95),
          .fluency = fluent ? random.uniform(0.06, 0.2) : 0,
          .distortion = random.uniform(0.2, 0.9),
          .joins = random.chance(fluent ? 0.55 : 0.18) ? random.uniform(0.2, 0.8) : 0,
          .ringDots = random.chance(0.24) ? 0.9 : 0.02,
          .breaks = random.chance(0.2) ? random.uniform(0, 0.5) : 0,
          .shrunken = random.chance(0.25) ? 0.25 : 0,
          .oldLetters = random.chance(0.2)};
}

Ink inStyle(Ink letter, const HandStyle& style, Random& random) {
  const Box box = boundsOf(letter);
  letter = distort(shifted(std::move(letter), -box.midX(), -box.midY()), style.distortion, random);
  const double fluency = style.fluency * random.uniform(0.5, 1.2);
  for (Stroke& stroke : letter) {
    for (Point& point : stroke) {
      const double y = point.y + box.midY();
      point = {point.x * style.breadth, y > 0    ? y * style.descent
                                        : y < -1 ? -1 + (y + 1) * style.ascent
                                                 : y};
    }
    const Box own = boundsOf(stroke);
    if (letter.size() > 1 && own.extent() < kLargestDot && own.bottom < -1.05) {
      stroke = dotAround({own.midX() + random.normal(0.15), own.midY() + random.normal(0.08)},
                         style, random);
    } else {
      stroke = rounded(resampleByStep(stroke, kStyleStep), std::min(fluency, own.extent() / 6));
    }
  }
  if (random.chance(style.breaks)) breakLine(letter, random);
  return letter;
}

void addLitter(Ink& word, Random& random) {
  const Box box = boundsOf(word);
  if (box.width() < 1.5) return;
  const auto anyX = [&] { return random.uniform(box.left, box.right - 0.5); };
  while (random.chance(0.12)) {
    const Point speck{anyX(), random.uniform(-0.7, 0.9)};
    word.push_back({speck, {speck.x + random.normal(0.06), speck.y + random.normal(0.05)}});
  }
  if (random.chance(0.07)) {
    const double y = random.uniform(-0.1, 0.6);
    const double left = random.chance(0.5) ? box.left - random.uniform(0, 0.5) : anyX();
    const double right =
        random.chance(0.5) ? box.right + random.within(0.4) : left + random.uniform(0.3, 2);
    word.push_back({{left, y}, {right, y + random.normal(0.06)}});
  }
  if (random.chance(0.03)) {
    const Point tail{anyX(),
                     random.chance(0.5) ? random.uniform(-2.4, -1.8) : random.uniform(1, 1.5)};
    const auto near = [&] {
      return Point{tail.x + random.normal(0.3), tail.y + random.normal(0.2)};
    };
    word.push_back(curveThrough({near(), near(), near()}));
  }
}

Stroke curveThrough(Stroke points) {
  // The four-point subdivision scheme of Dyn, Levin and Gregory.
  constexpr double kBulge = -0.125;
  for (int round = 0; round < 2; ++round) {
    Stroke finer{points.front()};
    for (std::size_t i = 1; i < points.size(); ++i) {
      const Point outer =
          interpolate(points[i < 2 ? 0 : i - 2], points[std::min(i + 1, points.size() - 1)], 0.5);
      finer.push_back(interpolate(interpolate(points[i - 1], points[i], 0.5), outer, kBulge));
      finer.push_back(points[i]);
    }
    points = std::move(finer);
  }
  return points;
}

}  // namespace olai
