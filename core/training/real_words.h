#pragma once

#include "core/formats/erasures.h"
#include "core/page/align_page.h"

namespace olai {

/// The words of a labelled page as samples to train on, each with a part for each of its symbols.
/// A stroke that two symbols share is cut in two.
std::vector<Sample> cutWords(const Ink& page, const std::string& text,
                             const Recognizer& recognizer);

}  // namespace olai
