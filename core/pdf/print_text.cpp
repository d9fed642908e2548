#include "core/pdf/print_text.h"

#include <numeric>
#include <span>

#include "core/base/text.h"
#include "core/export/figure_picture.h"
#include "core/pdf/fonts.h"
#include "core/pdf/print_ink.h"

namespace olai {
namespace {

/// In points.
constexpr double kBodySize = 12;
constexpr double kTitleSize = 17;
constexpr double kLeftMargin = (PrintedPage::kA4Width - kTextWidth) / 2;
constexpr double kTopMargin = (PrintedPage::kA4Height - kTextHeight) / 2;
/// In the text's size.
constexpr double kLeading = 1.7;
constexpr double kWordSpace = 0.35;
constexpr double kBlockIndent = 2;
constexpr double kAfterBlock = 0.6;
/// In points.
constexpr double kCellPadding = 5;
constexpr double kTableRule = 0.5;

class Compositor {
 public:
  void add(const Typescript::Part& part) {
    if (part.kind == Block::Kind::Figure || part.kind == Block::Kind::Row) {
      part.kind == Block::Kind::Row ? addTable(part.table)
                                    : addFigure(part.figure, part.cutting.get());
      y_ += 2 * kAfterBlock * kBodySize;
      return;
    }
    const bool heading = part.kind == Block::Kind::Heading;
    for (const Typescript::Runs& line : part.lines) {
      std::vector<SetWord> words = wordsOf(line, heading);
      const double indent = part.kind == Block::Kind::Verse ? kBlockIndent * kBodySize
                            : part.mark.empty()             ? 0
                                                            : kBodySize;
      double hanging = part.kind == Block::Kind::Verse ? kBodySize : 0;
      if (!part.mark.empty()) {
        words.insert(words.begin(), {part.mark, fonts_.shape(part.mark, english(), false)});
        hanging = (words.front().shaped.width + kWordSpace) * kBodySize;
      }
      addLines(words, heading ? kTitleSize : kBodySize, indent, indent + hanging);
    }
    y_ += kAfterBlock * kBodySize * (part.mark.empty() ? 1 : 0.3);
  }

  std::vector<PrintedPage> pages() && { return std::move(pages_); }

 private:
  struct SetWord {
    std::string text;
    Fonts::Shaped shaped;
  };

  std::vector<SetWord> wordsOf(const Typescript::Runs& runs, bool bold) {
    std::vector<SetWord> words(1);
    for (const auto& [script, run] : runs) {
      for (const std::string_view piece : split(run, ' ')) {
        if (piece.data() != run.data()) words.emplace_back();
        SetWord& word = words.back();
        const Fonts::Shaped shaped = fonts_.shape(std::string(piece), *script, bold);
        for (const PrintedPage::Letter& letter : shaped.letters)
          word.shaped.letters.emplace_back(letter).x += word.shaped.width;
        word.shaped.width += shaped.width;
        word.text += piece;
      }
    }
    std::erase_if(words, [](const SetWord& word) { return word.text.empty(); });
    return words;
  }

  void makeRoom(double height) {
    if (y_ + height > kTextHeight && y_ > 0) {
      pages_.emplace_back();
      y_ = 0;
    }
    y_ += height;
  }

  /// `width` is that of the first line, and the others have `hanging` less.
  static std::vector<std::span<const SetWord>> linesOf(const std::vector<SetWord>& words,
                                                       double size, double width, double hanging) {
    std::vector<std::span<const SetWord>> lines;
    double x = 0;
    for (const SetWord& word : words) {
      if (lines.empty() || x + word.shaped.width * size > width) {
        x = lines.empty() ? 0 : hanging;
        lines.emplace_back(&word, 0);
      }
      lines.back() = {lines.back().data(), lines.back().size() + 1};
      x += (word.shaped.width + kWordSpace) * size;
    }
    return lines;
  }

  /// All three places are within the margins.
  void setLine(std::span<const SetWord> words, double size, double x, double right, double foot) {
    for (const SetWord& word : words) {
      // A word wider than its room is made smaller, and so stays one word.
      const double own = std::min(size, (right - x) / word.shaped.width);
      const double baseline = kTopMargin + foot - size / 2;
      for (const PrintedPage::Letter& letter : word.shaped.letters)
        pages_.back().letters.push_back({letter.outline, kLeftMargin + x + letter.x * own,
                                         baseline + letter.baseline * own, own});
      pages_.back().words.push_back({word.text, kLeftMargin + x,
                                     kLeftMargin + x + word.shaped.width * own, baseline, size,
                                     &word == &words.back()});
      x += word.shaped.width * own + kWordSpace * size;
    }
  }

