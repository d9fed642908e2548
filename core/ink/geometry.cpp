#include "core/ink/geometry.h"

#include <numeric>

namespace olai {

Box boundsOf(const Stroke& stroke) {
  Box box;
  for (const Point& point : stroke) box.add(point);
  return box;
}

Box boundsOf(const Ink& ink) {
  Box box;
  for (const Stroke& stroke : ink) box.add(boundsOf(stroke));
  return box;
}

double lengthOf(const Stroke& stroke) {
  double length = 0;
  for (std::size_t i = 1; i < stroke.size(); ++i) length += distance(stroke[i - 1], stroke[i]);
  return length;
}

double lengthOf(const Ink& ink) {
  double length = 0;
  for (const Stroke& stroke : ink) length += lengthOf(stroke);
  return length;
}

Point centroidOf(const Stroke& stroke) {
  Point centre = stroke.front();
  double length = 0;
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    const double step = distance(stroke[i - 1], stroke[i]);
    length += step;
    if (step > 0) {
      centre = interpolate(centre, interpolate(stroke[i - 1], stroke[i], 0.5), step / length);
    }
  }
  return centre;
}

Point interpolate(const Point& from, const Point& to, double fraction) {
  const auto mix = [&](double a, double b) { return a + (b - a) * fraction; };
  return {mix(from.x, to.x), mix(from.y, to.y), mix(from.time, to.time),
          mix(from.pressure, to.pressure)};
}

double distanceToSegment(const Point& point, const Point& from, const Point& to) {
  const double dx = to.x - from.x;
  const double dy = to.y - from.y;
  const double squared = dx * dx + dy * dy;
  const double along =
      squared > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / squared : 0;
  return distance(point, interpolate(from, to, std::clamp(along, 0.0, 1.0)));
}

double distanceToStroke(const Point& point, const Stroke& stroke) {
  double nearest = distance(point, stroke.front());
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    nearest = std::min(nearest, distanceToSegment(point, stroke[i - 1], stroke[i]));
  }
  return nearest;
}

bool encloses(const Stroke& outline, const Point& point) {
  bool inside = false;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Point& a = outline[i];
    const Point& b = outline[(i + 1) % outline.size()];
    if ((a.y > point.y) != (b.y > point.y) &&
        point.x < interpolate(a, b, (point.y - a.y) / (b.y - a.y)).x) {
      inside = !inside;
    }
  }
  return inside;
}

Stroke resample(const Stroke& stroke, std::size_t count) {
  const double length = lengthOf(stroke);
  Stroke even;
  even.reserve(count);
  if (count > 1 && length > 0) {
    const double step = length / static_cast<double>(count - 1);
    double walked = 0;
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      const double span = distance(stroke[i - 1], stroke[i]);
      while (span > 0 && even.size() + 1 < count) {
        const double ahead = step * static_cast<double>(even.size()) - walked;
        if (ahead > span) break;
        even.push_back(interpolate(stroke[i - 1], stroke[i], ahead / span));
      }
      walked += span;
    }
  }
  even.resize(count, stroke.back());
  return even;
}

Stroke resampleByStep(const Stroke& stroke, double step) {
  // The cap bounds the work on a stroke that fills its box many times over.
  constexpr double kMostSteps = 4000;
  const double length = lengthOf(stroke);
  const double steps = length > 0 ? std::min(std::ceil(length / step - 1e-6), kMostSteps) : 0;
  return resample(stroke, static_cast<std::size_t>(steps) + 1);
}

Ink clipToColumn(const Stroke& stroke, double left, double right) {
  Ink runs;
  bool open = stroke.front().x >= left && stroke.front().x <= right;
  if (open) runs.push_back({stroke.front()});
  for (std::size_t i = 1; i < stroke.size(); ++i) {
    const Point& a = stroke[i - 1];
    const Point& b = stroke[i];
    if (std::max(a.x, b.x) < left || std::min(a.x, b.x) > right) continue;
    const auto clamped = [&](const Point& end) {
      const double x = std::clamp(end.x, left, right);
      return x == end.x ? end : interpolate(a, b, (x - a.x) / (b.x - a.x));
    };
    if (!open) runs.push_back({clamped(a)});
    runs.back().push_back(clamped(b));
    open = b.x >= left && b.x <= right;
  }
  return runs;
}

Ink select(const Ink& ink, std::span<const std::size_t> strokes) {
  Ink chosen;
  chosen.reserve(strokes.size());
  for (const std::size_t index : strokes) chosen.push_back(ink[index]);
  return chosen;
}

Stroke concatenate(const Ink& ink) {
  Stroke all;
  for (const Stroke& stroke : ink) all.insert(all.end(), stroke.begin(), stroke.end());
  return all;
}

void append(Ink& ink, const Ink& more) { ink.insert(ink.end(), more.begin(), more.end()); }

Indices allIndices(std::size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Ink transformed(Ink ink, double scaleX, double scaleY, double shiftX, double shiftY) {
  for (Stroke& stroke : ink) {
    for (Point& point : stroke) {
      point.x = point.x * scaleX + shiftX;
      point.y = point.y * scaleY + shiftY;
    }
  }
  return ink;
}

double weightedMedian(std::vector<std::pair<double, double>> valuesAndWeights) {
  std::sort(valuesAndWeights.begin(), valuesAndWeights.end());
  double remaining = 0;
  for (const auto& entry : valuesAndWeights) remaining += entry.second / 2;
  for (const auto& [value, weight] : valuesAndWeights) {
    remaining -= weight;
    if (remaining <= 0) return value;
  }
  return valuesAndWeights.back().first;
}

double letterHeight(const Ink& ink) {
  std::vector<std::pair<double, double>> heights;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    // Rules and underlines are long and say nothing of letters, so they weigh little.
    const double weight = std::min(lengthOf(stroke), 8 * box.height());
    if (weight > 0) heights.emplace_back(box.height(), weight);
  }
  const double extent = boundsOf(ink).extent();
  const double height = heights.empty() ? extent : weightedMedian(std::move(heights));
  return height > 1e-12 ? std::max(height, extent * 1e-6) : 1;
}

}  // namespace olai
