#include "ui/pen/page_gestures.h"

#include "core/document/selection_edits.h"
#include "core/ink/geometry.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {
namespace {

/// In screen pixels.
constexpr double kEraserRadius = 8;
constexpr double kTapExtent = 3;
constexpr double kHandleReach = 20;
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
  hold({});
}

void PageGestures::hold(const Selection& selection) {
  heldSerials_.clear();
  for (const auto& [id, strokes] : selection) {
    const SharedWord word = session_.page().find(id);
    for (std::size_t i = 0; word && i < strokes.size(); ++i)
      heldSerials_.insert(word->serials[strokes[i]]);
  }
  held_ = selection;
}

void PageGestures::findHeldStrokes() {
  if (heldSerials_.empty()) return;
  held_.clear();
  for (const auto& [id, word] : session_.page().words()) {
    for (std::size_t i = 0; i < word->serials.size(); ++i) {
      if (heldSerials_.contains(word->serials[i])) held_[id].push_back(i);
    }
  }
  if (held_.empty()) heldSerials_.clear();
}

Selection PageGestures::selection() const {
  const SharedWord word = session_.selectedWord();
  return held_.empty() && word ? wholeWord(*word) : held_;
}

Ink PageGestures::Move::appliedTo(Ink ink) const {
  return transformed(std::move(ink), factor, factor, still.x * (1 - factor) + offset.x(),
                     still.y * (1 - factor) + offset.y());
}

Box PageGestures::heldBox() const {
  Box box;
  for (const auto& [id, strokes] : held_) {
    if (const SharedWord word = session_.page().find(id))
      box.add(boundsOf(select(word->ink, strokes)));
  }
  return box;
}

PageGestures::Move PageGestures::move() const {
  constexpr double kSmallestFactor = 0.2;
  constexpr double kLargestFactor = 8;
  if (gesture_ == Gesture::Spacing)
    return {{0, std::max(trail_.back().y - trail_.front().y, -roomAbove_)}};
  if (gesture_ != Gesture::Dragging && gesture_ != Gesture::Resizing) return {};
  const Box box = heldBox();
  const QPointF way = toQt(trail_.back()) - toQt(trail_.front());
  if (gesture_ == Gesture::Dragging) return {way};
  const QPointF diagonal(box.width() + 1, box.height() + 1);
  const double factor =
      1 + QPointF::dotProduct(way, diagonal) / QPointF::dotProduct(diagonal, diagonal);
  return {{}, {box.left, box.top}, std::clamp(factor, kSmallestFactor, kLargestFactor)};
}

void PageGestures::handle(const PenEvent& event, const Point& point, double zoom,
                          const QRectF& shown) {
  const PenEvent::Phase phase = event.phase;
  if (phase == PenEvent::Phase::Down) {
    trail_ = {point};
    begin(event.eraser ? PageTool::Eraser : event.barrel ? barrelTool_ : tool_, zoom);
  } else if (phase == PenEvent::Phase::Move) {
    trail_.push_back(point);
  } else {
    if (phase == PenEvent::Phase::Up) finish(zoom, shown);
    if (gesture_ == Gesture::Erasing || gesture_ == Gesture::Spacing) held_.clear();
    gesture_ = Gesture::None;
    trail_.clear();
  }
  if (gesture_ != Gesture::Erasing) return;
  const Point& before = trail_[trail_.size() - std::min<std::size_t>(trail_.size(), 2)];
  for (const auto& [id, strokes] :
       strokesTouched(session_.page(), before, point, kEraserRadius / zoom)) {
    for (const std::size_t stroke : strokes) {
      if (std::count(held_[id].begin(), held_[id].end(), stroke) == 0) held_[id].push_back(stroke);
    }
  }
}

void PageGestures::begin(PageTool tool, double zoom) {
  if (tool == PageTool::Room) return beginSpacing();
  const Box frame = heldBox().grown(kFrameMargin);
  if (tool == PageTool::Eraser) {
    gesture_ = Gesture::Erasing;
  } else if (distance({frame.right, frame.bottom}, trail_.front()) * zoom < kHandleReach) {
    gesture_ = Gesture::Resizing;
  } else if (frame.contains(trail_.front())) {
    gesture_ = Gesture::Dragging;
  } else {
    gesture_ = tool == PageTool::Pen ? Gesture::Writing : Gesture::Encircling;
  }
  if (gesture_ != Gesture::Dragging && gesture_ != Gesture::Resizing) hold({});
}

void PageGestures::beginSpacing() {
  constexpr double kLeastGap = 8;
  hold({});
  gesture_ = Gesture::Spacing;
  double above = 0;
  for (const auto& [id, word] : session_.page().words()) {
    // The ink of a photo must stay on it.
    if (word->place.box.midY() > trail_.front().y &&
        !(word->brushes.front().isTraced && session_.page().photo())) {
      held_.merge(wholeWord(*word));
    } else {
      above = std::max(above, word->place.box.bottom);
    }
  }
  roomAbove_ = held_.empty() ? 0 : std::max(heldBox().top - above - kLeastGap, 0.0);
}

void PageGestures::finish(double zoom, const QRectF& shown) {
  const double extent = boundsOf(trail_).extent();
  const bool tap = extent * zoom < kTapSkid;
  if (gesture_ == Gesture::Writing) {
    const Box paper = session_.page().paper();
    // On a photo a tap points, unless the pen is adding a word of its own.
    if (tap && brush_.kind == Brush::Kind::Writing && session_.page().photo() &&
        !session_.isWriting()) {
      if (!pointAt(trail_.front(), false)) session_.select(0);
    } else if (!tap || brush_.kind != Brush::Kind::Writing ||
               !pointAt(trail_.front(), true, extent * zoom < kTapExtent ? 0 : extent)) {
      session_.write(trail_, (paper.empty() ? shown.right() : paper.right) - kUsualLetterHeight,
                     brush_);
    }
  } else if (gesture_ == Gesture::Erasing) {
    session_.edit([&](NotePage& document) { return eraseStrokes(document, held_); });
  } else if (tap) {
    hold({});
    if (!pointAt(trail_.front(), false)) session_.select(0);
  } else if (gesture_ == Gesture::Encircling) {
    hold(strokesInside(session_.page(), trail_));
  } else {
    session_.edit([selection = held_, by = move(), box = heldBox()](NotePage& page) {
      // Never off the top or the left, where the page cannot be scrolled to.
      return by.factor == 1
                 ? moveStrokes(page, selection, std::max(by.offset.x(), std::min(-box.left, 0.0)),
                               std::max(by.offset.y(), std::min(-box.top, 0.0)))
                 : resizeStrokes(page, selection, by.still, by.factor);
    });
    // With the pen in hand, the next stroke there is meant as writing.
    if (tool_ != PageTool::Lasso) hold({});
  }
}

bool PageGestures::pointAt(const Point& point, bool mayBeADot, double skid) {
  const NotePage& document = session_.page();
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
  const Selection doomed = selection();
  hold({});
  session_.edit([&](NotePage& document) { return eraseStrokes(document, doomed); });
}

}  // namespace olai::ui
