#include "core/engine/confidence.h"

#include <span>

namespace olai {
namespace {

/// The scores are surer of themselves than they should be, and far rivals say nothing.
constexpr float kTemperature = 1.5F;
constexpr std::size_t kRivals = 5;
/// In nats for each symbol and the word's end: the language's cost that changes nothing.
constexpr float kUsualSymbolCost = 2.7F;
/// The log odds of being right that each nat of that is worth. A misreading often leads its rivals
/// clearly, but is seldom a likely word.
constexpr float kOddsPerSymbolCost = 1.25F;
/// However clearly a word leads, the truth may be missing from the list.
constexpr float kMostConfidenceByLead = 0.999F;

}  // namespace

std::string_view coreOf(std::string_view text) {
  constexpr std::string_view kMarks = ".,?!():;-'\"";
  const std::size_t first = text.find_first_not_of(kMarks);
  return first == text.npos ? text : text.substr(first, text.find_last_not_of(kMarks) + 1 - first);
}

void setConfidence(std::vector<WordReading>& readings, const Evidence& evidence) {
  if (readings.empty()) return;
  const WordReading& best = readings.front();
  const auto oddsOf = [&](const WordReading& word) {
    return std::exp((word.score - best.score) / kTemperature);
  };
  float total = 0;
  float likeTheBest = 0;
  for (const WordReading& word : std::span(readings).first(std::min(readings.size(), kRivals))) {
    total += oddsOf(word);
    if (coreOf(word.text) == coreOf(best.text)) likeTheBest += oddsOf(word);
  }
  const float byInk = best.unfinished ? 0 : best.confidence * likeTheBest / total;
  float chance = byInk;
  if (evidence.strangeness) {
    const float capped = std::min(byInk, kMostConfidenceByLead);
    const float odds =
        capped * std::exp(kOddsPerSymbolCost * (kUsualSymbolCost - *evidence.strangeness));
    chance = odds / (odds + 1 - capped);
  }
  const float roomForRivals = chance > byInk ? (1 - chance) / (1 - byInk) : 1;
  for (WordReading& word : readings) {
    const float share = word.unfinished ? 0 : word.confidence * oddsOf(word) / total;
    word.confidence = static_cast<float>(evidence.spacing) *
                      (&word == &best ? chance : std::min(share * roomForRivals, chance));
  }
}

}  // namespace olai
