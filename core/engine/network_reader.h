#pragma once

#include "core/decode/glyph_search.h"
#include "core/engine/column_symbols.h"
#include "core/engine/lattice_reader.h"

namespace olai {

/// One word as WordEngine reads it. The network reads the whole word; where it doubts, the lattice
/// reads it too, and each scores the other's best words. What it is given must outlive it.
class NetworkReader {
 public:
  NetworkReader(const WordEngine& engine, const Ink& ink, const Context& context);

  std::vector<WordReading> read(const std::vector<Pin>& pins);

 private:
  struct Candidate {
    GlyphReading reading;
    /// Empty until something has divided the ink among its symbols.
    std::vector<SymbolReading> symbols{};
    /// By the lattice, below its best.
    float shapeScore = 0;

    float score() const { return reading.score() + shapeScore; }
  };

  std::vector<Candidate> searchNetwork() const;
  void addWideReadings(std::vector<Candidate>& candidates) const;
  std::optional<Candidate> candidateFor(Symbols symbols) const;
  bool goesByShapeAlone() const;
  bool isInDoubt(const std::vector<Candidate>& candidates) const;
  std::vector<Candidate> aroundPins(const std::vector<Candidate>& candidates,
                                    const std::vector<Pin>& pins);
  std::vector<Alternative> formsFor(const Pin& pin);
  void consultLattice(std::vector<Candidate>& candidates, const std::vector<Pin>& pins);
  WordReading readingOf(const Candidate& candidate);
  std::vector<WordReading> readingsOf(const std::vector<Candidate>& candidates, bool isHasty);
  LatticeReader& lattice();

  const WordEngine& engine_;
  const Script& script_;
  const Ink& ink_;
  const Context& context_;
  SearchSettings settings_;
  TextScorer scorer_;
  std::shared_ptr<const WordView> view_;
  ColumnSymbols symbols_;
  std::optional<LatticeReader> lattice_;
};

}  // namespace olai
