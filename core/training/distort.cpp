#include "core/training/distort.h"

#include <numbers>

#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;

/// A dot over a letter may be a tap, a tick or a ring, and seldom sits where print has it.
void varyDots(Ink& ink, Random& random) {
  const Box whole = boundsOf(ink);
  for (Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    Box rest;
    for (const Stroke& other : ink) {
      if (&other != &stroke) rest.add(boundsOf(other));
    }
    if (rest.empty() || box.extent() > 0.3 * whole.extent() || box.bottom > rest.top) continue;
    const double x = box.midX() + random.within(0.25 * rest.width());
    const double y = box.midY() + random.uniform(-0.15, 0.05) * rest.height();
    const bool small = box.extent() < 0.18 * whole.extent();
    const double scale = small && random.chance(0.5) ? 0 : random.uniform(0.7, 1.3);
    stroke = transformed({stroke}, scale, scale, x - box.midX() * scale, y - box.midY() * scale)[0];
  }
}

void liftPen(Ink& ink, Random& random) {
  const double size = boundsOf(ink).extent();
  const std::size_t index = random.below(ink.size());
  Stroke stroke = resampleByStep(ink[index], size / 40);
  if (stroke.size() < 24) return;
  const std::size_t at = 6 + random.below(stroke.size() - 16);
  const Stroke tail(stroke.data() + at + random.below(3), stroke.data() + stroke.size());
  stroke.resize(at);
  ink[index] = stroke;
  append(ink, shifted({tail}, random.normal(size / 50), random.normal(size / 50)));
}

void addJoiningLine(Ink& ink, Random& random) {
  const Box box = boundsOf(ink);
  const bool right = random.chance(0.5);
  const double edge = right ? box.right : box.left;
  Stroke near = concatenate(ink);
  std::erase_if(near, [&](const Point& p) { return std::abs(p.x - edge) > 0.2 * box.width(); });
  const Point from = random.pick(near);
  ink.push_back({from,
                 {edge + (right ? 1 : -1) * random.uniform(0.03, 0.2) * box.height(),
                  from.y + random.within(0.15 * box.height())}});
}

Ink trimEdge(const Ink& ink, Random& random) {
  const Box box = boundsOf(ink);
  const double trim = random.uniform(0.01, 0.06) * box.width();
  const bool right = random.chance(0.5);
  Ink kept;
  for (const Stroke& stroke : ink) {
    append(kept,
           clipToColumn(stroke, box.left + (right ? 0 : trim), box.right - (right ? trim : 0)));
  }
  return kept.empty() ? ink : kept;
}

}  // namespace

Ink distort(Ink ink, double strength, Random& random) {
  const Box box = boundsOf(ink);
  if (box.extent() <= 0) return ink;
  const double width = std::max(box.width(), 0.2 * box.height());
  const double height = std::max(box.height(), 0.2 * box.width());
  for (int wave = 0; wave < 3; ++wave) {
    const double perX = random.within(6) / width;
    const double perY = random.within(6) / height;
    const double phase = random.uniform(0, kFullTurn);
    const double pushX = random.normal(0.028 * strength) * width;
    const double pushY = random.normal(0.028 * strength) * height;
    for (Stroke& stroke : ink) {
      for (Point& point : stroke) {
        const double swing = std::sin(point.x * perX + point.y * perY + phase);
        point.x += swing * pushX;
        point.y += swing * pushY;
      }
    }
  }
  ink = transformed(std::move(ink), std::exp(random.normal(0.17 * strength)), 1, 0, 0);
  const double slant = random.normal(0.16 * strength);
  return slantAndTilt(std::move(ink), slant, random.normal(0.07 * strength));
}

Stroke overwritten(const Stroke& stroke, double drift, Random& random) {
  const double x = random.normal(drift);
  return shifted({stroke}, x, random.normal(drift)).front();
}

Ink addAccidents(Ink ink, Random& random) {
  const Box box = boundsOf(ink);
  if (box.extent() <= 0) return ink;
  if (random.chance(0.4)) varyDots(ink, random);
  while (random.chance(0.15)) liftPen(ink, random);
  if (random.chance(0.1)) ink.push_back(overwritten(random.pick(ink), box.height() / 35, random));
  if (random.chance(0.08)) addJoiningLine(ink, random);
  if (random.chance(0.04)) ink = trimEdge(ink, random);
  if (random.chance(0.06)) {
    const Point near = random.pick(random.pick(ink));
    if (near.y > box.top + 0.3 * box.height()) {
      ink.push_back(overwritten({near}, box.height() / 20, random));
    }
  }
  if (random.chance(0.1)) {
    const double coarseness = box.extent() / random.uniform(12, 30);
    for (Stroke& stroke : ink) {
      stroke = resampleByStep(stroke, coarseness);
      for (Point& point : stroke) point = overwritten({point}, box.height() / 120, random).front();
    }
  }
  return ink;
}

Ink scribble(Random& random) {
  const double width = random.uniform(0.6, 3);
  Stroke stroke;
  if (random.chance(0.4)) {
    const bool zigzag = random.chance(0.5);
    const bool upright = random.chance(0.5);
    const std::size_t corners = 8 + random.below(20);
    for (std::size_t i = 0; i < corners; ++i) {
      const double along = static_cast<double>(i) / static_cast<double>(corners);
      const double a = zigzag ? along + random.normal(0.04) : random.uniform(0, 1);
      const double b =
          zigzag ? static_cast<double>(i % 2) + random.normal(0.1) : random.uniform(0, 1);
      stroke.push_back(upright ? Point{a * width, b} : Point{b * width, a});
    }
    return {stroke};
  }
  Point point;
  double heading = random.uniform(0, kFullTurn);
  double turn = random.within(0.5);
  for (std::size_t steps = 70 + random.below(160); steps > 0; --steps) {
    turn = std::clamp(turn + random.normal(0.15), -0.7, 0.7);
    heading += turn;
    point = {0.96 * point.x + 0.12 * std::cos(heading), 0.96 * point.y + 0.12 * std::sin(heading)};
    stroke.push_back({point.x * width, point.y});
  }
  return {stroke};
}

}  // namespace olai
