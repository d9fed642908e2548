#include "core/document/tidy.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/document/stems.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: lines further apart than this have no say in each other.
constexpr double kNeighbourReach = 2.2;
/// A drawing is looked at again for new ink of this share of its size.
constexpr double kPeerOfDrawing = 0.3;
/// In letter heights.
constexpr double kLeastFigure = 2;

bool needsReading(const std::vector<WordReading>* readings) {
  return readings == nullptr || (!readings->empty() && readings->front().unfinished);
}

/// Only these stay drawings. Other ink may have been illegible for want of the strokes still to
/// come.
bool isLargeFigure(const Word& word, double letterHeight) {
  return !word.loose && word.ink.size() == 1 &&
         word.place.box.extent() > kLeastFigure * letterHeight &&
         !PageStrokes(word.ink)[0].figure.empty();
}

class Regrouper {
 public:
  Regrouper(const Surroundings& around, LineReader& reader) : around_(around), reader_(reader) {
    std::vector<std::tuple<std::uint64_t, std::size_t, std::size_t>> order;
    for (std::size_t word = 0; word < around.words.size(); ++word) {
      const std::vector<std::uint64_t>& serials = around.words[word].word->serials;
      for (std::size_t i = 0; i < serials.size(); ++i) order.emplace_back(serials[i], word, i);
      strokesOf_.emplace_back(serials.size());
    }
    std::ranges::sort(order);
    for (const auto& [serial, word, index] : order) {
      if (serial == around.newestSerial) page_.penStroke = page_.ink.size();
      strokesOf_[word][index] = page_.ink.size();
      owners_.push_back(word);
      serials_.push_back(serial);
      page_.ink.push_back(around.words[word].word->ink[index]);
    }
    for (std::size_t i = 0; i < around.words.size(); ++i) {
      const Word& word = *around.words[i].word;
      if (word.isHeld() || around.keepsWords)
        page_.held.push_back(
            {{strokesOf_[i].begin(),
              strokesOf_[i].end() - static_cast<std::ptrdiff_t>(word.addedStrokes)},
             word.pins});
    }
    for (const Stroke& stroke : around.drawing) {
      page_.drawing.push_back(page_.ink.size());
      page_.ink.push_back(stroke);
    }
    page_.usualHeight = around.usualHeight;
    page_.previousWord = around.previousWord;
  }

  Regrouping run() && {
    result_.placeNumber = around_.place.number;
    for (const Surroundings::Entry& entry : around_.words) result_.basis.push_back(entry.word);
    const PageStrokes strokes(page_.ink);
    const PageLayout layout = findLines(page_, strokes);
    for (std::size_t i = 0; i < layout.lines.size(); ++i) {
      const WrittenLine& line = layout.lines[i];
      const std::size_t number = line.insertedAt ? line.insertedAt->first : i;
      if (!line.insertedAt && keepAsItIs(line.track, number)) continue;
      const auto known = [&](const Indices& own) {
        const Surroundings::Entry* same = sameWord(own);
        return same != nullptr && !same->word->stem ? same->readings.get() : nullptr;
      };
      for (PageWord& word : reader_.read(page_, strokes, line, known)) add(std::move(word), number);
    }
    for (const std::size_t stroke : layout.drawing) {
      if (stroke < owners_.size()) add({{stroke}, {}, 0, true}, 0);
    }
    return std::move(result_);
  }

 private:
  const Surroundings::Entry* sameWord(const Indices& strokes) const {
    const std::size_t owner = owners_[strokes.front()];
    return strokesOf_[owner] == strokes ? &around_.words[owner] : nullptr;
  }

  /// A line that has the same whole words as before, away from the change, is not read again.
  bool keepAsItIs(const Track& line, std::size_t number) {
    if (line.box().meets(around_.place.box)) return false;
    std::set<std::size_t> words;
    for (const std::size_t stroke : line.strokes()) words.insert(owners_[stroke]);
    std::size_t count = 0;
    for (const std::size_t index : words) {
      const Surroundings::Entry& entry = around_.words[index];
      if (entry.word->loose || entry.word->drawing || !entry.readings) return false;
      count += entry.word->ink.size();
    }
    if (count != line.strokes().size()) return false;
    for (const std::size_t index : words)
      result_.words.push_back({.kept = around_.words[index].word,
                               .placement = {number, around_.words[index].placement.along}});
    return true;
  }

