#include "core/decode/glyph_search.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "core/base/hash.h"
#include "core/decode/glyph_guide.h"
#include "core/script/letters.h"

namespace olai {
namespace {

/// A column is taken for blank when its glyphs together are less likely than this.
constexpr float kQuietColumn = 3e-4F;
constexpr float kQuietColumnIfWide = 1e-5F;
/// No column rules out a glyph that the user has given.
constexpr float kLeastOddsIfGiven = 1e-7F;
/// A letter may yet get its sign, and then the language may like it far better. So for now it
/// costs no more than this, in nats.
constexpr float kMostForALetterInHand = 2.5F;
constexpr double kPrefixMargin = 22;
constexpr double kPrefixMarginIfWide = 34;
/// Prefixes that are still within the beginning compete only with those of their own length.
constexpr std::size_t kMostGuidedOfALength = 24;
/// What a glyph is expected to add to its text's score at most, beyond the bonus for a symbol.
constexpr double kMostOtherBonus = 1;
constexpr std::size_t kUsualPrefixesForAPath = 64;

struct Prefix {
  /// The prefix without its last symbol.
  std::size_t stem = 0;
  Symbol symbol = 0;
  Glyph glyph = kBlank;
  /// Empty if the text is ruled out unless its last letter gets a sign.
  std::optional<TextState> text{};
  /// The text's score as the beam ranks it.
  float outlook = 0;
  /// Of the alignments so far that end in a blank and in its last glyph.
  double afterBlank = 0;
  double inGlyph = 0;
  std::size_t column = 0;
  GlyphGuide::State guide = GlyphGuide::kFree;
  std::uint16_t glyphs = 0;
  /// How many letters it has after the beginning, and a hash of the first.
  std::uint16_t freeLetters = 0;
  std::uint64_t firstFreeLetter = 0;
  /// The head of the list of glyphs that have been tried after it.
  std::uint32_t lastChild = 0;

  bool isGuided() const { return guide != GlyphGuide::kFree; }
};

struct Child {
  Glyph glyph = kBlank;
  std::uint32_t prefix = 0;
  /// The next in the list; 0 ends it.
  std::uint32_t elder = 0;
};

class GlyphSearch {
 public:
  GlyphSearch(const Columns& columns, const GlyphTable& table, const SearchSettings& settings)
      : columns_(columns), table_(table), settings_(settings), scorer_(table.script(), settings) {
    prefixes_.reserve(kUsualPrefixesForAPath * std::min<std::size_t>(settings.beam, 100));
    prefixes_.push_back({.text = scorer_.start(), .afterBlank = 1});
    if (settings.beginning == nullptr) return;
    guide_.emplace(*settings.beginning, table);
    prefixes_.front().guide = GlyphGuide::kFirst;
  }

  std::vector<GlyphReading> run() {
    for (std::size_t column = 0; column < columns_.count && !beam_.empty(); ++column) step(column);
    std::vector<GlyphReading> readings;
    for (const std::size_t index : beam_) {
      const Prefix& last = prefixes_[index];
      if (!last.text || (last.isGuided() && !guide_->isThrough(last.guide))) continue;
      GlyphReading reading{
          {}, static_cast<float>(std::log(last.afterBlank + last.inGlyph) + scale_), *last.text};
      if (!scorer_.finish(reading.text)) continue;
      for (std::size_t at = index; at != 0; at = prefixes_[at].stem)
        reading.symbols.push_back(prefixes_[at].symbol);
      std::reverse(reading.symbols.begin(), reading.symbols.end());
      readings.push_back(std::move(reading));
    }
    std::ranges::stable_sort(readings, std::greater(), &GlyphReading::score);
    readings.resize(std::min(readings.size(), settings_.results));
    return readings;
  }

 private:
  Glyphs glyphsToTry(const float* column) const {
    Glyphs glyphs;
    const float quiet = settings_.isWide ? kQuietColumnIfWide : kQuietColumn;
    if (column[kBlank] > 1 - quiet && settings_.lexicon == nullptr) return glyphs;
    const float least = (1 - column[kBlank]) * std::exp(-settings_.margin);
    for (Glyph glyph = 1; glyph < static_cast<Glyph>(columns_.glyphs); ++glyph) {
      if (column[glyph] > least && table_.uses(glyph)) glyphs.push_back(glyph);
    }
    // The columns between glyphs are many, and hold at most a sign or a dot that was overlooked.
    const bool between = column[kBlank] > 0.98F && settings_.lexicon == nullptr;
    const std::size_t count =
        std::min(glyphs.size(), between ? settings_.alternatives / 3 : settings_.alternatives);
    std::partial_sort(glyphs.data(), glyphs.data() + count, glyphs.data() + glyphs.size(),
                      [&](Glyph a, Glyph b) { return column[a] > column[b]; });
    glyphs.resize(count);
    return glyphs;
  }

