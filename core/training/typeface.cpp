#include "core/training/typeface.h"

#include <hb-ft.h>

#include <algorithm>
#include <span>

#include "core/base/error.h"
#include "core/base/owned.h"

namespace olai {
namespace {

/// HarfBuzz counts in this many parts of a pixel.
constexpr int kSubpixels = 64;

using ShapedText = Owned<hb_buffer_t, hb_buffer_destroy>;

ShapedText shaped(const std::string& text, hb_font_t* font) {
  ShapedText buffer(hb_buffer_create());
  hb_buffer_add_utf8(buffer.get(), text.c_str(), -1, 0, -1);
  hb_buffer_guess_segment_properties(buffer.get());
  hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE);
  hb_shape(font, buffer.get(), nullptr, 0);
  return buffer;
}

std::span<const hb_glyph_position_t> placesIn(const ShapedText& text) {
  unsigned count = 0;
  const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(text.get(), &count);
  return {places, count};
}

/// The plane's border stays clear, as thinning needs it.
void stamp(const FT_Bitmap& glyph, int left, int top, Plane& darkness) {
  const int right = std::min(left + static_cast<int>(glyph.width), darkness.width - 1);
  const int bottom = std::min(top + static_cast<int>(glyph.rows), darkness.height - 1);
  for (int y = std::max(top, 1); y < bottom; ++y) {
    std::uint8_t* row = darkness.row(y);
    for (int x = std::max(left, 1); x < right; ++x)
      row[x] = std::max(row[x], glyph.buffer[(y - top) * glyph.pitch + x - left]);
  }
}

}  // namespace

struct Typeface::Face {
  Owned<FT_LibraryRec_, FT_Done_FreeType> library;
  Owned<FT_FaceRec_, FT_Done_Face> outlines;
  Owned<hb_font_t, hb_font_destroy> shaper;
};

std::vector<FontFile> Typeface::installed(const Script& script) {
  return SystemFonts().covering(script.languageTag());
}

Typeface::Typeface(const FontFile& name) : face_(std::make_unique<Face>()) {
  FT_Library library = nullptr;
  FT_Face outlines = nullptr;
  FT_Init_FreeType(&library);
  face_->library.reset(library);
  if (FT_New_Face(library, utf8Of(name.file).c_str(), 0, &outlines) != 0)
    throw Error(name.file, "this is no font");
  face_->outlines.reset(outlines);
  FT_Set_Pixel_Sizes(outlines, 0, kPixels);
  face_->shaper.reset(hb_ft_font_create_referenced(outlines));
}

Typeface::Typeface(Typeface&&) noexcept = default;
Typeface::~Typeface() = default;

int Typeface::widthOf(const std::string& text) const {
  const ShapedText glyphs = shaped(text, face_->shaper.get());
  int width = 0;
  for (const hb_glyph_position_t& place : placesIn(glyphs)) width += place.x_advance;
  return width / kSubpixels;
}

bool Typeface::paint(const std::string& text, const Setting& setting, Plane& darkness) const {
  const ShapedText buffer = shaped(text, face_->shaper.get());
  const std::span<const hb_glyph_position_t> places = placesIn(buffer);
  const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), nullptr);
  bool hasAll = true;
  int pen = setting.left * kSubpixels;
  for (std::size_t i = 0; i < places.size(); pen += places[i++].x_advance) {
    if (i > 0 && glyphs[i].cluster != glyphs[i - 1].cluster) pen += setting.tracking * kSubpixels;
    if (i < setting.firstGlyph || i >= setting.firstGlyph + setting.glyphs) continue;
    if (glyphs[i].codepoint == 0) {
      hasAll = false;
      continue;
    }
    FT_Load_Glyph(face_->outlines.get(), glyphs[i].codepoint, FT_LOAD_RENDER | FT_LOAD_NO_HINTING);
    const FT_GlyphSlotRec& glyph = *face_->outlines->glyph;
    stamp(glyph.bitmap, (pen + places[i].x_offset) / kSubpixels + glyph.bitmap_left,
          setting.baseline - places[i].y_offset / kSubpixels - glyph.bitmap_top, darkness);
  }
  return hasAll;
}

}  // namespace olai
