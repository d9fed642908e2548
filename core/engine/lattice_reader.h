#pragma once

#include "core/engine/group_search.h"

namespace olai {

/// Reads a word as the best path through the ways to group its strokes, cutting those that read
/// badly.
class LatticeReader {
 public:
  LatticeReader(const ShapeModels& shapes, const Ink& ink, const Context& context)
      : shapes_(shapes), ink_(ink), groups_(shapes, ink, context) {}

  std::vector<WordReading> read(const std::vector<Pin>& pins);
  /// The same without cutting any stroke.
  std::vector<WordReading> readWholeStrokes(const std::vector<Pin>& pins);
  /// After either: the readings of these texts, scored by shape and place alone. Those that the
  /// groups cannot spell are left out.
  std::vector<WordReading> rescore(const std::vector<std::string>& texts,
                                   const std::vector<Pin>& pins);
  Scores score(const Parts& group) { return groups_.score(group); }

 private:
  std::vector<WordReading> readPieces(const Parts& whole, std::vector<Piece> pieces,
                                      const std::vector<Pin>& pins);

  const ShapeModels& shapes_;
  const Ink& ink_;
  GroupSearch groups_;
  std::vector<Lattice> lattices_;
};

}  // namespace olai
