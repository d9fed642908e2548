#include "core/layout/white_space.h"

#include <algorithm>

#include "core/layout/aligned_table.h"
#include "core/layout/bands.h"

namespace olai {
namespace {

/// A line that is so many usual pitches down, and has so many letter heights of white over it,
/// starts another passage.
constexpr double kPassagePitch = 1.6;
constexpr double kPassageWhite = 1.5;
/// Bounds the recursion, whatever the ink.
constexpr std::size_t kMostCuts = 200;

Clumps fromTheTop(const std::vector<Clump>& clumps) {
  Clumps sorted;
  sorted.reserve(clumps.size());
  for (const Clump& clump : clumps) sorted.push_back(&clump);
  std::ranges::stable_sort(sorted, {}, &Clump::middle);
  return sorted;
}

/// The recursive cut of Nagy and Seth, which cuts across only where a gutter starts or ends.
class PageCutter {
 public:
  PageCutter(std::vector<PlanRegion> solids, const std::vector<RuleLine>& uprights, bool hasOrder)
      : solids_(std::move(solids)), uprights_(uprights), hasOrder_(hasOrder) {}

  void cut(const Clumps& clumps) {
    for (const Gutter& gutter :
         cuts_ < kMostCuts ? guttersAmong(clumps, uprights_) : std::vector<Gutter>()) {
      const std::optional<SideBySide> band = sideBySideAlong(gutter, clumps, uprights_, hasOrder_);
      if (!band) continue;
      ++cuts_;
      cut({clumps.data(), clumps.data() + band->first});
      if (band->isTable) {
        add(alignedTableOf(band->strips));
      } else {
        for (const TextStrip& strip : band->strips) cut(strip.clumps);
      }
      cut({clumps.data() + band->end, clumps.data() + clumps.size()});
      return;
    }
    addText(clumps);
  }

  std::vector<PlanRegion> regions() && { return std::move(regions_); }

 private:
  void add(PlanRegion region) {
    const std::size_t first = zones_;
    for (PlanCell& cell : region.cells) zones_ = std::max(zones_, (cell.zone += first) + 1);
    regions_.push_back(std::move(region));
  }

  void addText(const Clumps& clumps) {
    Clumps solids;
    std::ranges::copy_if(clumps, std::back_inserter(solids),
                         [](const Clump* clump) { return clump->solid.has_value(); });
    const std::vector<ClumpRow> rows = rowsOf(clumps);
    const double pitch = pitchOf(rows);
    const std::size_t zone = zones_++;
    auto solid = solids.begin();
    const ClumpRow* above = nullptr;
    for (const ClumpRow& row : rows) {
      // Text that stands beside a figure comes first, so that a list stays whole.
      for (; solid != solids.end() && (*solid)->box.bottom - 1 < row.middle; ++solid) {
        add(std::move(solids_[(*solid)->solid.value_or(0)]));
        above = nullptr;
      }
      if (above == nullptr || (row.middle - above->middle > kPassagePitch * pitch &&
                               row.box.top - above->box.bottom > kPassageWhite))
        regions_.push_back({.cells = {{.zone = zone}}});
      std::ranges::copy(marksOf(row.clumps), std::back_inserter(regions_.back().cells[0].marks));
      above = &row;
    }
    for (; solid != solids.end(); ++solid) add(std::move(solids_[(*solid)->solid.value_or(0)]));
  }

  std::vector<PlanRegion> solids_;
  const std::vector<RuleLine>& uprights_;
  bool hasOrder_;
  std::vector<PlanRegion> regions_;
  std::size_t zones_ = 0;
  std::size_t cuts_ = 0;
};

}  // namespace

std::vector<PlanRegion> regionsByWhiteSpace(const std::vector<Clump>& clumps,
                                            std::vector<PlanRegion> solids,
                                            const std::vector<RuleLine>& uprights, bool hasOrder) {
  PageCutter cutter(std::move(solids), uprights, hasOrder);
  cutter.cut(fromTheTop(clumps));
  return std::move(cutter).regions();
}

PlanRegion tableByWhiteSpace(const std::vector<Clump>& clumps,
                             const std::vector<RuleLine>& uprights) {
  if (clumps.empty()) return {.kind = Region::Kind::Table, .cells = {PlanCell()}};
  const Clumps sorted = fromTheTop(clumps);
  const std::vector<Gutter> gutters = guttersAmong(sorted, uprights);
  const Gutter none{boundsOf(sorted).left - 1};
  const bool spansIt = !gutters.empty() && gutters[0].first == 0 && gutters[0].end == sorted.size();
  return alignedTableOf(stripsOf(sorted, spansIt ? gutters[0] : none, uprights));
}

}  // namespace olai
