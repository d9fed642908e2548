#pragma once

#include <optional>

#include "core/segment/pieces.h"

namespace olai {

/// The ways to divide a word into stroke groups. A node is a set of pieces already read; node 0
/// is none of them, the last node all, and edges lead only forward.
struct Lattice {
  struct Group {
    Parts parts;
    Box box;
    bool fixed = false;
    /// The length of its ink, in typical letters.
    double letters = 0;
    /// How much it looks like several symbols, in nats. It orders the work, and is in no score.
    float bulk = 0;
    /// The cost of reading it as stray ink, where that is allowed.
    std::optional<float> noiseCost{};
    /// The strokes that the Kannada paper's segmenter flagged, and as what.
    Indices marks{};
    bool dot = false;
    bool padam = false;
  };
  struct Edge {
    std::size_t to = 0;
    std::size_t group = 0;
    /// How unlikely geometry alone makes it, in nats.
    float cost = 0;
  };

  std::vector<Group> groups;
  /// The edges that leave each node.
  std::vector<std::vector<Edge>> nodes;
};

/// Pieces are read from left to right, whatever order they were written in. Two that sit one above
/// the other, as a dot or an ottu does with the letters near it, may be read in either order.
Lattice buildLattice(std::vector<Piece> pieces, double unit);

/// The lattice with a single path.
Lattice chainOf(const std::vector<Piece>& groups);

}  // namespace olai
