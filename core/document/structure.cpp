#include "core/document/structure.h"

#include <cmath>
#include <map>
#include <span>

#include "core/base/text.h"
#include "core/document/arrangement.h"
#include "core/document/region_blocks.h"
#include "core/ink/geometry.h"
#include "core/script/letters.h"

namespace olai {
namespace {

using BlockKind = Block::Kind;

/// In letter heights: a space, an indent, and the narrowest column of prose.
constexpr double kSpaceBeforeWord = 1.5;
constexpr double kLeastIndent = 2;
constexpr double kNarrowestProse = 12;
/// A line this many usual pitches down starts a passage.
constexpr double kParagraphPitch = 1.5;
constexpr std::size_t kLeastWordsInProse = 3;
constexpr std::size_t kLinesAround = 4;
/// A line that stops in mid-sentence runs on once it fills this share of its column.
constexpr double kFullInMidSentence = 0.6;
/// A heading's letters are so many times the page's, or it leaves this share of the column free on
/// both sides. A short first line needs less.
constexpr double kHeadingSize = 1.45;
constexpr double kFirstHeadingSize = 1.25;
constexpr double kHeadingMargin = 0.15;
constexpr std::size_t kLongestHeading = 8;
/// An underline is at most so many letter heights under its line, and has this share of its width.
constexpr double kUnderlineDrop = 1.2;
constexpr double kLeastUnderlined = 0.6;
/// Of a verse's lines, this share has the same number of words.
constexpr double kSteadyShare = 0.75;

bool endsWithOneOf(const TextWord& word, std::string_view marks) {
  return !word.text.empty() && marks.find(word.text.back()) != marks.npos;
}

bool endsSentence(const TextWord& word) {
  // Shorter ones are initials and abbreviations.
  constexpr std::size_t kLeastBytes = 8;
  return endsWithOneOf(word, ".?!") && word.text.size() >= kLeastBytes;
}

double unitOf(std::span<const TextLine> lines) {
  std::vector<std::pair<double, double>> units;
  for (const TextLine& line : lines) {
    for (const TextWord& word : line)
      units.emplace_back(word.unit, word.box.empty() ? 1 : word.box.width() + word.unit);
  }
  return units.empty() ? kUsualLetter : weightedMedian(std::move(units));
}

/// The mean width of a letter, as Olai read them. Signs that lie over or under one add nothing.
double letterWidthOf(std::span<const TextLine> lines) {
  const auto standsApart = [](char32_t point) {
    constexpr char32_t kFirstAbove = block::kFirstSign + 1;
    constexpr char32_t kLastBelow = block::kFirstSign + 4;
    const char32_t place = block::placeOf(point);
    return place != block::kVirama && (place < kFirstAbove || place > kLastBelow);
  };
  double width = 0;
  double letters = 1e-9;
  for (const TextLine& line : lines) {
    for (const TextWord& word : line) {
      if (word.box.empty()) continue;
      width += word.box.width();
      letters += static_cast<double>(std::ranges::count_if(
          toCodePoints(word.misread.empty() ? word.text : word.misread), standsApart));
    }
  }
  return width / letters;
}

/// A line that merely has many tall letters is higher than the others, but no wider.
bool isLarger(const TextLine& line, std::span<const TextLine> others, double factor) {
  return unitOf({&line, 1}) > factor * unitOf(others) &&
         letterWidthOf({&line, 1}) > std::sqrt(factor) * letterWidthOf(others);
}

bool isUnderlined(const Box& line, const WrittenText& page, double unit) {
  return std::ranges::any_of(page.drawings, [&](const DrawnStroke& stroke) {
    const Box rule = boundsOf(stroke.points);
    return !stroke.brush.isHighlighter() && rule.height() < unit &&
           rule.overlapX(line) > kLeastUnderlined * std::max(line.width(), rule.width()) &&
           rule.midY() > line.midY() && rule.midY() < line.bottom + kUnderlineDrop * unit;
  });
}

/// Null for a page without regions.
const TextRegion* regionOf(const TextLine& line, const WrittenText& page) {
  return line.empty() || page.regions.empty() ? nullptr : &page.regions[line[0].seat.region];
}

bool isInText(const TextLine& line, const WrittenText& page) {
  const TextRegion* region = regionOf(line, page);
  return region == nullptr || region->kind == Region::Kind::Text;
}

void runOn(TextLine& line, TextLine more) {
  if (!line.empty() && !more.empty() && line.back().text.size() > 1 &&
      line.back().text.ends_with('-'))
    joinOn(line.back(), more.front());
  std::ranges::move(more, std::back_inserter(line));
}

/// What the geometry of a page says of each of its written lines.
class LineRoles {
 public:
  explicit LineRoles(const WrittenText& page) : page_(page), unit_(unitOf(page.lines)) {
    for (const TextLine& line : page.lines) boxes_.push_back(boundsOf(line));
    for (std::size_t row = 0; row < boxes_.size(); ++row)
      roles_.push_back(
          {!isInText(page.lines[row], page)
               ? BlockKind::Row
               : itemKindOf(page.lines[row])
                     .value_or(isHeading(row) ? BlockKind::Heading : BlockKind::Paragraph)});
    for (std::size_t first = 0, end = 0; first < boxes_.size(); first = end) {
      for (end = first + 1; end < boxes_.size() && isInPassageAbove(end);) ++end;
      const bool verse = roles_[first].kind == BlockKind::Paragraph && isVerse(first, end);
      for (std::size_t row = first; row < end; ++row) {
        if (verse) roles_[row].kind = BlockKind::Verse;
        roles_[row].continues = row > first && (verse || runsOn(row, first));
      }
    }
  }

