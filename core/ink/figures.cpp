#include "core/ink/figures.h"

#include <numbers>

#include "core/ink/geometry.h"

namespace olai {

Stroke cornersOf(const Stroke& stroke, double tolerance) {
  // Ramer, Douglas and Peucker. Thinning first bounds its work.
  constexpr std::size_t kMostPoints = 400;
  const Stroke thinned = stroke.size() > kMostPoints ? resample(stroke, kMostPoints) : Stroke();
  const Stroke& points = thinned.empty() ? stroke : thinned;
  Stroke corners{points.front()};
  Indices ends{points.size() - 1};
  for (std::size_t start = 0; start + 1 < points.size();) {
    std::pair<double, std::size_t> furthest(tolerance, 0);
    for (std::size_t i = start + 1; i < ends.back(); ++i) {
      const double apart = distanceToSegment(points[i], points[start], points[ends.back()]);
      if (apart > furthest.first) furthest = {apart, i};
    }
    if (furthest.second > 0) {
      ends.push_back(furthest.second);
    } else {
      corners.push_back(points[start = ends.back()]);
      ends.pop_back();
    }
  }
  return corners;
}

Turning turningOf(const Stroke& corners) {
  Turning turning;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    const Point in{corners[i - 1].x - corners[i - 2].x, corners[i - 1].y - corners[i - 2].y};
    const Point out{corners[i].x - corners[i - 1].x, corners[i].y - corners[i - 1].y};
    const double turn = std::atan2(in.x * out.y - in.y * out.x, in.x * out.x + in.y * out.y) /
                        (2 * std::numbers::pi);
    turning = {turning.net + turn, turning.total + std::abs(turn)};
  }
  return turning;
}

std::size_t crossingsOf(const Stroke& first, const Stroke& second) {
  const auto leftOf = [](const Point& from, const Point& to, const Point& point) {
    return (to.x - from.x) * (point.y - from.y) < (to.y - from.y) * (point.x - from.x);
  };
  std::size_t count = 0;
  for (std::size_t i = 1; i < first.size(); ++i) {
    for (std::size_t j = 1; j < second.size(); ++j) {
      if (leftOf(first[i - 1], first[i], second[j - 1]) !=
              leftOf(first[i - 1], first[i], second[j]) &&
          leftOf(second[j - 1], second[j], first[i - 1]) !=
              leftOf(second[j - 1], second[j], first[i]))
        ++count;
    }
  }
  return count;
}

Ink rotated(Ink ink, double radians) {
  const double cosine = std::cos(radians);
  const double sine = std::sin(radians);
  for (Stroke& stroke : ink) {
    for (Point& point : stroke)
      point = {point.x * cosine - point.y * sine, point.x * sine + point.y * cosine, point.time,
               point.pressure};
  }
  return ink;
}

}  // namespace olai
