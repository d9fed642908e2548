#pragma once

#include <string>

namespace olai {

/// A picture in one of the forms that a PDF can hold as they are.
struct PackedPicture {
  enum class Coding {
    Jpeg,
    Jpeg2000,
    /// CCITT Group 4, with white as 0.
    Fax,
    /// The zlib stream of a PNG's filtered rows.
    PngRows
  };

  std::string bytes;
  int width = 0;
  int height = 0;
  Coding coding = Coding::Jpeg;
  /// In a pixel, and the bits in each.
  int channels = 3;
  int bits = 8;
  /// Red, green and blue for each value, if the values are numbers of colours.
  std::string palette{};
  /// How it is to be turned and mirrored, from 1 to 8 as EXIF numbers them.
  int orientation = 1;
};

}  // namespace olai
