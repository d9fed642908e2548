#include "core/pdf/print_text.h"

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

class Compositor {
 public:
  void add(const Typescript::Part& part) {
    if (part.kind == Block::Kind::Figure) addFigure(part.figure);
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

  void addLines(const std::vector<SetWord>& words, double size, double indent, double hanging) {
    double x = kTextWidth;
    for (const SetWord& word : words) {
      if (x + word.shaped.width * size > kTextWidth || &word == words.data()) {
        makeRoom(kLeading * size);
        x = &word == words.data() ? indent : hanging;
      } else {
        pages_.back().words.back().endsLine = false;
      }
      // A word wider than the page is made smaller, and so stays one word.
      const double own = std::min(size, (kTextWidth - x) / word.shaped.width);
      const double baseline = kTopMargin + y_ - size / 2;
      for (const PrintedPage::Letter& letter : word.shaped.letters)
        pages_.back().letters.push_back({letter.outline, kLeftMargin + x + letter.x * own,
                                         baseline + letter.baseline * own, own});
      pages_.back().words.push_back({word.text, kLeftMargin + x,
                                     kLeftMargin + x + word.shaped.width * own, baseline, size,
                                     true});
      x += word.shaped.width * own + kWordSpace * size;
    }
  }

  void addFigure(const Drawing& figure) {
    const Box box = boundsOf(figure);
    const double scale =
        std::min({kPointsInUnit, kTextWidth / box.width(), kTextHeight / box.height()});
    makeRoom(box.height() * scale);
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
