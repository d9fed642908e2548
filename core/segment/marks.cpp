#include "core/segment/marks.h"

#include <map>
#include <optional>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Finds the strokes near a place without looking at the whole page.
class StrokeGrid {
 public:
  explicit StrokeGrid(double cell) : cell_(cell) {}

  void add(std::size_t stroke, const Box& box) {
    // Ink piled on one spot needs only a few witnesses.
    constexpr std::size_t kMostInCell = 48;
    for (const double x : {box.left, box.midX(), box.right}) {
      for (const double y : {box.top, box.bottom}) {
        Indices& cell = cells_[{indexOf(x), indexOf(y)}];
        if (cell.size() < kMostInCell && (cell.empty() || cell.back() != stroke))
          cell.push_back(stroke);
      }
    }
  }

  Indices near(const Box& box) const {
    Indices found;
    for (long column = indexOf(box.midX()) - 1; column <= indexOf(box.midX()) + 1; ++column) {
      const auto end = cells_.upper_bound({column, indexOf(box.midY()) + 1});
      for (auto cell = cells_.lower_bound({column, indexOf(box.midY()) - 1}); cell != end; ++cell) {
        found.insert(found.end(), cell->second.begin(), cell->second.end());
      }
    }
    return found;
  }

 private:
  long indexOf(double value) const { return std::lround(std::clamp(value / cell_, -1e15, 1e15)); }

  double cell_;
  std::map<std::pair<long, long>, Indices> cells_;
};

double strengthOf(const std::vector<WordPlace>& strokes, const Indices& line) {
  double area = 0;
  for (const std::size_t stroke : line)
    area += strokes[stroke].box.height() * strokes[stroke].box.extent();
  return area;
}

/// Takes lines from the strongest down, and lets each give its marks to those before it.
class LineKeeper {
 public:
  LineKeeper(const std::vector<WordPlace>& strokes, double pageUnit)
      : strokes_(strokes),
        lineOf_(strokes.size()),
        isMark_(strokes.size()),
        grid_(2.5 * pageUnit) {}

  void add(const Indices& line) {
    const double unit = unitOfLine(strokes_, line);
    Indices own;
    for (const std::size_t stroke : line) {
      if (!hostOf(stroke, unit)) own.push_back(stroke);
    }
    // A true line keeps its letters even where they brush the line above.
    const bool real =
        own.size() >= 3 && strengthOf(strokes_, own) > 0.5 * strengthOf(strokes_, line);
    own.clear();
    for (const std::size_t stroke : line) {
      const std::optional<std::size_t> host =
          real && strokes_[stroke].box.height() > 0.4 * unit ? std::nullopt : hostOf(stroke, unit);
      if (!host) {
        own.push_back(stroke);
        continue;
      }
      isMark_[stroke] = true;
      keep(stroke, *host);
    }
    if (own.empty()) return;
    lines_.emplace_back();
    units_.push_back(unit);
    for (const std::size_t stroke : own) keep(stroke, lines_.size() - 1);
  }

  std::vector<Indices> lines() && { return std::move(lines_); }

 private:
  void keep(std::size_t stroke, std::size_t line) {
    lines_[line].push_back(stroke);
    lineOf_[stroke] = line;
    if (strokes_[stroke].box.extent() > 0.35 * units_[line])
      grid_.add(stroke, strokes_[stroke].box);
  }

  /// Under 1 when `mark`, from a line whose letters are `unit` high, belongs with the other stroke.
  double remoteness(const WordPlace& mark, double unit, std::size_t other) const {
    const WordPlace& host = strokes_[other];
    const double hostUnit = units_[lineOf_[other]];
    const double size = std::max(unit, mark.box.height()) / hostUnit;
    const double gap = mark.box.gapTo(host.box) / hostUnit;
    // Only a second ottu hangs from another mark, and it comes close.
    if (isMark_[other] || host.box.height() < 0.35 * hostUnit)
      return size < 0.95 ? 0.8 + gap / 1.2 : 1;
    // The smaller the mark, the further it may stand off; a full-sized letter has to overlap.
    const double across = std::max(-mark.box.overlapX(host.box), 0.0) / hostUnit;
    double apart = std::abs(mark.middle - host.middle) / hostUnit;
    // Between two lines, a dot is far more often over its letter than under it.
    if (mark.middle > host.middle && mark.box.extent() < 0.5 * hostUnit) apart *= 1.45;
    const double reach = std::clamp(2.3 - 1.3 * size, 1.0, 2.3);
    return (apart + 0.7 * across) / (gap < 0.15 ? reach + 0.2 : reach);
  }

  std::optional<std::size_t> hostOf(std::size_t stroke, double unit) const {
    double best = 1;
    std::optional<std::size_t> host;
    for (const std::size_t other : grid_.near(strokes_[stroke].box)) {
      const double value = remoteness(strokes_[stroke], unit, other);
      if (value < best) std::tie(best, host) = std::pair(value, lineOf_[other]);
    }
    return host;
  }

  const std::vector<WordPlace>& strokes_;
  std::vector<Indices> lines_;
  std::vector<double> units_;
  Indices lineOf_;
  std::vector<bool> isMark_;
  StrokeGrid grid_;
};

}  // namespace

double unitOfLine(const std::vector<WordPlace>& strokes, const Indices& line) {
  std::vector<std::pair<double, double>> heights;
  for (const std::size_t stroke : line) {
    const Box& box = strokes[stroke].box;
    heights.emplace_back(strokes[stroke].unit,
                         box.height() + std::min(box.width(), 2 * box.height()));
  }
  return weightedMedian(std::move(heights));
}

std::vector<Indices> absorbMarks(const std::vector<WordPlace>& strokes, std::vector<Indices> lines,
                                 double pageUnit) {
  std::multimap<double, Indices, std::greater<>> byStrength;
  for (Indices& line : lines) byStrength.emplace(strengthOf(strokes, line), std::move(line));
  LineKeeper keeper(strokes, pageUnit);
  for (const auto& entry : byStrength) keeper.add(entry.second);
  return std::move(keeper).lines();
}

}  // namespace olai
