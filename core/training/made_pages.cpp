#include "core/training/made_pages.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_place.h"

namespace olai {
namespace {

constexpr double kMadeMargin = 4;
constexpr double kLargestMadeTurn = 0.04;

class PageMaker {
 public:
  PageMaker(const WordStock& stock, Random& random)
      : stock_(stock), random_(random), next_(random.below(stock.words.size())) {
    page_.pitch = stock.isPrint ? random.uniform(2.5, 3.3) : random.uniform(3.2, 4.4);
    page_.space = stock.isPrint ? random.uniform(0.6, 0.9) : random.uniform(1.1, 2);
    page_.turn = random.within(kLargestMadeTurn);
  }

  void addColumns() {
    const std::size_t count = random_.chance(0.25) ? 3 : 2;
    const double width = random_.uniform(24, 36);
    const double gutter = 2 * std::pow(3, random_.uniform(0, 1));
    const double whole = static_cast<double>(count) * (width + gutter) - gutter;
    double top = 0;
    if (random_.chance(0.5)) top = addTitle(whole);
    const std::size_t lines = 5 + random_.below(5);
    const bool areLevel = random_.chance(0.5);
    for (std::size_t column = 0; column < count; ++column)
      addText({static_cast<double>(column) * (width + gutter),
               top + (areLevel ? 0 : random_.uniform(0, page_.pitch / 2))},
              width, column + 1 < count ? lines : lines - random_.below(3));
    if (random_.chance(0.3))
      addText({0, top + (static_cast<double>(lines) + 1) * page_.pitch}, whole, 1);
  }

  void addMarginNote() {
    const double width = random_.uniform(34, 44);
    const double gutter = random_.uniform(3, 6);
    constexpr double kNoteWidth = 12;
    const std::size_t lines = 7 + random_.below(3);
    addText({0, 0}, width, lines);
    addText({random_.chance(0.5) ? width + gutter : -gutter - kNoteWidth,
             random_.uniform(0.5, 3.5) * page_.pitch},
            kNoteWidth, 2 + random_.below(2));
  }

  void addSpread() {
    const double width = random_.uniform(26, 34);
    const double inner = random_.uniform(1, 3);
    const std::size_t lines = 8 + random_.below(3);
    addText({0, 0}, width, lines);
    page_.spine = width + inner;
    addText({width + 2 * inner, 0}, width, lines - random_.below(3));
    page_.sheet = {0, 0, 2 * page_.spine, 0};
  }

  void addForm() {
    constexpr double kLabelWidth = 20;
    const double left = kLabelWidth + random_.uniform(3, 6);
    const double right = left + random_.uniform(24, 30);
    double y = random_.chance(0.6) ? addTitle(right) : 0;
    const double pitch = page_.pitch * random_.uniform(1.2, 1.6);
    for (std::size_t row = 4 + random_.below(4); row > 0; --row, y += pitch) {
      const double end = addWords({0, y}, kLabelWidth, 1 + random_.below(3)) + 0.6;
      for (const double dot : {-0.3, 0.4}) page_.rules.push_back({{end, y + dot}});
      if (random_.chance(0.5)) {
        addRule({left, y + 1.3}, {right, y + 1.3});
      } else {
        for (int dot = 0; left + dot * 0.45 < right; ++dot)
          page_.rules.push_back({{left + dot * 0.45, y + 1.3}});
      }
      if (random_.chance(0.9))
        addWords({left + random_.uniform(0.5, 3), y + waver(0.2)}, right - left - 3,
                 1 + random_.below(2));
    }
  }

  void addTable(bool isRuled) {
    const std::size_t rows = 3 + random_.below(4);
    const std::size_t columns = 2 + random_.below(3);
    const double padding = isRuled ? random_.uniform(0.8, 2) : random_.uniform(1.5, 3);
    std::vector<double> xs{0};
    for (std::size_t column = 0; column < columns; ++column)
      xs.push_back(xs.back() + random_.uniform(9, 14) + 2 * padding);
    std::vector<double> ys{random_.chance(0.5) ? addTitle(xs.back()) : 0};
    const bool mergesHeading = isRuled && columns > 2 && random_.chance(0.25);
    const double room = random_.uniform(isRuled ? 0.5 : 0.8, 2);
    for (std::size_t row = 0; row < rows; ++row) {
      const std::size_t odd = row > 0 ? 1 + random_.below(columns - 1) : columns;
      const bool isTall = row > 0 && random_.chance(0.15);
      const bool hasEmpty = !isTall && (isRuled || columns > 2) && random_.chance(0.25);
      std::vector<Indices>& cells = page_.cells.emplace_back(columns);
      for (std::size_t column = 0; column < columns; ++column) {
        if ((hasEmpty && column == odd) || (mergesHeading && row == 0 && column == 1)) continue;
        const std::size_t first = page_.words.size();
        for (int line = 0; line < (isTall && column == odd ? 2 : 1); ++line)
          addWords({xs[column] + padding + waver(0.3),
                    ys.back() + (page_.pitch + room) / 2 + line * page_.pitch + waver(0.15)},
                   xs[column + 1] - xs[column] - 2 * padding, random_.chance(0.2) ? 2 : 1);
        cells[column].resize(page_.words.size() - first);
        std::iota(cells[column].begin(), cells[column].end(), first);
      }
      ys.push_back(ys.back() + page_.pitch * (isTall ? 2 : 1) + room);
    }
    for (std::size_t row = 0; isRuled && row <= rows; ++row)
      addRule({0, ys[row]}, {xs.back(), ys[row]});
    for (std::size_t column = 0; isRuled && column <= columns; ++column)
      addRule({xs[column], ys[mergesHeading && column == 1 ? 1 : 0]}, {xs[column], ys.back()});
    if (random_.chance(0.5)) addText({0, ys.back() + 1.5 * page_.pitch}, xs.back(), 2);
  }

