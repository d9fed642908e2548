#include "core/classify/reviewed.h"

namespace olai {

Reviewed::Reviewed(std::unique_ptr<const Classifier> first,
                   std::unique_ptr<const Classifier> reviewer)
    : first_(std::move(first)), reviewer_(std::move(reviewer)) {}

Scores Reviewed::classify(const Ink& group, double minExtent) const {
  // In nats between the best two forms.
  constexpr float kDoubt = 1.5F;
  constexpr float kLeastLegibility = 0.5F;
  constexpr float kReviewersShare = 0.6F;

  Scores scores = first_->classify(group, minExtent);
  if (scores.ranked(2, kDoubt).size() < 2 || scores.legibility() < kLeastLegibility) return scores;
  const Scores review = reviewer_->classify(group, minExtent);
  Indices shared;
  float before = 0;
  float after = 0;
  for (std::size_t form = 0; form < scores.logProbabilities.size(); ++form) {
    float& value = scores.logProbabilities[form];
    if (value <= kImpossible || review.logProbabilities[form] <= kImpossible) continue;
    shared.push_back(form);
    before += std::exp(value);
    value = std::lerp(value, review.logProbabilities[form], kReviewersShare);
    after += std::exp(value);
  }
  const float shift = std::log(before / after);
  for (const std::size_t form : shared) {
    scores.logProbabilities[form] =
        std::max(scores.logProbabilities[form] + shift, kImpossible / 2);
  }
  return scores;
}

}  // namespace olai
