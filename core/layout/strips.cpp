#include "core/layout/strips.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// Lengths are in letter heights.
/// Print has spaces too narrow to part its clumps, so a row this wide counts as a word.
constexpr double kWidthOfAWord = 9;
/// Prose has so many words in a row, or fewer if most rows had no room for the next one's first.
constexpr double kWordsInProse = 2.6;
constexpr double kWordsInFullProse = 1.6;
constexpr double kLeastFullRows = 0.74;
constexpr double kSpaceInProse = 2;
constexpr double kNarrowestProseStrip = 9;
constexpr double kAlignmentSlack = 0.9;
constexpr double kLevelSlack = 0.8;
constexpr double kFacingReach = 2;
constexpr double kNarrowestParting = 1;
/// One row in so many may run across a table's columns.
constexpr std::size_t kRowsForASpanningCell = 4;

double shareNearMedian(const std::vector<double>& values) {
  const double median = medianOf(values);
  return static_cast<double>(std::ranges::count_if(
             values, [&](double value) { return std::abs(value - median) < kAlignmentSlack; })) /
         static_cast<double>(std::max<std::size_t>(values.size(), 1));
}

/// The middles of the stretches of x that no more than `allowed` clumps cover.
std::vector<double> partingsOf(const Clumps& clumps, const Gutter& gutter, int allowed) {
  std::vector<std::pair<double, int>> edges;
  for (const Clump* clump : clumps) {
    edges.emplace_back(gutter.leftOf(*clump), 1);
    edges.emplace_back(gutter.rightOf(*clump) + 1e-9, -1);
  }
  std::ranges::sort(edges);
  std::vector<double> partings;
  std::optional<double> opened;
  int depth = 0;
  for (const auto& [x, step] : edges) {
    depth += step;
    if (step < 0 && depth == allowed) opened = x;
    if (step > 0 && depth == allowed + 1 && opened && x - *opened > kNarrowestParting)
      partings.push_back((*opened + x) / 2);
  }
  return partings;
}

}  // namespace

TextStrip::TextStrip(Clumps own, const Gutter& gutter)
    : clumps(std::move(own)), rows(rowsOf(clumps)) {
  Box all;
  for (const Clump* clump : clumps)
    all.add(Box{gutter.leftOf(*clump), 0, gutter.rightOf(*clump), 0});
  left = all.left;
  right = all.right;
  for (const ClumpRow& row : rows) {
    starts.push_back(gutter.leftOf(*row.clumps.front()));
    ends.push_back(starts.back());
    for (const Clump* clump : row.clumps)
      ends.back() = std::max(ends.back(), gutter.rightOf(*clump));
  }
}

bool TextStrip::isProse() const {
  if (rows.size() < 2 || width() < kNarrowestProseStrip) return false;
  double words = 0;
  double full = 0;
  for (const ClumpRow& row : rows) {
    if (&row != &rows.back() &&
        row.box.width() + kSpaceInProse + (&row + 1)->clumps.front()->box.width() > width())
      ++full;
    const auto whole = std::ranges::count_if(
        row.clumps, [](const Clump* clump) { return clump->box.width() > 1.5; });
    words += std::max(static_cast<double>(whole), row.box.width() / kWidthOfAWord);
  }
  words /= static_cast<double>(rows.size());
  return words >= kWordsInProse || (words >= kWordsInFullProse &&
                                    full > kLeastFullRows * static_cast<double>(rows.size() - 1));
}

bool TextStrip::isLabels() const {
  const auto labels =
      std::ranges::count_if(rows, [](const ClumpRow& row) { return row.clumps.back()->endsLabel; });
  return labels >= 2 && 2 * static_cast<std::size_t>(labels) >= rows.size();
}

double TextStrip::alignedShare() const {
  std::vector<double> centres;
  for (std::size_t i = 0; i < rows.size(); ++i) centres.push_back((starts[i] + ends[i]) / 2);
  return std::max({shareNearMedian(starts), shareNearMedian(ends), shareNearMedian(centres)});
}

std::vector<double> TextStrip::spaces() const {
  std::vector<double> gaps;
  for (const ClumpRow& row : rows) {
    for (std::size_t i = 1; i < row.clumps.size(); ++i) {
      const double gap = row.clumps[i]->box.left - row.clumps[i - 1]->box.right;
      if (gap > 0) gaps.push_back(gap);
    }
  }
  return gaps;
}

std::optional<std::size_t> TextStrip::rowNear(double middle, double reach) const {
  if (rows.empty()) return std::nullopt;
  auto row = std::ranges::lower_bound(rows, middle, {}, &ClumpRow::middle);
  if (row == rows.end() || (row != rows.begin() && middle - row[-1].middle < row->middle - middle))
    --row;
  if (std::abs(row->middle - middle) > reach) return std::nullopt;
  return row - rows.begin();
}

Facing::Facing(const TextStrip& left, const TextStrip& right) {
  for (std::size_t i = 0; i < right.rows.size(); ++i) {
    const std::optional<std::size_t> beside = left.rowNear(right.rows[i].middle, kFacingReach);
    if (!beside) continue;
    gaps.push_back(right.starts[i] - left.ends[*beside]);
    levelShare += std::abs(left.rows[*beside].middle - right.rows[i].middle) < kLevelSlack ? 1 : 0;
  }
  levelShare /=
      static_cast<double>(std::max<std::size_t>(std::min(left.rows.size(), right.rows.size()), 1));
}

std::vector<TextStrip> stripsOf(const Clumps& clumps, const Gutter& gutter,
                                const std::vector<RuleLine>& uprights) {
  std::vector<double> partings = partingsOf(clumps, gutter, 0);
  const Box box = boundsOf(clumps);
  const auto addParting = [&](double x) {
    const auto isBetween = [&](double other) {
      return std::ranges::any_of(clumps, [&](const Clump* clump) {
        return gutter.leftOf(*clump) > std::min(x, other) &&
               gutter.rightOf(*clump) < std::max(x, other);
      });
    };
    if (std::ranges::all_of(partings, isBetween)) partings.push_back(x);
  };
  addParting(gutter.offset);
  for (const RuleLine& rule : uprights) {
    if (rule.box().overlapY(box) > 0.7 * box.height())
      addParting(rule.acrossAt(box.midY()) - gutter.lean * box.midY());
  }
  if (rowsOf(clumps).size() > kRowsForASpanningCell && partings.size() > 1)
    std::ranges::for_each(partingsOf(clumps, gutter, 1), addParting);
  std::ranges::sort(partings);
  std::vector<Clumps> parts(partings.size() + 1);
  for (const Clump* clump : clumps) {
    const double start = std::min(gutter.leftOf(*clump) + 1, gutter.rightOf(*clump));
    parts[std::ranges::lower_bound(partings, start) - partings.begin()].push_back(clump);
  }
  std::vector<TextStrip> strips;
  for (Clumps& part : parts) {
    if (!part.empty()) strips.emplace_back(std::move(part), gutter);
  }
  return strips;
}

}  // namespace olai
