#include "core/document/tidy.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "core/document/stems.h"
#include "core/ink/geometry.h"
#include "core/page/rereading.h"

namespace olai {
namespace {

/// Whether the stroke is one of many straight ones that lie across each other. Reading such a pile
/// anew for each would take ever longer.
bool isHatching(const Ink& ink, std::size_t stroke) {
  constexpr double kLongestStraightPath = 1.1;
  constexpr std::ptrdiff_t kLeastHatches = 12;
  const Box box = boundsOf(ink[stroke]);
  const auto isHatch = [&](const Stroke& other) {
    const Box own = boundsOf(other);
    return own.meets(box) && own.extent() > box.extent() / 2 &&
           lengthOf(other) < kLongestStraightPath * std::hypot(own.width(), own.height());
  };
  return isHatch(ink[stroke]) && std::ranges::count_if(ink, isHatch) > kLeastHatches;
}

class Regrouper {
 public:
  Regrouper(const Surroundings& around, PageReader& reader) : around_(around), reader_(reader) {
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
      numbers_.push_back(index);
      page_.ink.push_back(around.words[word].word->ink[index]);
    }
    for (std::size_t i = 0; i < around.words.size(); ++i) {
      const Surroundings::Entry& entry = around.words[i];
      const Word& word = *entry.word;
      page_.isTraced |= word.brushes.front().isTraced;
      if (word.isHeld() || around.keepsWords || entry.endsAStretch)
        page_.held.push_back(
            {{strokesOf_[i].begin(),
              strokesOf_[i].end() - static_cast<std::ptrdiff_t>(word.addedStrokes)},
             word.pins});
      if (!entry.readings || word.loose || word.drawing) continue;
      page_.known.push_back({strokesOf_[i], entry.readings, entry.placement.along});
      cells_.push_back(entry.cell);
    }
    for (const Stroke& stroke : around.drawing) {
      page_.drawing.push_back(page_.ink.size());
      page_.ink.push_back(stroke);
    }
    page_.usualHeight = around.usualHeight;
    page_.previousWord = around.previousWord;
    page_.sureWords = around.sureWords;
    page_.changed = around.place.box;
    page_.regions = around.regions;
    page_.isHasty = around.place.isOneStroke;
  }

  Regrouping run() && {
    result_.placeNumber = around_.place.number;
    if (const std::optional<std::size_t> pen = page_.penStroke; pen && around_.place.isOneStroke) {
      const SharedWord& word = around_.words[owners_[*pen]].word;
      if (word->loose && word->ink.size() == 1 && isHatching(page_.ink, *pen)) {
        result_.basis = {word};
        add({{*pen}}, true);
        return std::move(result_);
      }
    }
    for (const Surroundings::Entry& entry : around_.words) result_.basis.push_back(entry.word);
    PageText text =
        around_.isReadAnew
            ? reread(page_, reader_, {.careful = around_.isReadWithCare, .turns = false}, cells_)
            : reader_.read(page_, kQuickly);
    for (std::vector<PageWord>& line : text.lines) {
      for (PageWord& word : line) {
        partFromCorrection(word);
        add(std::move(word), false);
      }
    }
    for (const Indices& drawing : text.drawings) {
      if (drawing.front() >= owners_.size()) continue;
      if (drawing.size() <= kMostDrawnStrokes) {
        add({drawing}, true);
        continue;
      }
      for (const std::size_t stroke : drawing) add({{stroke}}, true);
    }
    return std::move(result_);
  }

 private:
  static constexpr PageOptions kQuickly{.careful = false, .turns = false, .weighsHand = false};

  const Word& ownerOf(std::size_t stroke) const { return *around_.words[owners_[stroke]].word; }

  /// Only a new stroke of the pen adds to a corrected word. Other ink was there when the user
  /// spoke, so it makes words of its own.
  void partFromCorrection(PageWord& read) {
    const std::size_t owner = owners_[read.strokes.front()];
    Indices others = read.strokes;
    std::erase_if(others, [&](std::size_t stroke) { return owners_[stroke] == owner; });
    const auto isOld = [&](std::size_t stroke) {
      return !ownerOf(stroke).loose || ownerOf(stroke).brushes[numbers_[stroke]].isTraced;
    };
    if (!around_.words[owner].word->correction || others.empty() ||
        !std::ranges::all_of(others, isOld))
      return;
    const double across =
        boundsOf(select(page_.ink, others)).midX() - around_.words[owner].word->place.box.midX();
    add({others, readAlone(others), read.line, read.along + std::copysign(1.0, across), read.frame},
        false);
    read.strokes = strokesOf_[owner];
    read.readings = readAlone(read.strokes);
  }

  std::vector<WordReading> readAlone(const Indices& strokes) {
    PageText text = reader_.read({.ink = select(page_.ink, strokes),
                                  .held = {{allIndices(strokes.size())}},
                                  .usualHeight = page_.usualHeight,
                                  .isTraced = page_.isTraced},
                                 kQuickly);
    return text.lines.empty() ? std::vector<WordReading>() : std::move(text.lines[0][0].readings);
  }

