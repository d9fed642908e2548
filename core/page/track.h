#pragma once

#include "core/page/page_strokes.h"

namespace olai {

/// The middle of a line of writing at one place.
struct LineFrameAt {
  Moments near;
  double slope = 0;
  /// The standard deviation of the ink's height about the middle. Never 0.
  double spread = 0;

  /// How far a point lies under the middle.
  double drop(double x, double y) const {
    return (y - near.y - slope * (x - near.x)) / std::sqrt(1 + slope * slope);
  }
};

/// Strokes that lie along one line, which may slope and drift. The page must outlive it.
class Track {
 public:
  Track(const PageStrokes& page, const Indices& strokes);

  void absorb(const Track& other);
  const Indices& strokes() const { return strokes_; }
  const Box& box() const { return box_; }
  double weight() const { return whole_.weight; }
  double spread() const { return spread_; }
  /// Judged by the ink within a few letters of x.
  LineFrameAt at(double x) const;
  /// About how many letters side by side its ink would make, if a letter's spread is `spread`.
  /// Ink with wide gaps counts for less.
  double letters(double spread) const;

 private:
  void add(std::size_t stroke);
  void measure();

  const PageStrokes* page_;
  Indices strokes_;
  Box box_;
  Moments whole_;
  double rise_ = 0;
  double widest_ = 0;
  double spread_ = 0;
};

}  // namespace olai