  void addLines(const std::vector<SetWord>& words, double size, double indent, double hanging) {
    for (const auto& line : linesOf(words, size, kTextWidth - indent, hanging - indent)) {
      makeRoom(kLeading * size);
      setLine(line, size, line.data() == words.data() ? indent : hanging, kTextWidth, y_);
    }
  }

  void addRule(const Point& from, const Point& to) {
    pages_.back().strokes.push_back(
        {{{kLeftMargin + from.x, kTopMargin + from.y}, {kLeftMargin + to.x, kTopMargin + to.y}},
         {.colour = "#000000", .width = kTableRule}});
  }

  /// A merged cell has its text in its first row. A row that is longer than a page goes on in the
  /// next, a line at a time.
  void addTable(const Typescript::Table& table) {
    const std::vector<double> widths = table.widths();
    std::vector<double> edges{0};
    std::partial_sum(widths.begin(), widths.end(), std::back_inserter(edges));
    const bool isRuled = table.style == TableStyle::Ruled;
    const double leading = kLeading * kBodySize;
    const auto linesOnPage = static_cast<std::size_t>((kTextHeight - kCellPadding) / leading);
    for (const std::vector<Typescript::Cell>& row : table.rows) {
      std::vector<std::vector<SetWord>> words(row.size());
      std::vector<std::vector<std::span<const SetWord>>> lines(row.size());
      const auto rightOf = [&](std::size_t i) { return edges[i + row[i].span.columns]; };
      std::size_t count = 1;
      for (std::size_t i = 0; i < row.size(); ++i) {
        words[i] = wordsOf(row[i].runs, false);
        lines[i] = linesOf(words[i], kBodySize, rightOf(i) - edges[i] - 2 * kCellPadding, 0);
        count = std::max(count, lines[i].size());
      }
      for (std::size_t first = 0; first < count; first += linesOnPage) {
        const std::size_t end = std::min(count, first + linesOnPage);
        const double height = leading * static_cast<double>(end - first) + kCellPadding;
        const double before = y_;
        makeRoom(height);
        const double top = y_ - height;
        if (isRuled && y_ < before + height) addRule({0, top}, {edges.back(), top});
        for (std::size_t i = 0; i < row.size(); ++i) {
          const double padding = std::min(kCellPadding, (rightOf(i) - edges[i]) / 4);
          for (std::size_t line = first; line < std::min(end, lines[i].size()); ++line)
            setLine(lines[i][line], kBodySize, edges[i] + padding, rightOf(i) - padding,
                    top + leading * static_cast<double>(line - first + 1));
          if (!isRuled || row[i].span.columns == 0) continue;
          addRule({edges[i], top}, {edges[i], y_});
          if (!row[i].isCovered()) addRule({edges[i], top}, {rightOf(i), top});
        }
        if (isRuled) addRule({edges.back(), top}, {edges.back(), y_});
      }
    }
    if (isRuled) addRule({0, y_}, {edges.back(), y_});
  }

  void addFigure(const Drawing& figure, const Cutting* cutting) {
    const Box box = cutting != nullptr ? cutting->area : boundsOf(figure);
    const double scale =
        std::min({kPointsInUnit, kTextWidth / box.width(), kTextHeight / box.height()});
    makeRoom(box.height() * scale);
    if (cutting != nullptr) {
      pages_.back().figures.push_back({{cutting->jpeg, cutting->width, cutting->height},
                                       {kLeftMargin, kTopMargin + y_ - box.height() * scale,
                                        kLeftMargin + box.width() * scale, kTopMargin + y_}});
      return;
    }
    std::ranges::move(
        printedStrokes(figure,
                       {box.left - kLeftMargin / scale, box.bottom - (kTopMargin + y_) / scale},
                       scale),
        std::back_inserter(pages_.back().strokes));
  }

  Fonts fonts_;
  std::vector<PrintedPage> pages_{1};
  /// Below the top margin.
  double y_ = 0;
};

}  // namespace

std::vector<PrintedPage> printedText(const Typescript& text) {
  Compositor compositor;
  for (const Typescript::Part& part : text.parts()) compositor.add(part);
  return std::move(compositor).pages();
}

}  // namespace olai
