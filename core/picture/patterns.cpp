#include "core/picture/patterns.h"

#include "core/picture/blots.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// In pixels: the size at which bare patches are looked for, and that of the map of them.
constexpr int kPatchExtent = 1500;
constexpr int kPatternMapExtent = 400;
/// As shares of the extent: a bare patch, and the area that must have some.
constexpr double kBarePatch = 0.0055;
constexpr double kPatternReach = 0.06;
/// Of 255: a bare patch varies less, once the camera's noise is blurred away.
constexpr int kBareRange = 26;
constexpr double kLeastBareShare = 0.1;
/// In the map's pixels: so far the pattern may lie within what looks bare.
constexpr int kDeskRim = 5;
/// Of the picture.
constexpr double kSmallestDesk = 0.04;
/// As shares of the sheet's extent: the widest mark of a pen, the largest picture, and the
/// smallest.
constexpr double kWidestPenMark = 0.018;
constexpr double kLargestPrinted = 0.75;
constexpr double kSmallestPrinted = 0.07;
/// A picture is darker than this share of the paper, fills this share of its box, and varies by
/// this share of the paper's light. A tinted box of text is even.
constexpr double kPrintedShade = 0.87;
constexpr double kLeastPrintedFill = 0.5;
constexpr double kLeastPrintedVariety = 0.16;

bool reachesFrame(const Blot& blot, const Plane& plane) {
  return blot.box.left <= 1 || blot.box.top <= 1 || blot.box.right >= plane.width - 1 ||
         blot.box.bottom >= plane.height - 1;
}

int pixelsOf(double share, const Plane& plane) {
  return std::max(3, static_cast<int>(share * plane.extent()) | 1);
}

/// A tinted box is even, and what a scanner sees beside the page is black.
bool hasShades(const Blot& blot, const Plane& plane, int paper) {
  Plane own(0, 1);
  for (const Blot::Row& row : blot.rows)
    own.values.insert(own.values.end(), plane.row(row.y) + row.left, plane.row(row.y) + row.right);
  own.width = static_cast<int>(own.values.size());
  return quantileOf(own, 0.85) - quantileOf(own, 0.15) > kLeastPrintedVariety * paper &&
         quantileOf(own, 0.7) > kLeastPrintedVariety * paper;
}

}  // namespace

Plane patternsIn(const Plane& tone) {
  constexpr double kNoiseBlur = 0.7;
  const Plane small = blurred(shrunk(tone, tone.extent() / kPatchExtent + 1), kNoiseBlur);
  const int patch = pixelsOf(kBarePatch, small);
  Plane bare = combined(dilated(small, patch), eroded(small, patch), [](int most, int least) {
    return most - least < kBareRange ? kFullByte : 0;
  });
  bare = shrunk(bare, bare.extent() / kPatternMapExtent + 1);
  const int reach = pixelsOf(kPatternReach, bare);
  // A flat stone here and there is no paper.
  Plane plain = combined(blurred(bare, reach / 3.0), bare, [](int around, int own) {
    return around > kLeastBareShare * kFullByte && own > 0 ? kFullByte : 0;
  });
  plain = closed(std::move(plain), reach);
  for (std::uint8_t& value : plain.values) value = ~value;
  return plain;
}

std::optional<Picture> onPlainDesk(const Picture& picture, const Plane& patterns) {
  Plane desk(patterns.width, patterns.height);
  double area = 0;
  for (const Blot& blot : blotsOf(patterns, 1)) {
    if (!reachesFrame(blot, patterns)) continue;
    blot.paint(desk, kFullByte);
    area += blot.area;
  }
  if (area < kSmallestDesk * static_cast<double>(desk.values.size())) return std::nullopt;
  // What is bare within the pattern, and is no sheet, is desk too.
  desk = dilated(std::move(desk), kDeskRim);
  Plane rest = desk;
  for (std::uint8_t& value : rest.values) value = ~value;
  for (const Blot& blot : blotsOf(rest, 1)) {
    if (blot.area < kSmallestDesk * static_cast<double>(desk.values.size()))
      blot.paint(desk, kFullByte);
  }
  const Plane light =
      combined(warped(picture[1], quadOf(picture[1].box()), desk.width, desk.height), desk,
               [](int own, int isDesk) { return isDesk > 0 ? 0 : own; });
  constexpr int kDarkPaper = 80;
  const std::uint8_t colour = quantileOf(light, 0.5, 1) > kDarkPaper ? 10 : 245;
  Picture plain = picture;
  for (Plane& plane : plain) {
    for (int y = 0; y < plane.height; ++y) {
      const std::uint8_t* isDesk = desk.row(y * desk.height / plane.height);
      for (int x = 0; x < plane.width; ++x) {
        if (isDesk[x * desk.width / plane.width] > 0) plane.row(y)[x] = colour;
      }
    }
  }
  return plain;
}

std::vector<Box> printedPicturesOn(const Plane& tone, const Plane& patterns) {
  const Plane small = shrunk(tone, tone.extent() / kPatternMapExtent + 1);
  const Plane smooth = closed(small, pixelsOf(kWidestPenMark, small));
  const Plane paper = closed(smooth, pixelsOf(kLargestPrinted, small));
  const Plane dotted = warped(patterns, quadOf(patterns.box()), small.width, small.height);
  Plane shaded = combined(smooth, paper, [](double own, double bare) {
    return own < kPrintedShade * bare ? kFullByte : 0;
  });
  shaded = combined(std::move(shaded), dotted, [](int one, int other) { return one | other; });
  std::vector<Box> pictures;
  const double scale = 1.0 * tone.width / small.width;
  for (const Blot& blot : blotsOf(closed(std::move(shaded), 3), kFullByte / 2)) {
    const Box& box = blot.box;
    const auto x = static_cast<int>(box.midX());
    const auto y = static_cast<int>(box.midY());
    // A shadow comes in from an edge.
    if (reachesFrame(blot, small) ||
        std::min(box.width(), box.height()) < kSmallestPrinted * small.extent() ||
        blot.area < kLeastPrintedFill * box.width() * box.height() ||
        (!hasShades(blot, smooth, paper.row(y)[x]) && dotted.row(y)[x] == 0))
      continue;
    pictures.push_back(
        Box{box.left * scale, box.top * scale, box.right * scale, box.bottom * scale}.grown(scale));
  }
  return pictures;
}

}  // namespace olai
