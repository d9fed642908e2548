#include "core/layout/diagrams.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/ink/geometry.h"
#include "core/layout/groups.h"
#include "core/layout/rule_lines.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
constexpr double kFigureReach = 2;
constexpr double kSmallestFigure = 1.5;
/// Traced ink has specks and bits of margin, so a figure needs one shape at least this large.
constexpr double kSmallestTracedShape = 2.5;
/// One traced stroke that is no larger is part of a letter.
constexpr double kLargestFlourish = 6;
/// Its shapes are also so many times as long as the way across it, or this long. A crease is not.
constexpr double kLeastTracedDetour = 1.6;
constexpr double kLongTracedShapes = 25;
/// Words this near each other, along a line and down, are one passage.
constexpr double kPassageGap = 3;
constexpr double kPassageDrop = 4.2;
/// A passage beside a figure is its label if it is this near and this small.
constexpr double kLabelReach = 1.8;
constexpr double kWidestLabel = 16;
constexpr std::size_t kMostLabelLines = 2;
/// Strokes whose writing leaves less room than this above and below only mark it.
constexpr double kRoomInFrame = 4;
/// The share of a frame that a text in it covers.
constexpr double kFramedText = 0.3;
constexpr std::size_t kMostNeighboursTried = 200;

struct Sketch {
  Box box;
  Indices strokes;
};

struct WordGroup {
  Box box;
  Clumps clumps;
  bool isShort;
};

std::vector<Sketch> sketchesOf(const PageMarks& page, const Indices& drawn, double unit) {
  std::vector<Sketch> sketches;
  for (const std::size_t stroke : drawn) {
    Sketch joined{boundsOf(*page.drawn[stroke]), {}};
    for (auto other = sketches.begin(); other != sketches.end();) {
      if (other->box.gapTo(joined.box) > kFigureReach * unit) {
        ++other;
        continue;
      }
      joined.box.add(other->box);
      if (other->strokes.size() > joined.strokes.size()) std::swap(other->strokes, joined.strokes);
      joined.strokes.insert(joined.strokes.end(), other->strokes.begin(), other->strokes.end());
      sketches.erase(other);
      other = sketches.begin();
    }
    joined.strokes.push_back(stroke);
    sketches.push_back(std::move(joined));
  }
  return sketches;
}

/// Whether it is more than lines that run the same way, or the corner of a margin.
bool hasShape(const Sketch& sketch, const PageMarks& page, double unit) {
  if (std::min(sketch.box.width(), sketch.box.height()) < kSmallestFigure * unit) return false;
  if (!page.hasOrder && sketch.strokes.size() == 1 && sketch.box.extent() < kLargestFlourish * unit)
    return false;
  const double least = (page.hasOrder ? 0.5 : kSmallestTracedShape) * unit;
  std::vector<const Stroke*> straight;
  double length = 0;
  for (const std::size_t stroke : sketch.strokes) {
    const Box box = boundsOf(*page.drawn[stroke]);
    if (std::min(box.width(), box.height()) > std::max(least, 0.2 * box.extent())) {
      length += lengthOf(*page.drawn[stroke]);
    } else {
      straight.push_back(page.drawn[stroke]);
    }
  }
  const double diagonal = std::hypot(sketch.box.width(), sketch.box.height());
  if (length >
      (page.hasOrder ? 0 : std::min(kLeastTracedDetour * diagonal, kLongTracedShapes * unit)))
    return true;
  const std::vector<RuleLine> rules = ruleLinesOf(straight, unit);
  return std::ranges::count_if(rules, [&](const RuleLine& rule) {
           return std::ranges::count_if(rules, [&](const RuleLine& other) {
                    return rule.meets(other, unit / 2);
                  }) >= 2;
         }) >= 3;
}

