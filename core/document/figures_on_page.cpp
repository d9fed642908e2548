#include "core/document/figures_on_page.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights.
constexpr double kFigureReach = 2;
constexpr double kSmallestFigure = 1.5;
constexpr double kUnderlineDrop = 1.2;
/// Of the line's width.
constexpr double kLeastUnderlined = 0.6;

bool onlyMarksWords(const Drawing& figure, const Box& box, const WrittenText& page, double unit) {
  Box words;
  for (const TextLine& line : page.lines) {
    for (const TextWord& word : line) {
      if (box.contains({word.box.midX(), word.box.midY()})) words.add(word.box);
    }
  }
  return figure.size() == 1 && !words.empty() &&
         box.height() < words.height() + 2 * kFigureReach * unit;
}

}  // namespace

std::vector<Drawing> figuresOn(const WrittenText& page, double unit) {
  std::vector<std::pair<Box, Drawing>> groups;
  for (const DrawnStroke& stroke : page.drawings) {
    const Box own = boundsOf(stroke.points);
    // What tracing takes for a drawing is mostly the paper's own lines.
    if (stroke.brush.isHighlighter() ||
        (stroke.brush.isTraced && stroke.brush.kind == Brush::Kind::Writing &&
         std::min(own.width(), own.height()) < unit))
      continue;
    std::pair<Box, Drawing> joined{own, {}};
    for (auto group = groups.begin(); group != groups.end();) {
      if (group->first.gapTo(joined.first) > kFigureReach * unit) {
        ++group;
        continue;
      }
      joined.first.add(group->first);
      if (group->second.size() > joined.second.size()) std::swap(group->second, joined.second);
      std::ranges::move(group->second, std::back_inserter(joined.second));
      groups.erase(group);
      group = groups.begin();
    }
    joined.second.push_back(stroke);
    groups.push_back(std::move(joined));
  }
  std::ranges::stable_sort(groups, {}, [](const auto& group) { return group.first.midY(); });
  std::vector<Drawing> figures;
  for (auto& [box, strokes] : groups) {
    if (std::min(box.width(), box.height()) > kSmallestFigure * unit &&
        !onlyMarksWords(strokes, box, page, unit))
      figures.push_back(std::move(strokes));
  }
  return figures;
}

bool isUnderlined(const Box& line, const WrittenText& page, double unit) {
  return std::ranges::any_of(page.drawings, [&](const DrawnStroke& stroke) {
    const Box rule = boundsOf(stroke.points);
    return !stroke.brush.isHighlighter() && rule.height() < unit &&
           rule.overlapX(line) > kLeastUnderlined * std::max(line.width(), rule.width()) &&
           rule.midY() > line.midY() && rule.midY() < line.bottom + kUnderlineDrop * unit;
  });
}

}  // namespace olai
