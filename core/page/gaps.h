#pragma once

#include "core/page/lines.h"

namespace olai {

/// A line cut at every gap that might be a space.
struct LinePieces {
  struct Piece {
    Indices strokes;
    /// How much likelier a space is before it than none, by geometry alone, in nats.
    double spaceBefore = 0;
    /// The word of Page::held that it holds, if any.
    std::optional<std::size_t> held{};
  };

  /// From left to right.
  std::vector<Piece> pieces;
  /// In steps of a quarter or so, so that it seldom changes as a line grows.
  double letterHeight = 0;

  /// Of the pieces [first, end): a held word's first, then the rest in the page's order.
  Indices strokesOf(std::size_t first, std::size_t end, const Page& page) const;
};

LinePieces piecesOfLine(const Page& page, const PageStrokes& strokes, const Track& line);

/// What turns a word of the line level, in radians; 0 unless the line is steep there.
double levellingTurn(const Page& page, const Track& line, const Indices& strokes);

}  // namespace olai
