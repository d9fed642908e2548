#include "core/search/page_index.h"

#include <array>
#include <cstring>

#include "core/document/arrangement.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/search/ink_fit.h"
#include "core/search/word_forms.h"

namespace olai {
namespace {

/// A runner-up with less confidence is no likelier than any other word.
constexpr float kLeastConfidence = 0.015F;
/// Under this, a word's ink is held against each query.
constexpr float kBeyondDoubt = 0.9F;

using Length = std::uint16_t;
using StoredBox = std::array<float, 4>;
using StoredPoint = std::array<float, 2>;

template <typename Value>
void put(std::string& bytes, const Value& value) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

void putText(std::string& bytes, std::string_view text) {
  text = text.substr(0, std::numeric_limits<Length>::max());
  put(bytes, static_cast<Length>(text.size()));
  bytes += text;
}

std::string_view takeBytes(std::string_view& bytes, std::size_t count) {
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(taken.size());
  return taken;
}

template <typename Value>
Value take(std::string_view& bytes) {
  Value value{};
  if (const std::string_view own = takeBytes(bytes, sizeof value); own.size() == sizeof value)
    std::memcpy(&value, own.data(), sizeof value);
  return value;
}

std::string otherKeysOf(const std::vector<WordReading>& readings) {
  std::string keys;
  for (std::size_t i = 1; i < readings.size() && readings[i].confidence >= kLeastConfidence; ++i)
    keys += searchKeyOf(readings[i].text) + '\n';
  return keys;
}

/// `word` is null for a text that no one word's ink stands for.
void putWord(std::string& bytes, const std::string& text, const Word* word, const NotePage& page,
             const Recognizer& recognizer) {
  putText(bytes, text);
  putText(bytes, searchKeyOf(text));
  const WordReading* chosen = word != nullptr ? page.chosen(*word) : nullptr;
  if (word == nullptr || word->correction ||
      (chosen != nullptr && chosen->confidence >= kBeyondDoubt)) {
    putText(bytes, "");
    putText(bytes, "");
    return;
  }
  const std::vector<WordReading>* readings = page.readings(word->id);
  const WordFrame frame = page.frameOf(word->id);
  putText(bytes, readings != nullptr ? otherKeysOf(*readings) : "");
  putText(bytes, likelyGlyphsOf(rotated(word->ink, frame.turn), frame.letterHeight, recognizer));
}

}  // namespace

std::string indexOf(const NotePage& page, const Recognizer& recognizer) {
  std::string bytes;
  std::uint32_t number = 0;
  for (const TextLine& line : editedLines(writtenTextOf(page))) {
    for (auto word = line.begin(); word != line.end();) {
      std::string text = word->text;
      SharedWord written = page.find(word->id);
      const Box& box = word->box;
      for (++word; word != line.end() && word->joinsOn; ++word) {
        text += word->text;
        written.reset();
      }
      putWord(bytes, text, written.get(), page, recognizer);
      put(bytes, number);
      put(bytes, StoredBox{static_cast<float>(box.left), static_cast<float>(box.top),
                           static_cast<float>(box.right), static_cast<float>(box.bottom)});
    }
    ++number;
  }
  return bytes;
}

void parsePageIndex(std::string_view bytes, std::vector<IndexedWord>& words) {
  words.clear();
  while (!bytes.empty()) {
    IndexedWord& word = words.emplace_back();
    for (std::string_view* text : {&word.text, &word.key, &word.otherKeys, &word.likelyGlyphs})
      *text = takeBytes(bytes, take<Length>(bytes));
    word.line = take<std::uint32_t>(bytes);
    const auto box = take<StoredBox>(bytes);
    word.box = {box[0], box[1], box[2], box[3]};
  }
}

std::string sketchOf(const NotePage& page) {
  // In page units.
  constexpr double kTolerance = 0.6;
  std::string bytes;
  for (const DrawnStroke& stroke : page.strokes()) {
    if (stroke.brush.isHighlighter()) continue;
    std::string points;
    for (const Point& corner : cornersOf(stroke.points, kTolerance))
      put(points, StoredPoint{static_cast<float>(corner.x), static_cast<float>(corner.y)});
    putText(bytes, points);
  }
  return bytes;
}

Ink parseSketch(std::string_view bytes) {
  Ink ink;
  while (!bytes.empty()) {
    Stroke stroke;
    for (std::string_view points = takeBytes(bytes, take<Length>(bytes));
         points.size() >= sizeof(StoredPoint);) {
      const auto point = take<StoredPoint>(points);
      stroke.push_back({point[0], point[1]});
    }
    if (!stroke.empty()) ink.push_back(std::move(stroke));
  }
  return ink;
}

}  // namespace olai
