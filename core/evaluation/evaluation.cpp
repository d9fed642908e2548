#include "core/evaluation/evaluation.h"

#include <algorithm>
#include <atomic>
#include <numeric>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/evaluation/word_matching.h"

namespace olai {
namespace {

Symbols symbolsIn(const Script& script, const std::string& text, bool oneSymbol) {
  if (const std::optional<Symbol> form = script.find(text))
    return oneSymbol ? Symbols{*form} : script.form(*form).symbols;
  Symbols all;
  for (const std::string_view word : split(text, ' ')) {
    const Symbols symbols = script.toSymbols(word).value_or(Symbols());
    all.insert(all.end(), symbols.begin(), symbols.end());
  }
  return all;
}

using Confusions = std::map<std::pair<std::string, std::string>, std::size_t>;

/// Walks a cheapest alignment, and counts its substitutions.
void countConfusions(const Script& script, Symbols truth, Symbols read, Confusions& confusions) {
  constexpr std::size_t kLongest = 60;
  while (!truth.empty() && !read.empty() && truth.size() + read.size() < kLongest) {
    const std::size_t whole = editDistance(truth, read);
    const Symbol meant = truth.back();
    const Symbol seen = read.back();
    truth.pop_back();
    read.pop_back();
    if (meant == seen) continue;
    if (editDistance(truth, read) + 1 == whole) {
      ++confusions[{script.form(meant).text, script.form(seen).text}];
      continue;
    }
    read.push_back(seen);
    if (editDistance(truth, read) + 1 == whole) continue;
    read.pop_back();
    truth.push_back(meant);
  }
}

/// A part is grouped rightly when whole groups make it up, no more of them than it has symbols.
bool isGroupedAs(const Script& script, const Sample::Part& part, const WordReading& word) {
  Parts truth = coalesced(wholeStrokes(part.strokes));
  Parts found;
  std::size_t groups = 0;
  for (const SymbolReading& symbol : word.symbols) {
    if (without(symbol.parts, truth) == symbol.parts) continue;
    found.insert(found.end(), symbol.parts.begin(), symbol.parts.end());
    ++groups;
  }
  return coalesced(found) == truth &&
         groups <= std::max<std::size_t>(symbolsIn(script, part.label, false).size(), 1);
}

bool isFound(const Sample& sample, const Sample::Part& part, const TranscriptLine& line) {
  Indices traces;
  for (const std::size_t stroke : part.strokes)
    traces.push_back(sample.traces.empty() ? stroke : sample.traces[stroke]);
  return std::ranges::any_of(line.words, [&](const TranscriptWord& word) {
    return std::ranges::is_permutation(word.strokes, traces);
  });
}

void judge(const Script& script, const Sample& sample, const TranscriptLine& line, bool symbols,
           Evaluation& result, Confusions& confusions) {
  const std::string truth = folded(script, sample.label);
  std::vector<std::string> texts;
  bool sure = !line.words.empty();
  for (const TranscriptWord& word : line.words) {
    texts.push_back(word.text());
    sure = sure && !word.readings.empty() && word.readings.front().isSure();
  }
  const std::string read = folded(script, join(texts, " "));
  bool listed = read == truth;
  for (const bool caseAside : {false, true}) {
    const WordMatch match = matchWords(wordsIn(truth), wordsIn(read), caseAside);
    (caseAside ? result.wordsCaseAside : result.words).add({match.right, match.counted});
  }
  if (!sample.isOneWord) {
    for (const Sample::Part& part : sample.parts)
      result.wordsFound.add(isFound(sample, part, line));
  } else if (line.words.size() == 1) {
    const std::vector<WordReading>& readings = line.words.front().readings;
    for (std::size_t i = 1; i < std::min<std::size_t>(readings.size(), 5); ++i)
      listed = listed || folded(script, readings[i].text) == truth;
    bool all = true;
    for (const Sample::Part& part : sample.parts) {
      const bool grouped = !readings.empty() && isGroupedAs(script, part, readings.front());
      result.groups.add(grouped);
      all = all && grouped;
    }
    if (!sample.parts.empty()) result.wholeWordsGrouped.add(all);
  }
  result.top1.add(read == truth);
  result.top5.add(listed);
  result.sure.add(sure);
  if (read == truth) result.rightAndSure.add(sure);
  if (sure) result.sureAndRight.add(read == truth);
  const Symbols meant = symbolsIn(script, truth, symbols);
  const Symbols seen = symbolsIn(script, read, symbols);
  result.symbols.tries += meant.size();
  result.symbols.hits += meant.size() - std::min(editDistance(meant, seen), meant.size());
  countConfusions(script, meant, seen, confusions);
}

}  // namespace

double Evaluation::meanMilliseconds() const {
  return std::accumulate(milliseconds.begin(), milliseconds.end(), 0.0) /
         std::max(static_cast<double>(milliseconds.size()), 1.0);
}

double Evaluation::millisecondsAt(double share) const {
  return milliseconds.empty()
             ? 0
             : milliseconds[std::lround(share * static_cast<double>(milliseconds.size() - 1))];
}

Evaluation evaluate(const Recognizer& recognizer, const std::vector<Sample>& samples,
                    const EvaluationSettings& settings) {
  Evaluation result;
  result.milliseconds.resize(samples.size());
  std::vector<TranscriptLine> lines(samples.size());
  Context context = settings.context;
  context.candidates = std::max<std::size_t>(context.candidates, 5);
  std::atomic<std::size_t> done = 0;
  parallelFor(
      samples.size(),
      [&](std::size_t i) {
        const double start = threadMilliseconds();
        lines[i] = transcribe(
            samples[i], recognizer, context,
            {.symbols = settings.symbols, .live = settings.live, .careful = settings.careful});
        result.milliseconds[i] = threadMilliseconds() - start;
        if (settings.progress) settings.progress(++done);
      },
      settings.threads);
  std::sort(result.milliseconds.begin(), result.milliseconds.end());

  Confusions confusions;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const std::size_t right = result.top1.hits;
    judge(recognizer.script(), samples[i], lines[i], settings.symbols, result, confusions);
    if (result.top1.hits == right) result.misses.push_back({i, std::move(lines[i])});
  }
  for (const auto& [pair, count] : confusions) result.confusions.emplace_back(count, pair);
  std::stable_sort(result.confusions.begin(), result.confusions.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  return result;
}

std::string folded(const Script& script, const std::string& text) {
  std::vector<std::string> words;
  const std::string clean = cleanWord(text);
  for (std::string_view rest = clean, word; !(word = takeToken(rest)).empty();) {
    const std::optional<Symbols> symbols = script.toSymbols(word);
    words.push_back(symbols ? cleanWord(script.toText(*symbols)) : std::string(word));
  }
  return join(words, " ");
}

}  // namespace olai
