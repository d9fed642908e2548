#include "core/engine/word_view.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/hash.h"
#include "core/engine/column_hints.h"
#include "core/engine/learnt_hand.h"
#include "core/ink/ink_hash.h"
#include "core/script/latin.h"

namespace olai {
namespace {

/// The network is surer of itself than it deserves on a hand that it has not met.
constexpr float kNetworkTemperature = 1.3F;
/// The careful pass also looks at the word this much taller and flatter, and leaning this far each
/// way.
constexpr double kViewStretch = 0.12;
constexpr double kViewSlant = 0.22;
constexpr double kLeastForeignShare = 0.7;
constexpr double kLeastForeignGlyphs = 1.5;

/// Each keeps x at the middle of the line, so that the columns of all line up.
Ink viewOf(Ink pixels, double stretch, double slant) {
  constexpr double kMiddle = (kWordPictureHeight - 1) / 2.0;
  for (Stroke& stroke : pixels) {
    for (Point& point : stroke)
      point = {point.x + slant * (point.y - kMiddle),
               kMiddle + (1 + stretch) * (point.y - kMiddle)};
  }
  return pixels;
}

Columns lookAt(const Ink& view, int width, const WordNetwork& network) {
  return network.columnsOf(drawWord(view, width), kNetworkTemperature);
}

Columns withOtherViews(Columns columns, const Ink& pixels, const WordNetwork& network) {
  const std::pair<double, double> views[] = {
      {kViewStretch, 0}, {-kViewStretch, 0}, {0, kViewSlant}, {0, -kViewSlant}};
  // All of them, even where the first agree: their doubts are what lets the language decide.
  for (const auto& [stretch, slant] : views) {
    const Columns other = lookAt(viewOf(pixels, stretch, slant), pictureWidthFor(pixels), network);
    std::ranges::transform(columns.values, other.values, columns.values.begin(), std::plus());
  }
  for (float& value : columns.values) value /= static_cast<float>(1 + std::size(views));
  return columns;
}

void foldCase(WordView& view, const GlyphTable& table) {
  const Symbol first = table.script().find("a").value();
  view.capitals.resize(view.columns.count * kLatinLetters);
  for (Symbol letter = 0; letter < kLatinLetters; ++letter) {
    const auto symbol = static_cast<Symbol>(first + letter);
    const Glyphs& small = table.of(symbol);
    const Glyphs& capital = table.of(upperCase(table.script(), symbol));
    for (std::size_t column = 0; column < view.columns.count && !small.empty() && !capital.empty();
         ++column) {
      float* odds = view.columns.at(column);
      odds[small[0]] += odds[capital[0]];
      view.capitals[column * kLatinLetters + letter] =
          std::exchange(odds[capital[0]], 0.0F) / (odds[small[0]] + 1e-30F);
    }
  }
}

}  // namespace

std::shared_ptr<const WordView> WordView::of(const WordEngine& engine, const Ink& ink,
                                             const Context& context) {
  const bool personal = context.personal != nullptr && context.personal->head != nullptr &&
                        context.personal->madeFor == engine.identity();
  const WordNetwork& network = personal ? context.personal->head->network : engine.network();
  Ink pixels = framed(ink, poseOf(ink, context.letterHeight));
  const std::uint64_t quickKey =
      mixHash(hashOf(pixels), personal ? context.personal->identity : engine.identity());
  const std::uint64_t key = context.careful ? mixHash(quickKey, 1) : quickKey;
  const auto known = [&](std::uint64_t wanted) {
    return context.cache != nullptr ? context.cache->findView(wanted) : nullptr;
  };
  if (auto same = known(key)) return same;
  const auto quick = context.careful ? known(quickKey) : nullptr;
  auto view = std::make_shared<WordView>();
  view->columns = quick ? quick->firstLook : lookAt(pixels, pictureWidthFor(pixels), network);
  if (context.careful) {
    view->columns = withOtherViews(std::move(view->columns), pixels, network);
  } else if (context.cache != nullptr) {
    view->firstLook = view->columns;
  }
  view->pixels = std::move(pixels);
  foldCase(*view, engine.glyphs());
  lendToLookalikes(engine.glyphs(), view->columns);
  chargeForUnexplainedInk(engine.glyphs(), view->pixels, view->columns);
  if (context.cache != nullptr) context.cache->storeView(key, view);
  return view;
}

Glyphs plainGlyphs(const GlyphTable& table, Symbols symbols) {
  const Script& script = table.script();
  const auto hangs = [&](Symbol symbol) { return script.form(symbol).kind == FormKind::Subscript; };
  if (std::ranges::any_of(symbols, hangs))
    symbols = script.toSymbols(script.toText(symbols)).value_or(symbols);
  for (Symbol& symbol : symbols) symbol = lowerCase(script, symbol);
  return table.of(symbols);
}

float bestPathScore(const Columns& columns) {
  float score = 0;
  for (std::size_t column = 0; column < columns.count; ++column)
    score += std::log(*std::max_element(columns.at(column), columns.at(column + 1)) + 1e-9F);
  return score;
}

const Script* foreignScriptIn(const WordView& view, const WordEngine& engine) {
  std::vector<double> amounts(view.columns.glyphs);
  for (std::size_t column = 0; column < view.columns.count; ++column) {
    for (Glyph glyph = 1; glyph < static_cast<Glyph>(view.columns.glyphs); ++glyph)
      amounts[glyph] += view.columns.at(column)[glyph];
  }
  for (const GlyphTable& other : engine.otherScripts()) {
    double total = 0;
    double foreign = 0;
    for (Glyph glyph = 1; glyph < static_cast<Glyph>(view.columns.glyphs); ++glyph) {
      total += amounts[glyph];
      if (other.uses(glyph) && !engine.glyphs().uses(glyph)) foreign += amounts[glyph];
    }
    if (foreign > kLeastForeignGlyphs && foreign > kLeastForeignShare * total)
      return &other.script();
  }
  return nullptr;
}

}  // namespace olai
