#include "core/engine/wide_search.h"

#include <algorithm>
#include <set>

#include "core/base/text.h"

namespace olai {
namespace {

constexpr std::size_t kWideBeam = 150;
constexpr std::size_t kWideGlyphsInColumn = 12;
/// In nats.
constexpr float kWideGlyphMargin = 20;
/// Of the prefixes that go on with one and the same letter.
constexpr std::size_t kMostWithOneLetter = 8;
constexpr std::size_t kPunctuatedVariants = 3;
/// Real words are looked for near so many readings. In nats, the most that the one symbol costs.
constexpr std::size_t kReadingsLookedAround = 3;
constexpr float kMostForOneSymbol = 12;

std::vector<GlyphReading> widely(const Columns& columns, const GlyphTable& table,
                                 SearchSettings settings, const Beginning* beginning) {
  settings.beam = settings.results = std::max(settings.beam, kWideBeam);
  settings.alternatives = std::max(settings.alternatives, kWideGlyphsInColumn);
  settings.margin = kWideGlyphMargin;
  settings.isWide = true;
  settings.beginning = beginning;
  std::vector<GlyphReading> readings = searchColumns(columns, table, settings);
  if (beginning == nullptr || beginning->text().empty()) return readings;
  const std::string start = asciiLower(cleanWord(beginning->text()));
  std::erase_if(readings, [&](const GlyphReading& reading) {
    return !cleanWord(table.script().toText(reading.symbols)).starts_with(start);
  });
  return readings;
}

/// The columns as they would be if the ink could only be the script's own letters.
Columns asOwnLetters(Columns columns, const GlyphTable& table) {
  const auto isOwn = [&](std::size_t glyph) {
    const std::optional<Symbol> symbol = table.opened(static_cast<Glyph>(glyph));
    return table.uses(static_cast<Glyph>(glyph)) &&
           (!symbol ||
            (table.script().form(*symbol).isAlphabetic() && !table.script().form(*symbol).latin));
  };
  for (std::size_t column = 0; column < columns.count; ++column) {
    float* odds = columns.at(column);
    float own = 1e-30F;
    for (std::size_t glyph = 1; glyph < columns.glyphs; ++glyph)
      own += odds[glyph] = isOwn(glyph) ? odds[glyph] : 0;
    for (std::size_t glyph = 1; glyph < columns.glyphs; ++glyph)
      odds[glyph] = odds[glyph] / own * (1 - odds[kBlank]);
  }
  return columns;
}

/// The real words that are one symbol away from this one. The columns may all but rule that symbol
/// out, as when a stroke is missing.
std::vector<GlyphReading> realWordsNear(const GlyphReading& reading, const Columns& columns,
                                        const GlyphTable& table, const SearchSettings& settings) {
  const Script& script = table.script();
  const Symbols word = withoutPunctuation(script, reading.symbols);
  const TextScorer scorer(script, settings);
  std::vector<GlyphReading> near;
  const auto offer = [&](std::ptrdiff_t place, std::ptrdiff_t dropped, const Symbols& put) {
    Symbols other = word;
    other.insert(other.erase(other.begin() + place, other.begin() + place + dropped), put.begin(),
                 put.end());
    if (other == word || !settings.language->knows(other)) return;
    if (const std::optional<TextState> text = scorer.score(other); text && !table.of(other).empty())
      near.push_back(
          {other,
           std::max(textScore(columns, table.of(other)), reading.inkScore - kMostForOneSymbol),
           *text});
  };
  for (std::ptrdiff_t place = 0; place <= std::ssize(word); ++place) {
    if (place < std::ssize(word)) offer(place, 1, {});
    for (Symbols put{0}; put[0] < static_cast<Symbol>(script.symbolCount()); ++put[0]) {
      offer(place, 0, put);
      if (place < std::ssize(word)) offer(place, 1, put);
    }
  }
  return near;
}

}  // namespace

Symbols withoutPunctuation(const Script& script, Symbols symbols) {
  std::erase_if(symbols,
                [&](Symbol symbol) { return script.form(symbol).kind == FormKind::Punctuation; });
  return symbols;
}

bool hasLatin(const Script& script, const Symbols& symbols) {
  return std::ranges::any_of(symbols, [&](Symbol symbol) { return script.form(symbol).latin; });
}

std::vector<GlyphReading> searchWidely(const Columns& columns, const GlyphTable& table,
                                       SearchSettings settings, const Beginning* beginning) {
  const Script& script = table.script();
  std::vector<GlyphReading> readings = widely(columns, table, settings, beginning);
  if (!readings.empty() && hasLatin(script, readings.front().symbols) && &script != &english()) {
    for (GlyphReading& own : widely(asOwnLetters(columns, table), table, settings, beginning)) {
      own.inkScore = textScore(columns, table.of(own.symbols));
      readings.push_back(std::move(own));
    }
  } else if (beginning == nullptr && settings.language != nullptr && settings.lexicon == nullptr) {
    for (std::size_t i = 0, count = std::min(readings.size(), kReadingsLookedAround); i < count;
         ++i)
      std::ranges::move(realWordsNear(readings[i], columns, table, settings),
                        std::back_inserter(readings));
  }
  std::ranges::stable_sort(readings, std::greater(), &GlyphReading::score);
  std::vector<GlyphReading> distinct;
  std::set<Symbols> seen;
  for (GlyphReading& reading : readings) {
    if (seen.insert(withoutPunctuation(script, reading.symbols)).second ||
        distinct.size() < kPunctuatedVariants)
      distinct.push_back(std::move(reading));
  }
  return distinct;
}

std::vector<GlyphReading> searchNextLetters(const Columns& columns, const GlyphTable& table,
                                            SearchSettings settings, const Beginning* beginning) {
  settings.mostWithOneLetter = kMostWithOneLetter;
  return widely(columns, table, settings, beginning);
}

}  // namespace olai
