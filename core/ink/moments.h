#pragma once

#include "core/ink/ink.h"

namespace olai {

/// Where ink lies: its amount, its centre, and its variances about that.
struct Moments {
  double weight = 0;
  double x = 0;
  double y = 0;
  double xx = 0;
  double xy = 0;
  double yy = 0;

  /// Level ink, such as an underline, says little of where letters are, and weighs less.
  /// `leastWeight` is a tap's.
  static Moments of(const Stroke& stroke, double leastWeight);
  static Moments of(const Ink& ink);

  void add(const Moments& other, double share = 1);
  /// Of the line that the ink lies along. Ink that is not much wider than high, or than
  /// `leastSpread`, is no witness, and gives nearly 0.
  double slope(double leastSpread = 0) const;
  /// The standard deviation of the height above a line of that slope.
  double spreadAbout(double slope) const;
};

/// That spread in most writing, as a share of the height of a plain letter.
constexpr double kSpreadOfXHeight = 0.4;

}  // namespace olai
