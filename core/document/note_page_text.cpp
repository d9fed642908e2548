#include <algorithm>

#include "core/document/note_page.h"
#include "core/document/page_order.h"
#include "core/engine/decoder.h"
#include "core/ink/geometry.h"
#include "core/page/clean_page.h"
#include "core/page/lines.h"

namespace olai {

const NotePage::Lines& NotePage::lines() const {
  std::call_once(lines_->once, [this] { findOrder(); });
  return lines_->lines;
}

const PageOrder& NotePage::order() const {
  lines();
  return *lines_->order;
}

void NotePage::findOrder() const {
  PageOrder found;
  PageMarks marks{.writing = {}, .given = overlay().regions, .hasOrder = !photo_};
  std::vector<std::tuple<std::uint64_t, double, std::size_t>> order;
  for (const auto& [id, word] : words_) {
    for (std::size_t i = 0; word->drawing && i < word->ink.size(); ++i) {
      if (word->brushes[i].isHighlighter()) continue;
      marks.drawn.push_back(&word->ink[i]);
      found.drawn.emplace_back(word, i);
    }
    if (word->drawing) continue;
    const Placement placement = placementOf(id);
    order.emplace_back(placement.line, placement.along, found.words.size());
    found.words.push_back(word);
    marks.writing.push_back({word->place, word->serials.front()});
    marks.hasOrder = marks.hasOrder && !word->brushes.front().isTraced;
  }
  std::sort(order.begin(), order.end());
  std::vector<Indices> lines;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || std::get<0>(order[i]) != std::get<0>(order[i - 1])) lines.emplace_back();
    lines.back().push_back(std::get<2>(order[i]));
  }
  static_cast<OrderedPage&>(found) = inReadingOrder(lines, marks);
  for (const Indices& line : found.lines) {
    lines_->lines.emplace_back();
    for (const std::size_t word : line) lines_->lines.back().push_back(found.words[word]);
  }
  lines_->order = std::make_shared<const PageOrder>(std::move(found));
}

void NotePage::arrange() {
  Page page{.ink = {}, .regions = overlay().regions};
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
  lastLine_ += layout.lines.size();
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

std::vector<std::uint64_t> NotePage::sureWords() const {
  std::vector<std::uint64_t> keys;
  for (const auto& [id, word] : words_) {
    if (const WordReading* reading = chosen(*word); reading != nullptr && reading->isSure())
      keys.push_back(keyOfWord(reading->text));
  }
  return keys;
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
