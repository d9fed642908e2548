#include "core/ink/word_picture.h"

#include <algorithm>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/ink/moments.h"

namespace olai {
namespace {

/// In pixels.
constexpr double kSpreadPixels = 6.6;
constexpr double kWordMargin = 7;
constexpr double kWidestWord = 2400;
/// Tails and dots further than this from the middle are drawn ever closer, so that none is lost.
constexpr double kPlainReach = 15;
constexpr double kFullReach = 23;
/// A short word is no witness to its slant. This much upright ink weighs against it, in spreads.
constexpr double kSlantDoubt = 12;
constexpr double kSteepestSlant = 1.1;
/// Upright ink for each unit of width in a usual hand, and how far others are brought to it.
constexpr double kUsualDensity = 2.25;
constexpr double kStretchPower = 0.6;
constexpr double kMostStretch = 1.45;
/// The least spread, in letter heights and in the word's own width.
constexpr double kLeastSpreadOfLetter = 0.22;
constexpr double kLeastSpreadOfWidth = 0.004;

Ink levelled(Ink ink, const WordPose& pose) {
  const double cosine = std::cos(pose.tilt);
  const double sine = std::sin(pose.tilt);
  for (Stroke& stroke : ink) {
    for (Point& point : stroke) {
      const double x = point.x - pose.centre.x;
      const double y = point.y - pose.centre.y;
      point.y = y * cosine - x * sine;
      point.x = x * cosine + y * sine - pose.slant * point.y;
    }
  }
  return ink;
}

double drawnCloser(double y) {
  constexpr double kRoom = kFullReach - kPlainReach;
  const double beyond = std::abs(y) - kPlainReach;
  return beyond <= 0 ? y : std::copysign(kPlainReach + kRoom * std::tanh(beyond / kRoom), y);
}

}  // namespace

WordPose poseOf(const Ink& word, double letterHeight) {
  const Moments moments = Moments::of(word);
  const double floor = kLeastSpreadOfLetter * letterHeight;
  WordPose pose{{moments.x, moments.y}, std::atan(moments.slope(floor))};
  const Ink level = levelled(word, pose);
  const double width = boundsOf(level).width();
  pose.spread =
      std::max({Moments::of(level).spreadAbout(0), floor, kLeastSpreadOfWidth * width, 1e-12});

  double lean = 0;
  double upright = kSlantDoubt * pose.spread;
  double rise = 0;
  for (const Stroke& stroke : level) {
    const Stroke even = resampleByStep(stroke, pose.spread / 3);
    for (std::size_t i = 1; i < even.size(); ++i) {
      const double dy = even[i].y - even[i - 1].y;
      const double length = distance(even[i - 1], even[i]) + 1e-30;
      lean += (even[i].x - even[i - 1].x) * dy / length;
      upright += dy * dy / length;
      rise += std::abs(dy);
    }
  }
  pose.slant = std::clamp(lean / upright, -kSteepestSlant, kSteepestSlant);
  const double usual = kSlantDoubt * pose.spread;
  pose.stretch =
      std::clamp(std::pow((rise + usual) / (kUsualDensity * width + usual), kStretchPower),
                 1 / kMostStretch, kMostStretch);
  return pose;
}

Ink framed(Ink word, const WordPose& pose) {
  word = levelled(std::move(word), pose);
  const Box box = boundsOf(word);
  const double scale = kSpreadPixels / pose.spread;
  const double across = std::min(scale * pose.stretch, kWidestWord / (box.width() + 1e-30));
  for (Stroke& stroke : word) {
    for (Point& point : stroke) {
      point.x = (point.x - box.left) * across + kWordMargin;
      point.y = drawnCloser(point.y * scale) + (kWordPictureHeight - 1) / 2.0;
    }
  }
  return word;
}

int pictureWidthFor(const Ink& framedWord) {
  return kColumnWidth *
         static_cast<int>(std::ceil((boundsOf(framedWord).right + kWordMargin) / kColumnWidth));
}

WordPicture drawWord(const Ink& framedWord, int width) {
  WordPicture picture{
      width, Raster(static_cast<std::size_t>(width) * kWordPictureHeight * kRasterChannels)};
  for (const Stroke& stroke : framedWord)
    drawStroke(picture.pixels, width, kWordPictureHeight, stroke);
  return picture;
}

}  // namespace olai
