#include "core/reading/segments.h"

#include "core/formats/erasures.h"
#include "core/ink/geometry.h"
#include "core/page/by_gaps.h"

namespace olai {
namespace {

using LineByGaps = std::vector<Indices>;

/// `numbers` gives each stroke of `ink` its number in the file.
TranscriptLine transcriptLine(const Ink& ink, const Indices& numbers, const LineByGaps& words) {
  TranscriptLine line;
  for (const Indices& strokes : words) {
    TranscriptWord& word = line.words.emplace_back(TranscriptWord{select(ink, strokes), {}});
    for (const std::size_t stroke : strokes) word.strokes.push_back(numbers[stroke]);
  }
  return line;
}

/// How well the best reading explains the ink.
double fitOf(const Ink& ink, const Recognizer& recognizer) {
  const std::vector<WordReading> readings =
      recognizer.recognize(ink, {.beingWritten = true, .candidates = 1});
  if (readings.empty()) return 0;
  double explained = 0;
  for (const SymbolReading& symbol : readings.front().symbols) {
    explained += symbol.confidence * lengthOf(inkOf(ink, symbol.parts));
  }
  // The word network can be sure of each symbol and still have passed over much of the ink.
  return std::sqrt(readings.front().confidence) * explained / std::max(lengthOf(ink), 1e-12);
}

bool readsBetterFlipped(const InkFile& file, const Recognizer& recognizer) {
  constexpr std::size_t kMostWords = 24;
  constexpr std::size_t kMostStrokes = 60;
  // In letters' worth of ink that one way up explains and the other does not.
  constexpr double kClearEvidence = 4;
  constexpr double kLeastEvidence = 1.2;
  double evidence = 0;
  double letters = 0;
  std::size_t tried = 0;
  for (const TranscriptLine& line : unreadLinesOf(file)) {
    for (const TranscriptWord& word : line.words) {
      if (tried++ >= kMostWords || evidence < -kClearEvidence) break;
      if (word.ink.size() > kMostStrokes) continue;
      const Box box = boundsOf(word.ink);
      const double weight = std::clamp(box.width() / (1.2 * letterHeight(word.ink)), 1.0, 10.0);
      evidence += weight * (fitOf(transformed(word.ink, 1, -1, 0, 0), recognizer) -
                            fitOf(word.ink, recognizer));
      letters += weight;
    }
  }
  return evidence > kLeastEvidence && evidence > 0.15 * letters;
}

}  // namespace

TranscriptLine unreadLineOf(const Sample& sample, bool symbols) {
  const Indices all = allIndices(sample.ink.size());
  if (all.empty()) return {};
  const Indices& numbers = sample.traces.empty() ? all : sample.traces;
  if (sample.isOneWord || symbols) return transcriptLine(sample.ink, numbers, {all});
  LineByGaps words;
  for (const LineByGaps& line : wordsByGaps(sample.ink))
    words.insert(words.end(), line.begin(), line.end());
  return transcriptLine(sample.ink, numbers, words);
}

std::vector<TranscriptLine> unreadLinesOf(const InkFile& file, bool symbols) {
  std::vector<TranscriptLine> lines;
  if (isReadBySegment(file, symbols)) {
    for (const Sample& sample : samplesOf(file)) lines.push_back(unreadLineOf(sample, symbols));
    return lines;
  }
  const std::vector<PageInk> pages = pagesOf(file);
  for (std::size_t page = 0; page < pages.size(); ++page) {
    const Ink& ink = pages[page].ink;
    for (const LineByGaps& words : symbols && !ink.empty()
                                       ? std::vector<LineByGaps>{{allIndices(ink.size())}}
                                       : wordsByGaps(ink)) {
      lines.emplace_back(transcriptLine(ink, pages[page].traces, words)).page = page;
    }
  }
  return lines;
}

void readWordByWord(TranscriptLine& line, const Recognizer& recognizer, Context context,
                    bool symbols) {
  if (line.words.size() > 1) {
    Ink all;
    for (const TranscriptWord& word : line.words) append(all, word.ink);
    context.letterHeight = letterHeight(all);
  }
  for (TranscriptWord& word : line.words) {
    word.readings = symbols ? recognizer.recognizeSymbol(word.ink, context)
                            : recognizer.recognize(word.ink, context);
    context.previousWord = word.text();
  }
}

bool turnOverIfYPointsUp(InkFile& file, const std::function<const Recognizer&()>& judge) {
  if (file.format != InkFormat::Unipen) return false;
  const auto stated = file.notes.find("y-axis");
  const bool upward =
      stated != file.notes.end() ? stated->second == "up" : readsBetterFlipped(file, judge());
  if (upward) file.turnUpright();
  return upward;
}

}  // namespace olai
