#include "core/reading/page_reading.h"

#include "core/document/gestures.h"
#include "core/document/review.h"
#include "core/document/tidy.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/file_hand.h"
#include "core/page/page_reader.h"

namespace olai {
namespace {

/// A word with less confidence is illegible. A page is, when this share of some words at least are.
constexpr float kLegibleConfidence = 0.45F;
constexpr double kIllegibleShare = 0.7;
constexpr std::size_t kLeastWordsToJudge = 3;

ReadPage readLive(const PageInk& page, const Recognizer& recognizer, const Context& context,
                  const ReadingMode& mode) {
  const Ink& given = page.ink;
  NotePage document(recognizer.script());
  PageReader reader(recognizer, context);
  const double turn = mode.turns ? reader.turnNeeded(given) : 0;
  const Ink ink = rotated(given, turn);
  // A gesture leaves no stroke, so serials are not stroke numbers.
  Indices numbers;
  for (std::size_t i = 0; i < ink.size(); ++i) {
    if (applyPen(document, ink[i], kNoEdge, {.isTraced = page.isTraced}).meaning == PenMeaning::Ink)
      numbers.push_back(i);
    tidy(document, reader);
  }
  if (mode.careful) reviewDoubts(document, reader);
  if (mode.hand != nullptr) reviewDoubts(document, mode.hand->learn(samplesOf(document)));
  std::vector<TranscriptLine> lines = document.transcript().lines;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    for (std::size_t column = 0; column < lines[row].words.size(); ++column) {
      Indices& strokes = lines[row].words[column].strokes;
      for (std::size_t i = 0; i < strokes.size(); ++i)
        strokes[i] = numbers[document.lines()[row][column]->serials[i]];
      lines[row].words[column].ink = select(given, strokes);
    }
  }
  return {std::move(lines), given.size(), turn};
}

ReadPage readAtOnce(const PageInk& page, const Recognizer& recognizer, const Context& context,
                    const ReadingMode& mode) {
  const Ink& ink = page.ink;
  PageText text =
      PageReader(recognizer, context)
          .read({.ink = ink, .isTraced = page.isTraced},
                {.careful = mode.careful, .turns = mode.turns, .threads = mode.threads});
  if (mode.hand != nullptr) mode.hand->learn(samplesOf(ink, text)).readDoubtsAgain(ink, text);
  ReadPage read{{}, ink.size(), text.turn};
  for (std::vector<PageWord>& line : text.lines) {
    read.lines.emplace_back();
    for (PageWord& word : line)
      read.lines.back().words.push_back(
          {select(ink, word.strokes), word.strokes, std::move(word.readings)});
  }
  return read;
}

}  // namespace

ReadPage transcribe(const PageInk& page, const Recognizer& recognizer, const Context& context,
                    const ReadingMode& mode) {
  ReadPage read{{}, page.ink.size()};
  if (page.ink.empty()) return read;
  if (mode.symbols) {
    read.lines = {
        {{{page.ink, allIndices(page.ink.size()), recognizer.recognizeSymbol(page.ink, context)}}}};
  } else {
    read = (mode.live ? readLive : readAtOnce)(page, recognizer, context, mode);
  }
  for (TranscriptLine& line : read.lines) {
    for (TranscriptWord& word : line.words) {
      read.strokesLeftOut -= word.strokes.size();
      for (std::size_t& stroke : word.strokes) stroke = page.traces[stroke];
    }
  }
  return read;
}

TranscriptLine transcribe(const Sample& sample, const Recognizer& recognizer,
                          const Context& context, const ReadingMode& mode) {
  TranscriptLine line;
  if (mode.symbols || (sample.isOneWord && !mode.live)) {
    line = lineOf(sample, mode.symbols);
    readLine(line, recognizer, context, mode.symbols);
    if (mode.careful && !mode.symbols && recognizer.readsWholeWords() && !line.words.empty() &&
        (line.words[0].readings.empty() || !line.words[0].readings[0].isSure())) {
      Context careful = context;
      careful.careful = true;
      readLine(line, recognizer, careful);
    }
    return line;
  }
  const PageInk page{sample.ink,
                     sample.traces.empty() ? allIndices(sample.ink.size()) : sample.traces};
  for (TranscriptLine& own : transcribe(page, recognizer, context, mode).lines)
    std::move(own.words.begin(), own.words.end(), std::back_inserter(line.words));
  return line;
}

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
