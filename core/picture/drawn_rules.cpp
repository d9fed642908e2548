#include "core/picture/drawn_rules.h"

#include <algorithm>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/layout/clumps.h"
#include "core/layout/rule_lines.h"
#include "core/picture/blots.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// In letter heights: a rule is flat over the first length wherever one looks. One shorter than the
/// second counts only if it joins two others, and from the third length on.
constexpr double kFlatStretch = 0.6;
constexpr double kShortestFreeRule = 5;
constexpr double kShortestJoiningRule = 1.4;
constexpr double kThickestDrawnRule = 0.35;
constexpr double kRuleEndSlack = 1;
constexpr double kJoiningSlack = 0.3;
/// As shares of the writing's darkness: a rule's outline, and its middle.
constexpr double kRuleOutline = 0.3;
constexpr double kFaintestDrawnRule = 0.42;
/// A pen's rule is so many times as dark as the paper's.
constexpr double kDarkerThanRuling = 1.4;
/// As shares of the sheet: the paper's lines reach this near both edges, or touch one.
constexpr double kRulingMargin = 0.12;
constexpr double kEdgeOfSheet = 0.012;
constexpr std::ptrdiff_t kLeastLinesOfRuling = 3;
/// Printed dots keep their distance to within this share.
constexpr double kLeaderUnevenness = 0.2;

struct TracedRule {
  RuleLine line;
  /// In pixels: where its middle is, for each step along it.
  std::vector<double> path;
  double thickness = 0;
  double darkness = 0;
  bool isKept = false;
};

/// The blot is of a plane in which the rule lies level.
std::optional<TracedRule> ruleOfBlot(const Blot& blot, const Plane& darkness, double letter) {
  const auto left = static_cast<int>(blot.box.left);
  const auto count = static_cast<std::size_t>(blot.box.width());
  std::vector<double> heights(count);
  std::vector<double> middles(count);
  std::vector<double> peaks(count);
  for (const Blot::Row& row : blot.rows) {
    for (int x = row.left; x < row.right; ++x) {
      heights[x - left] += 1;
      middles[x - left] += row.y + 0.5;
      peaks[x - left] = std::max<double>(peaks[x - left], darkness.row(row.y)[x]);
    }
  }
  // The plane was widened by a pixel each way.
  TracedRule rule{.line = {}, .path = {}, .thickness = std::max(medianOf(heights) - 2, 1.0)};
  if (rule.thickness > kThickestDrawnRule * letter + 1) return std::nullopt;
  rule.darkness = medianOf(std::move(peaks));
  // Where a letter touches it, it goes on as it went before.
  const auto isBare = [&](double height) { return height <= rule.thickness + 3; };
  const auto first = std::ranges::find_if(heights, isBare) - heights.begin();
  double middle = middles[first] / heights[first];
  for (std::size_t i = 0; i < count; ++i) {
    if (isBare(heights[i])) middle = std::lerp(middle, middles[i] / heights[i], 0.3);
    rule.path.push_back(middle);
  }
  const std::size_t near = count / 8;
  const std::size_t far = count - 1 - near;
  const double slope = (rule.path[far] - rule.path[near]) / static_cast<double>(far - near);
  rule.line = {false, blot.box.left, blot.box.right,
               rule.path[near] - slope * static_cast<double>(near), slope};
  constexpr double kSteepestDrawnRule = 0.15;
  return std::abs(slope) < kSteepestDrawnRule ? std::optional(rule) : std::nullopt;
}

void addLevelRules(const Plane& darkness, const MarkSizes& sizes, bool isTurned,
                   std::vector<TracedRule>& rules) {
  const Plane flat =
      opened(dilated(darkness, Run{{0, 1}, 3}),
             Run{{1, 0}, std::max(7, static_cast<int>(kFlatStretch * sizes.letter))});
  for (const Blot& blot : blotsOf(flat, static_cast<int>(kRuleOutline * sizes.darkness))) {
    if (blot.box.width() < std::max(kShortestJoiningRule * sizes.letter, 8.0)) continue;
    std::optional<TracedRule> rule = ruleOfBlot(blot, darkness, sizes.letter);
    if (!rule) continue;
    rule->line.isUpright = isTurned;
    rules.push_back(std::move(*rule));
  }
}

class RuleChooser {
 public:
  RuleChooser(std::vector<TracedRule>& rules, const MarkSizes& sizes, const Box& sheet)
      : rules_(rules), sizes_(sizes), sheet_(sheet) {
    for (TracedRule& rule : rules_) {
      if (rule.line.length() > kShortestFreeRule * sizes.letter) long_.push_back(&rule);
    }
  }

  /// Returns whether the paper is ruled.
  bool choose() {
    bool isRuled = false;
    for (const bool upright : {false, true}) {
      std::vector<double> ruling;
      for (const TracedRule* rule : long_) {
        if (rule->line.isUpright == upright && isOfThePaper(rule->line))
          ruling.push_back(rule->darkness);
      }
      const bool isLined = std::ssize(ruling) >= kLeastLinesOfRuling;
      const double usual = medianOf(std::move(ruling));
      isRuled = isRuled || isLined;
      for (TracedRule* rule : long_) {
        if (rule->line.isUpright != upright) continue;
        rule->isKept = rule->darkness > kFaintestDrawnRule * sizes_.darkness &&
                       !isOfThePaper(rule->line) && !liesAlongEdge(rule->line) &&
                       (!isLined || rule->darkness > kDarkerThanRuling * usual ||
                        endsOnOthers(rule->line, kRuleEndSlack, true));
      }
    }
    for (TracedRule& rule : rules_) {
      if (rule.line.length() <= kShortestFreeRule * sizes_.letter)
        rule.isKept = endsOnOthers(rule.line, kJoiningSlack, true);
    }
    return isRuled;
  }