  /// Keeps count of where `next` stands against the beginning. False if it has strayed from that.
  bool follow(const Prefix& before, Prefix& next, bool isSign) {
    const Script& script = table_.script();
    const bool opens = !isSign && opensLetter(script, next.symbol) &&
                       (before.glyphs == 0 || script.isComplete(before.text->grammar));
    const std::optional<GlyphGuide::State> state =
        guide_ ? guide_->next(before.guide, next.glyph, opens) : GlyphGuide::kFree;
    next.guide = state.value_or(GlyphGuide::kFree);
    next.glyphs = static_cast<std::uint16_t>(before.glyphs + 1);
    next.freeLetters = static_cast<std::uint16_t>(before.freeLetters + (opens && !next.isGuided()));
    next.firstFreeLetter = next.freeLetters == 1 ? mixHash(before.firstFreeLetter, next.glyph)
                                                 : before.firstFreeLetter;
    return state.has_value();
  }

  /// 0 if the text cannot go on so.
  std::size_t extended(std::size_t from, Glyph glyph) {
    for (std::uint32_t at = prefixes_[from].lastChild; at != 0; at = children_[at].elder) {
      if (children_[at].glyph == glyph) return children_[at].prefix;
    }
    const auto prefix = static_cast<std::uint32_t>(addPrefix(from, glyph));
    children_.push_back({glyph, prefix, prefixes_[from].lastChild});
    prefixes_[from].lastChild = static_cast<std::uint32_t>(children_.size() - 1);
    return prefix;
  }

  std::size_t addPrefix(std::size_t from, Glyph glyph) {
    const Prefix& before = prefixes_[from];
    const std::optional<Symbol> withSign =
        from == 0 ? std::nullopt : table_.joined(before.symbol, glyph);
    const std::optional<Symbol> symbol = withSign ? withSign : table_.opened(glyph);
    if (!symbol || (!withSign && !before.text)) return 0;
    Prefix next{withSign ? before.stem : from, *symbol, glyph};
    if ((guide_ || settings_.mostWithOneLetter > 0) && !follow(before, next, withSign.has_value()))
      return 0;
    next.text = prefixes_[next.stem].text;
    next.outlook =
        table_.takesSigns(*symbol) ? next.text->score - kMostForALetterInHand : kRuledOut;
    if (scorer_.read(*next.text, *symbol)) {
      next.outlook = std::max(next.outlook, next.text->score);
    } else if (next.outlook > kRuledOut && !settings_.numeric) {
      next.text.reset();
    } else {
      return 0;
    }
    prefixes_.push_back(next);
    return prefixes_.size() - 1;
  }

