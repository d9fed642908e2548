#include "core/picture/tracing.h"

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/picture/centre_lines.h"
#include "core/picture/filters.h"
#include "core/picture/paper.h"
#include "core/picture/ruling.h"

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
};

Survey surveyOf(const Picture& picture, const Plane& tone, bool lightOnDark,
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
  const auto shortestRule = static_cast<int>(kShortestRuleAtFirst * sheet.extent());
  survey.letter = markSizesOf(withoutRuling(std::move(sheet), shortestRule)).letter / scale;
  return survey;
}

}  // namespace

Tracing tracePicture(const Picture& picture, const std::optional<Quad>& corners) {
  // In pixels. Smaller letters run together, and are measured again in the whole picture.
  constexpr double kSmallestSurveyedLetter = 8;
  const bool lightOnDark = isLightOnDark(picture);
  const Plane tone = toneOf(picture, lightOnDark);
  const int factor = tone.extent() / kSurveyExtent + 1;
  Survey survey = surveyOf(picture, tone, lightOnDark, corners, factor);
  if (factor > 1 && survey.letter < kSmallestSurveyedLetter * factor)
    survey = surveyOf(picture, tone, lightOnDark, corners, (factor + 1) / 3);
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
  darkness =
      withoutRuling(std::move(darkness), static_cast<int>(kShortestRule * survey.letter * scale));
  const MarkSizes sizes = markSizesOf(darkness);
  return {sizes.letter > 0 ? centreLinesOf(darkness, sizes) : Ink(), darkness.box(), survey.corners,
          sizes.letter / scale, sizes.line / scale};
}

}  // namespace olai
