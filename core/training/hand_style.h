#pragma once

#include "core/base/random.h"
#include "core/ink/ink.h"

namespace olai {

/// What stays the same through one composed word. Lengths are in x-heights; the rest are chances.
struct HandStyle {
  /// Between letters; below 0 they run into each other.
  double gap = 0.2;
  /// Of size, baseline and gaps; 1 is an ordinary hand.
  double unevenness = 1;
  /// Width of letters, and length of what rises above or hangs below them, against print's.
  double breadth = 1;
  double ascent = 1;
  double descent = 1;
  /// Size of subscripts against print's, how far they are raised, and how far to the right they
  /// start, as a share of their letter's width.
  double subscriptSize = 1;
  double subscriptRise = 0;
  double subscriptShift = 0.5;
  /// The length of line over which a fluent pen rounds corners and closes loops.
  double fluency = 0;
  /// How much each letter is distorted; see distort().
  double distortion = 0.5;
  double joins = 0;
  double ringDots = 0;
  /// That a letter's line is broken, as by a skipping pen.
  double breaks = 0;
  /// That a letter is written much smaller than its neighbours, as in haste.
  double shrunken = 0;
  /// Whether it uses the letters from before the Tamil script reform.
  bool oldLetters = false;

  static HandStyle any(Random& random);
};

/// One letter, standing on y = 0, as this hand would shape it.
Ink inStyle(Ink letter, const HandStyle& style, Random& random);

/// Now and then adds, after the word's own strokes, specks, a bit of ruling or a neighbour's tail.
void addLitter(Ink& word, Random& random);

/// A smooth line through the points.
Stroke curveThrough(Stroke points);

}  // namespace olai