  struct Role {
    BlockKind kind;
    /// It belongs to the block of the line before.
    bool continues = false;
  };
  const Role& operator[](std::size_t row) const { return roles_[row]; }

 private:
  template <typename Visit>
  void forLinesAround(std::size_t row, const Visit& visit) const {
    for (std::size_t other = row - std::min(row, kLinesAround);
         other < std::min(boxes_.size(), row + kLinesAround + 1); ++other) {
      if (boxes_[other].overlapX(boxes_[row]) >= 0) visit(other);
    }
  }

  Box columnOf(std::size_t row) const {
    Box column;
    forLinesAround(row, [&](std::size_t other) { column.add(boxes_[other]); });
    return column;
  }

  bool isHeading(std::size_t row) const {
    const TextLine& line = page_.lines[row];
    // Labelled words are all written in one place, and make no page.
    if (line.empty() || line.size() > kLongestHeading || endsWithOneOf(line.back(), ".,;") ||
        row + 1 == boxes_.size() || !(boxes_[row + 1].top > boxes_[row].midY()) ||
        boxes_[row].width() < 2 * unit_)
      return false;
    const Box column = columnOf(row);
    const double margin =
        std::min(boxes_[row].left - column.left, column.right - boxes_[row].right);
    const bool isShort = boxes_[row].width() < kFullInMidSentence * column.width();
    const bool standsOut = row == 0 ? isLarger(line, std::span(page_.lines).subspan(1),
                                               isShort ? kFirstHeadingSize : kHeadingSize) ||
                                          margin > kHeadingMargin * column.width()
                                    : isLarger(line, page_.lines, kHeadingSize);
    return (standsOut && column.width() > kNarrowestProse * unit_) ||
           isUnderlined(boxes_[row], page_, unit_);
  }

  bool isInPassageAbove(std::size_t row) const {
    if (roles_[row].kind != BlockKind::Paragraph || roles_[row - 1].kind == BlockKind::Heading ||
        roles_[row - 1].kind == BlockKind::Row || boxes_[row].overlapX(columnOf(row - 1)) < 0 ||
        boxes_[row].empty())
      return false;
    std::vector<std::pair<double, double>> pitches;
    forLinesAround(row - 1, [&](std::size_t other) {
      if (other > 0 && other != row && boxes_[other].midY() > boxes_[other - 1].midY())
        pitches.emplace_back(boxes_[other].midY() - boxes_[other - 1].midY(), 1);
    });
    const double down = boxes_[row].midY() - boxes_[row - 1].midY();
    return down > unit_ &&
           (pitches.empty() || down < kParagraphPitch * weightedMedian(std::move(pitches)));
  }

  /// Whether the line's first word would have fitted on the line before.
  bool hadRoom(std::size_t row) const {
    return boxes_[row - 1].right + kSpaceBeforeWord * unit_ +
               page_.lines[row].front().box.width() <=
           columnOf(row - 1).right;
  }

  /// In prose, sentences end anywhere and lines are full. In verse, lines end with their sense or
  /// their metre.
  bool isVerse(std::size_t first, std::size_t end) const {
    constexpr std::size_t kLinesForAStrayStop = 8;
    constexpr std::size_t kLinesOfAMetre = 4;
    const std::size_t lines = end - first;
    std::size_t stops = 0;
    std::size_t roomy = 0;
    std::size_t marked = 0;
    std::map<std::size_t, std::size_t> lengths;
    for (std::size_t row = first; row < end && lines > 2; ++row) {
      const TextLine& line = page_.lines[row];
      stops += std::count_if(line.begin(), line.end() - 1, endsSentence);
      roomy += row > first && hadRoom(row) ? 1 : 0;
      marked += row + 1 < end && endsWithOneOf(line.back(), ",;!") ? 1 : 0;
      ++lengths[line.size()];
    }
    if (lines <= 2 || stops > lines / kLinesForAStrayStop) return false;
    const bool steady =
        lines >= kLinesOfAMetre && static_cast<double>(lengths[page_.lines[end - 1].size()]) >=
                                       kSteadyShare * static_cast<double>(lines);
    return steady || 3 * roomy > lines - 1 || 2 * marked >= lines;
  }

