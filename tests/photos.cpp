#include "tests/photos.h"

#include "core/export/figure_picture.h"
#include "tests/support.h"

namespace olai::test {

Picture paperWith(const Ink& ink, const Box& sheet, const PaperLook& look) {
  constexpr double kRuling = 60;
  Drawing strokes;
  const auto rule = [&](Point from, Point to, const char* colour) {
    strokes.push_back({resampleByStep({from, to}, 20), {.colour = colour, .width = 1.4}});
  };
  for (int line = 1; line * kRuling < sheet.extent() && (look.ruled || look.squared); ++line) {
    rule({0, line * kRuling + 2}, {sheet.right, line * kRuling + 2}, "#8fa8c8");
    if (look.squared) rule({line * kRuling, 0}, {line * kRuling, sheet.bottom}, "#8fa8c8");
  }
  if (look.ruled) rule({55, 0}, {55, sheet.bottom}, "#d88080");
  for (const Stroke& stroke : look.showsThrough ? transformed(ink, -1, 1, sheet.right, 55) : Ink())
    strokes.push_back({stroke, {.colour = "#dcdce4", .width = 4}});
  for (const Stroke& stroke : ink) strokes.push_back({stroke, {.colour = look.ink}});
  const RgbPicture white = painted(strokes, sheet, look.pixels);
  Picture picture;
  for (std::size_t channel = 0; channel < picture.size(); ++channel) {
    Plane& plane = picture[channel] = Plane(white.width, white.height);
    const unsigned tint = look.paper >> (16 - 8 * channel) & 0xff;
    for (std::size_t i = 0; i < plane.values.size(); ++i)
      plane.values[i] = toByte(white.bytes[3 * i + channel] * tint / kFullByte);
  }
  return picture;
}

Picture onDesk(const Picture& sheet, const Quad& corners, int width, int height) {
  constexpr double kWood[] = {128, 88, 54};
  const Perspective toSheet(corners, quadOf(sheet[0].box()));
  const Quad view{toSheet({0, 0}), toSheet({1.0 * width, 0}), toSheet({1.0 * width, 1.0 * height}),
                  toSheet({0, 1.0 * height})};
  Picture picture;
  Random random(1);
  for (std::size_t channel = 0; channel < picture.size(); ++channel) {
    Plane& plane = picture[channel] = warped(sheet[channel], view, width, height);
    for (int y = 0; y < height; ++y) {
      const double grain = 1 + 0.12 * std::sin(y * 90.0 / height);
      for (int x = 0; x < width; ++x) {
        const double across = 1.0 * x / width + 0.4 * y / height;
        const double light = 1 - 0.15 * across - 0.22 * std::clamp((across - 0.8) * 12, 0.0, 1.0);
        std::uint8_t& value = plane.row(y)[x];
        value =
            toByte((sheet[0].box().contains(toSheet({x + 0.5, y + 0.5})) ? value
                                                                         : kWood[channel] * grain) *
                       light +
                   random.uniform(-4, 4));
      }
    }
  }
  return picture;
}

Picture paperSaying(const std::vector<std::string>& lines, const PaperLook& look,
                    const Script& script) {
  return paperWith(shifted(handFor(script).page(lines), 90, 120), {0, 0, 900, 620}, look);
}

}  // namespace olai::test
