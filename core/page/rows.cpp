#include "core/page/rows.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <optional>
#include <queue>
#include <tuple>

namespace olai {
namespace {

/// In spreads: from the middle of one row to that of the next.
constexpr double kLeastRowPitch = 3.1;
constexpr double kWidestRow = 45;
constexpr double kLeastRowLetters = 1.15;
/// Of the narrower row's width, and of the larger row's spread.
constexpr double kLeastRowOverlap = 0.7;
constexpr double kLeastRowSpread = 0.55;
/// In spreads: how far apart two parts of a run may lie, and how far if one is under kMarkLetters.
constexpr double kRunReach = 3;
constexpr double kRunMarkReach = 8;
constexpr double kMarkLetters = 0.8;
/// What going back to the left counts against joining, squared, beside a change of height.
constexpr double kReturnWeight = 0.2;

struct Offset {
  /// Of the second's middle under the first's, where they meet.
  double drop;
  double upperSpread;
  double lowerSpread;
};

Offset offsetOf(const Track& upper, const Track& lower) {
  const double x = (std::max(upper.box().left, lower.box().left) +
                    std::min(upper.box().right, lower.box().right)) /
                   2;
  const LineFrameAt a = upper.at(x);
  const LineFrameAt b = lower.at(x);
  return {
      upper.weight() > lower.weight() ? a.drop(b.near.x, b.near.y) : -b.drop(a.near.x, a.near.y),
      a.spread, b.spread};
}

/// Ward's cost, so that small ink joins early. Empty if the two are not one run.
std::optional<double> costOfJoining(const Track& first, const Track& next) {
  const Offset offset = offsetOf(first, next);
  const double share = next.weight() / (first.weight() + next.weight());
  const double spread = std::lerp(offset.upperSpread, offset.lowerSpread, share);
  const bool isMark = std::min(first.letters(spread), next.letters(spread)) < kMarkLetters;
  if (std::abs(offset.drop) > (isMark ? kRunMarkReach : kRunReach) * spread) return std::nullopt;
  const double back = std::max(first.box().right - next.box().left, 0.0);
  return share * first.weight() * (offset.drop * offset.drop + kReturnWeight * back * back);
}

/// Strokes that were written in turn, at about one height.
std::vector<Track> runsOf(const PageStrokes& page, const Indices& strokes) {
  // By their first strokes.
  std::map<std::size_t, Track> runs;
  for (const std::size_t stroke : strokes) runs.emplace(stroke, Track(page, {stroke}));
  // The cost, the first run, and the strokes in both, which tell whether they have changed since.
  using Offer = std::tuple<double, std::size_t, std::size_t>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  const auto sizeOfPair = [&](auto first) {
    const auto next = first == runs.end() ? first : std::next(first);
    return next == runs.end() ? 0 : first->second.strokes().size() + next->second.strokes().size();
  };
  const auto offer = [&](auto first) {
    if (sizeOfPair(first) == 0) return;
    if (const std::optional<double> cost = costOfJoining(first->second, std::next(first)->second))
      offers.emplace(*cost, first->first, sizeOfPair(first));
  };
  for (auto run = runs.begin(); run != runs.end(); ++run) offer(run);
  while (!offers.empty()) {
    const auto [cost, start, size] = offers.top();
    offers.pop();
    const auto first = runs.find(start);
    if (sizeOfPair(first) != size) continue;
    const auto next = std::next(first);
    if (first->second.strokes().size() < next->second.strokes().size())
      std::swap(first->second, next->second);
    first->second.absorb(next->second);
    runs.erase(next);
    offer(first);
    if (first != runs.begin()) offer(std::prev(first));
  }
  std::vector<Track> tracks;
  for (auto& entry : runs) tracks.push_back(std::move(entry.second));
  return tracks;
}

}  // namespace

bool isShort(const Track& line) { return line.box().width() < kWidestRow * line.spread(); }

bool isAbove(const Track& upper, const Track& lower) {
  if (upper.box().overlapX(lower.box()) <
      kLeastRowOverlap * std::min(upper.box().width(), lower.box().width()))
    return false;
  const auto [drop, above, below] = offsetOf(upper, lower);
  const double spread = (above + below) / 2;
  return std::min(above, below) > kLeastRowSpread * std::max(above, below) &&
         std::min(upper.letters(spread), lower.letters(spread)) > kLeastRowLetters &&
         drop > kLeastRowPitch * spread;
}

std::vector<Indices> rowsByPenOrder(const PageStrokes& page, const Indices& strokes) {
  std::vector<Track> runs = runsOf(page, strokes);
  std::erase_if(runs, [](const Track& run) {
    return run.letters(run.spread()) < kLeastRowLetters || !isShort(run);
  });
  // A subscript at the end of a word is under it too, but the pen has not gone back far.
  const auto returnsAfter = [&](std::size_t i) {
    return i + 1 < runs.size() && runs[i + 1].box().left < runs[i].box().midX() &&
           isAbove(runs[i], runs[i + 1]);
  };
  std::vector<Indices> rows;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    if ((i > 0 && returnsAfter(i - 1)) || returnsAfter(i)) rows.push_back(runs[i].strokes());
  }
  return rows;
}

}  // namespace olai
