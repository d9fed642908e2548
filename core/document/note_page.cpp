#include "core/document/note_page.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <unordered_map>
#include <utility>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Where the id stands, or would stand, among pairs that are sorted by id.
template <typename Entries>
auto entryFor(Entries& entries, WordId id) {
  return std::ranges::lower_bound(entries, id, {}, [](const auto& entry) { return entry.first; });
}

template <typename Entries>
void eraseEntry(Entries& entries, WordId id) {
  if (const auto found = entryFor(entries, id); found != entries.end() && found->first == id)
    entries.erase(found);
}

}  // namespace

std::uint64_t newStamp() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

Box NotePage::paper() const {
  return photo_ ? photo_->place : length_ == PageLength::A4 ? kA4Page : Box();
}

const Overlay& NotePage::overlay() const {
  static const Overlay kNone;
  return overlay_ ? *overlay_ : kNone;
}

void NotePage::setOverlay(Overlay overlay) {
  if (overlay.regions != this->overlay().regions) lines_ = std::make_shared<FoundLines>();
  if (overlay != this->overlay()) overlay_ = std::make_shared<const Overlay>(std::move(overlay));
}

SharedWord NotePage::find(WordId id) const {
  const auto found = entryFor(words_, id);
  return found != words_.end() && found->first == id ? found->second : nullptr;
}

const NotePage::State& NotePage::stateOf(WordId id) const {
  static const State kNone;
  const auto found = entryFor(states_, id);
  return found != states_.end() && found->first == id ? *found->second : kNone;
}

NotePage::State& NotePage::newStateOf(WordId id) {
  const auto state = std::make_shared<State>(stateOf(id));
  auto found = entryFor(states_, id);
  if (found == states_.end() || found->first != id) found = states_.emplace(found, id, nullptr);
  found->second = state;
  return *state;
}

Box NotePage::bounds() const {
  Box box;
  for (const auto& entry : words_) box.add(entry.second->place.box);
  return box;
}

Drawing NotePage::strokes() const {
  std::multimap<std::uint64_t, std::pair<const Stroke*, const Brush*>> ordered;
  for (const auto& [id, word] : words_) {
    for (std::size_t i = 0; i < word->ink.size(); ++i)
      ordered.emplace(word->serials[i], std::pair(&word->ink[i], &word->brushes[i]));
  }
  Drawing all;
  for (const auto& [serial, stroke] : ordered) all.push_back({*stroke.first, *stroke.second});
  return all;
}

Ink NotePage::ink() const {
  Ink all;
  for (DrawnStroke& stroke : strokes()) all.push_back(std::move(stroke.points));
  return all;
}

Change NotePage::changeFrom(const NotePage& other) const {
  Change change;
  for (const auto& [id, word] : other.words_) {
    if (!find(id)) change.removed.push_back(word);
  }
  for (const auto& [id, word] : words_) {
    if (!other.find(id)) change.added.push_back(word);
  }
  return change;
}

void NotePage::changeScript(const Script& script) {
  script_ = &script;
  // Pins and symbols are forms of the old script.
  for (auto& entry : words_) {
    Word word = *entry.second;
    word.sealed = word.sealed || !word.pins.empty();
    word.pins.clear();
    word.formerText.clear();
    if (word.correction) word.correction->symbols.clear();
    if (word.stem) word.stem = {{word.stem->correction.text, 0, 1}, ""};
    entry.second = std::make_shared<const Word>(std::move(word));
  }
  lines_ = std::make_shared<FoundLines>();
  forgetReadings();
}

bool NotePage::keepUpWith(const NotePage& later) {
  const bool isOutdated = script_ != later.script_ || readingRound_ != later.readingRound_;
  bool differs = isOutdated || length_ != later.length_ || !crossedOut_.empty();
  if (script_ != later.script_) changeScript(*later.script_);
  if (isOutdated) forgetReadings();
  readingRound_ = later.readingRound_;
  length_ = later.length_;
  crossedOut_ = {};
  for (const auto& [id, word] : words_) {
    const State& newer = later.stateOf(id);
    if (!newer.readings || newer.readings == stateOf(id).readings) continue;
    State& state = newStateOf(id);
    state.readings = newer.readings;
    state.frame = newer.frame;
    isReadSpecially_ |= later.isReadSpecially_;
    differs = true;
  }
  return differs;
}

SharedWord NotePage::make(Word word) {
  // Unique across pages, so that a late answer for a closed page fits no word of the next.
  word.id = newStamp();
  word.brushes.resize(word.ink.size());
  if (word.isFigure())
    word = {.id = word.id,
            .ink = std::move(word.ink),
            .serials = std::move(word.serials),
            .drawing = true,
            .brushes = std::move(word.brushes)};
  word.place = placeOf(word.ink);
  for (const std::uint64_t serial : word.serials) nextSerial_ = std::max(nextSerial_, serial + 1);
  return std::make_shared<const Word>(std::move(word));
}

void NotePage::perform(const Change& change) {
  lines_ = std::make_shared<FoundLines>();
  for (const SharedWord& word : change.removed) {
    eraseEntry(words_, word->id);
    eraseEntry(states_, word->id);
  }
  for (const SharedWord& word : change.added) {
    if (!find(word->id)) words_.emplace(entryFor(words_, word->id), word->id, word);
  }
}

