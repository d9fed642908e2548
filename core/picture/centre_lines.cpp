#include "core/picture/centre_lines.h"

#include "core/ink/geometry.h"
#include "core/ink/skeleton.h"
#include "core/ink/smoothing.h"
#include "core/picture/blots.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// Each mark is enlarged until its letters are this many pixels high, and then thinned.
constexpr double kTracedLetter = 48;
/// Sharpening keeps small loops open: how far it reaches in line widths, and how strong it is.
constexpr double kSharpeningReach = 0.5;
constexpr float kSharpening = 2;
/// The paper's grain is blurred away over so many line widths, and at least so many pixels.
constexpr double kGrain = 0.15;
constexpr double kLeastGrainPixels = 0.3;
/// Sharpening makes no ink of a pixel that had less than this share of the darkness needed.
constexpr float kShareUnsharpened = 0.5F;
/// A pixel is ink if it has this share of the darkest within so many line widths.
constexpr float kShareOfPeak = 0.6F;
constexpr double kPeakReach = 1.5;
/// As shares of the writing's darkness: the faintest part of a line, and the faintest mark, below
/// which lie the other side's writing and what is left of ruling.
constexpr float kFaintestLine = 0.25F;
constexpr double kFaintestMark = 0.42;
/// In line widths: a mark this thick is a hole or a blotch, and one this short is a dot.
constexpr double kThickestMark = 3.2;
constexpr double kThinnestLetter = 0.4;
constexpr double kLongestDot = 2;
constexpr double kSmallestDot = 0.6;
constexpr double kLongestTwig = 1.0;
/// In letter heights. Smaller marks belong to a letter this near, or are dirt.
constexpr double kSmallestLetter = 0.55;
constexpr double kReachOfLetter = 1.0;
/// A larger mark is a drawing or, if it reaches the edge, the edge.
constexpr double kLargestMark = 7;
/// In letter heights too.
constexpr double kLineSmoothing = 0.03;
constexpr double kPointSpacing = 0.06;
/// Thinning a tangle with more branches would take long, and it is no writing.
constexpr std::size_t kMostBranches = 400;
constexpr int kInkLevel = 128;

/// Above kInkLevel where there is ink, and smooth enough to be enlarged.
Plane inkFieldOf(const Plane& darkness, const MarkSizes& sizes) {
  const Plane base = blurred(darkness, std::max(kLeastGrainPixels, kGrain * sizes.line));
  const Plane around = blurred(darkness, kSharpeningReach * sizes.line);
  const Plane peaks = dilated(base, 2 * static_cast<int>(std::lround(kPeakReach * sizes.line)) + 1);
  const auto usual = static_cast<float>(sizes.darkness);
  Plane field(darkness.width, darkness.height);
  const std::array from{base.row(0), around.row(0), peaks.row(0)};
  std::uint8_t* to = field.row(0);
  const float faintest = kFaintestLine * usual;
  for (std::size_t i = 0, size = field.values.size(); i < size; ++i) {
    const float own = from[0][i];
    const float sharp = own + kSharpening * (own - static_cast<float>(from[1][i]));
    const float share = kShareOfPeak * static_cast<float>(from[2][i]);
    const float needed = share < faintest ? faintest : share;
    const float lead = sharp - needed;
    const float plainLead = 3 * (own - kShareUnsharpened * needed);
    to[i] = toByte(
        static_cast<int>(kInkLevel + (plainLead < lead ? plainLead : lead) * kInkLevel / usual));
  }
  return field;
}

