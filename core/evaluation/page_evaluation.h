#pragma once

#include "core/evaluation/evaluation.h"

namespace olai {

/// Whole pages with their text.
struct LabelledPage {
  std::string name;
  std::vector<PageInk> sheets;
  /// A line for each written line.
  std::string text;
};

/// The text file beside a page's ink, if there is one.
std::optional<Path> labelsBeside(const Path& ink);
/// Throws Error if the text cannot be read, or is empty.
LabelledPage labelledPage(const InkFile& file, const Path& ink, const Path& labels);

/// Reads each page with no boundaries given, and counts words. Each misread word is added to
/// `samples`, to which the result's misses refer.
void evaluatePages(const Recognizer& recognizer, const std::vector<LabelledPage>& pages,
                   const EvaluationSettings& settings, Evaluation& result,
                   std::vector<Sample>& samples);

}  // namespace olai
