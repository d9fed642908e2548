#include "core/language/ngram.h"

#include <array>
#include <bit>
#include <cmath>

#include "core/base/binary.h"
#include "core/base/hash.h"

namespace olai {

std::uint32_t NgramModel::keyOf(std::uint64_t packed) {
  return static_cast<std::uint32_t>(mixHash(0, packed));
}

void NgramModel::validate() const {
  requireIntact(order >= 1 && order <= kHighestOrder && knownShare >= 0 && knownShare < 1 &&
                    unseenCost >= 0 && unseenCost < 100,
                "its settings are out of range");
  ngrams.validate();
  words.validate();
}

Ngram::Ngram(const NgramModel& model, const Script& script)
    : ngrams_(model.ngrams),
      words_(model.words),
      contextMask_((std::uint64_t{1} << (NgramModel::kSymbolBits * (model.order - 1))) - 1),
      unseenCost_(model.unseenCost),
      knownShare_(model.knownShare) {
  requireIntact(model.symbolCount <= script.symbolCount(), "it was made for another symbol set");
}

float Ngram::logProbability(std::uint64_t context, std::uint64_t next) const {
  constexpr int kBits = NgramModel::kSymbolBits;
  int steps = 0;
  for (int length = (static_cast<int>(std::bit_width(context)) + kBits - 1) / kBits; length >= 0;
       --length) {
    context &= (std::uint64_t{1} << (kBits * length)) - 1;
    if (const auto* ngram = ngrams_.find(NgramModel::keyOf(context << kBits | next))) {
      return -NgramModel::kStep * static_cast<float>(steps + ngram->first);
    }
    if (const auto* known = ngrams_.find(NgramModel::keyOf(context))) steps += known->second;
  }
  return -NgramModel::kStep * static_cast<float>(steps) - unseenCost_;
}

float Ngram::recalled(std::uint64_t context, std::uint64_t next) const {
  // A search asks the same few things over and over, and the table is far larger than any cache.
  struct Answer {
    std::uint64_t question;
    float value;
  };
  thread_local std::array<Answer, 8192> answers{};
  const std::uint64_t question = mixHash(mixHash(identity_, context), next);
  Answer& answer = answers[question % answers.size()];
  if (answer.question != question) answer = {question, logProbability(context, next)};
  return answer.value;
}

float Ngram::score(const LanguageState& in, Symbol symbol, LanguageState& out) const {
  const float value = recalled(in.context & contextMask_, symbol + 1);
  out = {(in.context << NgramModel::kSymbolBits | (symbol + 1)) & contextMask_,
         mixHash(in.wordHash, symbol), in.wordScore + value};
  return value;
}

float Ngram::finish(const LanguageState& in) const {
  float whole = in.wordScore + recalled(in.context & contextMask_, NgramModel::kEdge) +
                std::log(1 - knownShare_);
  if (const auto* word = words_.find(static_cast<std::uint32_t>(in.wordHash))) {
    const float known = std::log(knownShare_) - NgramModel::kStep * static_cast<float>(word->first);
    whole = std::max(whole, known) + std::log1p(std::exp(-std::abs(whole - known)));
  }
  return whole - in.wordScore;
}

}  // namespace olai
