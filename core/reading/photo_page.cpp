#include "core/reading/photo_page.h"

#include <numbers>

#include "core/document/edits.h"
#include "core/document/paper_edits.h"
#include "core/document/review.h"
#include "core/document/written_text.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/turning.h"
#include "core/picture/facing_pages.h"
#include "core/picture/picture_file.h"
#include "core/picture/straightening.h"
#include "core/picture/tracing.h"
#include "core/reading/english_page.h"

namespace olai {
namespace {

/// In pixels: a kept picture is this large, or larger if its letters would else be too small to
/// trace again.
constexpr double kKeptExtent = 2000;
constexpr double kKeptLetter = 26;
/// In pixels. Letters under the first size are always too small, and under the second if they read
/// badly.
constexpr double kTinyLetter = 11;
constexpr double kSmallLetter = 17;
/// A line this wide, in letter heights, has been spread by blur.
constexpr double kBlurredLine = 0.17;
/// Of 255, and as a share of the ink that is legible.
constexpr int kDarkestShowThrough = 110;
constexpr double kLeastGainByMirror = 0.12;

/// In page units, turned clockwise by so many quarters.
PhotoPage placed(const Tracing& tracing, int quarters) {
  const double turn = quarters * std::numbers::pi / 2;
  const Quad corners = quadOf(tracing.sheet);
  const Box sheet = boundsOf(rotated({{corners.begin(), corners.end()}}, turn));
  Ink ink = rotated(tracing.ink, turn);
  constexpr double kLargestSheet = 400;
  const double scale =
      ink.empty() ? kA4Page.width() / sheet.width()
                  : kUsualLetter / std::max(letterHeight(ink), sheet.extent() / kLargestSheet);
  append(ink, rotated(tracing.rules, turn));
  ink = transformed(std::move(ink), scale, scale, -sheet.left * scale, -sheet.top * scale);
  for (Stroke& stroke : ink) {
    for (Point& point : stroke)
      point = {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
  }
  const PhotoAdvice advice = ink.empty() ? PhotoAdvice::NoWriting : PhotoAdvice::None;
  return {std::move(ink),
          nullptr,
          advice,
          {{},
           turnedByQuarters(tracing.corners, quarters),
           {0, 0, std::ceil(sheet.width() * scale), std::ceil(sheet.height() * scale)}}};
}

struct Trial {
  const Script* script;
  int quarters = 0;
  double legible = 0;
};

Trial trialOf(Tracing tracing, const Recognizer& recognizer) {
  tracing.rules.clear();
  SpanReader reader(recognizer, {});
  const double turn = turnToRead(placed(tracing, 0).ink, reader);
  const int quarters = static_cast<int>(std::lround(turn / (std::numbers::pi / 2)) + 4) % 4;
  return {&recognizer.script(), quarters, legibleShareOf(placed(tracing, quarters).ink, reader)};
}

/// A quick look, which spares most blank backs the trials of every turn and script.
bool readsWellInAMirror(const Tracing& tracing, const Recognizer& recognizer) {
  if (tracing.darkness > kDarkestShowThrough / 2) return false;
  SpanReader reader(recognizer, {});
  const Ink ink = placed({tracing.ink, tracing.sheet, tracing.corners}, 0).ink;
  const double mirrored = legibleShareOf(transformed(ink, -1, 1, 0, 0), reader);
  return mirrored > 2 * kLeastGainByMirror &&
         mirrored > legibleShareOf(ink, reader) + 2 * kLeastGainByMirror;
}

/// Whether the marks are only the other side's writing: faint, illegible, and either too blurred
/// to be pencil or more legible in a mirror.
bool onlyShowsThrough(Tracing tracing, const Trial& best, Recognizers& recognizers) {
  if (tracing.darkness > kDarkestShowThrough || best.legible > kLegibleShare) return false;
  tracing.ink = transformed(std::move(tracing.ink), -1, 1, tracing.sheet.right, 0);
  double mirrored = 0;
  for (const Script* script : {&tamil(), &kannada()})
    mirrored = std::max(mirrored, trialOf(tracing, recognizers.of(*script)).legible);
  return mirrored > best.legible + kLeastGainByMirror ||
         (tracing.darkness < kDarkestShowThrough / 2 && best.legible < kLeastGainByMirror);
}

/// Whether an export may want to cut a figure out of its picture.
bool mayHaveFigure(const PhotoPage& page) {
  constexpr double kSmallestShape = 2.5 * kUsualLetter;
  return std::ranges::any_of(page.ink, [](const Stroke& stroke) {
    const Box box = boundsOf(stroke);
    return std::min(box.width(), box.height()) > kSmallestShape ||
           box.extent() > 2 * kSmallestShape;
  });
}

PhotoAdvice adviceFor(const Tracing& tracing, double legible) {
  if (tracing.letterPixels < (legible < kLegibleShare ? kSmallLetter : kTinyLetter))
    return PhotoAdvice::TooSmall;
  return legible < kLegibleShare && tracing.linePixels > kBlurredLine * tracing.letterPixels
             ? PhotoAdvice::Blurred
             : PhotoAdvice::None;
}

/// In the best quality that leaves the stored page within its bytes, or else in the least that can
/// still be traced again.
std::string jpegBeside(const Ink& ink, const Picture& picture) {
  constexpr std::size_t kStoredPageBytes = 680'000;
  // What ink takes in a note's file, its readings included.
  constexpr std::size_t kStrokeBytes = 150;
  constexpr std::size_t kPointBytes = 7;
  std::size_t inkBytes = 0;
  for (const Stroke& stroke : ink) inkBytes += kStrokeBytes + kPointBytes * stroke.size();
  std::string jpeg;
  for (const int quality : {kUsualJpegQuality, 65, 50, 35}) {
    jpeg = jpegOf(picture, quality);
    // Base64 makes four bytes of three.
    if (inkBytes + jpeg.size() / 3 * 4 <= kStoredPageBytes) break;
  }
  return jpeg;
}

void keepPicture(const Picture& picture, double letterPixels, const Ink& ink, Photo& photo) {
  const double extent = picture[0].extent();
  const double wanted =
      std::max(kKeptExtent / extent, letterPixels > 0 ? kKeptLetter / letterPixels : 0);
  const Picture small =
      warped(picture, quadOf(picture[0].box()), std::min({1.0, wanted, kLargestPhoto / extent}));
  photo.jpeg = jpegBeside(ink, small);
  for (Point& corner : photo.corners)
    corner = {corner.x * small[0].width / picture[0].width,
              corner.y * small[0].height / picture[0].height};
  photo.original.photoPixels = {1.0 * small[0].width, 1.0 * small[0].height};
}

void attachPicture(const Picture& picture, const Tracing& tracing, bool keeps, PhotoPage& page) {
  Original& original = page.photo.original;
  original.pixels = original.photoPixels = {1.0 * picture[0].width, 1.0 * picture[0].height};
  if (keeps) keepPicture(picture, tracing.letterPixels, page.ink, page.photo);
}

}  // namespace

std::string adviceText(PhotoAdvice advice) {
  switch (advice) {
    case PhotoAdvice::NoWriting:
      return "no writing was found in this picture";
    case PhotoAdvice::TooSmall:
      return "the writing is too small to read well; take the picture from closer, so that the "
             "page fills it";
    case PhotoAdvice::Blurred:
      return "the writing is blurred; take the picture again in more light, hold still, and tap "
             "the page to focus";
    case PhotoAdvice::None:
      break;
  }
  return "";
}

PhotoPage photoPageOf(const Picture& picture, const PhotoOptions& options,
                      Recognizers& recognizers) {
  Tracing tracing = tracePicture(picture);
  // A page that is half English would pass for English, and lose its other half.
  const Script* first =
      options.picksScript && options.script == &english() ? &tamil() : options.script;
  Trial best{options.script};
  if (!tracing.ink.empty() && readsWellInAMirror(tracing, recognizers.of(*first)))
    tracing = {{}, tracing.sheet, tracing.corners};
  if (!tracing.ink.empty()) best = trialOf(tracing, recognizers.of(*first));
  for (const Script* other : {&tamil(), &kannada()}) {
    if (options.picksScript && other != first && !tracing.ink.empty() &&
        best.legible < kLegibleShare)
      best = std::ranges::max(best, trialOf(tracing, recognizers.of(*other)), {}, &Trial::legible);
  }
  // A fold across the lines is that of a letter, and no spine.
  if (options.partsSpread && tracing.spine &&
      tracing.spine->isUpright == (best.quarters % 2 == 0)) {
    std::array<Picture, 2> halves = facingPagesOf(picture, tracing);
    if (best.quarters == 1 || best.quarters == 2) std::swap(halves[0], halves[1]);
    const auto pageOfHalf = [&](const Picture& half) {
      PhotoPage page = photoPageOf(half, {best.script, options.picksScript, true}, recognizers);
      page.photo.original = {};
      return page;
    };
    PhotoPage left = pageOfHalf(halves[0]);
    left.facing = std::make_shared<const PhotoPage>(pageOfHalf(halves[1]));
    return left;
  }
  if (!tracing.ink.empty() && onlyShowsThrough(tracing, best, recognizers)) {
    tracing = {{}, tracing.sheet, tracing.corners};
    best = {options.script};
  }
  PhotoPage page = placed(tracing, best.quarters);
  page.script = best.script;
  if (!page.ink.empty()) page.advice = adviceFor(tracing, best.legible);
  if (options.picksScript && !page.ink.empty() &&
      isEnglishPage(page.ink, recognizers.of(*page.script)))
    page.script = &english();
  attachPicture(picture, tracing, options.keepsPicture || mayHaveFigure(page), page);
  return page;
}

PhotoPage levelPageOf(const Picture& picture, const Script& script, bool keepsPicture) {
  const Tracing tracing = tracePicture(picture, quadOf(picture[0].box()));
  PhotoPage page = placed(tracing, 0);
  page.script = &script;
  attachPicture(picture, tracing, keepsPicture, page);
  return page;
}

NotePage retraced(const NotePage& page, const Quad& corners, Recognizers& recognizers) {
  const Photo& old = *page.photo();
  PhotoPage traced = placed(tracePicture(pictureOfJpeg(old.jpeg), corners), 0);
  traced.photo.jpeg = old.jpeg;
  traced.photo.original = old.original;
  // Whoever cuts a photo down does not want all of it in a PDF. A PDF's pages stay as they are.
  if (extensionOf(old.original.file) != ".pdf") traced.photo.original.file.clear();
  NotePage fresh = withNewTracing(page, std::move(traced.photo), std::move(traced.ink));
  PageReader reader(recognizers.of(page.script()));
  readThrough(fresh, reader);
  return fresh;
}

Drawing strokesOf(const PhotoPage& page) {
  Drawing strokes;
  for (const Stroke& stroke : page.ink) strokes.push_back({stroke, {.isTraced = true}});
  strokes.insert(strokes.end(), page.pen.begin(), page.pen.end());
  return strokes;
}

NotePage notePageOf(const PhotoPage& page) {
  NotePage document(*page.script);
  document.setPhoto(std::make_shared<const Photo>(page.photo));
  std::uint64_t line = document.newLine();
  for (const GivenWord& given : page.given) {
    const SharedWord word =
        document.restore({.ink = select(page.ink, given.strokes),
                          .serials = {given.strokes.begin(), given.strokes.end()},
                          .correction = given.reading(),
                          .brushes = std::vector(given.strokes.size(), Brush{.isTraced = true})});
    document.setReadings(word->id, {given.reading()});
    document.place(word->id, {line, word->place.box.midX()});
    if (given.endsLine) line = document.newLine();
  }
  const Drawing unread = page.given.empty() ? strokesOf(page) : page.pen;
  if (!unread.empty()) addInk(document, unread);
  return document;
}

}  // namespace olai
