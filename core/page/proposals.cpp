#include "core/page/proposals.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/text.h"
#include "core/engine/clean_word.h"
#include "core/engine/column_symbols.h"
#include "core/engine/decoder.h"
#include "core/engine/wide_search.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/script/latin.h"
#include "core/script/letters.h"

namespace olai {
namespace {

/// In nats, against a space that the page's reader did not see, and against one that it saw.
constexpr float kNewSpaceCost = 3;
constexpr float kLostSpaceCost = 1;
/// In the picture's pixels: a narrower gap in the ink is no space. So many of the widest are tried.
constexpr double kNarrowestSpace = 2;
constexpr std::size_t kGapsTried = 3;
/// So many readings of each part are put together, and so many of a word with the next are offered.
constexpr std::size_t kReadingsOfAPart = 3;
/// In letter heights: a word this far off is no part of this one.
constexpr double kFarthestRest = 1.5;
/// Of Latin readings, and as many of the others.
constexpr std::size_t kReadingsWeighed = 60;
/// Ink that is written again is written with care, and counts this many times as much. In nats, the
/// most that the first ink may hold against it.
constexpr float kWeightOfSecondInk = 1.5F;
constexpr float kMostAgainstSecondInk = 30;
constexpr std::size_t kReadingsOfSecondInk = 16;

Columns partOf(const Columns& columns, std::size_t first, std::size_t end) {
  return {end - first, columns.glyphs, {columns.at(first), columns.at(end)}};
}

/// The columns at the middles of the widest gaps in the ink.
Indices gapsIn(const WordView& view) {
  std::vector<Box> boxes;
  for (const Stroke& stroke : view.pixels) boxes.push_back(boundsOf(stroke));
  std::ranges::sort(boxes, {}, &Box::left);
  std::vector<std::pair<double, std::size_t>> gaps;
  double right = boxes.front().right;
  for (const Box& box : boxes) {
    if (box.left - right > kNarrowestSpace)
      gaps.emplace_back(box.left - right, std::lround((box.left + right) / 2 / kColumnWidth));
    right = std::max(right, box.right);
  }
  std::ranges::sort(gaps, std::greater());
  Indices columns;
  for (std::size_t i = 0; i < std::min(gaps.size(), kGapsTried); ++i)
    columns.push_back(std::min(gaps[i].second, view.columns.count));
  return columns;
}

template <typename Item>
std::vector<Item> firstFew(std::vector<Item> items, std::size_t count) {
  items.resize(std::min(items.size(), count));
  return items;
}

std::vector<std::string> likeliestOf(std::vector<std::pair<float, std::string>> letters) {
  std::ranges::stable_sort(letters, std::greater(), [](const auto& entry) { return entry.first; });
  std::vector<std::string> best;
  for (auto& [score, letter] : letters) {
    if (best.size() < Proposer::kLetters && std::ranges::count(best, letter) == 0)
      best.push_back(std::move(letter));
  }
  return best;
}

}  // namespace

Proposer::Proposer(Recognizer recognizer, Context context, WordToCorrect word)
    : recognizer_(std::move(recognizer)),
      engine_(*recognizer_.wordEngine()),
      context_(std::move(context)),
      settings_(settingsIn(context_, engine_.search())),
      word_(std::move(word)) {
  context_.careful = true;
  context_.letterHeight = word_.frame.letterHeight;
  std::ranges::sort(word_.sureWords);
  view_ = viewOf(word_.ink);
  if (word_.next.empty() ||
      boundsOf(word_.ink).gapTo(boundsOf(word_.next)) >
          kFarthestRest * std::max(context_.letterHeight, letterHeight(word_.ink)))
    return;
  const std::vector<GlyphReading> alone =
      searchColumns(viewOf(word_.next)->columns, engine_.glyphs(), settings_);
  if (alone.empty()) return;
  nextAlone_ = alone.front().score();
  Ink both = word_.ink;
  append(both, word_.next);
  joined_ = viewOf(both);
}

std::shared_ptr<const WordView> Proposer::viewOf(const Ink& ink) const {
  return WordView::of(engine_,
                      rotated(CleanWord(ink, {}, context_.letterHeight).ink(), word_.frame.turn),
                      context_);
}

Proposer::Remainder Proposer::remainderOf(const Columns& columns, const std::string& fixed) const {
  const std::size_t space = fixed.rfind(' ');
  if (space == fixed.npos) return {"", columns, fixed};
  std::string words = fixed.substr(0, space);
  std::erase(words, ' ');
  const Glyphs glyphs =
      plainGlyphs(engine_.glyphs(), engine_.script().toSymbols(words).value_or(Symbols()));
  std::pair<float, std::size_t> best(2 * kNoAlignment, 0);
  for (std::size_t end = 1; end < columns.count; ++end)
    best = std::max(best, {textScore(partOf(columns, 0, end), glyphs) +
                               bestPathScore(partOf(columns, end, columns.count)),
                           end});
  return {fixed.substr(0, space + 1), partOf(columns, best.second, columns.count),
          fixed.substr(space + 1)};
}

std::vector<GlyphReading> Proposer::search(const Columns& columns, const std::string& fixed,
                                           const std::string& typed) const {
  const Beginning beginning(engine_.script(), fixed, typed);
  return searchWidely(columns, engine_.glyphs(), settings_,
                      fixed.empty() && typed.empty() ? nullptr : &beginning);
}

std::vector<GlyphReading> Proposer::searchWith(const Ink& again) const {
  const Context alone{.personal = context_.personal, .careful = true};
  const auto second = WordView::of(engine_, CleanWord(again, {}, 0).ink(), alone);
  const auto scoreIn = [&](const WordView& view, const Symbols& symbols) {
    return textScore(view.columns, plainGlyphs(engine_.glyphs(), symbols));
  };
  // As a start, it need not be a likely word, nor even a whole letter.
  const NoLanguage none;
  SearchSettings byShape = settings_;
  byShape.language = byShape.latinLanguage = &none;
  byShape.lexicon = byShape.ownWords = nullptr;
  byShape.symbolBonus = 0;
  byShape.allowUnfinished = true;
  byShape.results = kReadingsOfSecondInk;
  std::vector<Symbols> starts;
  for (GlyphReading& start : searchColumns(second->columns, engine_.glyphs(), byShape))
    starts.push_back(std::move(start.symbols));
  const Beginning beginning(starts);
  std::vector<GlyphReading> readings =
      searchWidely(view_->columns, engine_.glyphs(), settings_, &beginning);
  const float least = bestPathScore(view_->columns) - kMostAgainstSecondInk;
  for (GlyphReading& whole : searchColumns(second->columns, engine_.glyphs(), settings_)) {
    whole.inkScore = std::max(scoreIn(*view_, whole.symbols), least);
    readings.push_back(std::move(whole));
  }
  for (GlyphReading& reading : readings) {
    float best = kNoAlignment;
    for (Symbols start = reading.symbols; !start.empty(); start.pop_back())
      best = std::max(best, scoreIn(*second, start));
    reading.inkScore += kWeightOfSecondInk * best;
  }
  std::ranges::stable_sort(readings, std::greater(), &GlyphReading::score);
  return readings;
}

WordReading Proposer::readingOf(const GlyphReading& reading, const std::string& fixed) const {
  const Script& script = engine_.script();
  WordReading word{{}, reading.score(), 1};
  // Only the columns know the case of Latin letters.
  if (hasLatin(script, reading.symbols))
    word.symbols = ColumnSymbols(engine_, *view_, view_->pixels).of(reading.symbols);
  if (word.symbols.empty()) {
    for (const Symbol symbol : reading.symbols) word.symbols.push_back({symbol, {}});
  }
  word.text = TextScorer(script, settings_).textOf(reading.text, symbolsOf(script, word));
  if (asciiLower(word.text).starts_with(asciiLower(fixed)))
    word.text.replace(0, fixed.size(), fixed);
  return word;
}

std::vector<WordReading> Proposer::inTwoWords(const Clues& clues) const {
  const Beginning beginning(engine_.script(), clues.fixed, clues.typed);
  SearchSettings whole = settings_;
  whole.results = kReadingsOfAPart;
  SearchSettings begun = whole;
  if (clues != Clues()) begun.beginning = &beginning;
  const Columns& columns = view_->columns;
  std::vector<WordReading> pairs;
  for (const std::size_t gap : gapsIn(*view_)) {
    const std::vector<GlyphReading> rights =
        searchColumns(partOf(columns, gap, columns.count), engine_.glyphs(), whole);
    for (const GlyphReading& left :
         searchColumns(partOf(columns, 0, gap), engine_.glyphs(), begun)) {
      for (const GlyphReading& right : rights) {
        // A lone letter or mark is far more often a part of its neighbour.
        if (withoutPunctuation(engine_.script(), left.symbols).size() < 2 ||
            withoutPunctuation(engine_.script(), right.symbols).size() < 2)
          continue;
        WordReading& pair = pairs.emplace_back(readingOf(left, clues.fixed));
        pair.text += " " + readingOf(right, "").text;
        pair.score += right.score() - kNewSpaceCost;
      }
    }
  }
  sortByScore(pairs);
  return firstFew(std::move(pairs), kReadingsOfAPart);
}

std::vector<WordReading> Proposer::withNext(const Clues& clues) const {
  std::vector<WordReading> words;
  if (!joined_) return words;
  const Beginning beginning(engine_.script(), clues.fixed, clues.typed);
  SearchSettings settings = settings_;
  settings.results = kReadingsOfAPart;
  if (clues != Clues()) settings.beginning = &beginning;
  for (const GlyphReading& reading : searchColumns(joined_->columns, engine_.glyphs(), settings))
    words.emplace_back(readingOf(reading, clues.fixed)).score -= nextAlone_ + kLostSpaceCost;
  return words;
}

std::vector<Proposal> Proposer::words(const Clues& clues, std::size_t count) const {
  const Remainder rest = remainderOf(view_->columns, clues.fixed);
  const bool isRewritten = !clues.again.empty() && clues.fixed.empty() && clues.typed.empty();
  Candidates candidates;
  std::size_t latin = 0;
  std::size_t own = 0;
  for (const GlyphReading& reading :
       isRewritten ? searchWith(clues.again) : search(rest.columns, rest.fixed, clues.typed)) {
    if (++(hasLatin(engine_.script(), reading.symbols) ? latin : own) <= kReadingsWeighed)
      candidates.push_back(readingOf(reading, rest.fixed));
  }
  std::set<std::string> takeNext;
  if (rest.before.empty() && !isRewritten) {
    std::ranges::move(inTwoWords(clues), std::back_inserter(candidates));
    for (WordReading& word : withNext(clues)) {
      if (std::ranges::count(candidates, word.text, &WordReading::text) > 0) continue;
      takeNext.insert(word.text);
      candidates.push_back(std::move(word));
    }
  }
  Context context = context_;
  context.candidates = count;
  std::vector<Proposal> proposals;
  for (const WordReading& word :
       decode(engine_, std::move(candidates), {word_.previousWord, 1, word_.sureWords}, context))
    proposals.push_back({rest.before + word.text, takeNext.contains(word.text)});
  return proposals;
}

std::vector<std::string> Proposer::lettersAfter(const std::string& fixed,
                                                const std::string& wrong) const {
  const Remainder rest = remainderOf(view_->columns, fixed);
  const Beginning beginning(engine_.script(), rest.fixed);
  const std::size_t place = lettersOf(rest.fixed).size();
  std::vector<std::pair<float, std::string>> letters;
  const auto offer = [&](const std::string& text, float score) {
    const std::vector<std::string> all = lettersOf(text);
    if (all.size() > place && all[place] != wrong) letters.emplace_back(score, all[place]);
  };
  for (const GlyphReading& reading : searchNextLetters(rest.columns, engine_.glyphs(), settings_,
                                                       place == 0 ? nullptr : &beginning))
    offer(engine_.script().toText(reading.symbols), reading.score());
  if (rest.before.empty()) {
    for (const WordReading& pair : inTwoWords({fixed})) offer(pair.text, pair.score);
  }
  if (isLatinWord(wrong)) {
    const char other = static_cast<char>(wrong.front() ^ ('a' ^ 'A'));
    letters.emplace_back(std::numeric_limits<float>::max(), std::string(1, other));
  }
  return likeliestOf(std::move(letters));
}

std::vector<std::string> Proposer::lettersBetween(const std::string& before,
                                                  const std::string& after) const {
  const Remainder rest = remainderOf(view_->columns, before);
  const Script& script = engine_.script();
  const TextScorer scorer(script, settings_);
  const std::string end = after.substr(0, after.find(' '));
  std::vector<std::pair<float, std::string>> letters;
  for (std::string& letter : plainLettersOf(isLatinWord(rest.fixed + end) ? english() : script)) {
    const std::optional<Symbols> symbols = script.toSymbols(rest.fixed + letter + end);
    const std::optional<TextState> text = symbols ? scorer.score(*symbols) : std::nullopt;
    if (text)
      letters.emplace_back(
          text->score + textScore(rest.columns, plainGlyphs(engine_.glyphs(), *symbols)),
          std::move(letter));
  }
  return likeliestOf(std::move(letters));
}

}  // namespace olai
