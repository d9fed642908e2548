#pragma once

#include "core/engine/shape_models.h"
#include "core/segment/lattice.h"

namespace olai {

/// Scores the stroke groups of one word: the classifier and its experts through a cache, then the
/// user's own hand and the script's look-alikes.
class GroupScorer {
 public:
  /// `letterHeight` 0 scores each group as if it stood alone.
  GroupScorer(const ShapeModels& shapes, const Ink& ink, double letterHeight,
              const Context& context);

  Scores score(const Parts& group);

  /// Scores the groups that a good path could use, and leaves the others' entries empty.
  std::vector<Scores> score(const Lattice& lattice, const std::vector<Pin>& pins);

 private:
  std::uint64_t keyOf(const Parts& group) const;
  Scores classify(const Parts& group) const;
  Scores scoreByFlags(const Lattice::Group& group);
  Scores scoreInWord(const Lattice::Group& group, const std::vector<Pin>& pins);

  const ShapeModels& shapes_;
  const Ink& ink_;
  const PersonalLayer* personal_;
  double minExtent_;
  std::vector<std::uint64_t> strokeHashes_;
  std::vector<Box> strokeBoxes_;
  ScoreCache ownCache_;
  ScoreCache& cache_;
};

}  // namespace olai
