#pragma once

#include "core/engine/papers/hmm_model.h"
#include "core/training/composer.h"

namespace olai {

using Observations = std::vector<Frame>;

/// One round of Baum-Welch. Returns the log likelihood of the sequences before it; those shorter
/// than the model are passed over.
double reestimate(Hmm& model, const std::vector<Observations>& sequences);

/// Starts from an even division of each sequence, and splits the Gaussians as it goes.
Hmm fitLeftToRight(const std::vector<Observations>& sequences, std::size_t states,
                   std::size_t gaussians);

/// With `words`, each sample is seen inside a composed word, as core lines and pen-ups need. With
/// none, it is seen alone.
HmmModel fitHmm(const SymbolBank& bank, const LayoutModel& layout,
                const std::vector<Symbols>& words, TraceOrder order, std::size_t gaussians = 2);

}  // namespace olai
