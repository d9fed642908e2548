#pragma once

#include <map>

#include "core/training/fit_classifiers.h"

namespace olai {

/// Counts by true form and read form.
using ConfusionMatrix = std::map<std::pair<Symbol, Symbol>, std::size_t>;

/// Equations 17 and 18: the pairs whose confusions, both ways, are above a share of their samples.
std::vector<std::pair<Symbol, Symbol>> confusedPairs(const ConfusionMatrix& matrix,
                                                     double share = 0.03);

/// Algorithm 1: for each point index, how often it lay within 90% of the largest distance on a
/// warping path between the two classes. Up to 40 traces of each class take part.
std::vector<std::size_t> warpingHistogram(const Ink& firsts, const Ink& seconds);

/// The run around the highest peak whose votes are above 30% of it; the two end bins are ignored.
TraceRegion discriminativeRegion(const std::vector<std::size_t>& histogram);

/// The paper's six experts, and one for each pair that `primary` confuses on half the writers of
/// `validation`, if it gains on the other half.
ExpertsModel fitExperts(const OrderedInk& ink, const Classifier& primary,
                        const SymbolBank& validation, std::size_t clusters);

}  // namespace olai
