#include "core/pdf/print_ink.h"

#include <span>

#include "core/base/text.h"
#include "core/document/arrangement.h"
#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/smoothing.h"
#include "core/picture/picture_file.h"
#include "core/picture/straightening.h"

namespace olai {
namespace {

/// In page units.
constexpr double kPaperMargin = 50;
/// An endless page is shrunk until it fits on about so many.
constexpr double kMostSheets = 300;
/// In letter heights.
constexpr double kHiddenSize = 1.7;
/// Readers take words further apart than this, in the text's size, for separate columns.
constexpr double kWidestSpace = 0.4;
/// Readers take equal letters that lie nearly on each other for one. This is in the text's size
/// too.
constexpr double kNarrowestLetter = 0.25;

/// What one sheet shows: `view` fills it, and only what starts above `cut` belongs to it.
struct PrintWindow {
  Box view;
  double from;
  double cut;
};

std::vector<PrintWindow> windowsOf(const ShownPage& page) {
  constexpr double kFar = std::numeric_limits<double>::infinity();
  Box ink = boundsOf(page.strokes);
  if (!page.paper.empty() || ink.empty()) {
    ink.add(page.paper.empty() ? kA4Page : page.paper);
    return {{ink, -kFar, kFar}};
  }
  const double width =
      std::max({kA4Page.width(), ink.width() + 2 * kPaperMargin, ink.height() / kMostSheets});
  const double height = width * kA4Page.height() / kA4Page.width();
  std::vector<Box> bands;
  for (const TextLine& line : page.text.lines) bands.push_back(boundsOf(line));
  for (const DrawnStroke& stroke : page.text.drawings) bands.push_back(boundsOf(stroke.points));
  std::ranges::sort(bands, std::greater(), &Box::top);
  std::vector<PrintWindow> windows;
  for (double top = ink.top; top < ink.bottom;) {
    const double limit = top + height - 2 * kPaperMargin;
    double cut = limit;
    for (const Box& band : bands) {
      if (band.top < cut && band.bottom > cut) cut = band.top;
    }
    if (cut < top + height / 4) cut = limit;
    windows.push_back({{ink.left - kPaperMargin, top - kPaperMargin,
                        ink.left - kPaperMargin + width, top - kPaperMargin + height},
                       top,
                       cut});
    top = kFar;
    for (const Box& band : bands) {
      if (band.bottom > cut) top = std::max(cut, std::min(top, band.top));
    }
  }
  windows.back().cut = kFar;
  return windows;
}

/// Readers drop what lies beyond the sheet, so a line that runs off moves left, and is squeezed if
/// that is not enough.
void keepOnSheet(std::span<PrintedPage::HiddenWord> line, double width) {
  if (line.empty() || line.back().right <= width) return;
  const double start = line.front().left;
  const double length = line.back().right - start;
  const double fitted = std::min(length, width);
  for (PrintedPage::HiddenWord& word : line) {
    for (double* x : {&word.left, &word.right})
      *x = width - fitted + (*x - start) * fitted / length;
  }
}

/// Readers keep a line's words in order only if they share a baseline, so that moves only when the
/// writing has left it.
void hideLine(const TextLine& line, const Box& view, double scale, double size,
              const ShownPage& page, const TextOptions& options, PrintedPage& printed) {
  double middle = boundsOf(line).midY();
  double end = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Box& box = line[i].box;
    if (std::abs(box.midY() - middle) > box.height() / 2 + size) middle = box.midY();
    const double left = std::max(box.left, end + kWidestSpace * size / 2);
    const bool isLast = i + 1 == line.size();
    // Typed words share the box of a written one.
    const bool isCrowded = line[i].isTyped || (!isLast && line[i + 1].isTyped);
    const auto letters = static_cast<double>(isCrowded ? toCodePoints(line[i].text).size() : 1);
    end = std::max(isLast ? box.right : line[i + 1].box.left - kWidestSpace * size,
                   left + kNarrowestLetter * size * letters);
    printed.words.push_back({spelt(line[i].text, *page.text.script, options),
                             (left - view.left) * scale, (end - view.left) * scale,
                             (middle + size / 3 - view.top) * scale, size * scale, isLast});
  }
  keepOnSheet(std::span(printed.words).last(line.size()), printed.width);
}

double hiddenSizeOf(const WrittenText& page) {
  std::vector<std::pair<double, double>> units;
  for (const TextLine& line : page.lines) {
    for (const TextWord& word : line) units.emplace_back(word.unit, word.box.width() + 1);
  }
  return kHiddenSize * (units.empty() ? kUsualLetter : weightedMedian(std::move(units)));
}

/// Typed lines have no place of their own. Each goes under the last as far as `foot`, since readers
/// would mingle lines that lie on each other.
std::vector<TextLine> hiddenLinesOf(const WrittenText& page, double size, double foot) {
  std::vector<TextLine> lines = editedLines(page);
  double drop = 0;
  for (TextLine& line : lines) {
    drop = std::ranges::all_of(line, &TextWord::isTyped) ? drop + size : 0;
    if (drop == 0) continue;
    const double down = std::min(drop, foot - size - boundsOf(line).midY());
    for (TextWord& word : line) {
      word.box.top += down;
      word.box.bottom += down;
    }
  }
  return lines;
}

PackedPicture packedSheetOf(const Photo& photo) {
  const Picture picture = straightened(photo);
  return {jpegOf(picture), picture[0].width, picture[0].height};
}

/// It stays level, since readers break a word whose baseline slopes.
Box levelBoxOn(const Perspective& toSheet, const Box& box) {
  const Point middle = toSheet({box.midX(), box.midY()});
  const double across = distance(middle, toSheet({box.left, box.midY()}));
  const double down = distance(middle, toSheet({box.midX(), box.top}));
  return {middle.x - across, middle.y - down, middle.x + across, middle.y + down};
}

}  // namespace

