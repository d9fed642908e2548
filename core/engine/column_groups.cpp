#include "core/engine/column_groups.h"

#include <algorithm>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/ink/word_picture.h"

namespace olai {
namespace {

/// Lengths are in the pixels of the picture, in which a plain letter is about 16 high.
constexpr double kPictureMiddle = (kWordPictureHeight - 1) / 2.0;
/// A subscript's ink is at least this far under the middle, and no further from its place.
constexpr double kSubscriptDrop = 5;
constexpr double kSubscriptReach = 22;
/// How much ink a border may put on the wrong side to come one pixel nearer its likely place.
constexpr double kInkPerPixelAstray = 0.45;
/// What parting a stroke costs at most, however much of it lies on each side.
constexpr double kMostForACut = 14;
/// A stroke is shared only if this much of it, and this share of a symbol's ink, lies with another.
constexpr double kLeastSharedLength = 16;
constexpr double kLeastSharedShare = 0.45;
constexpr double kProbeStep = 1.5;

class InkDivider {
 public:
  InkDivider(const Ink& ink, const ProbedInk& seen, const std::vector<PlacedSymbol>& symbols)
      : ink_(ink),
        pixels_(seen.pixels),
        probes_(seen.probes),
        symbols_(symbols),
        groups_(symbols.size()),
        free_(allIndices(ink.size())) {}

  std::vector<Parts> divide() && {
    takeSubscripts();
    for (std::size_t i = 0; i < symbols_.size(); ++i) {
      if (groups_[i].empty() && (symbols_[i].kind != FormKind::Subscript || row_.empty()))
        row_.push_back(i);
    }
    if (row_.empty()) return std::move(groups_);
    borders_.push_back(-1e9);
    for (std::size_t i = 1; i < row_.size(); ++i)
      borders_.push_back(borderBetween(symbols_[row_[i - 1]], symbols_[row_[i]]));
    borders_.push_back(1e9);
    std::vector<double> totals(row_.size());
    for (const std::size_t stroke : free_) {
      for (std::size_t cell = 0; cell < row_.size(); ++cell)
        totals[cell] += lengthIn(stroke, borders_[cell], borders_[cell + 1]);
    }
    for (const std::size_t stroke : free_) share(stroke, totals);
    for (Parts& group : groups_) group = coalesced(std::move(group));
    return std::move(groups_);
  }

 private:
  std::size_t probesBefore(std::size_t stroke, double x) const {
    const std::vector<double>& xs = probes_[stroke];
    if (x <= xs.front()) return 0;
    return x > xs.back() ? xs.size() : std::ranges::lower_bound(xs, x) - xs.begin();
  }

  double lengthIn(std::size_t stroke, double left, double right) const {
    return kProbeStep * static_cast<double>(probesBefore(stroke, std::max(left, right)) -
                                            probesBefore(stroke, left));
  }

  void takeSubscripts() {
    std::erase_if(free_, [&](std::size_t stroke) {
      const Point centre = centroidOf(pixels_[stroke]);
      if (centre.y < kPictureMiddle + kSubscriptDrop ||
          boundsOf(pixels_[stroke]).top < kPictureMiddle - kSubscriptDrop / 2)
        return false;
      std::optional<std::size_t> nearest;
      double least = kSubscriptReach;
      for (std::size_t i = 0; i < symbols_.size(); ++i) {
        const double apart = std::abs(symbols_[i].x - centre.x);
        if (symbols_[i].kind == FormKind::Subscript && apart < least)
          std::tie(least, nearest) = std::pair(apart, i);
      }
      if (nearest) groups_[*nearest].push_back({stroke});
      return nearest.has_value();
    });
  }

