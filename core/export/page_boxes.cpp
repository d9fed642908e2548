#include "core/export/page_boxes.h"

#include <utility>

#include "core/export/typeset.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

BoxedPage::Word boxedWordOf(const TextWord& word, const Script& script, const PictureFrame& frame,
                            const TextOptions& options) {
  // A hyphen that joining has taken from the word is still on the paper.
  const std::string text = word.read && !word.isTyped ? word.read->text() : word.text;
  const Script& own = scriptOf(text, script);
  BoxedPage::Word boxed{
      spelt(text, script, options), frame(word), 1,
      own.languageTag() + (options.transliterate && &own != &english() ? "-Latn" : "")};
  if (!word.read || word.read->corrected) return boxed;
  const std::vector<WordReading>& readings = word.read->readings;
  boxed.confidence = readings.empty() ? 0 : std::clamp(readings.front().confidence, 0.0F, 1.0F);
  return boxed;
}

/// Parts it again where it was written on several.
void addBoxedLines(const TextLine& line, const Script& script, const PictureFrame& frame,
                   const TextOptions& options, BoxedPage::Area& area) {
  std::optional<std::size_t> row;
  for (const TextWord& word : line) {
    if (word.box.empty()) continue;
    if (std::exchange(row, word.row) != word.row) area.lines.emplace_back();
    BoxedPage::Line& written = area.lines.back();
    written.box.add(written.words.emplace_back(boxedWordOf(word, script, frame, options)).box);
    area.box.add(written.box);
  }
}

}  // namespace

PictureFrame::PictureFrame(const ShownPage& page) {
  if (page.photo && page.photo->knowsOriginal()) {
    size_ = page.photo->original.pixels;
    toPicture_.emplace(quadOf(page.photo->place), page.photo->cornersWithin(size_));
    return;
  }
  Box whole = page.paper;
  whole.add(Point{0, 0});
  whole.add(boundsOf(page.strokes).grown(kUsualLetter));
  whole = whole.grown(page.paper.empty() ? 1 : 0);
  size_ = {std::ceil(whole.width()), std::ceil(whole.height())};
  toPicture_.emplace(quadOf(whole), quadOf({0, 0, whole.width(), whole.height()}));
}

Box PictureFrame::operator()(const Box& box) const {
  if (box.empty() || !toPicture_) return {0, 0, 0, 0};
  Box mapped;
  for (const Point& corner : quadOf(box)) mapped.add((*toPicture_)(corner));
  const auto within = [](double value, double size) {
    return std::fmax(0, std::fmin(value, size));
  };
  return {within(std::floor(mapped.left), size_.x), within(std::floor(mapped.top), size_.y),
          within(std::ceil(mapped.right), size_.x), within(std::ceil(mapped.bottom), size_.y)};
}

Box PictureFrame::operator()(const TextWord& word) const {
  // In letter heights.
  constexpr double kHalfLine = 0.07;
  return (*this)(word.box.grown(kHalfLine * kUsualLetter));
}

BoxedPage::BoxedPage(const ShownPage& page, const TextOptions& options)
    : source(page.text.source),
      number(page.text.number),
      language(page.text.script->languageTag()) {
  const PictureFrame frame(page);
  size = frame.size();
  WrittenText text = page.text;
  for (std::size_t row = 0; row < text.lines.size(); ++row) {
    for (TextWord& word : text.lines[row]) word.row = row;
  }
  for (const Block& block : structureOf(text, true)) {
    const bool isRow = block.kind == Block::Kind::Row;
    if (!isRow || block.startsTable || areas.empty() || areas.back().kind != block.kind)
      areas.push_back({block.kind});
    Area& area = areas.back();
    if (!block.figure.empty()) area.box = frame(boundsOf(block.figure));
    for (const TextLine& line : block.lines) {
      Area cell{Block::Kind::Paragraph};
      addBoxedLines(line, *text.script, frame, options, isRow ? cell : area);
      area.box.add(cell.box);
      if (!cell.lines.empty()) area.cells.push_back(std::move(cell));
    }
  }
  std::erase_if(areas, [](const Area& area) { return area.box.empty(); });
}

}  // namespace olai
