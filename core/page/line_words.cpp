#include "core/page/line_words.h"

#include <numeric>
#include <set>

#include "core/base/text.h"
#include "core/engine/word_fit.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/gaps.h"
#include "core/page/list_marks.h"
#include "core/page/spacing.h"
#include "core/page/sums.h"

namespace olai {
namespace {

/// In nats: how much worse a word list's entry of several words may fit than its words do apart.
constexpr float kPhraseMargin = 4;

/// In letter heights: the gap that is left between letters that were written in boxes.
constexpr double kGapAfterBoxes = 0.3;

Ink withGapsClosed(Ink ink, double gap) {
  Indices order = allIndices(ink.size());
  std::ranges::stable_sort(order, {},
                           [&](std::size_t stroke) { return boundsOf(ink[stroke]).left; });
  double edge = boundsOf(ink).left;
  double closed = 0;
  for (const std::size_t stroke : order) {
    const Box box = boundsOf(ink[stroke]);
    closed += std::max(box.left - edge - gap, 0.0);
    edge = std::max(edge, box.right);
    for (Point& point : ink[stroke]) point.x -= closed;
  }
  return ink;
}

/// Empty unless the line has the same whole words as before, away from the change.
std::vector<DraftWord> unchangedWordsOf(const CleanPage& page, const Track& line) {
  if (line.box().meets(page.given().changed)) return {};
  std::set<const KnownWord*> known;
  for (const std::size_t stroke : line.strokes()) known.insert(page.knownWordWith(stroke));
  if (known.contains(nullptr)) return {};
  std::vector<DraftWord> words;
  std::size_t count = 0;
  for (const KnownWord* word : known) {
    words.push_back(
        {.strokes = page.cleanStrokes(word->strokes), .along = word->along, .known = word});
    count += words.back().strokes.size();
  }
  return count == line.strokes().size() ? words : std::vector<DraftWord>();
}

class LineSplitter {
 public:
  LineSplitter(const CleanPage& page, const WrittenLine& line, SpanReader* reader)
      : page_(page),
        line_(line),
        reader_(reader),
        pieces_(piecesOfLine(page.page(), page.strokes(), line.track)) {}

  std::vector<DraftWord> words() && {
    std::vector<DraftWord> words;
    if (std::optional<DraftWord> mark = takeListMark()) words.push_back(std::move(*mark));
    std::vector<WordSpan> spans = chooseSpans();
    if (reader_ != nullptr && reader_->context().lexicon != nullptr)
      spans = withListedPhrasesJoined(spans, reader_->context().lexicon->mostSpaces());
    for (const WordSpan& span : withAddressesJoined(spans)) words.push_back(wordOf(span));
    if (reader_ != nullptr) readSums(page_, words, *reader_);
    double along = -std::numeric_limits<double>::infinity();
    for (DraftWord& word : words) {
      along = std::max(along, boundsOf(select(page_.page().ink, word.strokes)).midX());
      word.along = line_.insertedAt ? alongAtCaret(line_, along) : along;
    }
    return words;
  }

 private:
  DraftWord wordOf(const WordSpan& span) const {
    DraftWord word{pieces_.strokesOf(span.first, span.end, page_.page())};
    for (std::size_t piece = span.first; piece < span.end; ++piece) {
      if (pieces_.pieces[piece].held) word.held = pieces_.pieces[piece].held;
    }
    word.frame = {pieces_.letterHeight, levellingTurn(page_.page(), line_.track, word.strokes),
                  word.held ? 1 : span.certainty};
    word.isBoxed = line_.isBoxed;
    return word;
  }

  std::optional<DraftWord> takeListMark() {
    if (line_.isInTable || line_.isBoxed) return std::nullopt;
    if (pieces_.pieces.size() < 2 || pieces_.pieces[1].spaceBefore < 0) return std::nullopt;
    DraftWord word = wordOf({0, 1});
    const std::optional<std::string> mark =
        listMarkOf(page_.strokes(), word.strokes, line_.track, pieces_.letterHeight);
    if (!mark) return std::nullopt;
    word.candidates = {{*mark, 0, 1}};
    word.isReadByRule = true;
    pieces_.pieces.erase(pieces_.pieces.begin());
    pieces_.pieces.front().spaceBefore = 0;
    return word;
  }

  std::vector<WordSpan> chooseSpans() const {
    if (line_.isBoxed && std::ranges::count_if(pieces_.pieces, [](const LinePieces::Piece& piece) {
                           return piece.held.has_value();
                         }) < 2)
      return {{0, pieces_.pieces.size()}};
    const WordEngine* engine = reader_ != nullptr ? reader_->recognizer().wordEngine() : nullptr;
    if (engine == nullptr || line_.mayBeDrawing) return chooseWords(pieces_, {});
    const bool knownWords = engine->knowsMostWords() && reader_->context().lexicon == nullptr &&
                            !reader_->context().digitsOnly;
    const SpanFits fits{[this](const WordSpan& span) { return fitOf(span); },
                        [this](const WordSpan& span, const std::vector<WordSpan>& byGaps) {
                          return roughFitOf(span, byGaps);
                        }};
    return chooseWords(pieces_, fits, knownWords ? kSayOfKnownWords : ReadingSay());
  }

