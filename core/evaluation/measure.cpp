#include "core/evaluation/measure.h"

#include <fmt/core.h>

#include <set>

#include "core/base/text.h"
#include "core/evaluation/measure_tables.h"
#include "core/formats/read_ink.h"
#include "core/language/word_list.h"

namespace olai {
namespace {

using Measurer = std::string (*)(const MeasureSettings&);

const std::vector<std::pair<std::string, Measurer>> kMeasurers{
    {"pages", tables::pages},
    {"photos", tables::photos},
    {"regions", tables::regions},
    {"layouts", tables::layouts},
    {"finding", tables::finding},
    {"teaching", tables::teaching},
    {"adapting", tables::adapting},
    {"borrowing", tables::borrowing},
    {"rewriting", tables::rewriting},
    {"drifting", tables::drifting},
    {"proofreading", tables::proofreading},
    {"devices", tables::devices},
    {"raw-pens", tables::rawPens},
    {"spacing", tables::spacing},
    {"english", tables::englishWords},
    {"mixing", tables::mixing},
    {"gestures", tables::falseGestures},
    {"completions", tables::completions},
    {"accuracy", tables::accuracy},
    {"hard-cases", tables::hardCases},
    {"learning", tables::learning},
    {"kannada", tables::kannadaEngines},
    {"digits", tables::digits},
    {"symbols", tables::symbols},
    {"ladder", tables::ladder},
    {"perplexity", tables::perplexity},
    {"hmm", tables::hmm}};

std::string openingMark(const std::string& name) { return "<!-- table: " + name + " -->\n"; }

}  // namespace

const std::vector<std::string>& tableNames() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    for (const auto& entry : kMeasurers) all.push_back(entry.first);
    return all;
  }();
  return names;
}

std::string measureTable(const std::string& name, const MeasureSettings& settings) {
  return std::map(kMeasurers.begin(), kMeasurers.end()).at(name)(settings);
}

bool hasTableMarks(const std::string& page, const std::string& name) {
  return page.find("<!-- end -->", page.find(openingMark(name))) != std::string::npos;
}

std::string withTable(std::string page, const std::string& name, const std::string& table) {
  const std::size_t begin = page.find(openingMark(name)) + openingMark(name).size();
  return page.replace(begin, page.find("<!-- end -->", begin) - begin, "\n" + table + "\n");
}

namespace tables {

Table::Table(std::initializer_list<std::string> headings) {
  add(headings);
  for (std::size_t i = 0; i < headings.size(); ++i) text_ += "|---";
  text_ += "|\n";
}

void Table::add(std::initializer_list<std::string> cells) {
  text_ += "| " + join(cells, " | ") + " |\n";
}

std::string percent(const Rate& rate) {
  return rate.tries > 0 ? fmt::format("{:.1f}%", rate.percent()) : "";
}

std::string countOf(const Rate& rate) {
  return fmt::format("{} of {} ({:.2f}%)", rate.hits, rate.tries, rate.percent());
}

std::string milliseconds(const Evaluation& result) {
  return fmt::format("{:.{}f}", result.meanMilliseconds(), result.meanMilliseconds() < 1 ? 2 : 1);
}

std::vector<Sample> samplesIn(const Path& path) {
  std::vector<Sample> all;
  for (const Path& file : inkFilesIn({path})) {
    for (Sample& sample : readLabelledSamples(file)) all.push_back(std::move(sample));
  }
  return all;
}

Lexicon lexiconHolding(const std::vector<Sample>& samples, const Path& list, std::size_t size) {
  std::set<std::string> words;
  for (const Sample& sample : samples) words.insert(sample.label);
  for (const WeightedWord& word : loadWordList(list)) {
    if (const auto symbols = tamil().toSymbols(word.text); symbols && words.size() < size)
      words.insert(tamil().toText(*symbols));
  }
  return {tamil(), {words.begin(), words.end()}};
}

}  // namespace tables
}  // namespace olai
