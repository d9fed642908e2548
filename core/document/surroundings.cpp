#include "core/document/surroundings.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/document/page_order.h"
#include "core/engine/decoder.h"
#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"
#include "core/page/page_strokes.h"

namespace olai {
namespace {

/// In letter heights: lines further apart than this have no say in each other.
constexpr double kNeighbourReach = 2.2;
/// A drawing is looked at again for new ink of this share of its size.
constexpr double kPeerOfDrawing = 0.3;
/// In letter heights.
constexpr double kLeastFigure = 2;
/// In letter heights: how far along its line a stroke has any say.
constexpr double kStretchReach = 40;

bool needsReading(const std::vector<WordReading>* readings) {
  return readings == nullptr || (!readings->empty() && readings->front().unfinished);
}

/// Only these stay drawings. Other ink may have been illegible for want of the strokes still to
/// come.
bool isLargeFigure(const Word& word, double letterHeight) {
  return !word.loose && word.ink.size() == 1 &&
         word.place.box.extent() > kLeastFigure * letterHeight &&
         !PageStrokes(cleanInk(word.ink).ink)[0].figure.empty();
}

/// Leaves out what is far from one new stroke: the rest of a long line, and the older strokes of a
/// large drawing.
void narrow(Surroundings& around) {
  const Box& changed = around.place.box;
  // For each line and side, whether words were left out, and the outermost that stays.
  std::map<std::pair<std::uint64_t, bool>, std::pair<bool, std::optional<std::size_t>>> ends;
  std::vector<Surroundings::Entry> kept;
  std::size_t drawn = 0;
  const auto awayOf = [&](const Surroundings::Entry& entry) {
    return -entry.word->place.box.overlapX(changed);
  };
  std::ranges::sort(around.words, std::greater(),
                    [](const auto& entry) { return entry.word->serials.back(); });
  for (Surroundings::Entry& entry : around.words) {
    const Word& word = *entry.word;
    if (word.drawing || word.loose || !entry.readings) {
      drawn += word.drawing ? word.ink.size() : 0;
      if (!word.drawing || drawn <= kMostDrawnStrokes) kept.push_back(std::move(entry));
      continue;
    }
    auto& [goesOn, outermost] =
        ends[{entry.placement.line, word.place.box.midX() > changed.midX()}];
    if (awayOf(entry) > kStretchReach * std::max(word.place.unit, around.usualHeight)) {
      goesOn = true;
      continue;
    }
    if (!outermost || awayOf(entry) > awayOf(kept[*outermost])) outermost = kept.size();
    kept.push_back(std::move(entry));
  }
  for (const auto& [side, end] : ends) {
    if (end.first && end.second) kept[*end.second].endsAStretch = true;
  }
  around.words = std::move(kept);
  if (around.drawing.size() > kMostDrawnStrokes)
    around.drawing.erase(around.drawing.begin(), around.drawing.end() - kMostDrawnStrokes);
}

void markCells(const NotePage& page, Surroundings& around) {
  const PageOrder& order = page.order();
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> numbers;
  std::map<WordId, std::size_t> cells;
  for (std::size_t word = 0; word < order.words.size(); ++word) {
    const WordSeat& seat = order.seats[word];
    if (order.plan.regions[seat.region].kind == Region::Kind::Table)
      cells[order.words[word]->id] =
          numbers.try_emplace({seat.region, seat.cell}, numbers.size() + 1).first->second;
  }
  for (Surroundings::Entry& entry : around.words) entry.cell = cells[entry.word->id];
}

/// Adds what the rest of the page says: its regions, its sure words, and the word before the
/// surroundings.
void addContext(const NotePage& page, Surroundings& around) {
  around.regions = page.overlay().regions;
  std::set<WordId> inside;
  std::uint64_t first = page.nextSerial();
  for (const Surroundings::Entry& entry : around.words) {
    inside.insert(entry.word->id);
    if (!entry.word->drawing) first = std::min(first, entry.word->serials.front());
  }
  const Word* previous = nullptr;
  for (const auto& [id, word] : page.words()) {
    const WordReading* reading = page.chosen(*word);
    if (reading == nullptr || (inside.contains(id) && !word->correction)) continue;
    if (reading->isSure()) around.sureWords.push_back(keyOfWord(reading->text));
    if (word->serials.front() < first &&
        (previous == nullptr || word->serials.front() > previous->serials.front()))
      previous = word.get();
  }
  if (previous != nullptr) around.previousWord = page.textOf(*previous);
}

}  // namespace

std::optional<Surroundings> surroundingsToTidy(const NotePage& page) {
  if (page.untidyPlaces().empty()) return std::nullopt;
  Surroundings around{.place = page.untidyPlaces().back(),
                      .words = {},
                      .drawing = {},
                      .newestSerial = page.nextSerial() - 1};
  const Box& changed = around.place.box;
  std::set<std::uint64_t> lines;
  Box reached;
  std::vector<std::pair<double, double>> heights;
  for (const auto& [id, word] : page.words()) {
    if (word->drawing) continue;
    const WordPlace& place = word->place;
    if (!word->loose && word->ink.size() > 1) heights.emplace_back(place.unit, 1);
    // A large new figure is judged by the letters around it, as far away as it is long.
    const double reach = std::max(
        kNeighbourReach * place.unit,
        around.place.isOneStroke ? std::max(changed.width(), kNeighbourReach * changed.height())
                                 : 0);
    if (place.box.overlapY(changed) < -reach) continue;
    lines.insert(page.placementOf(id).line);
    reached.add(place.box);
  }
  // From the newest, which is loose after any stroke.
  around.keepsWords =
      std::none_of(page.words().rbegin(), page.words().rend(), [&](const auto& entry) {
        const Word& word = *entry.second;
        return word.loose || (!word.drawing && page.readings(word.id) == nullptr);
      });
  if (!heights.empty())
    around.usualHeight = std::min(weightedMedian(std::move(heights)), page.lastLetterHeight());
  for (const auto& [id, word] : page.words()) {
    if (word->isFigure()) continue;
    const Box& box = word->place.box;
    const bool near =
        word->drawing &&
        box.gapTo(changed) <= kNeighbourReach * std::max(box.extent(), changed.extent());
    const bool amongLines = word->drawing && !near && box.meets(reached);
    const bool settled =
        around.keepsWords
            ? near || amongLines
            : (amongLines || (near && changed.extent() < kPeerOfDrawing * box.extent())) &&
                  isLargeFigure(*word, around.usualHeight);
    if (settled) {
      append(around.drawing, word->ink);
    } else if (near || amongLines ||
               (!word->drawing && lines.contains(page.placementOf(id).line))) {
      const auto readings = page.sharedReadings(id);
      around.words.push_back(
          {word, page.placementOf(id), needsReading(readings.get()) ? nullptr : readings});
    }
  }
  if (around.place.isOneStroke) narrow(around);
  addContext(page, around);
  return around;
}

Surroundings surroundingsToReread(const NotePage& page, std::optional<std::uint64_t> line) {
  Surroundings around{.place = {},
                      .words = {},
                      .drawing = {},
                      .newestSerial = page.nextSerial(),
                      .isReadAnew = true};
  std::vector<std::pair<double, double>> heights;
  for (const auto& [id, word] : page.words()) {
    const WordReading* reading = page.chosen(*word);
    // A hand is learnt in the page's script, and says nothing of words in another.
    const bool isForeign = reading != nullptr && !word->correction && reading->symbols.empty() &&
                           !page.script().toSymbols(reading->text);
    if (word->drawing || reading == nullptr || isForeign) continue;
    if (word->ink.size() > 1) heights.emplace_back(word->place.unit, 1);
    if (line && page.placementOf(id).line != *line) continue;
    around.words.push_back({word, page.placementOf(id),
                            page.readings(id) != nullptr
                                ? page.sharedReadings(id)
                                : std::make_shared<std::vector<WordReading>>(1, *reading)});
  }
  if (line && !heights.empty()) around.usualHeight = weightedMedian(std::move(heights));
  markCells(page, around);
  addContext(page, around);
  return around;
}

}  // namespace olai
