#include "core/training/font_ink.h"

#include <fontconfig/fontconfig.h>
#include <hb-ft.h>

#include <map>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ink/geometry.h"
#include "core/ink/preprocess.h"
#include "core/ink/skeleton.h"

namespace olai {
namespace {

constexpr int kFontPixels = 96;

template <typename Object, auto release>
using Owned = std::unique_ptr<Object, std::integral_constant<decltype(release), release>>;

/// The upright regular fonts for a language, by family.
std::map<std::string, std::string> fontFiles(const Script& script) {
  const std::string query = ":weight=80:slant=0:width=100:lang=" + script.languageTag();
  const Owned<FcPattern, FcPatternDestroy> pattern(
      FcNameParse(reinterpret_cast<const FcChar8*>(query.c_str())));
  const Owned<FcObjectSet, FcObjectSetDestroy> wanted(
      FcObjectSetBuild(FC_FAMILY, FC_FILE, nullptr));
  // Fontconfig's global configuration is never freed.
  const Owned<FcConfig, FcConfigDestroy> config(FcInitLoadConfigAndFonts());
  const Owned<FcFontSet, FcFontSetDestroy> fonts(
      FcFontList(config.get(), pattern.get(), wanted.get()));
  std::map<std::string, std::string> files;
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    FcChar8* family = nullptr;
    FcChar8* file = nullptr;
    if (FcPatternGetString(fonts->fonts[i], FC_FAMILY, 0, &family) == FcResultMatch &&
        FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &file) == FcResultMatch) {
      files[reinterpret_cast<char*>(family)] = reinterpret_cast<char*>(file);
    }
  }
  return files;
}

FormMetrics latinMetrics(char letter) {
  const auto among = [&](std::string_view letters) { return letters.find(letter) != letters.npos; };
  const bool tall = letter < 'a' || among("bdfhklt");
  return {"",
          tall          ? 1.6F
          : among("ij") ? 1.4F
                        : 0.9F,
          among("gjpqy") ? -0.7F : 0,
          among("ilI")    ? 0.25F
          : among("mwMW") ? 1.3F
                          : 0.85F};
}

void stamp(const FT_Bitmap& glyph, int left, int top, Bitmap& page) {
  for (int y = std::max(top, 1); y < std::min<int>(top + glyph.rows, page.height - 1); ++y) {
    for (int x = std::max(left, 1); x < std::min<int>(left + glyph.width, page.width - 1); ++x) {
      if (glyph.buffer[(y - top) * glyph.pitch + x - left] >= 112) page.at(x, y) = 1;
    }
  }
}

}  // namespace

struct FontInk::Face {
  Owned<FT_LibraryRec_, FT_Done_FreeType> library;
  Owned<FT_FaceRec_, FT_Done_Face> outlines;
  Owned<hb_font_t, hb_font_destroy> shaper;
};

FontInk::FontInk(const std::string& family, const Script& script)
    : script_(&script), face_(std::make_unique<Face>()) {
  FT_Library library = nullptr;
  FT_Face outlines = nullptr;
  FT_Init_FreeType(&library);
  face_->library.reset(library);
  if (FT_New_Face(library, fontFiles(script)[family].c_str(), 0, &outlines) != 0) {
    throw Error(family, "this font is not installed; Debian has it in fonts-noto-core");
  }
  face_->outlines.reset(outlines);
  FT_Set_Pixel_Sizes(outlines, 0, kFontPixels);
  face_->shaper.reset(hb_ft_font_create_referenced(outlines));

  // The palette's second row is the consonants, and the shortest of those span the x-height.
  std::vector<Box> boxes;
  for (const std::string& letter : script.palette()[1])
    boxes.push_back(boundsOf(trace(letter, 0, 9)));
  std::sort(boxes.begin(), boxes.end(), [](Box a, Box b) { return a.height() < b.height(); });
  baseline_ = boxes[boxes.size() / 5].bottom;
  xHeight_ = boxes[boxes.size() / 5].height();
}

FontInk::~FontInk() = default;

std::string FontInk::usualFamily(const Script& script) {
  if (script.languageTag() == "en") return "Noto Sans";
  std::string name = script.name();
  name[0] = static_cast<char>(std::toupper(name[0]));
  return "Noto Sans " + name;
}

std::vector<std::string> FontInk::families(const Script& script) {
  std::vector<std::string> names;
  for (const auto& entry : fontFiles(script)) names.push_back(entry.first);
  return names;
}

