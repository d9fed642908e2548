#include "core/language/ngram.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "core/base/binary.h"
#include "core/base/hash.h"

namespace olai {
namespace {

/// In the place of a next symbol, it asks for the cost of backing off from the context.
constexpr std::uint64_t kBackOff = 0;
/// The answer for a context that no n-gram continues.
constexpr int kUnknownContext = -1;

}  // namespace

std::uint32_t NgramModel::keyOf(std::uint64_t packed) {
  return static_cast<std::uint32_t>(mixHash(0, packed));
}

std::uint32_t NgramModel::keyOfWords(const Symbols& word, const Symbols& next) {
  std::uint64_t hash = 0;
  for (const Symbol symbol : word) hash = mixHash(hash, symbol);
  if (!next.empty()) hash = mixHash(hash, kEdge);
  for (const Symbol symbol : next) hash = mixHash(hash, symbol);
  return static_cast<std::uint32_t>(hash);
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
      unseenCost_(static_cast<int>(std::lround(model.unseenCost / NgramModel::kStep))),
      knownShare_(model.knownShare) {
  requireIntact(model.symbolCount <= script.symbolCount(), "it was made for another symbol set");
}

int Ngram::lookUpCost(std::uint64_t context, std::uint64_t next) const {
  constexpr int kBits = NgramModel::kSymbolBits;
  if (next == kBackOff) {
    const auto* known = ngrams_.find(NgramModel::keyOf(context));
    return known != nullptr ? known->second : kUnknownContext;
  }
  const int backOff = context == 0 ? 0 : costOf(context, kBackOff);
  if (backOff != kUnknownContext) {
    if (const auto* ngram = ngrams_.find(NgramModel::keyOf(context << kBits | next)))
      return ngram->first;
  }
  if (context == 0) return unseenCost_;
  const int shorter = (static_cast<int>(std::bit_width(context)) - 1) / kBits * kBits;
  return std::max(backOff, 0) + costOf(context & ((std::uint64_t{1} << shorter) - 1), next);
}

int Ngram::costOf(std::uint64_t context, std::uint64_t next) const {
  // A search asks the same few things over and over, and the table is far larger than any cache.
  // Each answer takes the place of the low bits of its question.
  constexpr std::uint64_t kAnswerBits = (1 << 14) - 1;
  thread_local std::array<std::uint64_t, kAnswerBits + 1> answers{};
  const std::uint64_t question = mixHash(identity_, context << NgramModel::kSymbolBits | next);
  std::uint64_t& answer = answers[question & kAnswerBits];
  if ((answer ^ question) > kAnswerBits)
    answer = (question & ~kAnswerBits) | (lookUpCost(context, next) - kUnknownContext);
  return static_cast<int>(answer & kAnswerBits) + kUnknownContext;
}

float Ngram::logProbability(std::uint64_t context, std::uint64_t next) const {
  return -NgramModel::kStep * static_cast<float>(costOf(context & contextMask_, next));
}

float Ngram::score(const LanguageState& in, Symbol symbol, LanguageState& out) const {
  const float value = logProbability(in.context, symbol + 1);
  out = {(in.context << NgramModel::kSymbolBits | (symbol + 1)) & contextMask_,
         mixHash(in.wordHash, symbol), in.wordScore + value};
  return value;
}

float Ngram::finish(const LanguageState& in) const {
  float whole =
      in.wordScore + logProbability(in.context, NgramModel::kEdge) + std::log(1 - knownShare_);
  if (const auto* word = words_.find(static_cast<std::uint32_t>(in.wordHash))) {
    const float known = std::log(knownShare_) - NgramModel::kStep * static_cast<float>(word->first);
    whole = std::max(whole, known) + std::log1p(std::exp(-std::abs(whole - known)));
  }
  return whole - in.wordScore;
}

bool Ngram::knows(const Symbols& word) const {
  return words_.find(NgramModel::keyOfWords(word)) != nullptr;
}

float Ngram::affinity(const Symbols& previous, const Symbols& word) const {
  const auto* pair = words_.find(NgramModel::keyOfWords(previous, word));
  return pair != nullptr ? NgramModel::kStep * pair->second : 0;
}

}  // namespace olai