void NotePage::markUntidy(const Box& box, bool isOneStroke) {
  untidy_.push_back({newStamp(), box, isOneStroke});
}

void NotePage::joinUntidyPlaces() {
  Box all;
  for (const UntidyPlace& place : std::exchange(untidy_, {})) all.add(place.box);
  if (!all.empty()) markUntidy(all);
}

void NotePage::markUnreadLines() {
  // From the bottom, since the newest place is tidied first.
  for (auto line = lines().rbegin(); line != lines().rend(); ++line) {
    Box box;
    for (const SharedWord& word : *line) {
      if (word->loose || readings(word->id) == nullptr) box.add(word->place.box);
    }
    if (!box.empty()) markUntidy(box);
  }
}

/// Until it is tidied, a word stands where the one that it came from stood.
void NotePage::placeAdded(const Change& change) {
  std::unordered_map<std::uint64_t, const Word*> formerOwners;
  for (const SharedWord& word : change.removed) {
    for (const std::uint64_t serial : word->serials) formerOwners[serial] = word.get();
  }
  for (const SharedWord& word : change.added) {
    const auto former = formerOwners.find(word->serials.front());
    if (former != formerOwners.end() && former->second->place.box.meets(word->place.box)) {
      Placement placement = placementOf(former->second->id);
      if (former->second->serials != word->serials) placement.along = word->place.box.midX();
      place(word->id, placement);
    } else if (!stateOf(word->id).placement) {
      place(word->id, {newLine(), word->place.box.midX()});
    }
  }
}

void NotePage::noteLiftedInk(const Change& change) {
  /// In page units: the shape of lifted ink is kept to this.
  constexpr double kLiftedStep = 4;
  std::unordered_map<std::uint64_t, const Stroke*> staying;
  for (const SharedWord& word : change.added) {
    for (std::size_t i = 0; i < word->ink.size(); ++i) staying[word->serials[i]] = &word->ink[i];
  }
  const Perspective toPhoto(quadOf(photo_->place), photo_->corners);
  Ink lifted;
  for (const SharedWord& word : change.removed) {
    for (std::size_t i = 0; i < word->ink.size(); ++i) {
      const Stroke* now = staying[word->serials[i]];
      if (!word->brushes[i].isTraced || (now != nullptr && *now == word->ink[i]) ||
          !photo_->place.meets(word->place.box))
        continue;
      for (Point& point : lifted.emplace_back(resampleByStep(word->ink[i], kLiftedStep))) {
        const Point pixel = toPhoto(point);
        point = {std::round(pixel.x), std::round(pixel.y)};
      }
    }
  }
  if (lifted.empty()) return;
  Overlay more = overlay();
  more.lifted.push_back({std::move(lifted)});
  setOverlay(std::move(more));
}

void NotePage::apply(const Change& change) {
  if (change.empty()) return;
  crossedOut_ = {};
  placeAdded(change);
  if (photo_) noteLiftedInk(change);
  const bool onlyCorrected = change.removed.size() == 1 && change.added.size() == 1 &&
                             change.removed[0]->ink == change.added[0]->ink &&
                             readings(change.added[0]->id) != nullptr && !change.added[0]->loose;
  std::map<std::uint64_t, Box> lines;
  for (const auto* words : {&change.removed, &change.added}) {
    for (const SharedWord& word : *words) {
      if (!word->isFigure() && !onlyCorrected)
        lines[placementOf(word->id).line].add(word->place.box);
    }
  }
  const bool isOneStroke =
      change.removed.empty() && change.added.size() == 1 && change.added[0]->ink.size() == 1;
  for (auto line = lines.rbegin(); line != lines.rend(); ++line)
    markUntidy(line->second, isOneStroke);
  perform(change);
}

void NotePage::amend(const Change& change, std::uint64_t placeNumber) {
  std::erase_if(untidy_, [&](const UntidyPlace& place) { return place.number == placeNumber; });
  perform(change);
  for (const SharedWord& word : change.added) {
    if (!word->drawing && word->ink.size() > 1) lastLetterHeight_ = word->place.unit;
  }
}

void NotePage::place(WordId id, const Placement& placement) {
  newStateOf(id).placement = placement;
  lastLine_ = std::max(lastLine_, placement.line);
  lines_ = std::make_shared<FoundLines>();
}

SharedWord NotePage::restore(Word word) {
  SharedWord made = make(std::move(word));
  perform({{}, {made}});
  place(made->id, {newLine(), made->place.box.midX()});
  return made;
}

void NotePage::setReadings(WordId id, std::vector<WordReading> readings) {
  newStateOf(id).readings = std::make_shared<const std::vector<WordReading>>(std::move(readings));
}

void NotePage::forgetReadings() {
  for (const auto& [id, word] : words_) newStateOf(id).readings.reset();
  readingRound_ = newStamp();
  isReadSpecially_ = false;
  untidy_.clear();
  markUnreadLines();
}

void NotePage::forgetUntouchedReadings() {
  for (const auto& [id, word] : words_) {
    if (!word->isHeld() && stateOf(id).frame) newStateOf(id).readings.reset();
  }
  markUnreadLines();
}

}  // namespace olai
