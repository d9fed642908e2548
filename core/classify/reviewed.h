#pragma once

#include <memory>

#include "core/classify/classifier.h"

namespace olai {

/// A quick classifier, and a slower one that is heard where the first cannot choose between forms.
/// Whether the ink is a symbol at all, and its embedding, are the first one's word.
class Reviewed final : public Classifier {
 public:
  Reviewed(std::unique_ptr<const Classifier> first, std::unique_ptr<const Classifier> reviewer);

  Scores classify(const Ink& group, double minExtent) const override;

 private:
  std::unique_ptr<const Classifier> first_;
  std::unique_ptr<const Classifier> reviewer_;
};

}  // namespace olai
