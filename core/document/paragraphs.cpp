#include "core/document/paragraphs.h"

#include <algorithm>

#include "core/ink/geometry.h"
#include "core/segment/page.h"

namespace olai {
namespace {

/// In letter heights: a space, an indent, and the narrowest column of prose.
constexpr double kSpaceBeforeWord = 1.5;
constexpr double kLeastIndent = 2;
constexpr double kNarrowestProse = 12;
/// A line this many usual pitches down starts a paragraph.
constexpr double kParagraphPitch = 1.5;
constexpr std::size_t kLeastWordsInProse = 3;
constexpr std::size_t kLinesAround = 4;

bool isOnSamePage(const TranscriptLine& a, const TranscriptLine& b) {
  return a.page == b.page && a.source == b.source;
}

bool startsAnItem(const std::string& word) {
  const std::size_t digits = word.find_first_not_of("0123456789");
  return word == "-" || word == "*" || word == "•" || word == "☐" || word == "☑" ||
         (digits > 0 && digits != word.npos &&
          (word.substr(digits) == "." || word.substr(digits) == ")"));
}

bool continues(const std::vector<TranscriptLine>& lines, const std::vector<Box>& boxes,
               std::size_t row) {
  const TranscriptLine& line = lines[row];
  const Box& before = boxes[row - 1];
  if (before.empty() || boxes[row].empty() || !isOnSamePage(line, lines[row - 1]) ||
      lines[row - 1].words.size() < kLeastWordsInProse)
    return false;
  const double down = boxes[row].midY() - before.midY();
  Box column = before;
  double pitch = down;
  for (std::size_t other = row - std::min(row, kLinesAround);
       other < std::min(lines.size(), row + kLinesAround); ++other) {
    if (!isOnSamePage(line, lines[other]) || boxes[other].overlapX(before) < 0) continue;
    column.add(boxes[other]);
    if (other > 0 && boxes[other].midY() > boxes[other - 1].midY())
      pitch = std::min(pitch, boxes[other].midY() - boxes[other - 1].midY());
  }
  const double unit = placeOf(line.words.front().ink).unit;
  const bool full =
      before.right + kSpaceBeforeWord * unit + boundsOf(line.words.front().ink).width() >
      column.right;
  return full && column.width() > kNarrowestProse * unit && down > 0 &&
         down < kParagraphPitch * pitch && boxes[row].left < column.left + kLeastIndent * unit &&
         !startsAnItem(line.words.front().text());
}

}  // namespace

std::vector<TranscriptLine> paragraphsOf(const std::vector<TranscriptLine>& lines) {
  std::vector<Box> boxes(lines.size());
  for (std::size_t row = 0; row < lines.size(); ++row) {
    for (const TranscriptWord& word : lines[row].words) boxes[row].add(boundsOf(word.ink));
  }
  std::vector<TranscriptLine> paragraphs;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    if (row == 0 || !continues(lines, boxes, row)) {
      paragraphs.push_back(lines[row]);
      continue;
    }
    std::vector<TranscriptWord>& words = paragraphs.back().words;
    auto next = lines[row].words.begin();
    if (const std::string last = words.back().text(); last.size() > 1 && last.ends_with('-')) {
      const std::string rest = (next++)->text();
      words.back().readings = {{last + rest.substr(rest.starts_with('-') ? 1 : 0)}};
    }
    words.insert(words.end(), next, lines[row].words.end());
  }
  return paragraphs;
}

}  // namespace olai
