#include "core/page/span_reader.h"

#include <algorithm>
#include <numeric>

#include "core/engine/learnt_hand.h"
#include "core/engine/word_fit.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

constexpr std::size_t kMostFitsKept = 20'000;
constexpr std::size_t kMostCandidatesKept = 200;
/// In nats.
constexpr double kFitOfNoWord = -1000;

}  // namespace

Context SpanReader::contextFor(const Question& question) {
  Context context = context_;
  context.letterHeight = question.letterHeight;
  context.pins = question.pins;
  context.beingWritten = question.beingWritten;
  context.careful = question.careful;
  context.hasty = question.hasty;
  context.cache = &cache_;
  return context;
}

SpanReader& SpanReader::inScript(const Script* script) {
  if (script == nullptr || script == &recognizer_.script()) return *this;
  std::unique_ptr<SpanReader>& other = others_[script];
  if (!other) other = std::make_unique<SpanReader>(Recognizer({.script = script}), Context());
  return *other;
}

double SpanReader::fitOf(const Ink& ink, double letterHeight) {
  if (ink.size() > kMostStrokesInWord) return kFitOfNoWord;
  if (fits_.size() > kMostFitsKept) fits_.clear();
  const auto [known, isNew] = fits_.try_emplace(mixNumber(hashOf(ink), letterHeight));
  if (isNew) known->second = fitOfWord(*recognizer_.wordEngine(), ink, contextFor({letterHeight}));
  return known->second;
}

double SpanReader::roughFitOf(std::span<const WordPart> parts, double letterHeight) {
  std::uint64_t key = mixNumber(0, letterHeight);
  for (const WordPart& part : parts) {
    key = mixHash(key, hashOf(part.word));
    for (const std::size_t stroke : part.strokes) key = mixHash(key, stroke);
  }
  const auto [known, isNew] = fits_.try_emplace(key);
  if (isNew)
    known->second = fitOfParts(*recognizer_.wordEngine(), parts, contextFor({letterHeight}));
  return known->second;
}

Candidates SpanReader::candidatesOf(const Ink& ink, const Question& question) {
  const auto ask = [&] {
    return olai::candidatesOf(recognizer_.engine(), ink, contextFor(question));
  };
  if (!question.pins.empty()) return ask();
  if (candidates_.size() > kMostCandidatesKept) candidates_.clear();
  const std::uint64_t key = mixHash(
      mixNumber(hashOf(ink), question.letterHeight),
      (question.beingWritten ? 1 : 0) + (question.careful ? 2 : 0) + (question.hasty ? 4 : 0));
  const auto known = candidates_.find(key);
  return known != candidates_.end() ? known->second : candidates_[key] = ask();
}

void SpanReader::temper(std::vector<WordReading>& readings, const std::function<Ink()>& ink,
                        const Question& question, const Neighbours& neighbours) {
  const PersonalLayer* personal = context_.personal;
  if (personal == nullptr || !personal->head || readings.empty() || !readings.front().isSure() ||
      !question.pins.empty())
    return;
  const std::uint64_t key = keyOfWord(readings.front().text);
  if (!std::ranges::binary_search(personal->head->syllabus.doubted, key)) return;
  if (!unlearnt_) {
    unlearnt_ = std::make_unique<SpanReader>(recognizer_, context_);
    unlearnt_->context_.personal = nullptr;
  }
  const std::vector<WordReading> second =
      decode(recognizer_.engine(), unlearnt_->candidatesOf(ink(), question), neighbours,
             unlearnt_->context_);
  const bool agrees = !second.empty() && keyOfWord(second.front().text) == key;
  if (agrees && second.front().isSure()) return;
  const float ceiling = std::midpoint(WordReading::kSure, agrees ? second.front().confidence : 0);
  for (WordReading& reading : readings) reading.confidence = std::min(reading.confidence, ceiling);
}

std::vector<WordReading> SpanReader::read(const Ink& ink, const Question& question) {
  return decode(recognizer_.engine(), candidatesOf(ink, question), {}, context_);
}

}  // namespace olai
