#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace olai {

/// y grows downward.
struct Point {
  double x = 0;
  double y = 0;
  double time = 0;        ///< Milliseconds.
  double pressure = 0.5;  ///< 0 to 1.

  bool operator==(const Point&) const = default;
};

/// The points from pen-down to pen-up. A tap has one; a stroke is never empty.
using Stroke = std::vector<Point>;
using Ink = std::vector<Stroke>;
using Indices = std::vector<std::size_t>;

/// Starts empty and grows to hold what is added.
struct Box {
  double left = std::numeric_limits<double>::infinity();
  double top = std::numeric_limits<double>::infinity();
  double right = -std::numeric_limits<double>::infinity();
  double bottom = -std::numeric_limits<double>::infinity();

  bool empty() const { return left > right; }
  double width() const { return right - left; }
  double height() const { return bottom - top; }
  double extent() const { return std::max(width(), height()); }
  double midX() const { return (left + right) / 2; }
  double midY() const { return (top + bottom) / 2; }

  void add(const Point& point) { add(Box{point.x, point.y, point.x, point.y}); }
  void add(const Box& other) {
    *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
             std::max(bottom, other.bottom)};
  }
  Box grown(double margin) const {
    return {left - margin, top - margin, right + margin, bottom + margin};
  }
  /// Negative overlaps are gaps.
  double overlapX(const Box& other) const {
    return std::min(right, other.right) - std::max(left, other.left);
  }
  double overlapY(const Box& other) const {
    return std::min(bottom, other.bottom) - std::max(top, other.top);
  }
  bool meets(const Box& other) const { return overlapX(other) >= 0 && overlapY(other) >= 0; }
  bool contains(const Point& point) const { return meets({point.x, point.y, point.x, point.y}); }
  double gapTo(const Box& other) const {
    const double across = std::min(overlapX(other), 0.0);
    const double down = std::min(overlapY(other), 0.0);
    return std::sqrt(across * across + down * down);
  }

  bool operator==(const Box&) const = default;
};

inline double distance(const Point& a, const Point& b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

}  // namespace olai
