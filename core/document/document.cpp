#include "core/document/document.h"

#include <atomic>

namespace olai {

SharedWord Document::find(WordId id) const {
  const auto found = words_.find(id);
  return found != words_.end() ? found->second : nullptr;
}

std::vector<std::vector<SharedWord>> Document::lines() const {
  std::vector<SharedWord> all;
  std::vector<WordPlace> places;
  for (const auto& entry : words_) places.push_back(all.emplace_back(entry.second)->place);
  std::vector<std::vector<SharedWord>> arranged;
  for (const Indices& line : arrangeInLines(places)) {
    arranged.emplace_back();
    for (const std::size_t index : line) arranged.back().push_back(all[index]);
  }
  return arranged;
}

Box Document::bounds() const {
  Box box;
  for (const auto& entry : words_) box.add(entry.second->place.box);
  return box;
}

Ink Document::ink() const {
  std::multimap<std::uint64_t, const Stroke*> ordered;
  for (const auto& [id, word] : words_) {
    for (std::size_t i = 0; i < word->ink.size(); ++i)
      ordered.emplace(word->serials[i], &word->ink[i]);
  }
  Ink all;
  for (const auto& entry : ordered) all.push_back(*entry.second);
  return all;
}

Document Document::inScript(const Script& script) const {
  Document other(script);
  for (const auto& entry : words_) {
    Word word = *entry.second;
    word.pins.clear();
    word.formerText.clear();
    if (word.correction) word.correction->symbols.clear();
    other.restore(std::move(word));
  }
  if (isModified() || !words_.empty()) other.markModified();
  return other;
}

SharedWord Document::make(Word word) {
  // Unique across documents, so that a late answer for a closed page fits no word of the next.
  static std::atomic<WordId> lastId = 0;
  word.id = ++lastId;
  word.place = placeOf(word.ink);
  for (const std::uint64_t serial : word.serials) nextSerial_ = std::max(nextSerial_, serial + 1);
  return std::make_shared<const Word>(std::move(word));
}

void Document::perform(const Change& change) {
  for (const SharedWord& word : change.removed) words_.erase(word->id);
  for (const SharedWord& word : change.added) words_[word->id] = word;
}

void Document::apply(const Change& change) {
  if (change.empty()) return;
  if (savedAt_ > done_) savedAt_.reset();
  history_.resize(done_++);
  history_.push_back(change);
  perform(change);
}

SharedWord Document::restore(Word word) {
  SharedWord made = make(std::move(word));
  words_[made->id] = made;
  return made;
}

Change Document::undo() {
  Change change = canUndo() ? history_[--done_].reversed() : Change();
  perform(change);
  return change;
}

Change Document::redo() {
  Change change = canRedo() ? history_[done_++] : Change();
  perform(change);
  return change;
}

const std::vector<WordReading>* Document::readings(WordId id) const {
  const auto found = readings_.find(id);
  return found != readings_.end() ? &found->second : nullptr;
}

void Document::setReadings(WordId id, std::vector<WordReading> readings) {
  readings_[id] = std::move(readings);
}

const WordReading* Document::chosen(const Word& word) const {
  if (word.correction) return &*word.correction;
  const std::vector<WordReading>* read = readings(word.id);
  return read != nullptr && !read->empty() ? &read->front() : nullptr;
}

std::string Document::textOf(const Word& word) const {
  if (const WordReading* reading = chosen(word)) return reading->text;
  return readings(word.id) != nullptr ? std::string(kUnreadable) : word.formerText;
}

bool Document::isDoubtful(const Word& word) const {
  const WordReading* reading = chosen(word);
  return !word.correction && readings(word.id) != nullptr &&
         (reading == nullptr || !reading->isSure());
}

Transcript Document::transcript() const {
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
