#include "core/document/written_text.h"

#include <unordered_set>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/ink_hash.h"

namespace olai {
namespace {

TextWord textWordOf(const TranscriptWord& word, const Ink& ink) {
  return {word.text(), boundsOf(ink), ink.empty() ? 1 : placeOf(ink).unit};
}

}  // namespace

Box boundsOf(const TextLine& line) {
  Box box;
  for (const TextWord& word : line) box.add(word.box);
  return box;
}

WrittenText writtenTextOf(const NotePage& page) {
  WrittenText text{&page.script()};
  for (const std::vector<SharedWord>& line : page.lines()) {
    TextLine words;
    for (const SharedWord& word : line) {
      // A stroke that has yet to find its word would flash up as a line of its own.
      if (word->loose && word->ink.size() == 1 && word->formerText.empty() &&
          !page.untidyPlaces().empty())
        continue;
      words.push_back({page.textOf(*word), word->place.box, word->place.unit, word->id,
                       page.isDoubtful(*word), word->breakBefore});
    }
    if (!words.empty()) text.lines.push_back(std::move(words));
  }
  for (const auto& [id, word] : page.words()) {
    for (std::size_t i = 0; word->drawing && i < word->ink.size(); ++i)
      text.drawings.push_back({word->ink[i], word->brushes[i]});
  }
  return text;
}

ShownPage shownPageOf(const NotePage& page) {
  return {writtenTextOf(page), page.strokes(), page.photo(), page.paper()};
}

std::vector<WrittenText> writtenTextsOf(const Transcript& transcript) {
  std::vector<WrittenText> pages;
  const TranscriptLine* before = nullptr;
  for (const TranscriptLine& line : transcript.lines) {
    if (before == nullptr || before->page != line.page || before->source != line.source)
      pages.push_back({line.script != nullptr ? line.script : transcript.script});
    TextLine& words = pages.back().lines.emplace_back();
    for (const TranscriptWord& word : line.words) words.push_back(textWordOf(word, word.ink));
    before = &line;
  }
  return pages;
}

ShownPage shownPageOf(const Script& script, const std::vector<TranscriptLine>& lines,
                      Drawing strokes, double turn, std::shared_ptr<const Photo> photo) {
  constexpr double kLargestPage = 1000;
  Ink writing;
  std::unordered_set<std::uint64_t> read;
  for (const TranscriptLine& line : lines) {
    for (const TranscriptWord& word : line.words) append(writing, word.ink);
  }
  for (const Stroke& stroke : writing) read.insert(hashOf(stroke));
  const double least = boundsOf(strokes).extent() / kLargestPage;
  const double scale = photo || writing.empty()
                           ? 1
                           : kUsualLetter / std::max(letterHeight(rotated(writing, turn)), least);
  const auto placed = [&](Ink ink) {
    return transformed(rotated(std::move(ink), turn), scale, scale, 0, 0);
  };
  const Box paper = photo ? photo->place : Box();
  ShownPage page{{&script}, {}, std::move(photo), paper};
  for (const TranscriptLine& line : lines) {
    TextLine& words = page.text.lines.emplace_back();
    for (const TranscriptWord& word : line.words)
      words.push_back(textWordOf(word, placed(word.ink)));
  }
  for (DrawnStroke& stroke : strokes) {
    const bool isRead = read.contains(hashOf(stroke.points));
    stroke.points = std::move(placed({std::move(stroke.points)}).front());
    stroke.brush.width = std::min(stroke.brush.width * scale, kWidestLine);
    if (!isRead) page.text.drawings.push_back(stroke);
  }
  page.strokes = std::move(strokes);
  return page;
}

}  // namespace olai