  void step(std::size_t column) {
    const float* odds = columns_.at(column);
    const Glyphs glyphs = glyphsToTry(odds);
    struct Alive {
      std::size_t index;
      double afterBlank;
      double inGlyph;
    };
    std::vector<Alive> alive;
    alive.reserve(beam_.size());
    for (const std::size_t index : beam_)
      alive.push_back({index, prefixes_[index].afterBlank, prefixes_[index].inGlyph});
    beam_.clear();
    const auto reach = [&](std::size_t index) -> Prefix& {
      Prefix& prefix = prefixes_[index];
      if (prefix.column != column + 1) {
        prefix.column = column + 1;
        prefix.afterBlank = prefix.inGlyph = 0;
        beam_.push_back(index);
      }
      return prefix;
    };
    for (const Alive& path : alive) {
      const Glyph last = prefixes_[path.index].glyph;
      Prefix& same = reach(path.index);
      same.afterBlank += (path.afterBlank + path.inGlyph) * std::max(odds[kBlank], 1e-9F);
      same.inGlyph += path.inGlyph * odds[last];
    }
    if (glyphs.empty() && !guide_) return;
    const auto extend = [&](const Alive& path, Glyph glyph, float least = 0) {
      const bool repeats = glyph == prefixes_[path.index].glyph;
      if (const std::size_t next = extended(path.index, glyph))
        reach(next).inGlyph +=
            (path.afterBlank + (repeats ? 0 : path.inGlyph)) * std::max(odds[glyph], least);
    };
    std::erase_if(alive, [&](const Alive& path) {
      const GlyphGuide::State state = prefixes_[path.index].guide;
      if (state == GlyphGuide::kFree) return false;
      const Glyphs wanted = guide_->wanted(state);
      for (const Glyph glyph : wanted) extend(path, glyph, kLeastOddsIfGiven);
      for (const Glyph glyph : glyphs) {
        if (guide_->isThrough(state) && !std::ranges::binary_search(wanted, glyph))
          extend(path, glyph);
      }
      return true;
    });
    if (glyphs.empty() || alive.empty()) return prune();
    for (const Alive& path : alive) extend(path, glyphs.front());
    // The beam is full by now, and the language need not be asked about what cannot enter it.
    const double least = leastKeptScore() - settings_.symbolBonus - kMostOtherBonus;
    for (const Alive& path : alive) {
      const double leastOdds =
          std::exp(least - prefixes_[path.index].outlook) / (path.afterBlank + path.inGlyph);
      for (std::size_t i = 1; i < glyphs.size() && odds[glyphs[i]] >= leastOdds; ++i)
        extend(path, glyphs[i]);
    }
    prune();
  }

  double margin() const { return settings_.isWide ? kPrefixMarginIfWide : kPrefixMargin; }

  double leastKeptScore() const {
    std::vector<double> scores;
    scores.reserve(beam_.size());
    for (const std::size_t index : beam_) {
      const Prefix& prefix = prefixes_[index];
      if (!prefix.isGuided())
        scores.push_back(std::log(prefix.afterBlank + prefix.inGlyph + 1e-300) + prefix.outlook);
    }
    const double least = std::ranges::max(scores) - margin();
    if (scores.size() < settings_.beam || settings_.mostWithOneLetter > 0) return least;
    double* last = &scores[settings_.beam - 1];
    std::nth_element(scores.data(), last, scores.data() + scores.size(), std::greater());
    return std::max(least, *last);
  }

  void prune() {
    std::vector<std::pair<double, std::size_t>> ranking;
    ranking.reserve(beam_.size());
    double total = 0;
    for (const std::size_t index : beam_) {
      const double odds = prefixes_[index].afterBlank + prefixes_[index].inGlyph;
      if (odds > 0) ranking.emplace_back(std::log(odds) + prefixes_[index].outlook, index);
      total += odds;
    }
    if (!guide_ && settings_.mostWithOneLetter == 0 && ranking.size() > settings_.beam) {
      std::nth_element(ranking.data(), &ranking[settings_.beam], ranking.data() + ranking.size(),
                       std::greater());
      ranking.resize(settings_.beam);
    }
    std::ranges::sort(ranking, std::greater());
    beam_.clear();
    std::optional<double> best;
    std::size_t free = 0;
    std::unordered_map<std::uint64_t, std::size_t> alike;
    for (const auto& [score, index] : ranking) {
      const Prefix& prefix = prefixes_[index];
      if (prefix.isGuided()) {
        if (++alike[prefix.glyphs] > kMostGuidedOfALength) continue;
      } else {
        best = best.value_or(score);
        if (free == settings_.beam || score < *best - margin()) continue;
        if (settings_.mostWithOneLetter > 0 &&
            ++alike[prefix.firstFreeLetter] > settings_.mostWithOneLetter)
          continue;
        ++free;
      }
      beam_.push_back(index);
      prefixes_[index].afterBlank /= total;
      prefixes_[index].inGlyph /= total;
    }
    scale_ += std::log(total);
  }

  const Columns& columns_;
  const GlyphTable& table_;
  const SearchSettings& settings_;
  TextScorer scorer_;
  std::optional<GlyphGuide> guide_;
  std::vector<Prefix> prefixes_;
  std::vector<Child> children_{1};
  std::vector<std::size_t> beam_{0};
  /// The log of what the odds have been divided by.
  double scale_ = 0;
};

}  // namespace

std::vector<GlyphReading> searchColumns(const Columns& columns, const GlyphTable& table,
                                        const SearchSettings& settings) {
  return GlyphSearch(columns, table, settings).run();
}

}  // namespace olai
