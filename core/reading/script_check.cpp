#include "core/reading/script_check.h"

namespace olai {
namespace {

/// A word with less confidence is illegible. A page is, when this share of some words at least are.
constexpr float kLegibleConfidence = 0.45F;
constexpr double kIllegibleShare = 0.7;
constexpr std::size_t kLeastWordsToJudge = 3;

}  // namespace

void ScriptCheck::add(const WordReading& best) {
  if (best.unfinished) return;
  ++words_;
  illegible_ += best.confidence < kLegibleConfidence ? 1 : 0;
  if (best.likelierScript != nullptr) ++foreign_[best.likelierScript];
}

void ScriptCheck::add(const std::vector<TranscriptLine>& lines) {
  for (const TranscriptLine& line : lines) {
    for (const TranscriptWord& word : line.words)
      add(word.readings.empty() ? WordReading() : word.readings.front());
  }
}

const Script* ScriptCheck::likelierScript() const {
  for (const auto& [script, count] : foreign_) {
    if (2 * count > words_) return script;
  }
  return nullptr;
}

bool ScriptCheck::isIllegible() const {
  return words_ >= kLeastWordsToJudge &&
         static_cast<double>(illegible_) > kIllegibleShare * static_cast<double>(words_);
}

}  // namespace olai