  double borderBetween(const PlacedSymbol& left, const PlacedSymbol& right) const {
    const double likely =
        std::lerp(left.x, right.x, (left.width + 0.3) / (left.width + right.width + 0.6));
    std::pair best(1e30, likely);
    const double first = std::max(left.x - kColumnWidth / 2.0, borders_.back() + 1);
    Indices near = free_;
    std::erase_if(near, [&](std::size_t stroke) {
      return probes_[stroke].back() < borders_.back() ||
             probes_[stroke].front() > right.x + kColumnWidth;
    });
    std::vector<std::size_t> before;
    for (const std::size_t stroke : near) before.push_back(probesBefore(stroke, borders_.back()));
    for (int step = 0; first + step <= right.x + kColumnWidth / 2.0; ++step) {
      const double x = first + step;
      double cost = kInkPerPixelAstray * std::abs(x - likely);
      bool holdsInk = false;
      for (std::size_t i = 0; i < near.size(); ++i) {
        const std::size_t toItsLeft = probesBefore(near[i], x);
        const std::size_t parted = std::min(toItsLeft, probes_[near[i]].size() - toItsLeft);
        cost += std::min(kProbeStep * static_cast<double>(parted), kMostForACut);
        holdsInk = holdsInk || toItsLeft > before[i];
      }
      best = std::min(best, {cost + (holdsInk ? 0 : kMostForACut), x});
    }
    return std::max(best.second, borders_.back());
  }

  /// The fraction of the stroke's width on the page at which it crosses the border.
  double cutAt(std::size_t stroke, double border) const {
    const Stroke& drawn = pixels_[stroke];
    const Box box = boundsOf(ink_[stroke]);
    std::pair nearest(1e30, box.midX());
    for (std::size_t i = 1; i < drawn.size(); ++i) {
      if ((drawn[i - 1].x < border) == (drawn[i].x < border)) continue;
      const double along = (border - drawn[i - 1].x) / (drawn[i].x - drawn[i - 1].x);
      nearest = std::min(nearest, {std::abs(drawn[i].y - kPictureMiddle),
                                   std::lerp(ink_[stroke][i - 1].x, ink_[stroke][i].x, along)});
    }
    return box.width() > 0 ? (nearest.second - box.left) / box.width() : 0;
  }

  void share(std::size_t stroke, const std::vector<double>& totals) {
    std::vector<double> lengths;
    for (std::size_t cell = 0; cell < row_.size(); ++cell)
      lengths.push_back(lengthIn(stroke, borders_[cell], borders_[cell + 1]));
    const std::size_t home = std::ranges::max_element(lengths) - lengths.begin();
    std::optional<std::size_t> open;
    double from = 0;
    for (std::size_t cell = 0; cell < row_.size(); ++cell) {
      const bool all = lengths[cell] > 0 && lengths[cell] == totals[cell];
      if (cell != home && !all &&
          (lengths[cell] < kLeastSharedLength || lengths[cell] < kLeastSharedShare * totals[cell]))
        continue;
      if (const double cut = open ? cutAt(stroke, borders_[cell]) : 0; cut > from && cut < 1) {
        groups_[row_[*open]].push_back({stroke, from, cut});
        from = cut;
      }
      open = cell;
    }
    groups_[row_[*open]].push_back({stroke, from, 1});
  }

  const Ink& ink_;
  const Ink& pixels_;
  const std::vector<std::vector<double>>& probes_;
  const std::vector<PlacedSymbol>& symbols_;
  std::vector<Parts> groups_;
  /// The strokes that no subscript has taken.
  Indices free_;
  /// The symbols that stand side by side, and the borders around them.
  Indices row_;
  std::vector<double> borders_;
};

}  // namespace

ProbedInk::ProbedInk(const Ink& seen) : pixels(seen) {
  for (const Stroke& stroke : seen) {
    std::vector<double>& xs = probes.emplace_back();
    for (const Point& point : resampleByStep(stroke, kProbeStep)) xs.push_back(point.x);
    std::ranges::sort(xs);
  }
}

std::vector<Parts> groupsAround(const Ink& ink, const ProbedInk& seen,
                                const std::vector<PlacedSymbol>& symbols) {
  return InkDivider(ink, seen, symbols).divide();
}

}  // namespace olai
