#pragma once

#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "core/base/system_fonts.h"
#include "core/picture/plane.h"
#include "core/script/script.h"

namespace olai {

/// One installed font, which paints shaped text. Not thread-safe.
class Typeface {
 public:
  /// The size of its em.
  static constexpr int kPixels = 96;

  /// The installed fonts that cover the script, in the order of their files' names.
  static std::vector<FontFile> installed(const Script& script);

  /// Throws Error when the file is no font.
  explicit Typeface(const FontFile& name);
  Typeface(Typeface&&) noexcept;
  ~Typeface();

  struct Setting {
    /// In pixels: the start of the baseline, and what is added after each letter.
    int left = 0;
    int baseline = 0;
    int tracking = 0;
    /// Only these of the shaped glyphs are painted.
    std::size_t firstGlyph = 0;
    std::size_t glyphs = std::numeric_limits<int>::max();
  };
  /// Darkens the plane with the text. False if the font lacks one of its letters.
  bool paint(const std::string& text, const Setting& setting, Plane& darkness) const;
  /// In pixels, with no tracking.
  int widthOf(const std::string& text) const;

 private:
  struct Face;
  std::unique_ptr<Face> face_;
};

}  // namespace olai
