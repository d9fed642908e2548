#include "core/picture/straightening.h"

#include <algorithm>

#include "core/picture/picture_file.h"

namespace olai {

Picture straightened(const Photo& photo) {
  const Point size = sizeOf(photo.corners);
  return warped(pictureOfJpeg(photo.jpeg), photo.corners,
                std::min(1.0, kLargestPhoto / std::max(size.x, size.y)));
}

}  // namespace olai
