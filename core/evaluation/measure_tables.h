#pragma once

#include <initializer_list>

#include "core/evaluation/evaluation.h"
#include "core/evaluation/measure.h"

namespace olai::tables {

class Table {
 public:
  Table(std::initializer_list<std::string> headings);
  void add(std::initializer_list<std::string> cells);
  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

std::string percent(const Rate& rate);
std::string countOf(const Rate& rate);
std::string milliseconds(const Evaluation& result);
std::vector<Sample> samplesIn(const Path& path);
/// The samples' own words, then the commonest of the list, up to `size`.
Lexicon lexiconHolding(const std::vector<Sample>& samples, const Path& list, std::size_t size);

std::string pages(const MeasureSettings& settings);
std::string photos(const MeasureSettings& settings);
std::string regions(const MeasureSettings& settings);
std::string layouts(const MeasureSettings& settings);
std::string finding(const MeasureSettings& settings);
std::string teaching(const MeasureSettings& settings);
std::string adapting(const MeasureSettings& settings);
std::string borrowing(const MeasureSettings& settings);
std::string rewriting(const MeasureSettings& settings);
std::string drifting(const MeasureSettings& settings);
std::string proofreading(const MeasureSettings& settings);
std::string devices(const MeasureSettings& settings);
std::string rawPens(const MeasureSettings& settings);
std::string spacing(const MeasureSettings& settings);
std::string englishWords(const MeasureSettings& settings);
std::string mixing(const MeasureSettings& settings);
std::string falseGestures(const MeasureSettings& settings);
std::string completions(const MeasureSettings& settings);
std::string accuracy(const MeasureSettings& settings);
std::string hardCases(const MeasureSettings& settings);
std::string learning(const MeasureSettings& settings);
std::string kannadaEngines(const MeasureSettings& settings);

std::string digits(const MeasureSettings& settings);
std::string symbols(const MeasureSettings& settings);
std::string ladder(const MeasureSettings& settings);
std::string perplexity(const MeasureSettings& settings);
std::string hmm(const MeasureSettings& settings);

}  // namespace olai::tables
