#include "core/document/note_page.h"
#include "core/engine/decoder.h"
#include "core/ink/geometry.h"
#include "core/page/clean_page.h"
#include "core/page/lines.h"
#include "core/page/reading_order.h"

#include <algorithm>
#include <atomic>
#include <utility>

namespace olai {

std::uint64_t newStamp() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

Change Change::followedBy(const Change& next) const {
  Change both = *this;
  for (const SharedWord& word : next.removed) {
    if (std::erase(both.added, word) == 0) both.removed.push_back(word);
  }
  for (const SharedWord& word : next.added) {
    if (std::erase(both.removed, word) == 0) both.added.push_back(word);
  }
  return both;
}

SharedWord NotePage::find(WordId id) const {
  const auto found = words_.find(id);
  return found != words_.end() ? found->second : nullptr;
}

const std::vector<std::vector<SharedWord>>& NotePage::lines() const {
  if (lines_) return *lines_;
  std::vector<const SharedWord*> all;
  std::vector<OrderedWord> places;
  std::vector<std::tuple<std::uint64_t, double, std::size_t>> order;
  for (const auto& [id, word] : words_) {
    if (word->drawing) continue;
    const Placement& placement = placementOf(id);
    order.emplace_back(placement.line, placement.along, all.size());
    all.push_back(&word);
    places.push_back({word->place, word->serials.front()});
  }
  std::sort(order.begin(), order.end());
  std::vector<Indices> lines;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || std::get<0>(order[i]) != std::get<0>(order[i - 1])) lines.emplace_back();
    lines.back().push_back(std::get<2>(order[i]));
  }
  lines_.emplace();
  for (const Indices& line : inReadingOrder(std::move(lines), places)) {
    lines_->emplace_back();
    for (const std::size_t index : line) lines_->back().push_back(*all[index]);
  }
  return *lines_;
}

Box NotePage::bounds() const {
  Box box;
  for (const auto& entry : words_) box.add(entry.second->place.box);
  return box;
}

void NotePage::setLength(PageLength length) {
  length_ = length;
  revision_ = newStamp();
}

void NotePage::setPhoto(std::shared_ptr<const Photo> photo) {
  photo_ = std::move(photo);
  revision_ = newStamp();
}

