#pragma once

#include "core/evaluation/proofreading.h"

namespace olai {

std::string proofreadingText(const Proofreading& result);
std::string proofreadingJson(const Proofreading& result);

std::string evaluationText(const Evaluation& result);
std::string evaluationJson(const Evaluation& result);

/// A picture of the misread ink, each group in its own colour, with the truth and the reading.
std::string errorSheetSvg(const Evaluation& result, const std::vector<Sample>& samples);

}  // namespace olai
