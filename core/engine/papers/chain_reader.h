#pragma once

#include "core/engine/group_search.h"

namespace olai {

/// The papers' way: one division of the word into groups, by overlap and then by attention
/// feedback.
class ChainReader final : public Reader {
 public:
  ChainReader(const Stages& stages, const Ink& ink, const Context& context)
      : stages_(stages), ink_(ink), context_(context), groups_(stages, ink, context) {}

  std::vector<WordReading> read(const std::vector<Pin>& pins) override;
  /// Fills in the context's inspection, if it has one.
  StrokeGroups groupStrokes(bool feedback);

 private:
  const Stages& stages_;
  const Ink& ink_;
  const Context& context_;
  GroupSearch groups_;
};

}  // namespace olai
