#pragma once

#include "core/segment/parts.h"

namespace olai {

/// Ink that the lattice never divides.
struct Piece {
  Parts parts;
  Box box;
  double length = 0;
  /// Where the pen came down and left, if it is one whole stroke.
  Stroke ends{};
  /// The user said that this is exactly one group.
  bool fixed = false;
};

Piece pieceOf(const Ink& ink, Parts parts);

/// One piece for each part, but for overwriting, which joins the ink that it repeats.
/// `unit` is the height of a letter.
std::vector<Piece> piecesOf(const Ink& ink, const Parts& parts, double unit);

/// Cuts the wide parts where their ink is thinnest, which is where joined letters meet.
std::vector<Piece> slice(const Ink& ink, const Parts& parts, double unit);

/// Divides a group in two at its likeliest boundary: between strokes, or else inside one.
/// The second half is empty when the group has no width to divide.
std::pair<Parts, Parts> bisect(const Ink& ink, const Parts& parts);

}  // namespace olai
