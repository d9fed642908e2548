#include "core/page/drawings.h"

#include <algorithm>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In heights of the letters nearby: no letter is taller, wider, or as wide and flat.
constexpr double kTallestLetter = 3.3;
constexpr double kWidestLetter = 4.5;
constexpr double kWidestFlatLetter = 3.2;
constexpr double kFlatness = 0.2;
/// The same for a stem or a tail that was written straight after a letter this near.
constexpr double kTallestStem = 6;
constexpr double kWidestStem = 3;
constexpr double kStemReach = 1.5;
/// Of the height of a traced page's usual stroke. Printed letters are plain figures, so the only
/// other strokes near one may be the stubs of its serifs.
constexpr double kLeastTracedLetter = 0.7;
/// A figure may be a letter if a curved stroke beside it is this share of its size.
constexpr double kPeerShare = 0.34;
/// A ring's ends are this near, for its size. It holds this much ink for its own length, and is
/// at least this much taller than the letters in it.
constexpr double kRingOpening = 0.45;
constexpr double kLeastRingedInk = 0.45;
constexpr double kLeastRingedWidth = 0.5;
/// In letter heights: how near two lines end to be joined, and the shortest shaft of an arrow.
constexpr double kJoinReach = 0.3;
constexpr double kShortestArrow = 1.3;
/// The cosine between a shaft and the wings of its head.
constexpr double kLeastWingCosine = 0.45;

class DrawingFinder {
 public:
  DrawingFinder(const PageStrokes& strokes, const std::vector<bool>& held, std::vector<bool>& drawn)
      : strokes_(strokes), held_(held), drawn_(drawn) {
    if (strokes.hasOrder() || strokes.size() == 0) return;
    std::vector<std::pair<double, double>> heights;
    for (std::size_t i = 0; i < strokes.size(); ++i)
      heights.emplace_back(strokes[i].box.height(), std::sqrt(strokes[i].box.height()) + 1e-9);
    leastLetter_ = kLeastTracedLetter * weightedMedian(std::move(heights));
  }

  void run() {
    Indices fresh;
    for (std::size_t i = 0; i < strokes_.size(); ++i) {
      if (drawn_[i] || (isFree(i) && (isOversize(i) || isRing(i) || isArrow(i))))
        fresh.push_back(i);
    }
    for (const std::size_t stroke : fresh) drawn_[stroke] = true;
    while (!fresh.empty()) {
      const std::size_t stroke = fresh.back();
      fresh.pop_back();
      for (const std::size_t other : endingOn(stroke)) {
        drawn_[other] = true;
        fresh.push_back(other);
      }
    }
  }

 private:
  bool isFree(std::size_t stroke) const {
    return !held_[stroke] && !drawn_[stroke] && !strokes_[stroke].figure.empty();
  }
  Indices around(std::size_t stroke) const {
    return strokes_.meeting(strokes_[stroke].box.grown(strokes_[stroke].box.extent()));
  }

  /// 0 if there are none.
  double heightOfLettersAmong(const Indices& near) const {
    std::vector<std::pair<double, double>> heights;
    for (const std::size_t other : near) {
      if (strokes_[other].figure.empty() && !drawn_[other])
        heights.emplace_back(strokes_[other].box.height(), strokes_[other].box.height());
    }
    return heights.empty() ? 0 : std::max(weightedMedian(std::move(heights)), leastLetter_);
  }

  /// A tall stem or a long tail is still a letter if the pen came to it from the letter before.
  bool followsALetter(std::size_t stroke, double unit) const {
    const Box& box = strokes_[stroke].box;
    if (stroke == 0 || !strokes_.hasOrder() || box.height() > kTallestStem * unit ||
        box.width() > kWidestStem * unit)
      return false;
    const Box& before = strokes_[stroke - 1].box;
    return before.extent() < box.extent() && before.gapTo(box) < kStemReach * unit &&
           before.midX() < box.right && before.overlapY(box) > 0;
  }