std::vector<WordGroup> passagesAmong(const std::vector<Clump>& clumps) {
  Groups groups(clumps.size());
  for (std::size_t i = 0; i < clumps.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(clumps.size(), i + kMostNeighboursTried) &&
                                clumps[j].middle < clumps[i].middle + kPassageDrop;
         ++j) {
      const bool isLevel = clumps[j].middle < clumps[i].middle + 1;
      if (clumps[i].box.overlapX(clumps[j].box) > (isLevel ? -kPassageGap : 0)) groups.join(i, j);
    }
  }
  std::vector<WordGroup> passages;
  for (const Indices& group : groups.all()) {
    Clumps own;
    for (const std::size_t clump : group) own.push_back(&clumps[clump]);
    const Box box = boundsOf(own);
    const bool isShort = box.width() < kWidestLabel && rowsOf(own).size() <= kMostLabelLines;
    passages.push_back({box, std::move(own), isShort});
  }
  return passages;
}

/// Row by row, and each row from the left.
std::vector<WordGroup> labelsByRows(const std::vector<WordGroup>& labels) {
  Clumps firsts;
  for (const WordGroup& label : labels) firsts.push_back(label.clumps.front());
  std::vector<WordGroup> ordered;
  for (const ClumpRow& row : rowsOf(firsts)) {
    for (const Clump* first : row.clumps)
      ordered.push_back(labels[std::ranges::find(firsts, first) - firsts.begin()]);
  }
  return ordered;
}

/// Whether it is a frame, a ring or a bracket, which is there for the sake of the writing in it.
bool onlyMarksWriting(const Sketch& sketch, const Box& area,
                      const std::vector<WordGroup>& passages) {
  constexpr std::size_t kMostStrokesInFrame = 4;
  Box inside;
  double covered = 0;
  std::size_t count = 0;
  for (const WordGroup& passage : passages) {
    Box own;
    for (const Clump* clump : passage.clumps) {
      if (area.contains({clump->box.midX(), clump->middle})) own.add(clump->box);
    }
    if (own.empty()) continue;
    ++count;
    inside.add(own);
    if (!passage.isShort) covered += own.width() * own.height();
  }
  return covered > kFramedText * area.width() * area.height() ||
         (count > 0 && area.height() < inside.height() + kRoomInFrame &&
          sketch.strokes.size() <= (count == 1 ? kMostStrokesInFrame : 1));
}

}  // namespace

std::vector<PlanRegion> figuresAmong(const PageMarks& page, const Indices& drawn,
                                     const Levelling& level, Indices& free) {
  std::vector<Sketch> sketches = sketchesOf(page, drawn, level.unit());
  std::erase_if(sketches,
                [&](const Sketch& sketch) { return !hasShape(sketch, page, level.unit()); });
  if (sketches.empty()) return {};
  const std::vector<Clump> clumps = clumpsOf(page.writing, free, level);
  std::vector<WordGroup> passages = passagesAmong(clumps);
  std::vector<PlanRegion> figures;
  std::set<std::size_t> taken;
  for (Sketch& sketch : sketches) {
    const Box area = level(sketch.box);
    if (onlyMarksWriting(sketch, area, passages)) continue;
    std::ranges::sort(sketch.strokes);
    PlanRegion& figure = figures.emplace_back(
        PlanRegion{.kind = Region::Kind::Figure, .area = sketch.box, .drawn = sketch.strokes});
    std::vector<WordGroup> labels;
    std::erase_if(passages, [&](const WordGroup& passage) {
      const Box reach = area.grown(kLabelReach);
      const bool isInside = reach.contains({passage.box.left, passage.box.top}) &&
                            reach.contains({passage.box.right, passage.box.bottom});
      if (!isInside && !(passage.isShort && reach.meets(passage.box))) return false;
      labels.push_back(passage);
      return true;
    });
    for (const WordGroup& label : labelsByRows(labels)) {
      figure.cells.push_back({.marks = marksOf(label.clumps), .zone = figure.cells.size()});
      for (const std::size_t mark : figure.cells.back().marks) {
        figure.area.add(page.writing[mark].place.box);
        taken.insert(mark);
      }
    }
  }
  std::erase_if(free, [&](std::size_t mark) { return taken.contains(mark); });
  return figures;
}

}  // namespace olai
