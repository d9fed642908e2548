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
    Area area{block.kind};
    if (!block.figure.empty()) area.box = frame(boundsOf(block.figure));
    for (const TextLine& line : block.lines) {
      std::optional<std::size_t> row;
      for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i].box.empty()) continue;
        if (std::exchange(row, line[i].row) != line[i].row) area.lines.emplace_back();
        Line& written = area.lines.back();
        written.words.push_back(boxedWordOf(line[i], *text.script, frame, options));
        written.box.add(written.words.back().box);
        area.box.add(written.box);
      }
    }
    if (!area.box.empty()) areas.push_back(std::move(area));
  }
}

}  // namespace olai
