#pragma once

#include "core/ink/raster.h"

namespace olai {

/// In pixels.
constexpr int kWordPictureHeight = 48;
constexpr int kColumnWidth = 4;

/// How a word lies on the page, judged by its ink alone.
struct WordPose {
  /// The centre of its ink.
  Point centre{};
  /// Of its baseline, in radians; positive runs downhill.
  double tilt = 0;
  /// Sideways for each unit of height, once it is level; positive leans to the left.
  double slant = 0;
  /// The standard deviation of its ink's height, about 0.4 of a letter's.
  double spread = 1;
  /// What makes its letters as wide as most people's.
  double stretch = 1;
};

/// `letterHeight`, if not 0, is that of the writing around the word, and keeps a lone mark small.
/// Precondition: there is ink.
WordPose poseOf(const Ink& word, double letterHeight = 0);

/// The ink level, upright and in the pixels of its picture.
Ink framed(Ink word, const WordPose& pose);

/// What the word network sees. It is blind to stroke order and direction.
struct WordPicture {
  /// A multiple of kColumnWidth.
  int width = 0;
  Raster pixels;
};

int pictureWidthFor(const Ink& framedWord);
WordPicture drawWord(const Ink& framedWord, int width);

}  // namespace olai
