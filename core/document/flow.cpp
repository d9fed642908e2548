#include "core/document/flow.h"

#include <algorithm>

namespace olai {
namespace {

/// In letter heights.
constexpr double kFlowSpace = 1.1;
constexpr double kUsualPitch = 2.6;
/// A line further down than this many pitches starts another paragraph.
constexpr double kParagraphGap = 1.7;

struct Moving {
  SharedWord word;
  Point shift{};

  double left() const { return word->place.box.left + shift.x; }
  double right() const { return word->place.box.right + shift.x; }
};

double middleOf(const std::vector<SharedWord>& line) {
  double sum = 0;
  for (const SharedWord& word : line) sum += word->place.middle;
  return sum / static_cast<double>(line.size());
}

}  // namespace

Change openGap(NotePage& page, WordId before, double width, double rightEdge) {
  const std::vector<std::vector<SharedWord>> lines = page.lines();
  const SharedWord first = page.find(before);
  std::size_t row =
      std::ranges::find_if(lines,
                           [&](const auto& line) { return std::ranges::count(line, first) > 0; }) -
      lines.begin();
  if (row == lines.size()) return {};
  const double unit = first->place.unit;
  double pitch = 1e300;
  double margin = lines[row].front()->place.box.left;
  for (const std::size_t other : {row - 1, row + 1}) {
    if (other >= lines.size()) continue;
    pitch = std::min(pitch, std::abs(middleOf(lines[other]) - middleOf(lines[row])));
    margin = std::min(margin, lines[other].front()->place.box.left);
  }
  if (pitch > 2 * kUsualPitch * unit || pitch < unit) pitch = kUsualPitch * unit;
  rightEdge = std::max(rightEdge, lines[row].back()->place.box.right);

  std::vector<Moving> moved;
  std::vector<Moving> line;
  for (auto word = std::ranges::find(lines[row], first); word != lines[row].end(); ++word)
    line.push_back({*word, {width, 0}});
  // The first word of a new line stays there, however wide it is.
  for (std::ptrdiff_t staying = 0; !line.empty(); staying = 1) {
    const auto overflow = std::find_if(line.begin() + staying, line.end(), [&](const Moving& word) {
      return word.right() > rightEdge;
    });
    moved.insert(moved.end(), line.begin(), overflow);
    line.erase(line.begin(), overflow);
    if (line.empty()) break;
    const double height = middleOf(lines[row]) + line.front().shift.y;
    const double down = row + 1 < lines.size() ? middleOf(lines[row + 1]) - height : 0;
    const bool joinsNext = down > 0 && down < kParagraphGap * pitch;
    const Point step{margin - line.front().left(), joinsNext ? down : pitch};
    for (Moving& word : line) word.shift = {word.shift.x + step.x, word.shift.y + step.y};
    if (!joinsNext) continue;
    const double push =
        line.back().right() + kFlowSpace * unit - lines[++row].front()->place.box.left;
    if (push <= 0) {
      moved.insert(moved.end(), line.begin(), line.end());
      break;
    }
    for (const SharedWord& word : lines[row]) line.push_back({word, {push, 0}});
  }
  Change change;
  for (const Moving& word : moved) {
    change.removed.push_back(word.word);
    change.added.push_back(movedWord(page, *word.word, word.shift.x, word.shift.y));
  }
  page.apply(change);
  return change;
}

}  // namespace olai
