#include "core/page/loose_dots.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: the size of a dot, how far from its own word's middle it is loose, and how
/// far above the middle of another it may belong to that.
constexpr double kLargestLooseDot = 0.6;
constexpr double kLeastLooseness = 0.55;
constexpr double kHighestDot = 2.1;
/// In nats: what the reading must gain for a dot to leave the line that its place suggests.
constexpr double kGainToMoveDown = -0.5;
constexpr double kGainToMoveUp = 3;

struct PlacedWord {
  DraftWord* word;
  std::size_t line;
  Box box{};
  Moments moments{};
};

class DotSettler {
 public:
  DotSettler(const CleanPage& page, std::vector<std::vector<DraftWord>>& lines, SpanReader& reader)
      : page_(page), reader_(reader), owners_(page.strokes().size(), nullptr) {
    for (std::size_t line = 0; line < lines.size(); ++line) {
      for (DraftWord& word : lines[line]) {
        if (word.held || word.strokes.size() > kMostStrokesInWord) continue;
        PlacedWord& placed = words_.emplace_back(PlacedWord{&word, line});
        for (const std::size_t stroke : word.strokes) {
          placed.box.add(page.strokes()[stroke].box);
          placed.moments.add(page.strokes()[stroke].moments);
          owners_[stroke] = &placed;
        }
      }
    }
  }

  void run() {
    for (std::size_t stroke = 0; stroke < owners_.size(); ++stroke) {
      PlacedWord* own = owners_[stroke];
      // A line that stayed as it was has no frame, and keeps its dots.
      const double unit = own != nullptr ? own->word->frame.letterHeight : 0;
      const Box& dot = page_.strokes()[stroke].box;
      if (dot.extent() >= kLargestLooseDot * unit || own->word->strokes.size() < 2 ||
          std::abs(dot.midY() - own->moments.y) < kLeastLooseness * unit)
        continue;
      if (PlacedWord* rival = rivalFor(dot, *own, unit)) offer(stroke, *own, *rival);
    }
  }

 private:
  /// The nearest word of another line, on the dot's far side.
  PlacedWord* rivalFor(const Box& dot, const PlacedWord& own, double unit) const {
    const double side = dot.midY() > own.moments.y ? 1 : -1;
    // Under a letter, a dot belongs to it only if it is close.
    double least = (side > 0 ? kHighestDot : kHighestDot / 2) * unit;
    PlacedWord* nearest = nullptr;
    for (const std::size_t other : page_.strokes().meeting(dot.grown(kHighestDot * unit))) {
      PlacedWord* word = owners_[other];
      if (word == nullptr || word->line == own.line || word->box.overlapX(dot) < 0) continue;
      const double apart = side * (word->moments.y - dot.midY());
      if (apart > 0 && apart < least) std::tie(least, nearest) = std::pair(apart, word);
    }
    return nearest;
  }

  double fitOf(const DraftWord& word) const {
    return reader_.fitOf(word.inkOn(page_), word.frame.letterHeight);
  }

  void offer(std::size_t dot, PlacedWord& own, PlacedWord& rival) {
    DraftWord without{own.word->strokes, own.word->frame, own.word->along};
    DraftWord before{rival.word->strokes, rival.word->frame, rival.word->along};
    if (before.frame.letterHeight == 0) before.frame.letterHeight = without.frame.letterHeight;
    DraftWord with = before;
    std::erase(without.strokes, dot);
    with.strokes.insert(std::ranges::upper_bound(with.strokes, dot), dot);
    const double gain = fitOf(without) + fitOf(with) - fitOf(*own.word) - fitOf(before);
    if (gain < (rival.moments.y > own.moments.y ? kGainToMoveDown : kGainToMoveUp)) return;
    *own.word = std::move(without);
    *rival.word = std::move(with);
    owners_[dot] = &rival;
  }

  const CleanPage& page_;
  SpanReader& reader_;
  std::deque<PlacedWord> words_;
  std::vector<PlacedWord*> owners_;
};

}  // namespace

void settleLooseDots(const CleanPage& page, std::vector<std::vector<DraftWord>>& lines,
                     SpanReader& reader) {
  if (lines.size() > 1 && reader.recognizer().readsWholeWords())
    DotSettler(page, lines, reader).run();
}

}  // namespace olai
