#include "core/classify/point_features.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <complex>
#include <numbers>

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"

namespace olai {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

Point meanOf(std::span<const Point> points) {
  Point mean;
  for (const Point& point : points) {
    mean.x += point.x / static_cast<double>(points.size());
    mean.y += point.y / static_cast<double>(points.size());
  }
  return mean;
}

/// Least squares with a little ridge: on three close points the exact fit is unbounded.
Eigen::Vector3d steadyFit(const Eigen::Matrix3d& inputs, const Eigen::Vector3d& targets) {
  constexpr double kRidge = 0.01;
  const Eigen::Matrix3d normal = inputs.transpose() * inputs + kRidge * Eigen::Matrix3d::Identity();
  return normal.llt().solve(inputs.transpose() * targets);
}

}  // namespace

Stroke joinedTrace(const Ink& ink) {
  Ink smoothed = smooth(ink);
  smoothed.front() = dehook(smoothed.front());
  return normaliseToUnitBox({concatenate(resampleInk(normaliseToUnitBox(smoothed), kSymbolPoints))})
      .front();
}

std::vector<float> characterFeatures(const Stroke& points) {
  const std::size_t count = points.size();
  const Point centroid = meanOf(points);
  std::vector<float> features;
  const auto add = [&](const auto& values) {
    for (const double value : values) features.push_back(static_cast<float>(value));
  };
  for (std::size_t i = 0; i < count; ++i) {
    const Point& point = points[i];
    const auto near = [&](int offset) { return points[(i + 3 * count + offset) % count]; };
    const std::size_t quarter = i * 4 / count;
    const std::size_t begin = (quarter * count + 3) / 4;
    const std::size_t end = ((quarter + 1) * count + 3) / 4;
    add(std::array{point.x, point.y});
    for (const Point& pole : {centroid, meanOf(std::span(points).subspan(begin, end - begin))}) {
      add(std::array{distance(point, pole),
                     std::atan2(point.y - pole.y, point.x - pole.x) / kTurn});
    }
    Eigen::Matrix3d inputs;
    Eigen::Vector3d targets;
    for (int row = 0; row < 3; ++row) {
      const double x = near(row - 1).x;
      inputs.row(row) << x * x, x, 1;
      targets[row] = near(row - 1).y;
    }
    add(steadyFit(inputs, targets));
    for (const auto axis : {&Point::x, &Point::y}) {
      for (int row = 0; row < 3; ++row) {
        inputs.row(row) << near(row - 2).*axis, near(row - 3).*axis, 1;
        targets[row] = near(row - 1).*axis;
      }
      add(steadyFit(inputs, targets));
    }
  }
  return features;
}

bool looksLikeLongI(const Stroke& sign) {
  constexpr double kReturnShare = 0.02;
  // The paper's y points up, so each of its comparisons of y is reversed here.
  const auto summit =
      std::min_element(sign.begin(), sign.end(), [](auto a, auto b) { return a.y < b.y; });
  for (auto at = summit + 1; at != sign.end() && at + 1 != sign.end(); ++at) {
    if (at->y > at[-1].y && at->y > at[1].y && at[1].x < at->x) return true;
  }
  const double rightmost =
      std::max_element(summit, sign.end(), [](auto a, auto b) { return a.x < b.x; })->x;
  const double reach = rightmost - sign.front().x;
  return reach > 0 && (rightmost - sign.back().x) / reach >= kReturnShare &&
         sign.back().y < sign.front().y;
}

Stroke vowelSignOf(const Ink& ink) {
  const Ink points = preprocessSymbol(ink);
  const Stroke& last = points.back();
  return {last.data() + (points.size() > 1 ? 0 : last.size() * 2 / 3), last.data() + last.size()};
}

std::vector<float> fourierDescriptors(const Stroke& shape) {
  constexpr int kPoints = 30;
  const Stroke points = resample(shape, kPoints);
  std::vector<float> descriptors;
  for (const int frequency : {1, -1, 2, -2, 3, -3, 4, -4, 5, -5}) {
    std::complex<double> sum;
    for (int n = 0; n < kPoints; ++n) {
      sum += std::complex(points[n].x, points[n].y) *
             std::polar(1.0 / kPoints, -kTurn * frequency * n / kPoints);
    }
    descriptors.push_back(static_cast<float>(sum.real()));
    descriptors.push_back(static_cast<float>(sum.imag()));
  }
  return descriptors;
}

}  // namespace olai
