#include "core/document/region_edits.h"

#include <algorithm>
#include <map>

#include "core/document/page_order.h"

namespace olai {
namespace {

/// Null unless most of its words have letters that the page's script lacks.
const Script* foreignScriptOf(const PlanRegion& region, const NotePage& page) {
  std::map<const Script*, std::size_t> counts;
  std::size_t words = 0;
  for (const PlanCell& cell : region.cells) {
    for (const std::size_t word : cell.marks) {
      const std::string text = page.textOf(*page.order().words[word]);
      ++words;
      if (page.script().toSymbols(text)) continue;
      for (const Script* script : Script::all()) counts[script] += script->toSymbols(text) ? 1 : 0;
    }
  }
  for (const auto& [script, count] : counts) {
    if (2 * count > words) return script;
  }
  return nullptr;
}

/// What would keep it as it is.
Region asGiven(const PlanRegion& region, const NotePage& page) {
  return region.given ? page.overlay().regions[*region.given]
                      : Region{region.area, region.kind, foreignScriptOf(region, page)};
}

Change setRegions(NotePage& page, std::vector<Region> regions, const std::vector<Box>& changed) {
  Overlay overlay = page.overlay();
  overlay.regions = std::move(regions);
  page.setOverlay(std::move(overlay));
  Change change;
  for (const auto& [id, old] : page.words()) {
    const auto holdsIt = [&box = old->place.box](const Box& area) { return area.meets(box); };
    if (old->isHeld() || old->isFigure() || old->loose || std::ranges::none_of(changed, holdsIt))
      continue;
    Word word = *old;
    word.loose = true;
    word.formerText = page.textOf(*old);
    change.removed.push_back(old);
    change.added.push_back(page.make(std::move(word)));
  }
  page.apply(change);
  if (!change.empty()) page.joinUntidyPlaces();
  return change;
}

/// The user's regions, with this one in the place that it has among them.
template <typename Edit>
Change editRegion(NotePage& page, std::size_t number, const Edit& edit) {
  const std::vector<PlanRegion>& planned = page.order().plan.regions;
  if (number >= planned.size()) return {};
  std::vector<Region> regions;
  for (std::size_t i = 0; i < planned.size(); ++i) {
    if (i == number || planned[i].given) regions.push_back(asGiven(planned[i], page));
    if (i == number) edit(regions);
  }
  return setRegions(page, std::move(regions), {planned[number].area});
}

}  // namespace

std::vector<ShownRegion> regionsOf(const NotePage& page) {
  std::vector<ShownRegion> shown;
  for (const PlanRegion& region : page.order().plan.regions) {
    ShownRegion& own = shown.emplace_back(
        ShownRegion{asGiven(region, page), region.rows, region.columns, region.given.has_value()});
    if (own.script == nullptr) own.script = &page.script();
  }
  return shown;
}

Change drawRegion(NotePage& page, const Region& region) {
  std::vector<Region> regions = page.overlay().regions;
  // It takes the place of those that it covers.
  std::erase_if(regions, [&](const Region& old) {
    return region.area.contains({old.area.left, old.area.top}) &&
           region.area.contains({old.area.right, old.area.bottom});
  });
  const auto comesLater = [&](const Region& other) {
    return other.area.overlapY(region.area) > 0 && other.area.overlapX(region.area) <= 0
               ? other.area.left > region.area.left
               : other.area.top > region.area.top;
  };
  regions.insert(std::ranges::find_if(regions, comesLater), region);
  return setRegions(page, std::move(regions), {region.area});
}

Change setRegionKind(NotePage& page, std::size_t number, Region::Kind kind) {
  return editRegion(page, number,
                    [&](std::vector<Region>& regions) { regions.back().kind = kind; });
}

Change setRegionScript(NotePage& page, std::size_t number, const Script& script) {
  return editRegion(page, number,
                    [&](std::vector<Region>& regions) { regions.back().script = &script; });
}

Change moveRegion(NotePage& page, std::size_t number, bool earlier) {
  std::vector<Region> regions;
  for (const PlanRegion& region : page.order().plan.regions)
    regions.push_back(asGiven(region, page));
  const std::size_t other = earlier ? number - 1 : number + 1;
  if (std::max(number, other) >= regions.size()) return {};
  std::swap(regions[number], regions[other]);
  return setRegions(page, std::move(regions), {});
}

Change forgetRegion(NotePage& page, std::size_t number) {
  return editRegion(page, number, [](std::vector<Region>& regions) { regions.pop_back(); });
}

Change forgetRegions(NotePage& page) {
  std::vector<Box> areas;
  for (const Region& region : page.overlay().regions) areas.push_back(region.area);
  return setRegions(page, {}, areas);
}

}  // namespace olai
