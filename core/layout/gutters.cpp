#include "core/layout/gutters.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// Lengths are in letter heights.
/// What is left of a gutter of two between uneven margins.
constexpr double kNarrowestGutter = 1.3;
constexpr double kWidestGutterTried = 7;
constexpr double kShortestGutter = 1.6;
/// A hand's margin drifts, and so do those of a sheet that was not quite straightened.
constexpr double kGutterLeans[] = {0, 0.035, -0.035, 0.075, -0.075};
/// The line that ends a gutter: its words' middles are this near each other's, and the first's.
constexpr double kStepInLine = 0.8;
constexpr double kTallestLine = 1.7;
/// A clump that starts this near a gutter would only find it again.
constexpr double kEdgeReach = 1;
/// A word may run so far over a rule.
constexpr double kMostOverRule = 0.6;
/// The share of its score that a gutter loses for a lean of 1.
constexpr double kLeanCost = 2;
constexpr std::size_t kMostGuttersTried = 16;

class GutterFinder {
 public:
  explicit GutterFinder(const Clumps& clumps) : clumps_(clumps) {}

  void searchAt(double lean) {
    std::vector<bool> seen(clumps_.size());
    for (std::size_t seed = 0; seed < clumps_.size(); ++seed) {
      if (seen[seed]) continue;
      Gutter gutter{0, lean, seed, seed + 1};
      double right = gutter.leftOf(*clumps_[seed]);
      double left = right - kWidestGutterTried;
      // Narrows the gutter to pass the clump, on the side with more room.
      const auto passes = [&](const Clump& clump) {
        const double from = gutter.leftOf(clump);
        const double to = gutter.rightOf(clump);
        if (to <= left || from >= right) return true;
        if (std::max(from - left, right - to) < kNarrowestGutter) return false;
        (from - left > right - to ? right : left) = from - left > right - to ? from : to;
        return true;
      };
      // The nearer clump first, so that what closes the gutter cannot turn it aside.
      for (bool up = true, down = true; up || down;) {
        up = up && gutter.first > 0;
        down = down && gutter.end < clumps_.size();
        if (down && (!up || clumps_[gutter.end]->middle + clumps_[gutter.first - 1]->middle <
                                2 * clumps_[seed]->middle)) {
          down = passes(*clumps_[gutter.end]);
          gutter.end += down ? 1 : 0;
        } else if (up) {
          up = passes(*clumps_[gutter.first - 1]);
          gutter.first -= up ? 1 : 0;
        }
      }
      gutter.offset = (left + right) / 2;
      for (std::size_t i = gutter.first; i < gutter.end; ++i)
        seen[i] = seen[i] || std::abs(gutter.leftOf(*clumps_[i]) - right) < kEdgeReach;
      dropClosingLines(gutter);
      offer(gutter);
    }
  }

  void tryRule(const RuleLine& rule) {
    const auto firstUnder = [&](double y) {
      return static_cast<std::size_t>(std::ranges::lower_bound(clumps_, y, {}, &Clump::middle) -
                                      clumps_.begin());
    };
    const Gutter gutter{rule.acrossAt(0), rule.slope, firstUnder(rule.start), firstUnder(rule.end),
                        true};
    for (std::size_t i = gutter.first; i < gutter.end; ++i) {
      if (gutter.leftOf(*clumps_[i]) < gutter.offset - kMostOverRule &&
          gutter.rightOf(*clumps_[i]) > gutter.offset + kMostOverRule)
        return;
    }
    offer(gutter);
  }

  std::vector<Gutter> best() && {
    std::ranges::stable_sort(found_, std::greater(), &Scored::score);
    std::vector<Gutter> gutters;
    for (std::size_t i = 0; i < found_.size() && gutters.size() < kMostGuttersTried; ++i) {
      const auto isSame = [&](const Scored& other) {
        return other.gutter.first == found_[i].gutter.first &&
               other.gutter.end == found_[i].gutter.end && other.before == found_[i].before &&
               other.gutter.isRuled == found_[i].gutter.isRuled;
      };
      if (std::none_of(found_.data(), &found_[i], isSame)) gutters.push_back(found_[i].gutter);
    }
    return gutters;
  }

 private:
  struct Scored {
    Gutter gutter;
    double score;
    /// How many clumps are on its left.
    std::size_t before;
  };

  /// The other words of a line that runs across it are not beside it.
  void dropClosingLines(Gutter& gutter) const {
    const auto isInLine = [&](std::size_t clump, std::size_t neighbour, std::size_t closing) {
      const double middle = clumps_[clump]->middle;
      return std::abs(middle - clumps_[neighbour]->middle) < kStepInLine &&
             std::abs(middle - clumps_[closing]->middle) < kTallestLine;
    };
    const std::size_t first = gutter.first;
    const std::size_t end = gutter.end;
    while (first > 0 && gutter.first < end && isInLine(gutter.first, gutter.first - 1, first - 1))
      ++gutter.first;
    while (end < clumps_.size() && gutter.end > gutter.first &&
           isInLine(gutter.end - 1, gutter.end, end))
      --gutter.end;
  }

  void offer(const Gutter& gutter) {
    if (gutter.end < gutter.first + 3 ||
        clumps_[gutter.end - 1]->middle < clumps_[gutter.first]->middle + kShortestGutter)
      return;
    Box sides[2];
    std::size_t before = 0;
    for (std::size_t i = gutter.first; i < gutter.end; ++i) {
      const bool isBefore = gutter.isAfter(*clumps_[i]);
      sides[isBefore ? 0 : 1].add(clumps_[i]->box);
      before += isBefore ? 1 : 0;
    }
    if (sides[0].empty() || sides[1].empty() || sides[0].overlapY(sides[1]) <= 0) return;
    const double score = sides[0].overlapY(sides[1]) * (1 - kLeanCost * std::abs(gutter.lean));
    found_.push_back({gutter, score + (gutter.isRuled ? 1 : 0), before});
  }

  const Clumps& clumps_;
  std::vector<Scored> found_;
};

}  // namespace

std::vector<Gutter> guttersAmong(const Clumps& clumps, const std::vector<RuleLine>& uprights) {
  GutterFinder finder(clumps);
  for (const RuleLine& rule : uprights) finder.tryRule(rule);
  for (const double lean : kGutterLeans) finder.searchAt(lean);
  return std::move(finder).best();
}

}  // namespace olai
