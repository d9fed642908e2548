#pragma once

#include <string>
#include <string_view>

#include "core/picture/plane.h"

namespace olai {

/// More pixels would cost time and show no more of a hand, so larger pictures are shrunk.
constexpr double kMostUsefulPixels = 24e6;

constexpr const char* kPictureIsDamaged = "the picture is damaged or cut short";
constexpr const char* kPartIsLost = "the picture is damaged or cut short, so some of it is lost";
constexpr const char* kOnlyFirstFrame = "the picture is animated, and only its first frame is read";

/// Throws Error for a size that is past `limit` pixels, or is none.
void requirePixels(double width, double height, double limit);

/// A picture as its file stores it.
struct StoredPicture {
  /// Perhaps shrunk.
  Picture picture{};
  /// Before any shrinking.
  int width = 0;
  int height = 0;
  /// From 1 to 8, as EXIF numbers them.
  int orientation = 1;
  /// Across and down; 0 if the file does not say. Only their ratio counts if they are tiny.
  Point pixelsInInch{};
  /// What the file has lost, as a cause; empty if nothing.
  std::string loss{};
  /// Its coding has given up detail already.
  bool isLossy = false;
};

/// How a library lays out a row of bytes.
struct PixelLayout {
  int bytesInPixel;
  /// Where red, green and blue are within a pixel, and its opacity if it has one.
  std::array<int, 3> channels;
  int alpha = -1;
  /// The colours have been multiplied by the opacity.
  bool isPremultiplied = false;
};
constexpr PixelLayout kGreyPixels{1, {0, 0, 0}};
constexpr PixelLayout kRgbPixels{3, {0, 1, 2}};
constexpr PixelLayout kRgbaPixels{4, {0, 1, 2}, 3};

/// Gathers rows into a picture. What is transparent, or never given, is white.
class PixelRows {
 public:
  /// Precondition: requirePixels() has passed the size.
  PixelRows(int width, int height, const PixelLayout& layout);

  void set(int y, const std::uint8_t* bytes);
  /// Shrunk to at most so many pixels.
  StoredPicture finish(double mostPixels) &&;

 private:
  PixelLayout layout_;
  /// Grey takes only the first.
  std::vector<Plane> planes_;
};

/// Takes the orientation from EXIF data, with or without its "Exif" heading.
int orientationInExif(std::string_view exif);
/// Turned and mirrored as EXIF's number says.
Plane upright(Plane plane, int orientation);
/// The same for a point of the unit square.
Point uprightInSquare(Point point, int orientation);
inline bool swapsSides(int orientation) { return orientation >= 5 && orientation <= 8; }

}  // namespace olai
