#include "core/ink/preprocess.h"

#include <numbers>

#include "core/ink/geometry.h"

namespace olai {
namespace {

double turnAt(const Point& before, const Point& at, const Point& after) {
  const double inX = at.x - before.x;
  const double inY = at.y - before.y;
  const double outX = after.x - at.x;
  const double outY = after.y - at.y;
  return std::abs(std::atan2(inX * outY - inY * outX, inX * outX + inY * outY)) * 180 /
         std::numbers::pi;
}

}  // namespace

Ink smooth(Ink ink, double centreWeight) {
  for (Stroke& stroke : ink) {
    const Stroke raw = stroke;
    for (std::size_t i = 1; i + 1 < raw.size(); ++i) {
      stroke[i] = interpolate(interpolate(raw[i - 1], raw[i + 1], 0.5), raw[i], centreWeight);
    }
  }
  return ink;
}

Ink withoutRepeatedPoints(Ink ink) {
  const auto samePlace = [](const Point& a, const Point& b) { return a.x == b.x && a.y == b.y; };
  for (Stroke& stroke : ink) {
    stroke.erase(std::unique(stroke.begin(), stroke.end(), samePlace), stroke.end());
  }
  return ink;
}

Ink normaliseToUnitBox(Ink ink) {
  const Box box = boundsOf(ink);
  for (Stroke& stroke : ink) {
    for (Point& point : stroke) {
      point.x = box.width() > 0 ? (point.x - box.left) / box.width() : 0.5;
      point.y = box.height() > 0 ? (point.y - box.top) / box.height() : 0.5;
    }
  }
  return ink;
}

Ink resampleInk(const Ink& ink, std::size_t count) {
  const std::size_t reserved = ink.size() <= count ? 1 : 0;
  const auto shared = static_cast<double>(count - reserved * ink.size());
  const double total = lengthOf(ink);
  Ink even;
  double walked = 0;
  std::size_t given = 0;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    walked += lengthOf(ink[i]);
    const double done =
        total > 0 ? walked / total : static_cast<double>(i + 1) / static_cast<double>(ink.size());
    const std::size_t due = std::lround(done * shared) + reserved * (i + 1);
    if (due > given) even.push_back(resample(ink[i], due - given));
    given = due;
  }
  return even;
}

Stroke dehook(const Stroke& stroke) {
  const Stroke points = withoutRepeatedPoints({stroke}).front();
  const double reach = 0.1 * lengthOf(points);
  std::size_t start = 0;
  double walked = 0;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    walked += distance(points[i - 1], points[i]);
    if (walked > reach) break;
    if (turnAt(points[i - 1], points[i], points[i + 1]) > 90) start = i;
  }
  return {points.data() + start, points.data() + points.size()};
}

Ink preprocessSymbol(const Ink& ink) {
  return resampleInk(normaliseToUnitBox(smooth(ink)), kSymbolPoints);
}

std::vector<float> concatenatedXy(const Stroke& points) {
  std::vector<float> features;
  features.reserve(2 * points.size());
  for (const Point& point : points) features.push_back(static_cast<float>(point.x));
  for (const Point& point : points) features.push_back(static_cast<float>(point.y));
  return features;
}

Stroke dominantPoints(const Ink& ink, double degrees) {
  Stroke dominant;
  for (const Stroke& stroke : withoutRepeatedPoints(ink)) {
    dominant.push_back(stroke.front());
    double turned = 0;
    for (std::size_t i = 1; i + 1 < stroke.size(); ++i) {
      turned += turnAt(stroke[i - 1], stroke[i], stroke[i + 1]);
      if (turned > degrees) {
        dominant.push_back(stroke[i]);
        turned = 0;
      }
    }
  }
  return dominant;
}

}  // namespace olai
