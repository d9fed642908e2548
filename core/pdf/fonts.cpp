#include "core/pdf/fonts.h"

#include <hb-subset.h>
#include <hb.h>

#include "core/base/error.h"
#include "core/base/owned.h"
#include "core/base/system_fonts.h"
#include "core/base/text.h"
#include "core/export/typeset.h"

namespace olai {
namespace {

struct Tracer {
  Outline outline;
  double ems;

  static void add(void* self, Outline::Step step,
                  std::initializer_list<std::pair<float, float>> points) {
    auto& tracer = *static_cast<Tracer*>(self);
    tracer.outline.steps.push_back(step);
    for (const auto& [x, y] : points)
      tracer.outline.points.push_back({x * tracer.ems, -y * tracer.ems});
  }
};

Outline outlineOf(hb_font_t* font, unsigned glyph, double ems) {
  using Step = Outline::Step;
  const Owned<hb_draw_funcs_t, hb_draw_funcs_destroy> pen(hb_draw_funcs_create());
  hb_draw_funcs_set_move_to_func(
      pen.get(),
      [](hb_draw_funcs_t*, void* self, hb_draw_state_t*, float x, float y, void*) {
        Tracer::add(self, Step::Move, {{x, y}});
      },
      nullptr, nullptr);
  hb_draw_funcs_set_line_to_func(
      pen.get(),
      [](hb_draw_funcs_t*, void* self, hb_draw_state_t*, float x, float y, void*) {
        Tracer::add(self, Step::Line, {{x, y}});
      },
      nullptr, nullptr);
  hb_draw_funcs_set_cubic_to_func(
      pen.get(),
      [](hb_draw_funcs_t*, void* self, hb_draw_state_t*, float x1, float y1, float x2, float y2,
         float x, float y, void*) {
        Tracer::add(self, Step::Curve, {{x1, y1}, {x2, y2}, {x, y}});
      },
      nullptr, nullptr);
  Tracer tracer{{}, ems};
#if HB_VERSION_ATLEAST(7, 0, 0)
  hb_font_draw_glyph(font, glyph, pen.get(), &tracer);
#else
  hb_font_get_glyph_shape(font, glyph, pen.get(), &tracer);
#endif
  return std::move(tracer.outline);
}

bool isJoinerOrSpace(char32_t point) { return point == 0x200c || point == 0x200d || point == ' '; }

}  // namespace

struct Fonts::Face {
  Owned<hb_font_t, hb_font_destroy> font;
  std::map<unsigned, std::shared_ptr<const Outline>> outlines{};

  bool has(char32_t point) const {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(font.get(), point, &glyph) != 0;
  }
};

struct Fonts::Library {
  SystemFonts installed;
  std::map<Path, Face> byFile;
  std::map<std::tuple<char32_t, const Script*, bool>, Face*> byLetter;
};

Fonts::Fonts() : library_(std::make_unique<Library>()) {}
Fonts::~Fonts() = default;

Fonts::Face& Fonts::faceWith(char32_t point, const Script& script, bool bold) {
  Face*& known = library_->byLetter[{point, &script, bold}];
  if (known != nullptr) return *known;
  const std::optional<FontFile> font = library_->installed.nearest(fontFor(script), bold, point);
  if (!font) throw Error("no font is installed; install " + fontFor(script));
  Face& face = library_->byFile[font->file];
  if (!face.font) {
    const Owned<hb_blob_t, hb_blob_destroy> bytes(
        hb_blob_create_from_file(utf8Of(font->file).c_str()));
    face.font.reset(
        hb_font_create(Owned<hb_face_t, hb_face_destroy>(hb_face_create(bytes.get(), 0)).get()));
  }
  if (const std::string letter = toUtf8({&point, 1});
      !face.has(point) && script.find(letter) && script.form(*script.find(letter)).isAlphabetic())
    throw Error("no font shows " + letter + "; install " + fontFor(script));
  return *(known = &face);
}

Fonts::Shaped Fonts::shape(const std::string& text, const Script& script, bool bold) {
  Shaped shaped;
  const std::u32string points = toCodePoints(text);
  for (std::size_t first = 0, end = 0; first < points.size(); first = end) {
    Face& face = faceWith(points[first], script, bold);
    while (++end < points.size() &&
           (isJoinerOrSpace(points[end]) || &faceWith(points[end], script, bold) == &face)) {
    }
    const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
    hb_buffer_add_utf8(buffer.get(), toUtf8(points.substr(first, end - first)).c_str(), -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(face.font.get(), buffer.get(), nullptr, 0);
    const double ems = 1.0 / hb_face_get_upem(hb_font_get_face(face.font.get()));
    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), &count);
    for (unsigned i = 0; i < count; ++i) {
      std::shared_ptr<const Outline>& outline = face.outlines[glyphs[i].codepoint];
      if (!outline)
        outline =
            std::make_shared<const Outline>(outlineOf(face.font.get(), glyphs[i].codepoint, ems));
      if (!outline->steps.empty())
        shaped.letters.push_back(
            {outline, shaped.width + places[i].x_offset * ems, -places[i].y_offset * ems, 1});
      shaped.width += places[i].x_advance * ems;
    }
  }
  return shaped;
}

std::string Fonts::blankFont() {
  const Owned<hb_subset_input_t, hb_subset_input_destroy> wanted(hb_subset_input_create_or_fail());
  hb_set_add(hb_subset_input_unicode_set(wanted.get()), ' ');
  hb_subset_input_set_flags(wanted.get(), HB_SUBSET_FLAGS_NO_HINTING);
  const Owned<hb_face_t, hb_face_destroy> face(hb_subset_or_fail(
      hb_font_get_face(faceWith(' ', english(), false).font.get()), wanted.get()));
  if (!face) throw Error("the installed font cannot be put into a PDF");
  const Owned<hb_blob_t, hb_blob_destroy> blob(hb_face_reference_blob(face.get()));
  unsigned size = 0;
  const char* bytes = hb_blob_get_data(blob.get(), &size);
  return {bytes, size};
}

}  // namespace olai
