#include "core/engine/column_symbols.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/ink/geometry.h"
#include "core/language/tokens.h"
#include "core/script/latin.h"

namespace olai {
namespace {

constexpr std::size_t kColumnAlternatives = 6;
/// In nats: for Title, CAPITALS and any other mixture, against small letters.
constexpr float kTitleCost = 0.3F;
constexpr float kCapitalsCost = 0.7F;
constexpr float kMixedCaseCost = 4;

/// The highest probability of each glyph between two places, and the blank's lowest.
std::vector<float> peaksBetween(const Columns& columns, double from, double to) {
  const auto last = static_cast<double>(columns.count - 1);
  const auto begin = static_cast<std::size_t>(std::clamp(std::round(from), 0.0, last));
  std::vector<float> peaks(columns.at(begin), columns.at(begin + 1));
  for (std::size_t column = begin + 1;
       static_cast<double>(column) <= std::min(std::round(to), last); ++column) {
    for (std::size_t glyph = 1; glyph < columns.glyphs; ++glyph)
      peaks[glyph] = std::max(peaks[glyph], columns.at(column)[glyph]);
  }
  return peaks;
}

/// Other letters in the column of its letter, and other signs in the columns up to the next symbol.
std::vector<Alternative> alternativesIn(const GlyphTable& table, const Columns& columns,
                                        double place, double next) {
  const std::vector<float> letters = peaksBetween(columns, place, place);
  const std::vector<float> signs = peaksBetween(columns, place + 1, next - 1);
  std::vector<Alternative> all;
  for (Glyph glyph = 1; glyph < static_cast<Glyph>(columns.glyphs); ++glyph) {
    const std::optional<Symbol> letter = table.opened(glyph);
    if (!letter || letters[glyph] < 1e-7F) continue;
    float bare = 1;
    for (const auto& [sign, symbol] : table.signsOn(*letter)) {
      all.push_back({symbol, letters[glyph] * (signs[sign] + 1e-4F)});
      bare -= signs[sign];
    }
    all.push_back({*letter, letters[glyph] * std::max(bare, 1e-3F)});
  }
  float total = 1e-30F;
  for (const Alternative& each : all) total += each.probability;
  for (Alternative& each : all) each.probability /= total;
  return all;
}

std::vector<Alternative> likeliestOf(const std::vector<Alternative>& all) {
  std::vector<Alternative> kept(std::min(all.size(), kColumnAlternatives));
  std::partial_sort_copy(all.begin(), all.end(), kept.begin(), kept.end(),
                         [](const Alternative& a, const Alternative& b) {
                           return std::pair(a.probability, b.form) >
                                  std::pair(b.probability, a.form);
                         });
  return kept;
}

/// `shares` is each letter's chance of being a capital.
void chooseCase(const Script& script, std::span<SymbolReading> letters,
                std::span<const float> shares) {
  const auto oddsOf = [](float share) { return std::log((share + 0.01F) / (1.01F - share)); };
  float capitals = -kCapitalsCost;
  float mixed = -kMixedCaseCost;
  for (const float share : shares) {
    capitals += oddsOf(share);
    mixed += std::max(oddsOf(share), 0.0F);
  }
  const float title = oddsOf(shares[0]) - kTitleCost;
  const float best = std::max({0.0F, title, capitals, mixed});
  for (std::size_t i = 0; i < letters.size(); ++i) {
    SymbolReading& letter = letters[i];
    const Symbol small = letter.form;
    const bool capital =
        best == capitals || (best == title && i == 0) || (best == mixed && shares[i] > 0.5F);
    if (capital) {
      letter.form = upperCase(script, small);
      for (Alternative& other : letter.alternatives) other.form = upperCase(script, other.form);
    }
    if (letter.alternatives.size() == kColumnAlternatives) letter.alternatives.pop_back();
    letter.alternatives.push_back({capital ? small : upperCase(script, small), 0});
  }
}

}  // namespace

const ColumnSymbols::Alternatives& ColumnSymbols::alternativesAt(double place, double next) {
  const auto [known, isNew] = known_.try_emplace({std::lround(place), std::lround(next)});
  if (isNew) {
    known->second.all = alternativesIn(engine_.glyphs(), view_.columns, place, next);
    known->second.likeliest = likeliestOf(known->second.all);
  }
  return known->second;
}

std::vector<SymbolReading> ColumnSymbols::of(const Symbols& text) {
  const GlyphTable& table = engine_.glyphs();
  const Script& script = table.script();
  const ShapeModels* shapes = engine_.shapes();
  const std::vector<double> places = glyphPlaces(view_.columns, table.of(text));
  if (places.empty()) return {};
  std::vector<SymbolReading> symbols;
  std::vector<PlacedSymbol> placed;
  std::vector<float> capitals;
  for (std::size_t i = 0, glyph = 0; i < text.size(); glyph += table.of(text[i++]).size()) {
    const std::size_t after = glyph + table.of(text[i]).size();
    const Form& form = script.form(text[i]);
    const double middle = (places[glyph] + places[after - 1]) / 2;
    placed.push_back({(middle + 0.5) * kColumnWidth,
                      shapes != nullptr ? shapes->layout->metricsOf(text[i]).width : 1.0,
                      form.kind});
    SymbolReading& symbol = symbols.emplace_back(SymbolReading{text[i], {}});
    const Alternatives& others =
        alternativesAt(places[glyph], after < places.size() ? places[after] : 1e9);
    const auto own = std::ranges::find(others.all, text[i], &Alternative::form);
    symbol.confidence = own != others.all.end() ? own->probability : 0;
    symbol.alternatives = others.likeliest;
    capitals.push_back(
        form.latin
            ? view_.capitals[std::lround(places[glyph]) * kLatinLetters + (form.text[0] - 'a')]
            : -1);
  }
  std::vector<Parts> groups = groupsAround(ink_, seen_, placed);
  for (std::size_t i = 0; i < symbols.size(); ++i) symbols[i].parts = std::move(groups[i]);
  if (isAddress(script.toText(text))) return symbols;
  for (std::size_t first = 0, end = 0; first < symbols.size(); first = end + 1) {
    for (end = first; end < symbols.size() && capitals[end] >= 0;) ++end;
    if (end > first)
      chooseCase(script, std::span(symbols).subspan(first, end - first),
                 std::span(capitals).subspan(first, end - first));
  }
  return symbols;
}

void partLigatures(const Script& script, const Ink& ink, std::vector<SymbolReading>& symbols) {
  // As shares of the ligature's width: where its first letter may end.
  constexpr double kNarrowestFirst = 0.2;
  constexpr double kWidestFirst = 0.55;
  constexpr std::size_t kLeastBytesOfLigature = 9;
  for (auto symbol = symbols.begin(); symbol != symbols.end(); ++symbol) {
    const std::string& text = script.form(symbol->form).text;
    if (text.size() < kLeastBytesOfLigature) continue;
    const std::vector<Symbols> spellings = script.spellings(text);
    if (spellings.size() != 2 || spellings[0].size() != 1 || spellings[1].size() != 2) continue;
    const auto boxOf = [&](const StrokePart& part) { return boundsOf(inkOf(ink, {part})); };
    Parts parts = symbol->parts;
    std::ranges::sort(parts, {}, [&](const StrokePart& part) { return boxOf(part).left; });
    const double width = boundsOf(inkOf(ink, parts)).width();
    Box first;
    for (auto part = parts.begin(); part != parts.end(); first.add(boxOf(*part++))) {
      if (first.empty() || boxOf(*part).left <= first.right ||
          first.width() < kNarrowestFirst * width || first.width() > kWidestFirst * width)
        continue;
      const float confidence = symbol->confidence;
      *symbol = {spellings[1][1],
                 coalesced({part, parts.end()}),
                 confidence,
                 {{spellings[1][1], confidence}}};
      symbol = symbols.insert(symbol, {spellings[1][0],
                                       coalesced({parts.begin(), part}),
                                       confidence,
                                       {{spellings[1][0], confidence}}});
      break;
    }
  }
}

}  // namespace olai
