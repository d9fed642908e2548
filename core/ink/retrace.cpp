#include "core/ink/retrace.h"

#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"
#include "core/ink/skeleton.h"

namespace olai {
namespace {

constexpr int kRetraceSide = 96;
constexpr int kRetraceMargin = 3;
constexpr double kPenRadius = 0.8;

Bitmap drawn(const Ink& unitInk) {
  Bitmap bitmap(kRetraceSide + 2 * kRetraceMargin + 1, kRetraceSide + 2 * kRetraceMargin + 1);
  for (const Stroke& stroke :
       transformed(unitInk, kRetraceSide, kRetraceSide, kRetraceMargin, kRetraceMargin)) {
    for (const Point& point : resampleByStep(stroke, 0.5)) {
      for (int y = static_cast<int>(point.y - kPenRadius); y <= point.y + kPenRadius; ++y) {
        for (int x = static_cast<int>(point.x - kPenRadius); x <= point.x + kPenRadius; ++x) {
          if (distance(point, {1.0 * x, 1.0 * y}) <= kPenRadius + 1e-6) bitmap.at(x, y) = 1;
        }
      }
    }
  }
  return bitmap;
}

}  // namespace

Ink retrace(const Ink& ink) {
  if (ink.empty()) return {};
  Bitmap bitmap = drawn(normaliseToUnitBox(ink));
  thin(bitmap);
  Ink outlines = outlinesOf(bitmap);
  std::size_t longest = 0;
  for (Stroke& outline : outlines) {
    const auto start =
        std::max_element(outline.begin(), outline.end(),
                         [](const Point& a, const Point& b) { return a.x + a.y < b.x + b.y; });
    std::rotate(outline.begin(), start, outline.end());
    longest = std::max(longest, outline.size());
  }
  std::stable_partition(outlines.begin(), outlines.end(),
                        [&](const Stroke& outline) { return 3 * outline.size() > longest; });
  const Box box = boundsOf(ink);
  return transformed(shifted(std::move(outlines), -kRetraceMargin, -kRetraceMargin),
                     box.width() / kRetraceSide, box.height() / kRetraceSide, box.left, box.top);
}

Ink TraceOrder::apply(const Ink& ink) const {
  return retraced != 0 && retraced != kMapped ? retrace(ink) : ink;
}

}  // namespace olai