  bool isOversize(std::size_t stroke) const {
    const Box& box = strokes_[stroke].box;
    const Indices near = around(stroke);
    const double unit = heightOfLettersAmong(near);
    const bool flat = strokes_[stroke].isStraight() && box.height() < kFlatness * box.width();
    if (unit == 0 || (box.height() < kTallestLetter * unit &&
                      box.width() < (flat ? kWidestFlatLetter : kWidestLetter) * unit))
      return false;
    if (followsALetter(stroke, unit)) return false;
    return std::ranges::none_of(near, [&](std::size_t other) {
      const Box& peer = strokes_[other].box;
      return strokes_[other].figure.empty() && peer.height() > kPeerShare * box.extent() &&
             peer.gapTo(box) < peer.height() &&
             peer.overlapY(box) >= std::min(peer.height(), box.height()) / 2;
    });
  }

  bool isRing(std::size_t stroke) const {
    const StrokeFacts& ring = strokes_[stroke];
    if (ring.figure.size() < 5 ||
        distance(ring.figure.front(), ring.figure.back()) > kRingOpening * ring.box.extent())
      return false;
    double length = 0;
    Box inside;
    std::size_t count = 0;
    for (const std::size_t other : strokes_.meeting(ring.box)) {
      const StrokeFacts& facts = strokes_[other];
      if (other == stroke || facts.box.extent() > ring.box.extent() ||
          !encloses(ring.figure, {facts.moments.x, facts.moments.y}))
        continue;
      length += facts.length;
      inside.add(facts.box);
      ++count;
    }
    return count > 1 && length > kLeastRingedInk * ring.length &&
           inside.width() > kLeastRingedWidth * ring.box.width() &&
           inside.width() > inside.height() && inside.width() < ring.box.width();
  }

  /// A straight shaft with a head of one stroke, or of two, at either end.
  bool isArrow(std::size_t stroke) const {
    const StrokeFacts& shaft = strokes_[stroke];
    if (!shaft.isStraight() || shaft.length == 0) return false;
    const Indices near = around(stroke);
    for (const auto& [tip, tail] : {std::pair(shaft.figure[0], shaft.figure[1]),
                                    std::pair(shaft.figure[1], shaft.figure[0])}) {
      bool sides[2] = {};
      for (const std::size_t other : near) {
        const Stroke& head = strokes_[other].figure;
        if (other == stroke || head.empty() || head.size() > 3 ||
            strokes_[other].box.extent() > 0.7 * shaft.length)
          continue;
        const double reach = kJoinReach * strokes_[other].box.extent();
        const Point* point = std::ranges::min_element(head, {}, [&, at = tip](const Point& each) {
                               return distance(each, at);
                             }).base();
        for (const Point& wing : head) {
          const Point out{wing.x - point->x, wing.y - point->y};
          const Point back{tail.x - tip.x, tail.y - tip.y};
          if (distance(*point, tip) < reach &&
              out.x * back.x + out.y * back.y >
                  kLeastWingCosine * distance(wing, *point) * distance(tail, tip))
            sides[out.x * back.y > out.y * back.x ? 1 : 0] = true;
        }
      }
      if (sides[0] && sides[1] && shaft.length > kShortestArrow * heightOfLettersAmong(near))
        return true;
    }
    return false;
  }

  /// The straight lines and arrowheads that meet one of a drawing's corners with one of their own.
  Indices endingOn(std::size_t stroke) const {
    const StrokeFacts& drawing = strokes_[stroke];
    const double unit = heightOfLettersAmong(around(stroke));
    const double reach =
        kJoinReach * (unit > 0 ? std::min(unit, drawing.box.extent()) : drawing.box.extent() / 8);
    Indices found = strokes_.meeting(drawing.box.grown(reach));
    std::erase_if(found, [&](std::size_t other) {
      const Stroke& figure = strokes_[other].figure;
      if (!isFree(other) || figure.size() > 3 || strokes_[other].box.extent() < reach) return true;
      return std::ranges::none_of(drawing.figure, [&](const Point& corner) {
        return std::ranges::any_of(figure,
                                   [&](const Point& own) { return distance(own, corner) < reach; });
      });
    });
    return found;
  }

  const PageStrokes& strokes_;
  const std::vector<bool>& held_;
  std::vector<bool>& drawn_;
  double leastLetter_ = 0;
};

}  // namespace

void markDrawings(const PageStrokes& strokes, const std::vector<bool>& held,
                  std::vector<bool>& drawn) {
  DrawingFinder(strokes, held, drawn).run();
}

}  // namespace olai