Ink traceBlot(const Blot& blot, const Plane& field, const MarkSizes& sizes) {
  constexpr int kMargin = 3;
  const int left = static_cast<int>(blot.box.left) - kMargin;
  const int top = static_cast<int>(blot.box.top) - kMargin;
  Plane own(static_cast<int>(blot.box.width()) + 2 * kMargin,
            static_cast<int>(blot.box.height()) + 2 * kMargin);
  blot.paint(own, kFullByte, -left, -top);
  own = dilated(std::move(own), 3);
  for (int y = std::max(0, -top); y < std::min(own.height, field.height - top); ++y) {
    for (int x = 0; x < own.width; ++x)
      own.row(y)[x] &= field.row(y + top)[std::clamp(x + left, 0, field.width - 1)];
  }
  const bool isDrawing =
      std::min(blot.box.width(), blot.box.height()) > kLargestMark * sizes.letter;
  const double scale = isDrawing ? 1 : std::max(1.0, kTracedLetter / sizes.letter);
  const Plane large = warped(own, quadOf(own.box()), static_cast<int>(own.width * scale),
                             static_cast<int>(own.height * scale));
  Bitmap bitmap(large.width + 2, large.height + 2);
  for (int y = 0; y < large.height; ++y)
    std::transform(large.row(y), large.row(y) + large.width, &bitmap.at(1, y + 1),
                   [](std::uint8_t value) -> std::uint8_t { return value >= kInkLevel ? 1 : 0; });
  thin(bitmap);
  const Ink branches = branchesOf(bitmap, kLongestTwig * sizes.line * scale);
  if (branches.size() > kMostBranches) return {};
  const Point step{1.0 * own.width / large.width, 1.0 * own.height / large.height};
  Ink strokes = transformed(walkBranches(branches, sizes.letter * scale / 6), step.x, step.y,
                            left - step.x / 2, top - step.y / 2);
  for (Stroke& stroke : strokes)
    stroke = resampleByStep(smoothed(withoutStrayPoints(stroke), kLineSmoothing * sizes.letter),
                            kPointSpacing * sizes.letter);
  return strokes;
}

bool isAtEdge(const Blot& blot, const MarkSizes& sizes, const Box& frame) {
  const Box inner = frame.grown(-sizes.line);
  return !inner.contains({blot.box.left, blot.box.top}) ||
         !inner.contains({blot.box.right, blot.box.bottom});
}

/// What is left of an edge or a rule: a bare straight line, far longer than a letter's.
bool isBareLine(const Blot& blot, const MarkSizes& sizes, const Box& frame) {
  const double side = std::min(blot.box.width(), blot.box.height());
  return side < std::max(2 * sizes.line, 0.12 * blot.box.extent()) &&
         (isAtEdge(blot, sizes, frame) || blot.box.extent() > 2 * sizes.letter);
}

std::vector<Blot> marksOf(const Plane& field, const Plane& darkness, const MarkSizes& sizes) {
  std::vector<Blot> marks = blotsOf(field, kInkLevel);
  std::erase_if(marks, [&](const Blot& blot) {
    return blot.area < std::pow(kSmallestDot * sizes.line, 2) ||
           blot.peakIn(darkness) < kFaintestMark * sizes.darkness ||
           (std::min(blot.box.width(), blot.box.height()) > kLargestMark * sizes.letter &&
            isAtEdge(blot, sizes, field.box())) ||
           blot.thickness() > kThickestMark * sizes.line || isBareLine(blot, sizes, field.box());
  });
  const auto isLetter = [&](const Blot& blot) {
    return blot.box.extent() > kSmallestLetter * sizes.letter &&
           std::min(blot.box.width(), blot.box.height()) > 1.5 * sizes.line &&
           !isAtEdge(blot, sizes, field.box()) && blot.thickness() > kThinnestLetter * sizes.line;
  };
  const double cell = sizes.letter / 4;
  Plane near(static_cast<int>(field.width / cell) + 1, static_cast<int>(field.height / cell) + 1);
  const auto cellAt = [&](double x, double y) -> std::uint8_t& {
    return near.row(static_cast<int>(y / cell))[static_cast<int>(x / cell)];
  };
  for (const Blot& blot : marks) {
    if (!isLetter(blot)) continue;
    for (const Blot::Row& row : blot.rows) cellAt(row.left, row.y) = cellAt(row.right, row.y) = 1;
  }
  near = dilated(std::move(near), static_cast<int>(2 * kReachOfLetter * sizes.letter / cell) + 1);
  std::erase_if(marks, [&](const Blot& blot) {
    return std::ranges::none_of(blot.rows,
                                [&](const Blot::Row& row) { return cellAt(row.left, row.y) > 0; });
  });
  std::ranges::stable_sort(marks, {}, [](const Blot& blot) { return blot.box.left; });
  return marks;
}

}  // namespace

Ink centreLinesOf(const Plane& darkness, const MarkSizes& sizes) {
  const Plane field = inkFieldOf(darkness, sizes);
  Ink ink;
  for (const Blot& blot : marksOf(field, darkness, sizes)) {
    if (blot.box.extent() < std::min(kLongestDot * sizes.line, sizes.letter / 3)) {
      ink.push_back({{blot.box.midX(), blot.box.midY()}});
    } else {
      append(ink, traceBlot(blot, field, sizes));
    }
  }
  return ink;
}

}  // namespace olai
