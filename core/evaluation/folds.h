#pragma once

#include "core/evaluation/measure.h"
#include "core/evaluation/page_evaluation.h"

namespace olai {

/// The one fluent, slanted hand, and a chant in no dictionary. Either would hide how the other
/// pages are read.
constexpr std::string_view kFluentPage = "ta05";
constexpr std::string_view kChantPage = "ta27";

/// Real pages, with a recognizer whose word network has not seen their writers.
struct Fold {
  Recognizer recognizer;
  std::vector<LabelledPage> pages;
};

std::vector<Fold> foldsOf(const Script& script, const MeasureSettings& settings);

Rate wordsRight(const Recognizer& recognizer, const LabelledPage& page,
                const Context& context = {});
LabelledPage pageOfLines(std::span<const Sample> lines);

}  // namespace olai
