#pragma once

#include "core/engine/engine.h"
#include "core/engine/group_scorer.h"

namespace olai {

/// What the lattice and the papers' chain share: scoring one word's stroke groups, and searching
/// them.
class GroupSearch {
 public:
  GroupSearch(const ShapeModels& shapes, const Ink& ink, const Context& context);

  std::vector<WordReading> search(const Lattice& lattice, const std::vector<Pin>& pins) {
    return search(lattice, pins, context_);
  }
  /// For another question about the same ink.
  std::vector<WordReading> search(const Lattice& lattice, const std::vector<Pin>& pins,
                                  const Context& context);
  Scores score(const Parts& group) { return scorer_.score(group); }

  /// Underlines and box edges.
  const Parts& rules() const { return rules_; }
  /// The height of a letter.
  double unit() const { return unit_; }

 private:
  const ShapeModels& shapes_;
  const Ink& ink_;
  const Context& context_;
  Parts rules_;
  double unit_;
  GroupScorer scorer_;
};

/// The ink that no pin holds.
Parts freeParts(const Ink& ink, const std::vector<Pin>& pins);
std::vector<Piece> pinnedPieces(const Ink& ink, const std::vector<Pin>& pins);

}  // namespace olai
