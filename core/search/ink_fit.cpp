#include "core/search/ink_fit.h"

#include <array>
#include <cstring>
#include <utility>

#include "core/engine/clean_word.h"
#include "core/engine/word_view.h"

namespace olai {
namespace {

/// Costs are whole numbers, so many to a nat.
constexpr int kStepsInNat = 16;
constexpr std::size_t kGlyphsInColumn = 5;
/// For a glyph that a column does not list, or that has no column.
constexpr int kUnseenCost = 7 * kStepsInNat;
/// For ink after the text, and for ink before it.
constexpr int kTailCost = 3 * kStepsInNat;
constexpr int kHeadCost = 6 * kStepsInNat;
/// A text may cost so much for each glyph after its first few, up to a limit.
constexpr int kCostOfGlyph = 2 * kStepsInNat;
constexpr int kGlyphsThatMustFit = 3;
constexpr int kMostCost = 24 * kStepsInNat;
constexpr std::size_t kLongestText = 60;

/// The bytes start with one bit for each glyph that occurs. Each column then has its count, and for
/// each glyph its number and its cost.
using GlyphSet = std::array<std::uint8_t, 32>;
constexpr std::size_t kEntryBytes = 2;

/// Glyphs are numbered as in this list, whatever their order in a model.
const std::vector<std::string>& glyphNames() {
  static const std::vector<std::string> names = allGlyphNames();
  return names;
}

std::uint8_t byteOf(Glyph glyph) {
  return static_cast<std::uint8_t>(glyph == kBlank ? 0 : (glyph - 1) % 255 + 1);
}

}  // namespace

std::string likelyGlyphsOf(const Ink& word, double letterHeight, const Recognizer& recognizer) {
  const WordEngine* engine = recognizer.wordEngine();
  if (engine == nullptr) return {};
  const auto view = WordView::of(*engine, CleanWord(word, {}, letterHeight).ink(),
                                 {.letterHeight = letterHeight, .careful = true});
  const std::vector<std::string>& names = engine->network().model().glyphs;
  GlyphSet seen{};
  std::string columns;
  bool wasBlank = false;
  for (std::size_t column = 0; column < view->columns.count; ++column) {
    const float* odds = view->columns.at(column);
    std::vector<std::pair<float, Glyph>> best;
    for (Glyph glyph = 0; glyph < static_cast<Glyph>(view->columns.glyphs); ++glyph) {
      if (glyph == kBlank || engine->glyphs().uses(glyph))
        best.emplace_back(odds[glyph] + 1e-30F, glyph);
    }
    std::ranges::partial_sort(best, best.begin() + kGlyphsInColumn, std::greater());
    std::string entries;
    for (std::size_t i = 0; i < kGlyphsInColumn; ++i) {
      const long cost = std::lround(kStepsInNat * std::log(best[0].first / best[i].first));
      if (cost >= kUnseenCost) break;
      const std::uint8_t glyph = byteOf(static_cast<Glyph>(
          std::ranges::find(glyphNames(), names[best[i].second]) - glyphNames().begin()));
      seen[glyph / 8] |= static_cast<std::uint8_t>(1 << glyph % 8);
      entries += {static_cast<char>(glyph), static_cast<char>(cost)};
    }
    const bool isBlank = entries.size() == kEntryBytes && entries[0] == 0;
    if (!std::exchange(wasBlank, isBlank) || !isBlank)
      columns += static_cast<char>(entries.size() / kEntryBytes) + entries;
  }
  return std::string(seen.begin(), seen.end()) + columns;
}

InkFit::InkFit(const std::string& key) {
  for (const Script* script : Script::all()) {
    if (const std::optional<Symbols> symbols = script->toSymbols(key); symbols && glyphs_.empty())
      glyphs_ = plainGlyphs(GlyphTable(*script, glyphNames()), *symbols);
  }
  if (glyphs_.size() > kLongestText) glyphs_.clear();
  for (Glyph& glyph : glyphs_) glyph = byteOf(glyph);
  limit_ =
      std::min(kMostCost, kCostOfGlyph * (static_cast<int>(glyphs_.size()) - kGlyphsThatMustFit));
}

std::optional<double> InkFit::costOn(std::string_view likelyGlyphs) const {
  if (limit_ <= 0 || likelyGlyphs.size() <= sizeof(GlyphSet)) return std::nullopt;
  const auto byteAt = [&](std::size_t at) { return static_cast<std::uint8_t>(likelyGlyphs[at]); };
  const auto unseen = std::ranges::count_if(
      glyphs_, [&](Glyph glyph) { return (byteAt(glyph / 8) >> glyph % 8 & 1) == 0; });
  if (unseen * kUnseenCost > limit_) return std::nullopt;
  // The least cost so far of having shown so many glyphs, and being on the last or past it.
  constexpr int kNever = 1 << 20;
  const std::size_t count = glyphs_.size();
  std::array<int, kLongestText + 1> on{};
  std::array<int, kLongestText + 1> past{};
  on.fill(kNever);
  for (std::size_t shown = 0; shown <= count; ++shown)
    past[shown] = static_cast<int>(shown) * kUnseenCost;
  std::array<int, 256> costs{};
  costs.fill(kUnseenCost);
  int best = kNever;
  for (std::size_t at = sizeof(GlyphSet), end = 0; at < likelyGlyphs.size(); at = end) {
    end = std::min(at + 1 + kEntryBytes * byteAt(at), likelyGlyphs.size());
    for (std::size_t entry = at + 1; entry + 1 < end; entry += kEntryBytes)
      costs[byteAt(entry)] = byteAt(entry + 1);
    for (std::size_t shown = count; shown > 0; --shown) {
      const int before =
          std::min(past[shown - 1],
                   shown > 1 && glyphs_[shown - 1] == glyphs_[shown - 2] ? kNever : on[shown - 1]);
      past[shown] = std::min(past[shown], on[shown]) + costs[kBlank];
      on[shown] = std::min(on[shown], before) + costs[glyphs_[shown - 1]];
    }
    past[0] = std::min(past[0] + costs[kBlank], kHeadCost);
    for (std::size_t shown = 1; shown <= count; ++shown)
      past[shown] = std::min(past[shown], std::min(past[shown - 1], on[shown - 1]) + kUnseenCost);
    best = std::min(best,
                    std::min(on[count], past[count]) + (end < likelyGlyphs.size() ? kTailCost : 0));
    for (std::size_t entry = at + 1; entry + 1 < end; entry += kEntryBytes)
      costs[byteAt(entry)] = kUnseenCost;
  }
  return best <= limit_ ? std::optional(1.0 * best / kStepsInNat) : std::nullopt;
}

}  // namespace olai
