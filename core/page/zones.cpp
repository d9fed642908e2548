#include "core/page/zones.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/ink/geometry.h"
#include "core/layout/page_plan.h"
#include "core/layout/rule_lines.h"

namespace olai {
namespace {

/// In letter heights: a rule's ends are this near those that it joins, and one this long needs only
/// one of them.
constexpr double kRuleEndReach = 0.35;
constexpr double kShortestCrossRule = 1.4;
constexpr double kRuleLongerThanLetters = 4.5;
/// Stems of letters are shorter than the first, and do not line up to the second.
constexpr double kShortestMarginPiece = 1.7;
constexpr double kShortestMargin = 5.5;
/// As a share of its height.
constexpr double kWidestMarginPiece = 0.15;
constexpr std::size_t kMostMarginPieces = 500;

/// Pieces of a margin join the lines of writing that they pass into one illegible heap.
void markMargins(const PageStrokes& strokes, double unit, const std::vector<bool>& held,
                 std::vector<bool>& drawn) {
  std::vector<RuleLine> pieces;
  for (std::size_t i = 0; i < strokes.size() && pieces.size() < kMostMarginPieces; ++i) {
    const Box& box = strokes[i].box;
    if (held[i] || strokes[i].figure.empty() || box.height() < kShortestMarginPiece * unit ||
        box.width() > kWidestMarginPiece * box.height())
      continue;
    pieces.push_back(RuleLine::through({box.midX(), box.top}, {box.midX(), box.bottom}));
    pieces.back().strokes = {i};
  }
  for (const RuleLine& line : withPiecesJoined(std::move(pieces), unit)) {
    for (const std::size_t stroke : line.strokes)
      drawn[stroke] = drawn[stroke] || line.length() > kShortestMargin * unit;
  }
}

/// Whether a drawn stroke passes the point. It need not end there, since rules are often drawn too
/// far.
bool isOnDrawing(const Point& point, double reach, const PageStrokes& strokes,
                 const std::vector<bool>& drawn, std::optional<std::size_t>& first) {
  for (const std::size_t other : strokes.meeting(boundsOf(Stroke{point}).grown(reach))) {
    if (!drawn[other] || distanceToStroke(point, strokes.ink()[other]) > reach) continue;
    // Both ends of a short stroke may lie on one line, but they join nothing.
    if (first == other && strokes[other].isStraight()) continue;
    first = other;
    return true;
  }
  return false;
}

}  // namespace

double heightOfCurvedStrokes(const PageStrokes& strokes) {
  std::vector<std::pair<double, double>> heights{{0, 1e-30}};
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (strokes[i].figure.empty()) heights.emplace_back(strokes[i].box.height(), strokes[i].length);
  }
  return weightedMedian(std::move(heights));
}

void markRules(const PageStrokes& strokes, double unit, const std::vector<bool>& held,
               std::vector<bool>& drawn) {
  if (unit == 0) return;
  if (!strokes.hasOrder()) markMargins(strokes, unit, held, drawn);
  std::vector<Box> boxes;
  // Tracing leaves scraps within letters, but makes a true dot one point.
  const Box noDot{0, 0, unit, unit};
  for (std::size_t i = 0; i < strokes.size(); ++i)
    boxes.push_back(strokes.hasOrder() || strokes.ink()[i].size() == 1 ? strokes[i].box : noDot);
  for (const RuleLine& line : dottedLinesAmong(boxes, unit)) {
    for (const std::size_t dot : line.strokes) drawn[dot] = drawn[dot] || !held[dot];
  }
  // Tracing gives a picture's frame, or a rule, wherever it is and however far from any letter.
  for (std::size_t i = 0; i < strokes.size() && !strokes.hasOrder(); ++i) {
    if (!held[i] && !strokes[i].figure.empty() &&
        strokes[i].box.extent() > 2 * kRuleLongerThanLetters * unit)
      drawn[i] = true;
  }
  for (bool grows = std::ranges::count(drawn, true) > 0; std::exchange(grows, false);) {
    for (std::size_t i = 0; i < strokes.size(); ++i) {
      const StrokeFacts& facts = strokes[i];
      if (drawn[i] || held[i] || !facts.isStraight() ||
          facts.box.extent() < kShortestCrossRule * unit)
        continue;
      std::optional<std::size_t> first;
      const auto ends = std::ranges::count_if(facts.figure, [&](const Point& end) {
        return isOnDrawing(end, kRuleEndReach * unit, strokes, drawn, first);
      });
      drawn[i] = ends >= (facts.box.extent() > kRuleLongerThanLetters * unit ? 1 : 2);
      grows = grows || drawn[i];
    }
  }
}

std::vector<Zone> zonesOf(const PageStrokes& strokes, std::vector<Indices> groups,
                          const Indices& drawn, const std::vector<Region>& given) {
  PageMarks page{.writing = {}, .given = given, .hasOrder = strokes.hasOrder()};
  // Many strokes are only parts of letters.
  const double letter = heightOfCurvedStrokes(strokes);
  Indices firstMarks;
  for (const Indices& group : groups) {
    firstMarks.push_back(page.writing.size());
    for (const std::size_t stroke : group) {
      const StrokeFacts& facts = strokes[stroke];
      page.writing.push_back(
          {{facts.box, facts.moments.y, std::max(facts.box.height(), letter)}, stroke});
    }
  }
  for (const std::size_t stroke : drawn) page.drawn.push_back(&strokes.ink()[stroke]);
  const PagePlan plan = planOf(page);
  // Boxes come after the regions' zones, and take their marks from those.
  std::vector<std::pair<bool, std::size_t>> keys(page.writing.size());
  std::map<std::pair<bool, std::size_t>, Zone> zones;
  for (const PlanRegion& region : plan.regions) {
    for (const PlanCell& cell : region.cells) {
      // Strokes show a table without rules less surely than words do, so its rows stay lines here.
      const bool isByRows = region.kind == Region::Kind::Table &&
                            region.style == TableStyle::Aligned && !region.given;
      const std::size_t number = isByRows ? region.cells.front().zone : cell.zone;
      Zone& zone = zones[{false, number}];
      zone.isVouchedFor =
          region.given && (region.kind == Region::Kind::Text || region.kind == Region::Kind::Table);
      zone.isInTable = region.kind == Region::Kind::Table && region.style == TableStyle::Ruled;
      for (const std::size_t mark : cell.marks) keys[mark] = {false, number};
    }
  }
  for (std::size_t row = 0; row < plan.boxed.size(); ++row) {
    zones[{true, row}].isBoxed = true;
    for (const std::size_t mark : plan.boxed[row]) keys[mark] = {true, row};
  }
  for (std::size_t group = 0; group < groups.size(); ++group) {
    if (!groups[group].empty())
      zones[keys[firstMarks[group]]].groups.push_back(std::move(groups[group]));
  }
  std::vector<Zone> filled;
  for (auto& [key, zone] : zones) {
    if (!zone.groups.empty()) filled.push_back(std::move(zone));
  }
  return filled;
}

}  // namespace olai