  bool runsOn(std::size_t row, std::size_t first) const {
    const TextLine& before = page_.lines[row - 1];
    if (!before.empty() && before.back().seat.isBeforeBlank) return false;
    const Box column = columnOf(row - 1);
    // An item's further lines hang under its text.
    const double margin = itemKindOf(page_.lines[first])
                              ? page_.lines[first][1].box.left
                              : std::max(column.left, boxes_[row - 1].left);
    if (column.width() < kNarrowestProse * unit_ ||
        boxes_[row].left > margin + kLeastIndent * unit_)
      return false;
    const bool isPassage =
        row - first > 1 || (row + 1 < boxes_.size() && isInPassageAbove(row + 1));
    if (isPassage && before.size() > 1 && !endsWithOneOf(before.back(), ".?!:") &&
        !itemKindOf(page_.lines[first]) &&
        boxes_[row - 1].right > column.left + kFullInMidSentence * column.width())
      return true;
    return before.size() >= (isPassage ? 2 : kLeastWordsInProse) && !hadRoom(row);
  }

  const WrittenText& page_;
  double unit_;
  std::vector<Box> boxes_;
  std::vector<Role> roles_;
};

void addLine(const TextLine& line, const LineRoles::Role& role, std::vector<Block>& blocks) {
  auto start = line.begin();
  do {
    const auto end =
        std::find_if(start + (line.empty() ? 0 : 1), line.end(),
                     [](const TextWord& word) { return word.breakBefore == Break::Line; });
    TextLine part(start, end);
    const Break said = part.empty() ? Break::AsWritten : part.front().breakBefore;
    const bool inVerse = !blocks.empty() && blocks.back().kind == BlockKind::Verse &&
                         role.kind == BlockKind::Verse && (role.continues || start != line.begin());
    if (!blocks.empty() && !blocks.back().lines.empty() && blocks.back().kind != BlockKind::Row &&
        (said == Break::None || (said == Break::AsWritten && role.continues && !inVerse))) {
      runOn(blocks.back().lines.back(), std::move(part));
    } else if (inVerse) {
      blocks.back().lines.push_back(std::move(part));
    } else {
      const bool keepsKind = start == line.begin() && !itemKindOf(line);
      blocks.push_back({itemKindOf(part).value_or(keepsKind ? role.kind : BlockKind::Paragraph),
                        {std::move(part)}});
    }
    start = end;
  } while (start != line.end());
}

/// The guess weighs the ends of many lines together, so it goes by what Olai read. Else one
/// correction could change the lines around it. An item's mark concerns only its own line.
WrittenText withoutCorrections(WrittenText page) {
  for (TextLine& line : page.lines) {
    for (TextWord& word : line) {
      const bool isMark = &word == line.data() && itemKindOf(word.text) != itemKindOf(word.misread);
      if (!word.misread.empty() && !isMark) word.text = word.misread;
    }
  }
  return page;
}

}  // namespace

std::optional<Block::Kind> itemKindOf(const std::string& mark) {
  constexpr std::size_t kMostDigits = 3;
  const std::size_t digits = mark.find_first_not_of("0123456789");
  if (mark == "-" || mark == "*" || mark == "•") return BlockKind::Bullet;
  if (mark == "☐" || mark == "☑") return BlockKind::Task;
  if (digits > 0 && digits <= kMostDigits &&
      (mark.substr(digits) == "." || mark.substr(digits) == ")"))
    return BlockKind::Numbered;
  return std::nullopt;
}

std::optional<Block::Kind> itemKindOf(const TextLine& line) {
  return line.size() < 2 || line[1].joinsOn ? std::nullopt : itemKindOf(line.front().text);
}

void joinOn(const TextWord& before, TextWord& word) {
  word.joinsOn = true;
  if (before.text.ends_with('-') && word.text.starts_with('-')) word.text.erase(0, 1);
}

std::vector<Block> structureOf(const WrittenText& page, bool joinsLines) {
  const WrittenText asRead = withoutCorrections(page);
  const LineRoles roles(asRead);
  std::vector<Block> blocks;
  std::size_t row = 0;
  for (std::size_t region = 0; region < std::max<std::size_t>(page.regions.size(), 1); ++region) {
    const std::size_t first = row;
    while (row < page.lines.size() &&
           (page.lines[row].empty() || page.lines[row][0].seat.region == region))
      ++row;
    if (!page.regions.empty() && page.regions[region].kind != Region::Kind::Text) {
      std::ranges::move(
          blocksOf(page.regions[region], std::span(page.lines).subspan(first, row - first)),
          std::back_inserter(blocks));
      continue;
    }
    for (std::size_t own = first; own < row; ++own) {
      const BlockKind kind = page.isList ? BlockKind::Paragraph : roles[own].kind;
      addLine(withBlanks(page.lines[own]),
              joinsLines && !page.isList
                  ? roles[own]
                  : LineRoles::Role{kind == BlockKind::Verse ? BlockKind::Paragraph : kind},
              blocks);
    }
  }
  return page.passages.empty() ? blocks : arrangedBlocks(page, blocks);
}

}  // namespace olai