  void add(PageWord read, std::size_t line) {
    Regrouping::Entry& entry =
        result_.words.emplace_back(Regrouping::Entry{.placement = {line, read.along}});
    const Surroundings::Entry* same = sameWord(read.strokes);
    if (same != nullptr && !same->word->loose && same->word->drawing == read.drawing) {
      entry.kept = same->word;
    } else {
      entry.made = wordOf(read);
    }
    if (reader_.recognizer() == nullptr || read.drawing) return;
    const Word& word = entry.kept ? *entry.kept : entry.made;
    entry.readings =
        word.stem ? grownFromStem(reader_.recognizer()->script(), word, std::move(read.readings))
                  : std::move(read.readings);
  }

  Word wordOf(const PageWord& read) const {
    Word word{.ink = select(page_.ink, read.strokes), .serials = {}, .drawing = read.drawing};
    for (const std::size_t stroke : read.strokes) word.serials.push_back(serials_[stroke]);
    const std::size_t owner = owners_[read.strokes.front()];
    const Surroundings::Entry& old = around_.words[owner];
    if (old.word->isHeld() && strokesOf_[owner].front() == read.strokes.front())
      carryOver(*old.word, old.readings.get(), word);
    return word;
  }

  const Surroundings& around_;
  LineReader& reader_;
  Page page_;
  /// For each stroke of the page its old word and its serial, and for each old word its strokes.
  Indices owners_;
  std::vector<std::uint64_t> serials_;
  std::vector<Indices> strokesOf_;
  Regrouping result_;
};

}  // namespace

std::optional<Surroundings> surroundingsToTidy(const Document& document) {
  if (document.untidyPlaces().empty()) return std::nullopt;
  Surroundings around{.place = document.untidyPlaces().back(),
                      .words = {},
                      .drawing = {},
                      .newestSerial = document.nextSerial() - 1};
  const Box& changed = around.place.box;
  std::set<std::uint64_t> lines;
  Box reached;
  std::vector<std::pair<double, double>> heights;
  for (const auto& [id, word] : document.words()) {
    if (word->drawing) continue;
    const WordPlace& place = word->place;
    if (!word->loose && word->ink.size() > 1) heights.emplace_back(place.unit, 1);
    // A large new figure is judged by the letters around it, as far away as it is long.
    const double reach = std::max(
        kNeighbourReach * place.unit,
        around.place.isOneStroke ? std::max(changed.width(), kNeighbourReach * changed.height())
                                 : 0);
    if (place.box.overlapY(changed) < -reach) continue;
    lines.insert(document.placementOf(id).line);
    reached.add(place.box);
  }
  // From the newest, which is loose after any stroke.
  around.keepsWords =
      std::none_of(document.words().rbegin(), document.words().rend(), [&](const auto& entry) {
        const Word& word = *entry.second;
        return word.loose || (!word.drawing && document.readings(word.id) == nullptr);
      });
  if (!heights.empty())
    around.usualHeight = std::min(weightedMedian(std::move(heights)), document.lastLetterHeight());
  for (const auto& [id, word] : document.words()) {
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
               (!word->drawing && lines.contains(document.placementOf(id).line))) {
      const auto readings = document.sharedReadings(id);
      around.words.push_back(
          {word, document.placementOf(id), needsReading(readings.get()) ? nullptr : readings});
    }
  }
  return around;
}

Regrouping regroup(const Surroundings& surroundings, LineReader& reader) {
  return Regrouper(surroundings, reader).run();
}

std::optional<Change> adopt(Document& document, Regrouping regrouping) {
  if (!std::ranges::all_of(regrouping.basis, [&](const SharedWord& word) {
        return document.find(word->id) != nullptr;
      }))
    return std::nullopt;
  Change change{std::move(regrouping.basis), {}};
  std::map<std::uint64_t, std::uint64_t> lines;
  for (Regrouping::Entry& entry : regrouping.words) {
    const SharedWord word =
        entry.kept ? entry.kept : change.added.emplace_back(document.make(std::move(entry.made)));
    std::erase(change.removed, word);
    if (entry.readings) document.setReadings(word->id, std::move(*entry.readings));
    document.place(word->id,
                   {lines.try_emplace(entry.placement.line, document.newLine()).first->second,
                    entry.placement.along});
  }
  document.amend(change, regrouping.placeNumber);
  return change;
}

void tidy(Document& document, LineReader& reader) {
  while (const std::optional<Surroundings> around = surroundingsToTidy(document))
    adopt(document, regroup(*around, reader));
}

}  // namespace olai