  void add(PageWord read, bool drawing) {
    Regrouping::Entry& entry = result_.words.emplace_back(
        Regrouping::Entry{.placement = {read.line, read.along}, .frame = read.frame});
    const std::size_t owner = owners_[read.strokes.front()];
    const Surroundings::Entry& old = around_.words[owner];
    if (strokesOf_[owner] == read.strokes && !old.word->loose && old.word->drawing == drawing) {
      entry.kept = old.word;
    } else {
      entry.made = wordOf(read, drawing);
    }
    // Its lines are not in question, and one alone lacks what they were found by.
    if (around_.isReadAnew) entry.placement = placementAmong(read.strokes);
    if (around_.isReadAnew) result_.stretches.emplace(entry.placement.line, entry.placement.line);
    if (old.endsAStretch && !drawing) result_.stretches.emplace(read.line, old.placement.line);
    if (reader_.recognizer() == nullptr || drawing || (read.known && entry.kept)) return;
    const Word& word = entry.kept ? *entry.kept : entry.made;
    entry.readings =
        word.stem ? grownFromStem(reader_.recognizer()->script(), word, std::move(read.readings))
                  : std::move(read.readings);
  }

  /// Where the old word of these strokes stood, and a little further on for the later part of one.
  Placement placementAmong(const Indices& strokes) const {
    constexpr double kNudge = 1e-3;
    const Surroundings::Entry& old = around_.words[owners_[strokes.front()]];
    const double across = boundsOf(select(page_.ink, strokes)).midX() - old.word->place.box.midX();
    return {old.placement.line,
            old.placement.along +
                (strokes == strokesOf_[owners_[strokes.front()]] ? 0 : kNudge * across)};
  }

  Word wordOf(const PageWord& read, bool drawing) const {
    Word word{.ink = {}, .serials = {}, .drawing = drawing};
    for (const std::size_t stroke : read.strokes) word.take(ownerOf(stroke), numbers_[stroke]);
    const std::size_t owner = owners_[read.strokes.front()];
    const Surroundings::Entry& old = around_.words[owner];
    if (old.word->isHeld() && strokesOf_[owner].front() == read.strokes.front())
      carryOver(*old.word, old.readings.get(), word);
    if (word.anchor == 0) word.anchor = anchorOf(read.strokes);
    return word;
  }

  /// That of the old word which has most of these strokes.
  Anchor anchorOf(const Indices& strokes) const {
    std::map<std::size_t, std::size_t> shares;
    for (const std::size_t stroke : strokes) ++shares[owners_[stroke]];
    std::pair<std::size_t, Anchor> most;
    for (const auto& [owner, share] : shares)
      most = std::max(most, {share, around_.words[owner].word->anchor});
    return most.second;
  }

  const Surroundings& around_;
  PageReader& reader_;
  Page page_;
  /// For each stroke of the page its old word and its number there, and for each old word its
  /// strokes.
  Indices owners_;
  Indices numbers_;
  std::vector<Indices> strokesOf_;
  /// For each of the page's known words.
  Indices cells_;
  Regrouping result_;
};

}  // namespace

Regrouping regroup(const Surroundings& surroundings, PageReader& reader) {
  return Regrouper(surroundings, reader).run();
}

std::optional<Change> adopt(NotePage& page, Regrouping regrouping) {
  if (!std::ranges::all_of(regrouping.basis,
                           [&](const SharedWord& word) { return page.find(word->id) != nullptr; }))
    return std::nullopt;
  Change change{std::move(regrouping.basis), {}};
  std::map<std::uint64_t, std::uint64_t> lines = std::move(regrouping.stretches);
  for (Regrouping::Entry& entry : regrouping.words) {
    const SharedWord word =
        entry.kept ? entry.kept : change.added.emplace_back(page.make(std::move(entry.made)));
    std::erase(change.removed, word);
    if (entry.readings) {
      page.setReadings(word->id, std::move(*entry.readings));
      page.setFrame(word->id, entry.frame);
    }
    page.place(word->id, {lines.try_emplace(entry.placement.line, page.newLine()).first->second,
                          entry.placement.along});
  }
  page.amend(change, regrouping.placeNumber);
  return change;
}

bool rereadPage(NotePage& page, PageReader& reader, bool careful) {
  Surroundings around = surroundingsToReread(page, {});
  if (around.words.empty()) return false;
  around.isReadWithCare = careful;
  const NotePage before = page;
  adopt(page, regroup(around, reader));
  return !wordsReadOtherwise(before, page).empty();
}

std::vector<SharedWord> wordsReadOtherwise(const NotePage& before, const NotePage& now) {
  std::map<std::uint64_t, std::string> texts;
  for (const auto& [id, word] : before.words())
    texts[std::ranges::min(word->serials)] = before.textOf(*word);
  std::vector<SharedWord> changed;
  for (const auto& [id, word] : now.words()) {
    const std::uint64_t first = std::ranges::min(word->serials);
    if (!word->drawing && !word->isHeld() && !word->loose &&
        std::ranges::max(word->serials) < before.nextSerial() && texts[first] != now.textOf(*word))
      changed.push_back(word);
  }
  return changed;
}

void tidy(NotePage& page, PageReader& reader) {
  while (const std::optional<Surroundings> around = surroundingsToTidy(page))
    adopt(page, regroup(*around, reader));
}

}  // namespace olai