void printOver(const ShownPage& page, const TextOptions& options, const Perspective& toSheet,
               const std::vector<Box>& taken, PrintedPage& sheet) {
  const double scale = levelBoxOn(toSheet, page.paper).width() / page.paper.width();
  const double size = hiddenSizeOf(page.text);
  for (TextLine& line : hiddenLinesOf(page.text, size, page.paper.bottom)) {
    for (TextWord& word : line) word.box = levelBoxOn(toSheet, word.box);
    std::erase_if(line, [&](const TextWord& word) {
      return !word.isTyped && std::ranges::any_of(taken, [&](const Box& box) {
        return box.contains({word.box.midX(), word.box.midY()});
      });
    });
    if (!line.empty()) hideLine(line, {0, 0, 0, 0}, 1, size * scale, page, options, sheet);
  }
  Drawing pen;
  std::ranges::copy_if(page.strokes, std::back_inserter(pen),
                       [](const DrawnStroke& stroke) { return !stroke.brush.isTraced; });
  for (DrawnStroke& stroke : printedStrokes(pen, {}, 1)) {
    std::ranges::transform(stroke.points, stroke.points.begin(), toSheet);
    stroke.brush.width *= scale;
    sheet.strokes.push_back(std::move(stroke));
  }
}

Drawing printedStrokes(const Drawing& strokes, const Point& origin, double scale) {
  // In the line's width.
  constexpr double kSmoothing = 0.5;
  constexpr double kTolerance = 0.08;
  constexpr double kDotSize = 1.7;
  Drawing printed;
  for (const auto& [points, brush] : strokes) {
    const double thin = std::min(brush.lineWidth(), kPenWidth);
    const Stroke line =
        cornersOf(smoothed(withoutStrayPoints(points), kSmoothing * thin), kTolerance * thin);
    printed.push_back(
        {transformed({line}, scale, scale, -origin.x * scale, -origin.y * scale).front(), brush});
    printed.back().brush.width =
        brush.lineWidth() * scale * (boundsOf(points).extent() < thin ? kDotSize : 1);
  }
  std::stable_partition(printed.begin(), printed.end(),
                        [](const DrawnStroke& stroke) { return stroke.brush.isHighlighter(); });
  return printed;
}

std::vector<PrintedPage> printedInk(const ShownPage& page, const TextOptions& options,
                                    const PackedPicture& sheetPicture) {
  const double size = hiddenSizeOf(page.text);
  const std::vector<PrintWindow> windows = windowsOf(page);
  const std::vector<TextLine> lines = hiddenLinesOf(page.text, size, windows.back().view.bottom);
  std::vector<PrintedPage> sheets;
  for (const auto& [view, from, cut] : windows) {
    const double scale = std::min(PrintedPage::kA4Width / std::min(view.width(), view.height()),
                                  PrintedPage::kA4Height / view.extent());
    PrintedPage& sheet = sheets.emplace_back(PrintedPage{std::ceil(view.width() * scale - 0.01),
                                                         std::ceil(view.height() * scale - 0.01)});
    if (page.photo) {
      const Box& place = page.photo->place;
      sheet.backdrop = {sheetPicture.bytes.empty() ? packedSheetOf(*page.photo) : sheetPicture,
                        {(place.left - view.left) * scale, (place.top - view.top) * scale,
                         (place.right - view.left) * scale, (place.bottom - view.top) * scale}};
    }
    Drawing shown;
    for (const DrawnStroke& stroke : page.strokes) {
      const Box box = boundsOf(stroke.points);
      // The photo shows those itself.
      if (box.bottom >= from && box.top < cut && !(page.photo && stroke.brush.isTraced))
        shown.push_back(stroke);
    }
    sheet.strokes = printedStrokes(shown, {view.left, view.top}, scale);
    for (const TextLine& line : lines) {
      if (const double middle = boundsOf(line).midY(); middle >= from && middle < cut)
        hideLine(line, view, scale, size, page, options, sheet);
    }
  }
  return sheets;
}

}  // namespace olai
