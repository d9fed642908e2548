#include "ui/pen/page_gestures.h"

#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

/// In screen pixels.
constexpr double kEraserRadius = 8;
constexpr double kTapExtent = 3;
/// A tap on a word may skid this far, though never so far as to be one of its letters.
constexpr double kTapSkid = 10;
/// In the word's letter heights.
constexpr double kLongestSkid = 0.4;
/// In page units: the size of letters that is assumed until a word has some.
constexpr double kUsualLetterHeight = 24;

std::optional<std::size_t> symbolNear(const Word& word, const WordReading* reading,
                                      const Point& point) {
  std::optional<std::size_t> nearest;
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; reading != nullptr && i < reading->symbols.size(); ++i) {
    for (const Stroke& stroke : inkOf(word.ink, reading->symbols[i].parts)) {
      if (const double gap = distanceToStroke(point, stroke); gap < least)
        std::tie(least, nearest) = std::pair(gap, i);
    }
  }
  return nearest;
}

}  // namespace

void PageGestures::setTool(PageTool tool) {
  tool_ = tool;
  held_.clear();
}

Box PageGestures::heldBox() const {
  Box box;
  for (const auto& [id, strokes] : held_) {
    if (const SharedWord word = session_.document().find(id))
      box.add(boundsOf(select(word->ink, strokes)));
  }
  return box;
}

QPointF PageGestures::dragOffset() const {
  if (gesture_ != Gesture::Dragging) return {};
  // Never off the top or the left, where the page cannot be scrolled to.
  const Box box = heldBox();
  return {std::max(trail_.back().x - trail_.front().x, -box.left),
          std::max(trail_.back().y - trail_.front().y, -box.top)};
}

void PageGestures::handle(const PenEvent& event, const Point& point, double zoom,
                          const QRectF& shown) {
  const PenEvent::Phase phase = event.phase;
  if (phase == PenEvent::Phase::Down) {
    trail_ = {point};
    begin(event.eraser ? PageTool::Eraser : event.barrel ? barrelTool_ : tool_);
  } else if (phase == PenEvent::Phase::Move) {
    trail_.push_back(point);
  } else {
    if (phase == PenEvent::Phase::Up) finish(zoom, shown);
    if (gesture_ == Gesture::Erasing) held_.clear();
    gesture_ = Gesture::None;
    trail_.clear();
  }
  if (gesture_ != Gesture::Erasing) return;
  const Point& before = trail_[trail_.size() - std::min<std::size_t>(trail_.size(), 2)];
  for (const auto& [id, strokes] :
       strokesTouched(session_.document(), before, point, kEraserRadius / zoom)) {
    for (const std::size_t stroke : strokes) {
      if (std::count(held_[id].begin(), held_[id].end(), stroke) == 0) held_[id].push_back(stroke);
    }
  }
}

void PageGestures::begin(PageTool tool) {
  if (tool == PageTool::Eraser) {
    gesture_ = Gesture::Erasing;
  } else if (heldBox().grown(10).contains(trail_.front())) {
    gesture_ = Gesture::Dragging;
  } else {
    gesture_ = tool == PageTool::Pen ? Gesture::Writing : Gesture::Encircling;
  }
  if (gesture_ != Gesture::Dragging) held_.clear();
}

void PageGestures::finish(double zoom, const QRectF& shown) {
  const double extent = boundsOf(trail_).extent();
  const bool tap = extent * zoom < kTapSkid;
  if (gesture_ == Gesture::Writing) {
    if (!tap || !pointAt(trail_.front(), true, extent * zoom < kTapExtent ? 0 : extent))
      session_.write(trail_, shown.right() - kUsualLetterHeight);
  } else if (gesture_ == Gesture::Erasing) {
    session_.edit([&](Document& document) { return eraseStrokes(document, held_); });
  } else if (tap) {
    held_.clear();
    if (!pointAt(trail_.front(), false)) session_.select(0);
  } else if (gesture_ == Gesture::Encircling) {
    held_ = strokesInside(session_.document(), trail_);
  } else {
    const QPointF offset = dragOffset();
    session_.edit(
        [&](Document& document) { return moveStrokes(document, held_, offset.x(), offset.y()); });
    held_.clear();
  }
}

bool PageGestures::pointAt(const Point& point, bool mayBeADot, double skid) {
  const Document& document = session_.document();
  const SharedWord selected = session_.selectedWord();
  // While a word is being written, every tap in or around its ink is one of its dots.
  if (mayBeADot && session_.isWriting() && selected) {
    Box reach = selected->place.box.grown(0.6 * std::max(selected->place.unit, kUsualLetterHeight));
    reach.bottom = selected->place.box.bottom + 4;
    if (reach.contains(point)) return false;
  }
  for (const auto& [id, word] : document.words()) {
    if (word->drawing || word->loose || skid > kLongestSkid * word->place.unit) continue;
    Box body = word->place.box.grown(mayBeADot ? 0 : 6);
    // A tap over the letters is a late pulli; one in their midst points at them.
    if (mayBeADot) body.top = word->place.middle - 0.2 * word->place.unit;
    if (body.contains(point)) {
      session_.select(
          id, word == selected ? symbolNear(*word, document.chosen(*word), point) : std::nullopt);
      return true;
    }
  }
  // A label stands where the next line may begin, so only a plain tap is for it.
  const WordId labelled = labelAt && skid == 0 ? labelAt(point) : 0;
  if (labelled == 0 || labelled == (selected ? selected->id : 0)) return false;
  session_.select(labelled);
  return true;
}

void PageGestures::deleteSelection() {
  const SharedWord word = session_.selectedWord();
  const Selection doomed = held_.empty() && word ? wholeWord(*word) : held_;
  held_.clear();
  session_.edit([&](Document& document) { return eraseStrokes(document, doomed); });
}

}  // namespace olai::ui