Box NotePage::paper() const {
  return photo_ ? photo_->place : length_ == PageLength::A4 ? kA4Page : Box();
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

void NotePage::changeScript(const Script& script) {
  script_ = &script;
  // Pins and symbols are forms of the old script, so every word that has them, now or in the
  // history, gives way to one without.
  std::map<WordId, SharedWord> plain;
  const auto replace = [&](SharedWord& old) {
    SharedWord& fresh = plain[old->id];
    if (!fresh) {
      Word word = *old;
      word.sealed = word.sealed || !word.pins.empty();
      word.pins.clear();
      word.formerText.clear();
      if (word.correction) word.correction->symbols.clear();
      if (word.stem) word.stem = {{word.stem->correction.text, 0, 1}, ""};
      fresh = std::make_shared<const Word>(std::move(word));
    }
    old = fresh;
  };
  for (auto& entry : words_) replace(entry.second);
  for (Change& step : history_) {
    std::ranges::for_each(step.removed, replace);
    std::ranges::for_each(step.added, replace);
  }
  lines_.reset();
  forgetReadings();
}

SharedWord NotePage::make(Word word) {
  // Unique across documents, so that a late answer for a closed page fits no word of the next.
  word.id = newStamp();
  for (std::size_t i = word.brushes.size(); i < word.ink.size(); ++i) {
    const auto known = brushes_.find(word.serials[i]);
    word.brushes.push_back(known != brushes_.end() ? known->second : Brush());
  }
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

void NotePage::insert(const SharedWord& word) {
  words_[word->id] = word;
  for (std::size_t i = 0; i < word->ink.size(); ++i) {
    brushes_.erase(word->serials[i]);
    if (word->brushes[i] != Brush()) brushes_[word->serials[i]] = word->brushes[i];
  }
}

void NotePage::perform(const Change& change) {
  if (!change.empty()) revision_ = newStamp();
  lines_.reset();
  for (const SharedWord& word : change.removed) words_.erase(word->id);
  for (const SharedWord& word : change.added) insert(word);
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

void NotePage::step(const Change& change) {
  crossedOut_ = {};
  perform(change);
  // Until it is tidied, a word stands where the one that it came from stood.
  std::unordered_map<std::uint64_t, const Word*> formerOwners;
  for (const SharedWord& word : change.removed) {
    for (const std::uint64_t serial : word->serials) formerOwners[serial] = word.get();
  }
  for (const SharedWord& word : change.added) {
    const auto former = formerOwners.find(word->serials.front());
    const bool stayed =
        former != formerOwners.end() && former->second->place.box.meets(word->place.box);
    if (stayed || !placements_.contains(word->id))
      placements_[word->id] = {stayed ? placementOf(former->second->id).line : newLine(),
                               word->place.box.midX()};
    if (stayed && former->second->serials == word->serials)
      placements_[word->id] = placementOf(former->second->id);
  }
  const bool onlyCorrected = change.removed.size() == 1 && change.added.size() == 1 &&
                             change.removed[0]->ink == change.added[0]->ink &&
                             readings(change.added[0]->id) != nullptr && !change.added[0]->loose;
  if (onlyCorrected) return;
  std::map<std::uint64_t, Box> lines;
  for (const auto* words : {&change.removed, &change.added}) {
    for (const SharedWord& word : *words) {
      if (!word->isFigure()) lines[placementOf(word->id).line].add(word->place.box);
    }
  }
  const bool isOneStroke =
      change.removed.empty() && change.added.size() == 1 && change.added[0]->ink.size() == 1;
  for (auto line = lines.rbegin(); line != lines.rend(); ++line)
    markUntidy(line->second, isOneStroke);
}

void NotePage::amend(const Change& change, std::uint64_t placeNumber) {
  std::erase_if(untidy_, [&](const UntidyPlace& place) { return place.number == placeNumber; });
  if (done_ > 0) history_[done_ - 1] = history_[done_ - 1].followedBy(change);
  if (canRedo()) history_[done_] = change.reversed().followedBy(history_[done_]);
  perform(change);
  for (const SharedWord& word : change.added) {
    if (!word->drawing && word->ink.size() > 1) lastLetterHeight_ = word->place.unit;
  }
}

void NotePage::place(WordId id, const Placement& placement) {
  placements_[id] = placement;
  lines_.reset();
}

void NotePage::arrange() {
  Page page;
  std::vector<WordId> owners;
  for (const auto& [id, word] : words_) {
    if (word->isFigure()) continue;
    page.isTraced |= word->brushes.front().isTraced;
    Indices strokes = allIndices(word->ink.size());
    for (std::size_t& stroke : strokes) stroke += page.ink.size();
    // A caret is looked at again, so that the words above it find their place.
    if (!word->drawing) page.held.push_back({strokes});
    if (word->drawing && word->ink.size() > 1)
      page.drawing.insert(page.drawing.end(), strokes.begin(), strokes.end());
    append(page.ink, word->ink);
    owners.resize(page.ink.size(), id);
  }
  const CleanPage clean(page);
  const PageLayout layout = findLines(clean.page(), clean.strokes());
  const std::uint64_t first = newLine();
  lastNumber_ += layout.lines.size();
  for (std::size_t i = 0; i < layout.lines.size(); ++i) {
    const auto& insertion = layout.lines[i].insertedAt;
    for (const std::size_t stroke : clean.givenStrokes(layout.lines[i].track.strokes())) {
      const double along = find(owners[stroke])->place.box.midX();
      place(owners[stroke],
            insertion ? Placement{first + insertion->first, alongAtCaret(layout.lines[i], along)}
                      : Placement{first + i, along});
    }
  }
  markUnreadLines();
}

WordFrame NotePage::frameOf(WordId id) const {
  const auto found = frames_.find(id);
  return found != frames_.end() ? found->second : WordFrame();
}

std::vector<std::uint64_t> NotePage::sureWords() const {
  std::vector<std::uint64_t> keys;
  for (const auto& [id, word] : words_) {
    if (const WordReading* reading = chosen(*word); reading != nullptr && reading->isSure())
      keys.push_back(keyOfWord(reading->text));
  }
  return keys;
}

void NotePage::forgetReadings() {
  revision_ = newStamp();
  readings_.clear();
  untidy_.clear();
  markUnreadLines();
}

void NotePage::forgetUntouchedReadings() {
  for (const auto& [id, word] : words_) {
    if (!word->isHeld() && frames_.contains(id)) readings_.erase(id);
  }
  markUnreadLines();
}

void NotePage::forgetRedo() { history_.resize(done_); }

void NotePage::forgetHistory() {
  history_.clear();
  done_ = 0;
}

void NotePage::apply(const Change& change) {
  if (change.empty()) return;
  forgetRedo();
  ++done_;
  history_.push_back(change);
  step(change);
}

SharedWord NotePage::restore(Word word) {
  SharedWord made = make(std::move(word));
  insert(made);
  revision_ = newStamp();
  place(made->id, {newLine(), made->place.box.midX()});
  return made;
}

Change NotePage::undo() {
  Change change = canUndo() ? history_[--done_].reversed() : Change();
  step(change);
  return change;
}

Change NotePage::redo() {
  Change change = canRedo() ? history_[done_++] : Change();
  step(change);
  return change;
}

const std::vector<WordReading>* NotePage::readings(WordId id) const {
  return sharedReadings(id).get();
}

std::shared_ptr<const std::vector<WordReading>> NotePage::sharedReadings(WordId id) const {
  const auto found = readings_.find(id);
  return found != readings_.end() ? found->second : nullptr;
}

void NotePage::setReadings(WordId id, std::vector<WordReading> readings) {
  revision_ = newStamp();
  readings_[id] = std::make_shared<const std::vector<WordReading>>(std::move(readings));
}

const WordReading* NotePage::chosen(const Word& word) const {
  if (word.correction) return &*word.correction;
  const std::vector<WordReading>* read = readings(word.id);
  return read != nullptr && !read->empty() ? &read->front() : nullptr;
}

std::string NotePage::textOf(const Word& word) const {
  if (const WordReading* reading = chosen(word)) return reading->text;
  return readings(word.id) != nullptr ? std::string(kUnreadable) : word.formerText;
}

bool NotePage::isDoubtful(const Word& word) const {
  const WordReading* reading = chosen(word);
  return !word.correction && readings(word.id) != nullptr &&
         (reading == nullptr || !reading->isSure());
}

Transcript NotePage::transcript() const {
  std::vector<std::uint64_t> serials;
  for (const auto& [id, word] : words_)
    serials.insert(serials.end(), word->serials.begin(), word->serials.end());
  std::sort(serials.begin(), serials.end());
  Transcript transcript{script_, {}};
  for (const std::vector<SharedWord>& line : lines()) {
    TranscriptLine& written = transcript.lines.emplace_back();
    for (const SharedWord& word : line) {
      TranscriptWord entry{word->ink, {}, {}, word->correction.has_value()};
      for (const std::uint64_t serial : word->serials) {
        entry.strokes.push_back(std::lower_bound(serials.begin(), serials.end(), serial) -
                                serials.begin());
      }
      if (const auto* read = readings(word->id)) entry.readings = *read;
      if (word->correction) {
        std::erase_if(entry.readings, [&](const WordReading& other) {
          return other.text == word->correction->text;
        });
        entry.readings.insert(entry.readings.begin(), *word->correction);
      }
      written.words.push_back(std::move(entry));
    }
  }
  return transcript;
}

}  // namespace olai