  void addPlainText() { addText({0, 0}, random_.uniform(24, 50), 3 + random_.below(9)); }

  void addCopyOf(const MadePage& other) {
    constexpr double kPlainWidth = 40;
    page_.pitch = other.pitch;
    page_.space = other.space;
    page_.turn = other.turn;
    Point at;
    for (const MadePage::Word& placed : other.words) {
      if (at.x + placed.word->width > kPlainWidth) at = {0, at.y + page_.pitch};
      page_.words.push_back({placed.word, {at.x, at.y + waver(0.1)}});
      at.x += placed.word->width + page_.space * (1 + waver(0.25));
    }
  }

  MadePage page() && {
    page_.sheet.add(boundsOf(page_.rules));
    for (const auto& [word, at] : page_.words)
      page_.sheet.add(Box{at.x, at.y - 1, at.x + word->width, at.y + 1});
    page_.sheet = page_.sheet.grown(kMadeMargin);
    return std::move(page_);
  }

 private:
  double waver(double bound) { return stock_.isPrint ? 0 : random_.within(bound); }

  /// At least one, and then as many as fit. Returns where they end.
  double addWords(const Point& from, double width, std::size_t most) {
    const auto word = [&]() -> const StockWord& {
      return stock_.words[next_ % stock_.words.size()];
    };
    for (std::size_t tried = 0; word().width > width && tried < stock_.words.size(); ++tried)
      ++next_;
    const double slope = waver(0.012);
    double x = from.x;
    double end = x;
    for (std::size_t count = 0; count < most && (count == 0 || x + word().width < from.x + width);
         ++count, ++next_) {
      page_.words.push_back({&word(), {x, from.y + slope * (x - from.x) + waver(0.1)}});
      end = x + word().width;
      x = end + page_.space * (1 + waver(0.25));
    }
    return end;
  }

  void addText(const Point& from, double width, std::size_t lines) {
    for (std::size_t line = 0; line < lines; ++line) {
      const double inset = std::abs(waver(0.7));
      addWords({from.x + inset, from.y + static_cast<double>(line) * page_.pitch}, width - inset,
               stock_.words.size());
    }
  }

  /// Returns where what is under it starts.
  double addTitle(double width) {
    const std::size_t first = page_.words.size();
    const double end = addWords({0, 0}, 0.7 * width, 2 + random_.below(2));
    for (std::size_t i = first; i < page_.words.size(); ++i)
      page_.words[i].at.x += (width - end) / 2;
    return page_.pitch * random_.uniform(1.3, 2);
  }

  /// A hand bows it a little, and stops short or goes too far.
  void addRule(Point from, Point to) {
    for (Point* end : {&from, &to}) *end = {end->x + waver(0.3), end->y + waver(0.3)};
    Stroke rule = resampleByStep({from, to}, 0.25);
    const Point bow{waver(0.2), waver(0.2)};
    for (std::size_t i = 0; i < rule.size(); ++i) {
      const double share =
          std::sin(5.0 * static_cast<double>(i) / static_cast<double>(rule.size()));
      rule[i] = {rule[i].x + share * bow.x, rule[i].y + share * bow.y};
    }
    page_.rules.push_back(std::move(rule));
  }

  const WordStock& stock_;
  Random& random_;
  std::size_t next_;
  MadePage page_;
};

}  // namespace

StockWord StockWord::of(std::string text, const Ink& ink, double letterHeight) {
  const WordPlace place = placeOfCleanInk(ink);
  const double scale = 1 / letterHeight;
  return {std::move(text), place.box.width() * scale,
          transformed(ink, scale, scale, -place.box.left * scale, -place.middle * scale)};
}

Ink MadePage::ink(double letterHeight) const {
  Ink all;
  for (const auto& [word, at] : words) append(all, shifted(word->ink, at.x, at.y));
  append(all, rules);
  return rotated(transformed(std::move(all), letterHeight, letterHeight, -sheet.left * letterHeight,
                             -sheet.top * letterHeight),
                 turn);
}

MadePage makePage(MadeLayout layout, const WordStock& stock, Random& random) {
  PageMaker maker(stock, random);
  switch (layout) {
    case MadeLayout::Columns:
      maker.addColumns();
      break;
    case MadeLayout::MarginNote:
      maker.addMarginNote();
      break;
    case MadeLayout::Spread:
      maker.addSpread();
      break;
    case MadeLayout::Form:
      maker.addForm();
      break;
    case MadeLayout::RuledTable:
    case MadeLayout::AlignedTable:
      maker.addTable(layout == MadeLayout::RuledTable);
      break;
    case MadeLayout::Plain:
      maker.addPlainText();
      break;
  }
  return std::move(maker).page();
}

MadePage plainCopyOf(const MadePage& page, Random& random) {
  const WordStock stock{{*page.words.front().word}, page.words.front().word->ink.empty()};
  PageMaker maker(stock, random);
  maker.addCopyOf(page);
  return std::move(maker).page();
}

}  // namespace olai
