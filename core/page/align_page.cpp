#include "core/page/align_page.h"

#include <algorithm>
#include <map>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/engine/word_view.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"
#include "core/page/clean_page.h"
#include "core/page/reading_order.h"
#include "core/page/spacing.h"

namespace olai {
namespace {

/// All in nats.
constexpr double kAlignmentMargin = 16;
constexpr double kGapShare = 0.7;
/// For ink that no word of the text explains, a word that has no ink, and one whose text is
/// unknown.
constexpr double kStrayPieceCost = 22;
constexpr double kMissingWordCost = 22;
constexpr double kUnknownWordCost = 8;
constexpr double kAlignmentBeam = 90;
/// For each glyph, and once for the word: a worse fit is taken for a mistake.
constexpr double kWorstGlyphFit = -3.5;
constexpr double kWordFitAllowance = -3;

struct LabelWord {
  std::string text;
  /// Empty if the text is unknown.
  Glyphs glyphs;
  bool sure;
};

struct Stretch {
  /// Counted through the page.
  std::size_t end;
  Profile::WordSample sample;
  std::shared_ptr<const WordView> view;
  /// For a space before it.
  double evidence;
};

std::vector<LabelWord> labelWordsOf(const std::string& text, const GlyphTable& table) {
  std::vector<LabelWord> words;
  for (std::string_view rest = text, token; !(token = takeToken(rest)).empty();) {
    const bool sure = !token.starts_with('?');
    const std::optional<Symbols> symbols = table.script().toSymbols(token.substr(sure ? 0 : 1));
    words.push_back({symbols ? table.script().toText(*symbols) : "",
                     symbols ? plainGlyphs(table, *symbols) : Glyphs(), sure});
  }
  return words;
}

/// For each piece of the page in reading order, the stretches that start with it.
std::vector<std::vector<Stretch>> stretchesOf(const Ink& ink, const Recognizer& recognizer) {
  const Page given{ink};
  const CleanPage clean(given);
  const Page& page = clean.page();
  const PageStrokes& strokes = clean.strokes();
  const PageLayout layout = findLines(page, strokes);
  std::vector<PageMark> places;
  std::vector<Indices> lines;
  std::vector<LinePieces> pieces;
  Indices lineOf;
  for (const WrittenLine& line : layout.lines) {
    lines.emplace_back();
    for (const LinePieces::Piece& piece :
         pieces.emplace_back(piecesOfLine(page, strokes, line.track)).pieces) {
      lines.back().push_back(places.size());
      places.push_back({placeOfCleanInk(select(page.ink, piece.strokes))});
      lineOf.push_back(pieces.size() - 1);
    }
  }
  std::vector<std::vector<Stretch>> stretches;
  std::vector<Indices> runs;
  for (const Indices& ordered : inReadingOrder(lines, {places}).lines) {
    for (const std::size_t piece : ordered) {
      if (piece == ordered.front() || piece != runs.back().back() + 1 ||
          lineOf[piece] != lineOf[piece - 1])
        runs.emplace_back();
      runs.back().push_back(piece);
    }
  }
  for (const Indices& ordered : runs) {
    const std::size_t line = lineOf[ordered.front()];
    const std::size_t first = ordered.front() - lines[line].front();
    const std::size_t base = stretches.size();
    stretches.resize(base + ordered.size());
    for (const WordSpan& span : likelySpans(pieces[line], kAlignmentMargin)) {
      if (span.first < first || span.end > first + ordered.size()) continue;
      const Indices own = pieces[line].strokesOf(span.first, span.end, page);
      Profile::WordSample sample{
          {},
          rotated(select(page.ink, own), levellingTurn(page, layout.lines[line].track, own)),
          pieces[line].letterHeight};
      auto view =
          WordView::of(*recognizer.wordEngine(), sample.ink, {.letterHeight = sample.letterHeight});
      stretches[base + span.first - first].push_back({base + span.end - first, std::move(sample),
                                                      std::move(view),
                                                      pieces[line].pieces[span.first].spaceBefore});
    }
  }
  return stretches;
}

struct AlignmentStep {
  double score = 0;
  std::pair<std::size_t, std::size_t> from{};
  /// Null unless this step found a word well enough.
  const Stretch* found = nullptr;
};

}  // namespace

std::vector<Profile::WordSample> alignPage(const Ink& ink, const std::string& text,
                                           const Recognizer& recognizer) {
  if (!recognizer.readsWholeWords())
    throw UsageError("learning from a page needs the default engine and its words.olm");
  const std::vector<LabelWord> words = labelWordsOf(text, recognizer.wordEngine()->glyphs());
  const std::vector<std::vector<Stretch>> stretches = stretchesOf(ink, recognizer);
  // For each number of pieces used, the best step to each number of words.
  std::vector<std::map<std::size_t, AlignmentStep>> best(stretches.size() + 1);
  const auto offer = [&](std::size_t piece, std::size_t word, const AlignmentStep& step) {
    const auto [known, isNew] = best[piece].try_emplace(word, step);
    if (step.score > known->second.score) known->second = step;
  };
  offer(0, 0, {});
  for (std::size_t piece = 0; piece < stretches.size(); ++piece) {
    double top = -1e300;
    for (const auto& entry : best[piece]) top = std::max(top, entry.second.score);
    for (const auto& [word, step] : best[piece]) {
      if (step.score < top - kAlignmentBeam) continue;
      offer(piece + 1, word,
            {step.score - (word < words.size() ? kStrayPieceCost : 0), {piece, word}});
      if (word == words.size()) continue;
      const LabelWord& label = words[word];
      offer(piece, word + 1, {step.score - kMissingWordCost, {piece, word}});
      for (const Stretch& stretch : stretches[piece]) {
        const Columns& columns = stretch.view->columns;
        const double fit = label.glyphs.empty() ? bestPathScore(columns) - kUnknownWordCost
                                                : textScore(columns, label.glyphs);
        const bool good =
            label.sure && !label.glyphs.empty() &&
            fit > kWordFitAllowance + kWorstGlyphFit * static_cast<double>(label.glyphs.size());
        offer(stretch.end, word + 1,
              {step.score + fit + kGapShare * std::min(stretch.evidence, kAlignmentMargin),
               {piece, word},
               good ? &stretch : nullptr});
      }
    }
  }
  // The writer may have stopped before the text did.
  std::pair at(stretches.size(), std::ranges::max_element(best.back(), {}, [](const auto& entry) {
                                   return entry.second.score;
                                 })->first);
  std::vector<Profile::WordSample> samples;
  for (; at.first + at.second > 0; at = best[at.first].at(at.second).from) {
    if (const Stretch* found = best[at.first].at(at.second).found)
      samples.emplace_back(found->sample).text = words[at.second - 1].text;
  }
  std::ranges::reverse(samples);
  return samples;
}

}  // namespace olai
