#pragma once

#include "core/engine/group_scorer.h"

namespace olai {

/// Takes one word through the stages: segment, classify, decode, reconsider.
class WordReader {
 public:
  WordReader(const Stages& stages, const Ink& ink, const Context& context);

  /// Best first. The same text may come more than once.
  std::vector<WordReading> read();

 private:
  std::vector<WordReading> readLattice(const std::vector<Pin>& pins);
  std::vector<WordReading> readChain(const std::vector<Pin>& pins);
  std::vector<WordReading> search(const Lattice& lattice, const std::vector<Pin>& pins);
  std::vector<WordReading> consultExperts(std::vector<WordReading> words, std::vector<Pin> pins);
  std::vector<WordReading> readWith(const std::vector<Pin>& pins);
  /// The papers' groups of these strokes.
  StrokeGroups groupStrokes(const Indices& strokes, bool feedback);
  Parts freeParts(const std::vector<Pin>& pins) const;
  std::vector<Piece> pinnedPieces(const std::vector<Pin>& pins) const;

  const Stages& stages_;
  const Script& script_;
  const Ink& ink_;
  const Context& context_;
  Parts rules_;
  double unit_;
  GroupScorer scorer_;
  Inspection inspection_;
};

}  // namespace olai
