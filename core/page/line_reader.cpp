#include "core/page/line_reader.h"

#include <algorithm>
#include <numeric>

#include "core/base/text.h"
#include "core/engine/shape_models.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

constexpr std::size_t kMostFitsKept = 20'000;
/// No word has so many strokes, and reading them would take seconds.
constexpr std::size_t kMostStrokesInWord = 160;
/// Ink that looks drawn is text only with this confidence in its two best readings.
constexpr float kLeastConfidenceIfDrawn = 0.35F;
/// In nats: how much worse a word list's entry of several words may fit than its words do apart.
constexpr float kPhraseMargin = 4;

bool isLegible(const std::vector<WordReading>& readings) {
  // Doubt between two good readings is no sign of a drawing.
  float confidence = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(readings.size(), 2); ++i)
    confidence += readings[i].confidence;
  return confidence >= kLeastConfidenceIfDrawn;
}

}  // namespace

Context LineReader::contextFor(const LinePieces& pieces) {
  Context context = context_;
  context.letterHeight = pieces.letterHeight;
  context.cache = &cache_;
  return context;
}

double LineReader::fitOf(const Ink& ink, const Context& context) {
  if (fits_.size() > kMostFitsKept) fits_.clear();
  const auto [known, isNew] = fits_.try_emplace(mixNumber(hashOf(ink), context.letterHeight));
  if (isNew && ink.size() <= kMostStrokesInWord)
    known->second = recognizer_->fit(ink, context).value_or(0);
  return known->second;
}

void LineReader::joinListedPhrases(const Page& page, const Track& line, const LinePieces& pieces,
                                   std::vector<WordSpan>& spans) {
  const Context context = contextFor(pieces);
  const auto bestOf = [&](const WordSpan& span) {
    std::vector<WordReading> readings = recognizer_->recognize(
        levelledInk(page, line, pieces.strokesOf(span.first, span.end, page)), context);
    // An entry that is merely the nearest has no symbols, and no score worth the name.
    return readings.empty() || readings.front().symbols.empty() ? WordReading{"", -1000}
                                                                : readings.front();
  };
  std::vector<float> alone;
  for (const WordSpan& span : spans) alone.push_back(bestOf(span).score);
  std::vector<WordSpan> joined;
  for (std::size_t first = 0, count = 0; first < spans.size(); first += count) {
    for (count = std::min(context.lexicon->mostSpaces() + 1, spans.size() - first); count > 1;
         --count) {
      const WordSpan phrase{spans[first].first, spans[first + count - 1].end};
      if (std::any_of(&pieces.pieces[phrase.first], pieces.pieces.data() + phrase.end,
                      [](const auto& piece) { return piece.held.has_value(); }))
        continue;
      const WordReading whole = bestOf(phrase);
      const std::size_t spaces = std::ranges::count(cleanWord(whole.text), ' ');
      if (spaces + 1 >= count &&
          whole.score + kPhraseMargin >
              std::accumulate(&alone[first], alone.data() + first + count, 0.0F))
        break;
    }
    joined.push_back({spans[first].first, spans[first + count - 1].end});
  }
  spans = std::move(joined);
}

std::vector<PageWord> LineReader::read(const Page& page, const PageStrokes& strokes,
                                       const WrittenLine& line, const Known& known) {
  const LinePieces pieces = piecesOfLine(page, strokes, line.track);
  Context context = contextFor(pieces);
  const auto inkOfSpan = [&](const WordSpan& span) {
    return levelledInk(page, line.track, pieces.strokesOf(span.first, span.end, page));
  };
  std::function<double(const WordSpan&)> fit;
  if (recognizer_ != nullptr && recognizer_->readsWholeWords() && !line.mayBeDrawing)
    fit = [&](const WordSpan& span) { return fitOf(inkOfSpan(span), context); };
  const bool knownWords = fit && recognizer_->stages().words->knowsMostWords &&
                          context.lexicon == nullptr && !context.digitsOnly;
  std::vector<WordSpan> spans =
      chooseWords(pieces, fit, knownWords ? kSayOfKnownWords : ReadingSay());
  if (recognizer_ != nullptr && context.lexicon != nullptr && context.lexicon->mostSpaces() > 0)
    joinListedPhrases(page, line.track, pieces, spans);

  std::vector<PageWord> words;
  context.previousWord = page.previousWord;
  for (const WordSpan& span : spans) {
    PageWord& word = words.emplace_back(PageWord{pieces.strokesOf(span.first, span.end, page)});
    word.along = boundsOf(select(page.ink, word.strokes)).midX();
    if (words.size() > 1) word.along = std::max(word.along, words[words.size() - 2].along);
    context.pins.clear();
    bool held = false;
    for (std::size_t piece = span.first; piece < span.end; ++piece) {
      if (!pieces.pieces[piece].held) continue;
      held = true;
      context.pins = page.held[*pieces.pieces[piece].held].pins;
    }
    word.drawing = !held && word.strokes.size() > kMostStrokesInWord;
    if (recognizer_ == nullptr || word.drawing) continue;
    context.beingWritten = page.penStroke && std::ranges::count(word.strokes, *page.penStroke) > 0;
    const std::vector<WordReading>* readings = known ? known(word.strokes) : nullptr;
    word.readings =
        readings != nullptr ? *readings : recognizer_->recognize(inkOfSpan(span), context);
    if (readings == nullptr && !held) {
      for (WordReading& reading : word.readings)
        reading.confidence *= static_cast<float>(span.certainty);
    }
    context.previousWord = word.readings.empty() ? "" : word.readings.front().text;
  }
  // One word that reads well shows the whole line to be writing.
  const bool drawn = line.mayBeDrawing && recognizer_ != nullptr &&
                     std::ranges::none_of(words, isLegible, &PageWord::readings);
  for (PageWord& word : words) {
    word.drawing = word.drawing || drawn;
    if (line.insertedAt) word.along = alongAtCaret(line, word.along);
  }
  return words;
}

}  // namespace olai
