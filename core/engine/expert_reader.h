#pragma once

#include "core/engine/reader.h"

namespace olai {

/// Tells the inspector what the experts say of another reader's best word. Their verdicts have
/// already counted, in GroupScorer.
class ExpertReader final : public Reader {
 public:
  ExpertReader(std::unique_ptr<Reader> first, const Experts& experts, const Ink& ink,
               const Context& context)
      : first_(std::move(first)), experts_(experts), ink_(ink), context_(context) {}

  std::vector<WordReading> read(const std::vector<Pin>& pins) override;

 private:
  std::unique_ptr<Reader> first_;
  const Experts& experts_;
  const Ink& ink_;
  const Context& context_;
};

}  // namespace olai
