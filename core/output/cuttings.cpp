#include "core/output/cuttings.h"

#include <algorithm>

#include "core/picture/picture_file.h"

namespace olai {

void cutOutFigures(const Photo& photo, WrittenText& page) {
  constexpr double kCuttingMargin = kUsualLetter / 3;
  constexpr int kCuttingQuality = 88;
  std::optional<Picture> picture;
  for (TextRegion& region : page.regions) {
    const Box wanted = region.area.grown(kCuttingMargin);
    const Box area{std::max(wanted.left, photo.place.left), std::max(wanted.top, photo.place.top),
                   std::min(wanted.right, photo.place.right),
                   std::min(wanted.bottom, photo.place.bottom)};
    if (region.kind != Region::Kind::Figure || photo.jpeg.empty() ||
        std::min(area.width(), area.height()) < kUsualLetter ||
        !std::ranges::all_of(region.figure,
                             [](const DrawnStroke& stroke) { return stroke.brush.isTraced; }))
      continue;
    if (!picture) picture = pictureOfJpeg(photo.jpeg);
    Quad corners = quadOf(area);
    std::ranges::transform(corners, corners.begin(),
                           Perspective(quadOf(photo.place), photo.corners));
    const Picture part = warped(*picture, corners, 1);
    region.cutting = std::make_shared<const Cutting>(
        Cutting{jpegOf(part, kCuttingQuality), part[0].width, part[0].height, area});
  }
}

}  // namespace olai
