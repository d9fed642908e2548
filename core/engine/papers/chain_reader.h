#pragma once

#include "core/engine/group_search.h"

namespace olai {

/// The papers' way: one division of the word into groups, by overlap and then by attention
/// feedback.
class ChainReader {
 public:
  ChainReader(const ShapeModels& shapes, const Ink& ink, const Context& context)
      : shapes_(shapes), ink_(ink), context_(context), groups_(shapes, ink, context) {}

  std::vector<WordReading> read(const std::vector<Pin>& pins);
  /// Fills in the context's inspection, if it has one.
  StrokeGroups groupStrokes(bool feedback);

 private:
  const ShapeModels& shapes_;
  const Ink& ink_;
  const Context& context_;
  GroupSearch groups_;
};

}  // namespace olai
