#include "core/document/note_text.h"

#include <unordered_map>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {

TextWord textWordOf(TranscriptWord word, const Ink& placed) {
  TextWord text{word.text(), boundsOf(placed), placed.empty() ? 1 : placeOf(placed).unit};
  text.read = std::make_shared<const TranscriptWord>(std::move(word));
  return text;
}

ShownPage shownPageOf(const NotePage& page, std::size_t firstStroke) {
  std::unordered_map<WordId, std::shared_ptr<const TranscriptWord>> read;
  std::vector<TranscriptLine> lines = page.transcript().lines;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    for (std::size_t column = 0; column < lines[row].words.size(); ++column) {
      TranscriptWord& word = lines[row].words[column];
      for (std::size_t& stroke : word.strokes) stroke += firstStroke;
      read[page.lines()[row][column]->id] = std::make_shared<const TranscriptWord>(std::move(word));
    }
  }
  ShownPage shown{writtenTextOf(page), page.strokes(), page.photo(), page.paper()};
  for (TextLine& line : shown.text.lines) {
    for (TextWord& word : line) word.read = read.at(word.id);
  }
  return shown;
}

namespace {

/// Without `hasRegions` its lines stay as they are given.
ShownPage placedPageOf(const Script& script, std::vector<TranscriptLine> lines, Drawing strokes,
                       double turn, std::shared_ptr<const Photo> photo, bool hasRegions) {
  constexpr double kLargestPage = 1000;
  Ink writing;
  std::unordered_map<std::uint64_t, const DrawnStroke*> read;
  for (const TranscriptLine& line : lines) {
    for (const TranscriptWord& word : line.words) append(writing, word.ink);
  }
  for (const Stroke& stroke : writing) read[hashOf(stroke)] = nullptr;
  const double least = boundsOf(strokes).extent() / kLargestPage;
  const double scale = photo || writing.empty()
                           ? 1
                           : kUsualLetter / std::max(letterHeight(rotated(writing, turn)), least);
  const auto placed = [&](Ink ink) {
    return transformed(rotated(std::move(ink), turn), scale, scale, 0, 0);
  };
  const Box paper = photo ? photo->place : Box();
  ShownPage page{{&script}, {}, std::move(photo), paper};
  for (TranscriptLine& line : lines) {
    TextLine& words = page.text.lines.emplace_back();
    for (TranscriptWord& word : line.words) {
      const Ink ink = placed(word.ink);
      words.push_back(textWordOf(std::move(word), ink));
    }
  }
  bool isByPen = true;
  for (DrawnStroke& stroke : strokes) {
    const auto written = read.find(hashOf(stroke.points));
    const bool isRead = written != read.end();
    if (isRead) written->second = &stroke;
    isByPen = isByPen && !stroke.brush.isTraced;
    stroke.points = std::move(placed({std::move(stroke.points)}).front());
    stroke.brush.width = std::min(stroke.brush.width * scale, kWidestLine);
    if (!isRead) page.text.drawings.push_back(stroke);
  }
  if (hasRegions)
    findRegions(page.text, isByPen, [&](const TextWord& word) {
      Drawing own;
      for (const Stroke& stroke : word.read->ink) {
        const DrawnStroke* shown = read.at(hashOf(stroke));
        own.push_back(shown != nullptr ? *shown : DrawnStroke{placed({stroke}).front()});
      }
      return own;
    });
  page.strokes = std::move(strokes);
  return page;
}

}  // namespace

ShownPage shownPageOf(const Script& script, std::vector<TranscriptLine> lines, Drawing strokes,
                      double turn, std::shared_ptr<const Photo> photo) {
  return placedPageOf(script, std::move(lines), std::move(strokes), turn, std::move(photo), true);
}

ShownPage shownListOf(const Script& script, std::vector<TranscriptLine> lines) {
  ShownPage page{{.script = &script, .isList = true}};
  double top = 0;
  for (TranscriptLine& line : lines) {
    Drawing strokes;
    for (const TranscriptWord& word : line.words) {
      for (const Stroke& stroke : word.ink) strokes.push_back({stroke});
    }
    ShownPage own = placedPageOf(script, {std::move(line)}, std::move(strokes), 0, nullptr, false);
    const Box box = boundsOf(own.strokes);
    const Point by{-box.left, top - box.top};
    for (TextWord& word : page.text.lines.emplace_back(std::move(own.text.lines.front()))) {
      word.box = {word.box.left + by.x, word.box.top + by.y, word.box.right + by.x,
                  word.box.bottom + by.y};
      word.unit = kUsualLetter;
    }
    for (DrawnStroke& stroke : own.strokes)
      page.strokes.push_back({shifted({std::move(stroke.points)}, by.x, by.y).front()});
    if (!box.empty()) top += box.height() + kUsualLetter;
  }
  return page;
}

}  // namespace olai