 private:
  bool liesAlongEdge(const RuleLine& line) const {
    const double side = line.isUpright ? sheet_.width() : sheet_.height();
    const double across = line.acrossAt((line.start + line.end) / 2);
    return std::min(across, side - across) < kEdgeOfSheet * sheet_.extent();
  }

  bool isOfThePaper(const RuleLine& line) const {
    const double side = line.isUpright ? sheet_.height() : sheet_.width();
    const double before = line.start;
    const double after = side - line.end;
    return std::min(before, after) < kEdgeOfSheet * sheet_.extent() ||
           (std::max(before, after) < kRulingMargin * side &&
            !endsOnOthers(line, kRuleEndSlack, false));
  }

  bool endsOnOthers(const RuleLine& line, double slack, bool mustBeDrawn) const {
    const auto endsAt = [&](double end) {
      return std::ranges::any_of(long_, [&](const TracedRule* other) {
        const double reach = slack * sizes_.letter + other->thickness;
        return line.meets(other->line, reach) &&
               std::abs(line.crossingWith(other->line) - end) < reach &&
               !(mustBeDrawn && (isOfThePaper(other->line) ||
                                 other->darkness < kFaintestDrawnRule * sizes_.darkness));
      });
    };
    return endsAt(line.start) && endsAt(line.end);
  }

  std::vector<TracedRule>& rules_;
  std::vector<TracedRule*> long_;
  const MarkSizes& sizes_;
  Box sheet_;
};

/// Where there is ink on both sides, writing went across.
void erase(const TracedRule& rule, int least, Plane& plane) {
  const bool upright = rule.line.isUpright;
  const int limit = (upright ? plane.width : plane.height) - 1;
  for (std::size_t i = 0; i < rule.path.size(); ++i) {
    const int along = static_cast<int>(rule.line.start) + static_cast<int>(i);
    const auto at = [&](int across) -> std::uint8_t& {
      across = std::clamp(across, 0, limit);
      return upright ? plane.row(along)[across] : plane.row(across)[along];
    };
    const auto first = static_cast<int>(std::floor(rule.path[i] - rule.thickness / 2 - 1));
    const auto last = static_cast<int>(std::floor(rule.path[i] + rule.thickness / 2 + 1));
    if (std::min(at(first - 1), at(last + 1)) > least) continue;
    for (int across = first; across <= last; ++across) at(across) = 0;
  }
}

std::vector<RuleLine> takeDottedLines(const Plane& darkness, const MarkSizes& sizes,
                                      Plane& cleared) {
  const std::vector<Blot> blots =
      blotsOf(darkness, static_cast<int>(kFaintestDrawnRule * sizes.darkness));
  std::vector<Box> boxes;
  boxes.reserve(blots.size());
  for (const Blot& blot : blots) boxes.push_back(blot.box.grown(-1));
  std::vector<RuleLine> lines = dottedLinesAmong(boxes, sizes.letter);
  std::erase_if(lines, [&](const RuleLine& line) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < line.strokes.size(); ++i)
      steps.push_back(boxes[line.strokes[i]].midX() - boxes[line.strokes[i - 1]].midX());
    const double usual = medianOf(steps);
    return 3 * std::ranges::count_if(steps,
                                     [&](double step) {
                                       return std::abs(step - usual) >
                                              kLeaderUnevenness * usual + 1;
                                     }) >
           std::ssize(steps);
  });
  for (const RuleLine& line : lines) {
    for (const std::size_t dot : line.strokes) {
      const Box box = blots[dot].box.grown(1);
      for (int y = std::max(0, static_cast<int>(box.top));
           y < std::min<double>(box.bottom, cleared.height); ++y)
        std::fill(cleared.row(y) + std::max(0, static_cast<int>(box.left)),
                  cleared.row(y) + std::min(cleared.width, static_cast<int>(box.right)), 0);
    }
  }
  return lines;
}

}  // namespace

Ink takeDrawnRules(const Plane& darkness, const MarkSizes& sizes, Plane& cleared) {
  // More are a pattern, and would take long.
  constexpr std::size_t kMostTracedRules = 5000;
  std::vector<TracedRule> rules;
  addLevelRules(darkness, sizes, false, rules);
  addLevelRules(transposed(darkness), sizes, true, rules);
  if (rules.size() > kMostTracedRules) return {};
  const bool isRuledPaper = RuleChooser(rules, sizes, darkness.box()).choose();
  std::vector<RuleLine> lines;
  if (!isRuledPaper) lines = takeDottedLines(darkness, sizes, cleared);
  std::erase_if(rules, [](const TracedRule& rule) { return !rule.isKept; });
  // Twice, since the first time each rule is the writing that crosses the others.
  for (int pass = 0; pass < 2; ++pass) {
    for (const TracedRule& rule : rules)
      erase(rule, static_cast<int>(kRuleOutline * sizes.darkness), cleared);
  }
  for (const TracedRule& rule : rules) lines.push_back(rule.line);
  Ink strokes;
  for (const RuleLine& line : withPiecesJoined(std::move(lines), sizes.letter))
    strokes.push_back(
        resampleByStep({line.pointAt(line.start), line.pointAt(line.end)}, sizes.letter / 2));
  return strokes;
}

}  // namespace olai
