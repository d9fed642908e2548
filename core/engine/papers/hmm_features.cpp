#include "core/engine/papers/hmm_features.h"

#include <numbers>

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

Point unitVector(double x, double y) {
  const double length = std::hypot(x, y);
  return length > 1e-12 ? Point{x / length, y / length} : Point{};
}

/// The regression slope over two neighbours on each side, scaled to length 1.
Stroke normalisedDerivatives(const Stroke& values) {
  Stroke derivatives;
  for (std::size_t t = 0; t < values.size(); ++t) {
    Point sum;
    for (const std::size_t reach : {1, 2}) {
      const Point& ahead = values[std::min(t + reach, values.size() - 1)];
      const Point& behind = values[t - std::min(t, reach)];
      sum.x += static_cast<double>(reach) * (ahead.x - behind.x);
      sum.y += static_cast<double>(reach) * (ahead.y - behind.y);
    }
    derivatives.push_back(unitVector(sum.x, sum.y));
  }
  return derivatives;
}

void addFeatures(std::vector<Frame>& frames, const CoreLines& core) {
  Stroke places;
  for (const Frame& frame : frames) places.push_back(frame.place);
  const Stroke first = normalisedDerivatives(places);
  const Stroke second = normalisedDerivatives(first);
  const auto at = [&](std::size_t t, int offset) {
    return places[std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(t) + offset, 0,
                                             std::ssize(places) - 1)];
  };
  const auto heading = [](const Point& from, const Point& to) {
    return unitVector(to.x - from.x, to.y - from.y);
  };
  for (std::size_t t = 0; t < frames.size(); ++t) {
    const Point direction = heading(at(t, -1), at(t, 1));
    const Point in = heading(at(t, -2), places[t]);
    const Point out = heading(places[t], at(t, 2));
    const double height =
        std::clamp((core.lower - places[t].y) / (core.lower - core.upper), -5.0, 5.0);
    const std::array values{height,
                            first[t].x,
                            first[t].y,
                            second[t].x,
                            second[t].y,
                            direction.x,
                            direction.y,
                            in.x * out.x + in.y * out.y,
                            in.x * out.y - in.y * out.x};
    std::transform(values.begin(), values.end(), frames[t].features.begin(),
                   [](double value) { return static_cast<float>(value); });
  }
}

}  // namespace

CoreLines coreLinesOf(const Ink& ink) {
  double meanY = 0;
  double length = 0;
  for (const Stroke& stroke : ink) {
    meanY += centroidOf(stroke).y * lengthOf(stroke);
    length += lengthOf(stroke);
  }
  meanY = length > 0 ? meanY / length : boundsOf(ink).midY();
  CoreLines sum{0, 0};
  double crossing = 0;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    if (box.top > meanY || box.bottom < meanY) continue;
    sum = {sum.upper + box.top, sum.lower + box.bottom};
    ++crossing;
  }
  if (sum.lower - sum.upper > 1e-9) return {sum.upper / crossing, sum.lower / crossing};
  const double half = std::max(letterHeight(ink), 1e-3) / 2;
  return {meanY - half, meanY + half};
}

std::size_t penUpDirection(const Point& from, const Point& to) {
  const long eighths = std::lround(std::atan2(to.y - from.y, to.x - from.x) * 4 / std::numbers::pi);
  return (eighths + kPenUpDirections) % kPenUpDirections;
}

std::vector<Frame> framesOf(const std::vector<Ink>& groups, TraceOrder order) {
  Ink whole;
  for (const Ink& group : groups) append(whole, group);
  if (whole.empty()) return {};
  const CoreLines core = coreLinesOf(whole);
  // The paper's points come at the tablet's rate. Ours come from any device, so they are spaced
  // evenly; a retraced line is walked on both sides, and takes longer steps.
  const double step = (core.lower - core.upper) / (order.retraced != 0 ? 8 : 12);
  std::vector<Frame> frames;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    for (const Stroke& stroke :
         smooth(withoutRepeatedPoints(order.apply(groups[group])), 1.0 / 3)) {
      if (!frames.empty()) {
        for (const Point& point : resample({frames.back().place, stroke.front()}, kPenUpFrames)) {
          frames.push_back({{}, point, group});
          frames.back().features.back() = 1;
        }
      }
      for (const Point& point : resampleByStep(stroke, step)) frames.push_back({{}, point, group});
    }
  }
  addFeatures(frames, core);
  return frames;
}

}  // namespace olai
