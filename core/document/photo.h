#pragma once

#include <string>

#include "core/ink/quad.h"

namespace olai {

/// Where a photo came from.
struct Original {
  /// What a PDF's page had for text of its own.
  enum class Text {
    /// None, or only a stamp.
    Lacking,
    /// The page's words are that text.
    Kept,
    /// The page was read all the same.
    Replaced
  };

  /// A full path; empty if there is no file to go back to.
  std::string file{};
  /// See PictureFile.
  std::string stamp{};
  std::size_t page = 0;
  /// The whole picture's size, in its file's pixels and in those of the photo. 0 if it is unknown.
  Point pixels{};
  Point photoPixels{};
  Text text = Text::Lacking;
};

/// The picture that a page's ink was traced from.
struct Photo {
  /// All of it, reduced, and without any data but its pixels.
  std::string jpeg;
  /// The sheet, in those pixels.
  Quad corners{};
  /// Where the straightened sheet lies on the page.
  Box place{};
  Original original{};

  bool knowsOriginal() const { return original.photoPixels.x > 0 && original.photoPixels.y > 0; }
  /// The sheet, if the whole picture is stretched to that size. Precondition: knowsOriginal().
  Quad cornersWithin(const Point& size) const {
    Quad stretched = corners;
    for (Point& corner : stretched)
      corner = {corner.x * size.x / original.photoPixels.x,
                corner.y * size.y / original.photoPixels.y};
    return stretched;
  }
};

}  // namespace olai
