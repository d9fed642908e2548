#include "core/picture/straightening.h"

#include <algorithm>

#include "core/picture/filters.h"
#include "core/picture/picture_file.h"

namespace olai {

Picture straightened(const Photo& photo) {
  return straightened(pictureOfJpeg(photo.jpeg), photo.corners);
}

Picture straightened(const Picture& whole, const Quad& corners) {
  const Point size = sizeOf(corners);
  return warped(whole, corners, std::min(1.0, kLargestPhoto / std::max(size.x, size.y)));
}

Picture whitened(Picture sheet) {
  // In pixels: the size at which the bare paper is judged, and at that size the widest mark.
  constexpr int kPaperExtent = 600;
  constexpr int kWidestMark = 15;
  // As shares of the paper's light: grain and show-through lie above the first, and ink below the
  // second is black.
  constexpr float kWhiteFrom = 0.88F;
  constexpr float kBlackBelow = 0.15F;
  // A wide area that is darker than this share of the brightest paper is a picture, and no shadow.
  constexpr double kDeepestShadow = 0.35;
  for (Plane& plane : sheet) {
    const Plane small = closed(shrunk(plane, plane.extent() / kPaperExtent + 1), kWidestMark);
    const auto dimmest = static_cast<float>(kDeepestShadow * quantileOf(small, 0.95) + 1);
    const Plane paper = warped(small, quadOf(small.box()), plane.width, plane.height);
    plane = combined(std::move(plane), paper, [&](float own, float light) {
      return kFullByte * (own / std::max(light, dimmest) - kBlackBelow) /
             (kWhiteFrom - kBlackBelow);
    });
  }
  return sheet;
}

}  // namespace olai
