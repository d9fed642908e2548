#include "core/engine/word_fit.h"

#include <algorithm>

#include "core/decode/glyph_search.h"
#include "core/engine/word_view.h"
#include "core/ink/geometry.h"
#include "core/language/tokens.h"

namespace olai {
namespace {

/// In nats.
constexpr float kWorstFit = -60;
/// What a word gains against the n-gram's liking for few words, and costs without it.
constexpr float kWordBonus = 1;
constexpr float kWordCost = 3;
constexpr float kFragmentCost = 4.5F;

/// Whether the text, in small Latin letters, is more often a part of a word than a word.
bool isFragment(std::string_view text) {
  if (text.size() <= 1) return text.find_first_of("ai0123456789&") == text.npos;
  return std::string_view("-/.,:;").find(text.front()) != text.npos || text.ends_with('-') ||
         text.ends_with('/') ||
         ((text.size() == 2 || (isAddress(text) && std::ranges::count(text, '.') <
                                                       (text.starts_with("www") ? 3 : 2))) &&
          text.back() == '.');
}

float fitOfColumns(const WordEngine& engine, const Columns& columns, const Context& context) {
  SearchSettings quick = engine.searchIn(context);
  quick.beam = (quick.beam + 1) / 2;
  quick.results = 1;
  const std::vector<GlyphReading> best = searchColumns(columns, engine.glyphs(), quick);
  const bool pricesWords = engine.options().language == LanguageKind::Ngram &&
                           quick.lexicon == nullptr && !quick.numeric;
  const float bonus = pricesWords ? kWordBonus : -kWordCost;
  if (best.empty()) return kWorstFit + bonus;
  const bool fragment = pricesWords && engine.knowsMostWords() &&
                        isFragment(engine.script().toText(best.front().symbols));
  return std::max(best.front().score(), kWorstFit) + bonus - (fragment ? kFragmentCost : 0);
}

/// From the middle of the gap before those strokes to the middle of the one after them.
std::pair<std::size_t, std::size_t> columnsUnder(const WordView& view, const Indices& strokes) {
  const Box own = boundsOf(select(view.pixels, strokes));
  Box before;
  Box after;
  for (std::size_t stroke = 0; stroke < view.pixels.size(); ++stroke) {
    const Box box = boundsOf(view.pixels[stroke]);
    if (std::ranges::count(strokes, stroke) == 0)
      (box.midX() < own.midX() ? before : after).add(box);
  }
  const auto columnBetween = [&](double left, double right) {
    return static_cast<std::size_t>(std::clamp(std::round((left + right) / (2 * kColumnWidth)), 0.0,
                                               static_cast<double>(view.columns.count)));
  };
  const std::size_t first = before.empty() ? 0 : columnBetween(before.right, own.left);
  return {first, after.empty() ? view.columns.count
                               : std::max(first, columnBetween(own.right, after.left))};
}

}  // namespace

float fitOfWord(const WordEngine& engine, const Ink& ink, const Context& context) {
  return fitOfColumns(engine, WordView::of(engine, ink, context)->columns, context);
}

float fitOfParts(const WordEngine& engine, std::span<const WordPart> parts,
                 const Context& context) {
  Columns row{0, engine.network().model().glyphs.size(), {}};
  for (const WordPart& part : parts) {
    const auto view = WordView::of(engine, part.word, context);
    const auto [first, end] = columnsUnder(*view, part.strokes);
    row.values.insert(row.values.end(), view->columns.at(first), view->columns.at(end));
    row.count += end - first;
  }
  return fitOfColumns(engine, row, context);
}

}  // namespace olai
