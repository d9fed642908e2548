#include "core/segment/overlap.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr double kPadamLinearity = 1.8;
constexpr double kDotShare = 0.4;
constexpr double kOttuShareBelow = 0.3;
constexpr double kKannadaOverlap = 0.2;

/// A tap has no extent, and is then wholly in or wholly out.
double shareOf(double part, double whole) { return part / std::max(whole, 1e-12); }

}  // namespace

double horizontalOverlap(const Box& group, const Box& stroke) {
  const double reach = group.right - stroke.left;
  return std::max(shareOf(reach, group.width()), shareOf(reach, stroke.width()));
}

double shareBelow(const Box& group, const Box& stroke) {
  return shareOf(stroke.bottom - group.bottom, stroke.height());
}

double linearityOf(const Stroke& stroke) {
  return shareOf(lengthOf(stroke), distance(stroke.front(), stroke.back()));
}

bool isPadam(const Stroke& stroke, const Box& group) {
  const Box box = boundsOf(stroke);
  return linearityOf(stroke) < kPadamLinearity && box.height() > box.width() &&
         centroidOf(stroke).y > group.bottom && box.top >= group.midY();
}

StrokeGroups groupByOverlap(const Ink& ink, double threshold) {
  StrokeGroups groups;
  Box last;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    const Box box = boundsOf(ink[i]);
    if (groups.empty() || horizontalOverlap(last, box) <= threshold) {
      groups.emplace_back();
      last = {};
    }
    groups.back().strokes.push_back(i);
    last.add(box);
  }
  return groups;
}

StrokeGroups groupWithOttus(const Ink& ink) {
  double widest = 0;
  double tallest = 0;
  double meanY = 0;
  for (const Stroke& stroke : ink) {
    widest = std::max(widest, boundsOf(stroke).width());
    tallest = std::max(tallest, boundsOf(stroke).height());
    meanY += centroidOf(stroke).y / static_cast<double>(ink.size());
  }
  StrokeGroups groups;
  Box last;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    const Box box = boundsOf(ink[i]);
    const bool reachesLine = box.top < meanY;
    const auto open = [&](bool ottu) {
      groups.push_back({{}, ottu});
      last = {};
    };
    if (groups.empty()) {  // NOLINT(bugprone-branch-clone): the order of the tests is the paper's.
      open(false);
    } else if (isPadam(ink[i], last)) {
      groups.back().padam = true;
      groups.back().marks.push_back(i);
    } else if (box.width() < kDotShare * widest && box.height() < kDotShare * tallest &&
               last.contains({box.midX(), box.midY()})) {
      groups.back().dot = true;
      groups.back().marks.push_back(i);
    } else if (groups.back().ottu && reachesLine) {
      open(false);
    } else if (shareBelow(last, box) > kOttuShareBelow) {
      open(!reachesLine);
    } else if (horizontalOverlap(last, box) <= kKannadaOverlap) {
      open(groups.back().ottu);
    }
    groups.back().strokes.push_back(i);
    last.add(box);
  }
  return groups;
}

Indices leftToRight(const Ink& ink) {
  std::vector<std::pair<double, double>> middles;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    middles.emplace_back(box.midX(), box.midY());
  }
  Indices order = allIndices(ink.size());
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return middles[a] < middles[b]; });
  return order;
}

Ink runningRightward(Ink ink) {
  for (Stroke& stroke : ink) {
    if (std::pair(stroke.back().x, stroke.back().y) <
        std::pair(stroke.front().x, stroke.front().y)) {
      std::reverse(stroke.begin(), stroke.end());
    }
  }
  return ink;
}

}  // namespace olai