Ink FontInk::trace(const std::string& text, std::size_t firstGlyph, std::size_t glyphCount) const {
  const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
  hb_buffer_add_utf8(buffer.get(), text.c_str(), -1, 0, -1);
  hb_buffer_guess_segment_properties(buffer.get());
  hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE);
  hb_shape(face_->shaper.get(), buffer.get(), nullptr, 0);
  unsigned count = 0;
  const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
  const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), &count);

  Bitmap page(6 * kFontPixels, 3 * kFontPixels);
  int pen = kFontPixels * 64;
  for (std::size_t i = 0; i < count; pen += places[i++].x_advance) {
    if (i < firstGlyph || i >= firstGlyph + glyphCount || glyphs[i].codepoint == 0) continue;
    FT_Load_Glyph(face_->outlines.get(), glyphs[i].codepoint, FT_LOAD_RENDER | FT_LOAD_NO_HINTING);
    const FT_GlyphSlotRec& glyph = *face_->outlines->glyph;
    stamp(glyph.bitmap, (pen + places[i].x_offset) / 64 + glyph.bitmap_left,
          page.height / 2 - places[i].y_offset / 64 - glyph.bitmap_top, page);
  }
  thin(page);
  return smooth(smooth(walkBranches(branchesOf(page, kFontPixels / 14.0), kFontPixels / 10.0)));
}

Ink FontInk::draw(Symbol form) const {
  const Form& drawn = script_->form(form);
  const bool arkavattu = drawn.kind == FormKind::Sign && toCodePoints(drawn.text).size() > 1;
  // A subscript takes its shape only under a letter, which is then left out.
  const Ink pixels = drawn.kind == FormKind::Subscript
                         ? trace(script_->palette()[1][2] + drawn.text, 1, 9)
                         : trace(arkavattu ? script_->form(drawn.drawnAs).text : drawn.text, 0, 9);
  return transformed(pixels, 1 / xHeight_, 1 / xHeight_, 0, -baseline_ / xHeight_);
}

Ink FontInk::draw(const std::string& text) const {
  return transformed(trace(text, 0, 9), 1 / xHeight_, 1 / xHeight_, 0, -baseline_ / xHeight_);
}

FormMetrics FontInk::measure(Symbol form) const {
  // Fonts for Indian scripts often lack these, and pens make them smaller than type does.
  const std::map<std::string, FormMetrics> marks{
      {".", {"", 0.1F, 0, 0.1F}},      {",", {"", 0.15F, -0.3F, 0.2F}},
      {"?", {"", 1.35F, 0, 0.7F}},     {"!", {"", 1.35F, 0, 0.15F}},
      {"(", {"", 1.35F, -0.3F, 0.4F}}, {")", {"", 1.35F, -0.3F, 0.4F}},
      {"/", {"", 1.35F, -0.2F, 0.6F}}, {":", {"", 0.85F, 0.1F, 0.12F}},
      {";", {"", 0.85F, -0.3F, 0.2F}}, {"-", {"", 0.55F, 0.45F, 0.6F}},
      {"'", {"", 1.55F, 1.1F, 0.12F}}, {"\"", {"", 1.55F, 1.1F, 0.35F}},
      {"₹", {"", 1.3F, 0, 0.8F}},      {"$", {"", 1.45F, -0.2F, 0.75F}},
      {"%", {"", 1.3F, 0, 1}},         {"+", {"", 0.95F, 0.1F, 0.8F}},
      {"=", {"", 0.72F, 0.3F, 0.8F}},  {"&", {"", 1.35F, 0, 0.9F}},
      {"@", {"", 1.2F, -0.1F, 1.3F}},  {"*", {"", 1.25F, 0.4F, 0.8F}},
      {"#", {"", 1.3F, 0, 1}}};
  const Form& measured = script_->form(form);
  FormMetrics metrics;
  if (measured.kind == FormKind::Punctuation) {
    metrics = marks.at(measured.text);
  } else if (measured.latin) {
    metrics = latinMetrics(measured.text[0]);
  } else if (measured.kind == FormKind::Digit) {
    metrics = {"", 1.2F, 0, measured.text == "1" ? 0.4F : 0.75F};
  } else if (const Box box = boundsOf(draw(form)); box.height() > 0) {
    metrics = {"", static_cast<float>(-box.top), static_cast<float>(-box.bottom),
               static_cast<float>(box.width())};
  }
  metrics.form = measured.text;
  return metrics;
}

LayoutModel FontInk::measure() const {
  LayoutModel layout;
  for (Symbol form = 0; form < script_->formCount(); ++form) layout.forms.push_back(measure(form));
  return layout;
}

}  // namespace olai
