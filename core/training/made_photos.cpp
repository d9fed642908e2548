#include "core/training/made_photos.h"

#include <algorithm>
#include <cmath>

#include "core/export/figure_picture.h"
#include "core/ink/geometry.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// In a font's pixels: a letter's height. Print is set so, and then shrunk.
constexpr double kPrintedLetter = 0.58 * Typeface::kPixels;
/// In letter heights.
constexpr double kMadeDesk = 3;

/// How much of the light the ink holds back, with `pixels` for each letter height.
Plane flatPageOf(const MadePage& page, const Typeface* face, double pixels, Random& random) {
  const double pen = random.uniform(0.07, 0.11);
  Drawing strokes;
  for (const auto& [word, at] : page.words) {
    for (Stroke& stroke : shifted(word->ink, at.x, at.y))
      strokes.push_back({std::move(stroke), {.colour = "#000000", .width = pen}});
  }
  for (const Stroke& rule : page.rules)
    strokes.push_back({rule, {.colour = "#000000", .width = pen}});
  const RgbPicture white = painted(strokes, page.sheet, pixels);
  Plane ink(white.width, white.height);
  for (std::size_t i = 0; i < ink.values.size(); ++i) ink.values[i] = ~white.bytes[3 * i];
  if (face == nullptr) return ink;
  const auto inFont = [](double length) { return static_cast<int>(length * kPrintedLetter); };
  Plane print(inFont(page.sheet.width()), inFont(page.sheet.height()));
  for (const auto& [word, at] : page.words)
    face->paint(word->text, {inFont(at.x - page.sheet.left), inFont(at.y + 0.5 - page.sheet.top)},
                print);
  print = shrunk(print, static_cast<int>(kPrintedLetter / pixels));
  return combined(warped(print, quadOf(print.box()), ink.width, ink.height), ink,
                  [](int one, int other) { return std::max(one, other); });
}

/// The pages sink towards the spine, so there they look narrower, smaller and darker.
struct SpineCurve {
  double spine;
  double reach;
  double squeeze;
  double shrink;
  double shade;

  double depthAt(double x) const { return std::exp(-std::abs(x - spine) / reach); }
  /// Where a place of the photo is on the flat sheet.
  Point flat(const Point& seen, double middle) const {
    const double depth = depthAt(seen.x);
    return {seen.x + std::copysign(squeeze * reach * (1 - depth), seen.x - spine),
            middle + (seen.y - middle) * (1 + shrink * depth)};
  }
};

double sampleOfPlane(const Plane& plane, const Point& at) {
  const double x = std::clamp(at.x - 0.5, 0.0, plane.width - 1.001);
  const double y = std::clamp(at.y - 0.5, 0.0, plane.height - 1.001);
  const std::uint8_t* above = plane.row(static_cast<int>(y)) + static_cast<int>(x);
  const std::uint8_t* below = above + plane.width;
  const double across = x - std::floor(x);
  return std::lerp(std::lerp(1.0 * above[0], 1.0 * above[1], across),
                   std::lerp(1.0 * below[0], 1.0 * below[1], across), y - std::floor(y));
}

}  // namespace

WordStock printedStock(const std::vector<std::string>& texts, const Typeface& face) {
  WordStock stock{{}, true};
  for (const std::string& text : texts)
    stock.words.push_back({text, face.widthOf(text) / kPrintedLetter});
  return stock;
}

Picture photoOf(const MadePage& page, const Typeface* face, Random& random) {
  const double pixels = random.uniform(17, 26);
  const Plane ink = blurred(flatPageOf(page, face, pixels, random), random.uniform(0.4, 0.8));
  const bool isSpread = page.spine > 0;
  const SpineCurve fold{(page.spine - page.sheet.left) * pixels, random.uniform(2, 4) * pixels,
                        isSpread ? random.uniform(0.2, 0.6) : 0,
                        isSpread ? random.uniform(0.02, 0.06) : 0,
                        isSpread ? random.uniform(0.25, 0.6) : 0};
  const double border = isSpread ? kMadeDesk * pixels + std::abs(page.turn) * ink.width / 2 : 0;
  const double contrast = random.uniform(0.6, 0.9);
  const Point dimming{random.within(0.2), random.within(0.2)};
  const double noise = random.uniform(1, 7);
  const Point turn{std::cos(page.turn), std::sin(page.turn)};
  constexpr double kPaper[] = {232, 228, 218};
  constexpr double kDesk[] = {120, 84, 52};
  Picture photo;
  photo.fill(
      Plane(ink.width + static_cast<int>(2 * border), ink.height + static_cast<int>(2 * border)));
  for (int y = 0; y < photo[0].height; ++y) {
    for (int x = 0; x < photo[0].width; ++x) {
      const Point out{x - photo[0].width / 2.0, y - photo[0].height / 2.0};
      const Point seen{ink.width / 2.0 + out.x * turn.x + out.y * turn.y,
                       ink.height / 2.0 - out.x * turn.y + out.y * turn.x};
      const Point flat = isSpread ? fold.flat(seen, ink.height / 2.0) : seen;
      const bool isDesk = isSpread && !ink.box().contains(flat);
      double light = 0.9 + dimming.x * out.x / ink.width + dimming.y * out.y / ink.height;
      if (!isDesk) light *= 1 - contrast * sampleOfPlane(ink, flat) / kFullByte;
      if (!isDesk && isSpread) light *= 1 - fold.shade * fold.depthAt(seen.x);
      const double grain = random.within(noise);
      for (std::size_t channel = 0; channel < photo.size(); ++channel)
        photo[channel].row(y)[x] = toByte((isDesk ? kDesk : kPaper)[channel] * light + grain);
    }
  }
  return photo;
}

}  // namespace olai
