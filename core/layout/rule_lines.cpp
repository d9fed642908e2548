#include "core/layout/rule_lines.h"

#include <algorithm>
#include <cmath>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
/// How far a hand strays from a rule, and more for each unit of its length.
constexpr double kRuleWaver = 0.25;
constexpr double kRuleBow = 0.012;
constexpr double kShortestRulePiece = 0.9;
constexpr double kSteepestRuleLine = 0.2;
/// Pieces of one line are at most so far apart, along it and across.
constexpr double kPieceGap = 1.5;
constexpr double kPieceOffset = 0.45;
/// A dotted line's marks are no higher, no wider and no further apart than these, and stray no
/// more. Writing on the line may hide a longer stretch of it.
constexpr double kTallestLeaderDot = 0.3;
constexpr double kWidestLeaderDash = 1.2;
constexpr double kLeaderGap = 1.1;
constexpr double kLeaderStray = 0.15;
constexpr double kLongestHiddenLeader = 8;
constexpr double kShortestLeader = 4.5;
constexpr std::size_t kLeastLeaderDots = 9;
/// More straight strokes are hatching.
constexpr std::size_t kMostRulePieces = 2000;

void extend(RuleLine& line, const RuleLine& piece) {
  const Point from =
      piece.start < line.start ? piece.pointAt(piece.start) : line.pointAt(line.start);
  const Point to = piece.end > line.end ? piece.pointAt(piece.end) : line.pointAt(line.end);
  Indices strokes = std::move(line.strokes);
  strokes.insert(strokes.end(), piece.strokes.begin(), piece.strokes.end());
  line = RuleLine::through(from, to);
  line.strokes = std::move(strokes);
}

}  // namespace

RuleLine RuleLine::through(const Point& from, const Point& to) {
  const bool isUpright = std::abs(to.y - from.y) > std::abs(to.x - from.x);
  std::pair first = isUpright ? std::pair(from.y, from.x) : std::pair(from.x, from.y);
  std::pair last = isUpright ? std::pair(to.y, to.x) : std::pair(to.x, to.y);
  if (last < first) std::swap(first, last);
  return {isUpright, first.first, last.first, first.second,
          (last.second - first.second) / (last.first - first.first + 1e-300)};
}

Box RuleLine::box() const { return boundsOf(Stroke{pointAt(start), pointAt(end)}); }

double RuleLine::crossingWith(const RuleLine& other) const {
  return other.acrossAt(acrossAt(0)) / (1 - slope * other.slope);
}

bool RuleLine::meets(const RuleLine& other, double slack) const {
  const auto reaches = [&](const RuleLine& one, const RuleLine& crossing) {
    const double along = one.crossingWith(crossing);
    return along > one.start - slack && along < one.end + slack;
  };
  return isUpright != other.isUpright && reaches(*this, other) && reaches(other, *this);
}

std::vector<RuleLine> withPiecesJoined(std::vector<RuleLine> pieces, double unit) {
  std::ranges::stable_sort(pieces, {}, &RuleLine::start);
  std::vector<RuleLine> lines;
  for (RuleLine& piece : pieces) {
    const auto line = std::ranges::find_if(lines, [&](const RuleLine& each) {
      const auto isNearAt = [&](double along) {
        return std::abs(each.acrossAt(along) - piece.acrossAt(along)) < kPieceOffset * unit;
      };
      return each.isUpright == piece.isUpright && piece.start < each.end + kPieceGap * unit &&
             isNearAt(piece.start) && isNearAt(std::min(piece.end, each.end));
    });
    if (line != lines.end()) {
      extend(*line, piece);
    } else {
      lines.push_back(std::move(piece));
    }
  }
  return lines;
}

std::vector<RuleLine> ruleLinesOf(const std::vector<const Stroke*>& strokes, double unit) {
  std::vector<Box> boxes;
  boxes.reserve(strokes.size());
  for (const Stroke* stroke : strokes) boxes.push_back(boundsOf(*stroke));
  std::vector<RuleLine> pieces = dottedLinesAmong(boxes, unit);
  for (std::size_t i = 0; i < strokes.size() && pieces.size() < kMostRulePieces; ++i) {
    if (boxes[i].extent() < kShortestRulePiece * unit) continue;
    const Stroke corners = cornersOf(*strokes[i], kRuleWaver * unit + kRuleBow * boxes[i].extent());
    std::vector<RuleLine> own;
    double straight = 0;
    for (std::size_t corner = 1; corner < corners.size(); ++corner) {
      RuleLine piece = RuleLine::through(corners[corner - 1], corners[corner]);
      if (piece.length() < kShortestRulePiece * unit || std::abs(piece.slope) > kSteepestRuleLine)
        continue;
      straight += piece.length();
      piece.strokes = {i};
      own.push_back(std::move(piece));
    }
    // A ring has level and upright stretches too.
    if (straight > 0.75 * lengthOf(corners)) std::ranges::move(own, std::back_inserter(pieces));
  }
  return withPiecesJoined(std::move(pieces), unit);
}

std::vector<RuleLine> dottedLinesAmong(const std::vector<Box>& marks, double unit) {
  Indices dots;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].height() < kTallestLeaderDot * unit && marks[i].width() < kWidestLeaderDash * unit)
      dots.push_back(i);
  }
  if (dots.size() < kLeastLeaderDots) return {};
  std::ranges::stable_sort(dots, {}, [&](std::size_t dot) { return marks[dot].left; });
  std::vector<Indices> open;
  std::vector<Indices> closed;
  for (const std::size_t dot : dots) {
    const Box& box = marks[dot];
    const auto reachOf = [&](const Indices& row) {
      return marks[row.back()].right +
             unit * (row.size() < kLeastLeaderDots / 2 ? kLeaderGap : kLongestHiddenLeader);
    };
    std::erase_if(open, [&](const Indices& row) {
      if (box.left > reachOf(row) && row.size() >= kLeastLeaderDots) closed.push_back(row);
      return box.left > reachOf(row);
    });
    const auto row = std::ranges::find_if(open, [&](const Indices& each) {
      const Box& last = marks[each.back()];
      return box.left >= last.right && std::abs(box.midY() - last.midY()) <
                                           kLeaderStray * unit + 0.03 * (box.left - last.right);
    });
    (row != open.end() ? *row : open.emplace_back()).push_back(dot);
  }
  std::ranges::move(open, std::back_inserter(closed));
  std::vector<RuleLine> lines;
  for (Indices& row : closed) {
    std::size_t near = 1;
    for (std::size_t i = 1; i < row.size(); ++i)
      near += marks[row[i]].left - marks[row[i - 1]].right < kLeaderGap * unit ? 1 : 0;
    RuleLine line = RuleLine::through({marks[row.front()].left, marks[row.front()].midY()},
                                      {marks[row.back()].right, marks[row.back()].midY()});
    // The pullis of a line of print are in a row too, but most are further apart.
    if (near < kLeastLeaderDots || 4 * near < 3 * row.size() ||
        line.length() < kShortestLeader * unit)
      continue;
    line.strokes = std::move(row);
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace olai
