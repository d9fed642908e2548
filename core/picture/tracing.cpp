#include "core/picture/tracing.h"

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/picture/blots.h"
#include "core/picture/centre_lines.h"
#include "core/picture/drawn_rules.h"
#include "core/picture/filters.h"
#include "core/picture/paper.h"
#include "core/picture/patterns.h"
#include "core/picture/ruling.h"
#include "core/picture/spine.h"

namespace olai {
namespace {

/// In pixels: the first look is at most this large, and the second has letters at most this high.
constexpr int kSurveyExtent = 1500;
constexpr double kWorkingLetter = 40;
constexpr double kMostWorkingPixels = 16e6;
/// As shares of the picture's extent, until the size of its letters is known.
constexpr double kWidestMarkAtFirst = 0.035;
constexpr double kShortestRuleAtFirst = 0.22;
/// In letter heights.
constexpr double kWidestMark = 0.9;
constexpr double kShortestRule = 6;
/// In radians. Lines that slope less are read as they lie, which spares the picture a resampling.
constexpr double kLeastSkew = 0.06;
/// Marks whose lines are this share of their size are dots and blotches, and no letters.
constexpr double kLineOfABlotch = 0.42;

Plane warpedBy(const Plane& plane, double planeScale, Quad part, double scale) {
  const Point size = sizeOf(part);
  for (Point& corner : part) corner = {corner.x * planeScale, corner.y * planeScale};
  const auto pixels = [&](double length) {
    return std::max(1, static_cast<int>(std::lround(length * scale)));
  };
  return warped(plane, part, pixels(size.x), pixels(size.y));
}

Plane coveredBy(Plane darkness, const std::optional<Paper>& paper) {
  for (int y = 0; paper && y < darkness.height; ++y) {
    const std::uint8_t* cover = paper->cover.row(y * paper->cover.height / darkness.height);
    for (int x = 0; x < darkness.width; ++x)
      darkness.row(y)[x] &= cover[x * paper->cover.width / darkness.width];
  }
  return darkness;
}

/// The boxes are in pixels of which this plane has `scale` for each.
void clear(Plane& plane, const std::vector<Box>& boxes, double scale) {
  for (const Box& box : boxes) {
    const auto within = [&](double value, int limit) {
      return static_cast<int>(std::clamp(value * scale, 0.0, 1.0 * limit));
    };
    for (int y = within(box.top, plane.height); y < within(box.bottom, plane.height); ++y)
      std::fill(plane.row(y) + within(box.left, plane.width),
                plane.row(y) + within(box.right, plane.width), 0);
  }
}

/// The quad that holds all of this one, with its top at that angle to this one's.
Quad turnedBy(const Quad& quad, double skew) {
  const Quad sheet = quadOf({0, 0, sizeOf(quad).x, sizeOf(quad).y});
  const Quad upright = quadOf(boundsOf(rotated({{sheet.begin(), sheet.end()}}, -skew)));
  Quad turned;
  std::ranges::transform(rotated({{upright.begin(), upright.end()}}, skew).front(), turned.begin(),
                         Perspective(sheet, quad));
  return isConvex(turned) ? turned : quad;
}

/// What a look at the picture in small tells.
struct Survey {
  std::optional<Paper> paper;
  Quad corners;
  /// In the picture's pixels; 0 if there is no writing.
  double letter = 0;
  /// On the straightened sheet, in the picture's pixels.
  std::vector<Box> pictures{};
  std::optional<RuleLine> spine{};
};

Survey surveyOf(const Picture& picture, const Plane& tone, const Plane& patterns, bool lightOnDark,
                const std::optional<Quad>& given, int factor) {
  const Plane small = shrunk(tone, factor);
  const double scale = 1.0 * small.width / tone.width;
  Plane darkness = darknessOf(small, static_cast<int>(kWidestMarkAtFirst * small.extent()) + 5);
  Survey survey{{}, given.value_or(quadOf(tone.box()))};
  if (!given) {
    Plane writing = darkness;
    // A desk's grain may outweigh the writing, but it is seldom as dark as the darkest of that.
    constexpr double kDarkestShare = 0.99;
    const int usual = markSizesOf(darkness).darkness * 2 / 3;
    const int least = std::max(usual, quantileOf(darkness, kDarkestShare, usual) / 2);
    for (std::uint8_t& value : writing.values) value = value > least ? kFullByte : 0;
    survey.paper = findPaper(picture, writing, lightOnDark);
    if (survey.paper) survey.corners = survey.paper->corners.value_or(survey.corners);
  }
  darkness = coveredBy(std::move(darkness), survey.paper);
  Plane sheet = warpedBy(darkness, scale, survey.corners, scale);
  if (const double skew = given ? 0 : skewOf(sheet, markSizesOf(sheet));
      std::abs(skew) > kLeastSkew) {
    survey.corners = turnedBy(survey.corners, skew);
    sheet = warpedBy(darkness, scale, survey.corners, scale);
  }
  const Plane sheetTone = warpedBy(small, scale, survey.corners, scale);
  const double patternScale = 1.0 * patterns.width / tone.width;
  for (const Box& box :
       printedPicturesOn(sheetTone, warpedBy(patterns, patternScale, survey.corners, patternScale)))
    survey.pictures.push_back(
        {box.left / scale, box.top / scale, box.right / scale, box.bottom / scale});
  clear(sheet, survey.pictures, scale);
  const auto shortestRule = static_cast<int>(kShortestRuleAtFirst * sheet.extent());
  sheet = withoutRuling(std::move(sheet), shortestRule);
  const MarkSizes sizes = markSizesOf(sheet);
  survey.letter = sizes.letter / scale;
  if (const std::optional<RuleLine> spine = spineOn(sheetTone, sheet, sizes.letter)) {
    const Stroke ends = transformed({{spine->pointAt(spine->start), spine->pointAt(spine->end)}},
                                    1 / scale, 1 / scale, 0, 0)[0];
    survey.spine = RuleLine::through(ends[0], ends[1]);
  }
  return survey;
}

/// As the light end of a halftone is. Writing that is small and blurred has thick lines too, but
/// its marks are words, and far fewer.
bool isDotted(const Plane& darkness, const MarkSizes& sizes) {
  constexpr std::size_t kLeastDotsOfAScreen = 1000;
  return sizes.line > kLineOfABlotch * sizes.letter &&
         blotsOf(darkness, sizes.darkness / 2).size() > kLeastDotsOfAScreen;
}

void addOutlines(const Survey& survey, double scale, Tracing& tracing) {
  Ink outlines;
  for (const Box& box : survey.pictures) {
    const Quad corners = quadOf(box);
    outlines.push_back({corners[0], corners[1], corners[2], corners[3], corners[0]});
  }
  if (const std::optional<RuleLine>& spine = survey.spine)
    outlines.push_back({spine->pointAt(spine->start), spine->pointAt(spine->end)});
  for (const Stroke& outline : transformed(std::move(outlines), scale, scale, 0, 0))
    tracing.rules.push_back(resampleByStep(outline, survey.letter * scale / 2));
  if (survey.spine)
    tracing.spine = RuleLine::through(tracing.rules.back().front(), tracing.rules.back().back());
}

Tracing traceOnPlainDesk(const Picture& picture, const Plane& patterns,
                         const std::optional<Quad>& corners) {
  // In pixels. Smaller letters run together, and are measured again in the whole picture.
  constexpr double kSmallestSurveyedLetter = 8;
  const bool lightOnDark = isLightOnDark(picture);
  const Plane tone = toneOf(picture, lightOnDark);
  const int factor = tone.extent() / kSurveyExtent + 1;
  Survey survey = surveyOf(picture, tone, patterns, lightOnDark, corners, factor);
  if (factor > 1 && survey.letter < kSmallestSurveyedLetter * factor)
    survey = surveyOf(picture, tone, patterns, lightOnDark, corners, (factor + 1) / 3);
  const Point size = sizeOf(survey.corners);
  if (survey.letter == 0) return {{}, {0, 0, size.x, size.y}, survey.corners};

  double scale =
      std::min(kWorkingLetter / survey.letter, std::sqrt(kMostWorkingPixels / (size.x * size.y)));
  // So little shrinking would save less than resampling costs.
  constexpr double kLeastShrinking = 0.75;
  if (scale > kLeastShrinking) scale = 1;
  const Plane small = shrunk(tone, static_cast<int>(1 / scale));
  const double shrinking = 1.0 * small.width / tone.width;
  Plane darkness = darknessOf(small, static_cast<int>(kWidestMark * survey.letter * shrinking) + 3);
  darkness =
      warpedBy(coveredBy(std::move(darkness), survey.paper), shrinking, survey.corners, scale);
  clear(darkness, survey.pictures, scale);
  Plane writing = withoutRuling(darkness, static_cast<int>(kShortestRule * survey.letter * scale));
  MarkSizes sizes = markSizesOf(writing);
  Ink rules = sizes.letter > 0 ? takeDrawnRules(darkness, sizes, writing) : Ink();
  if (!rules.empty()) sizes = markSizesOf(writing);
  Tracing tracing{{}, darkness.box(), survey.corners};
  if (sizes.letter == 0 || isDotted(writing, sizes)) return tracing;
  tracing.ink = centreLinesOf(writing, sizes);
  tracing.letterPixels = sizes.letter / scale;
  tracing.linePixels = sizes.line / scale;
  tracing.darkness = sizes.darkness;
  if (tracing.ink.empty()) return tracing;
  tracing.rules = std::move(rules);
  addOutlines(survey, scale, tracing);
  if (survey.spine && survey.paper) {
    const double coverScale = 1.0 * survey.paper->cover.width / tone.width;
    // The cover stops short of the paper's edge, and writing may not.
    constexpr int kCoverRim = 3;
    tracing.cover =
        warpedBy(dilated(survey.paper->cover, kCoverRim), coverScale, survey.corners, coverScale);
  }
  return tracing;
}

}  // namespace

Tracing tracePicture(const Picture& picture, const std::optional<Quad>& corners) {
  const Plane patterns = patternsIn(picture[1]);
  const std::optional<Picture> plain = onPlainDesk(picture, patterns);
  return traceOnPlainDesk(plain ? *plain : picture, patterns, corners);
}

}  // namespace olai