  double fitOf(const WordSpan& span) const {
    return reader_->fitOf(wordOf(span).inkOn(page_), pieces_.letterHeight);
  }

  double roughFitOf(const WordSpan& span, const std::vector<WordSpan>& byGaps) const {
    const Indices strokes = pieces_.strokesOf(span.first, span.end, page_.page());
    std::vector<WordPart> parts;
    for (const WordSpan& own : byGaps) {
      if (own.end <= span.first || own.first >= span.end) continue;
      const DraftWord word = wordOf(own);
      if (word.strokes.size() > kMostStrokesInWord) return fitOf(span);
      WordPart& part = parts.emplace_back(WordPart{word.inkOn(page_), {}});
      for (std::size_t i = 0; i < word.strokes.size(); ++i) {
        if (std::ranges::count(strokes, word.strokes[i]) > 0) part.strokes.push_back(i);
      }
    }
    return reader_->roughFitOf(parts, pieces_.letterHeight);
  }

  WordReading bestOf(const WordSpan& span) const {
    const DraftWord word = wordOf(span);
    const std::vector<WordReading> readings =
        reader_->read(word.inkOn(page_), word.questionOn(page_));
    // An entry that is merely the nearest has no symbols, and no score worth the name.
    return readings.empty() || readings.front().symbols.empty() ? WordReading{"", -1000}
                                                                : readings.front();
  }

  /// A dot leaves a gap as wide as a space, but no address ends at its first one.
  std::vector<WordSpan> withAddressesJoined(const std::vector<WordSpan>& spans) const {
    if (reader_ == nullptr || !reader_->recognizer().readsWholeWords() || line_.mayBeDrawing)
      return spans;
    std::vector<WordSpan> joined;
    for (const WordSpan& span : spans) {
      if (joined.empty() || wordOf({joined.back().first, span.end}).held ||
          !opensAnAddress(joined.back())) {
        joined.push_back(span);
      } else {
        joined.back().end = span.end;
      }
    }
    return joined;
  }

  bool opensAnAddress(const WordSpan& span) const {
    const DraftWord word = wordOf(span);
    if (word.strokes.size() > kMostStrokesInWord) return false;
    const KnownWord* known = page_.knownWordWith(word.strokes.front());
    const bool isKnown = known != nullptr && !known->readings->empty() &&
                         page_.cleanStrokes(known->strokes).size() == word.strokes.size();
    const std::string text = isKnown ? known->readings->front().text : bestOf(span).text;
    return text == "www." || text == "WWW." || text.ends_with("://") ||
           (text.size() > 1 && text.ends_with('@'));
  }

  std::vector<WordSpan> withListedPhrasesJoined(const std::vector<WordSpan>& spans,
                                                std::size_t mostSpaces) const {
    if (mostSpaces == 0) return spans;
    std::vector<float> alone;
    for (const WordSpan& span : spans) alone.push_back(bestOf(span).score);
    std::vector<WordSpan> joined;
    for (std::size_t first = 0, count = 0; first < spans.size(); first += count) {
      for (count = std::min(mostSpaces + 1, spans.size() - first); count > 1; --count) {
        const WordSpan phrase{spans[first].first, spans[first + count - 1].end};
        if (wordOf(phrase).held) continue;
        const WordReading whole = bestOf(phrase);
        const std::size_t spaces = std::ranges::count(cleanWord(whole.text), ' ');
        if (spaces + 1 >= count &&
            whole.score + kPhraseMargin >
                std::accumulate(&alone[first], alone.data() + first + count, 0.0F))
          break;
      }
      joined.push_back({spans[first].first, spans[first + count - 1].end});
    }
    return joined;
  }

  const CleanPage& page_;
  const WrittenLine& line_;
  SpanReader* reader_;
  LinePieces pieces_;
};

}  // namespace

Ink DraftWord::inkOn(const CleanPage& page) const {
  Ink ink = select(page.page().ink, strokes);
  if (isBoxed) ink = withGapsClosed(std::move(ink), kGapAfterBoxes * frame.letterHeight);
  return frame.turn == 0 ? ink : rotated(std::move(ink), frame.turn);
}

SpanReader::Question DraftWord::questionOn(const CleanPage& page) const {
  const std::optional<std::size_t>& pen = page.page().penStroke;
  // A word that the user has touched gets no careful pass, and so cannot wait for one.
  return {.letterHeight = frame.letterHeight,
          .beingWritten = pen && std::ranges::count(strokes, *pen) > 0,
          .careful = isReadWithCare,
          .hasty = page.given().isHasty && !held};
}

std::vector<DraftWord> wordsOfLine(const CleanPage& page, const WrittenLine& line,
                                   SpanReader* reader) {
  std::vector<DraftWord> words;
  if (!line.insertedAt) words = unchangedWordsOf(page, line.track);
  return words.empty() ? LineSplitter(page, line, reader).words() : words;
}

}  // namespace olai
