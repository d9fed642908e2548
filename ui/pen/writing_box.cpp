#include "ui/pen/writing_box.h"

#include <QPainter>
#include <utility>

#include "ui/page/ink_painting.h"
#include "ui/pen/palm_guard.h"
#include "ui/pen/pen_input.h"

namespace olai::ui {

WritingBox::WritingBox(const PalmGuard& guard) {
  setAccessibleName(tr("Writing box"));
  setMinimumSize(320, 200);
  setCursor(Qt::CrossCursor);
  auto* input = new PenInput(this);
  input->guardWith(guard);
  connect(&guard, &PalmGuard::penArrived, input, [input] { input->setFingersDraw(false); });
  connect(input, &PenInput::pen, this, [this](const PenEvent& event) {
    if (event.phase == PenEvent::Phase::Down) ink_.emplace_back();
    if (event.eraser) ink_.clear();
    if (!ink_.empty() && event.phase == PenEvent::Phase::Cancel) ink_.pop_back();
    if (!ink_.empty() &&
        (event.phase == PenEvent::Phase::Down || event.phase == PenEvent::Phase::Move)) {
      ink_.back().push_back({event.position.x(), event.position.y(), event.time, event.pressure});
    }
    update();
    if (event.phase == PenEvent::Phase::Up) emit written();
  });
}

void WritingBox::setInk(Ink ink) {
  ink_ = std::move(ink);
  update();
}

void WritingBox::paintEvent(QPaintEvent* /*event*/) {
  const PageColours colours(palette());
  QPainter painter(this);
  painter.fillRect(rect(), colours.paper);
  painter.setPen(colours.rule);
  painter.drawLine(0, height() * 2 / 3, width(), height() * 2 / 3);
  painter.setPen(colours.faint);
  if (ink_.empty())
    painter.drawText(rect().adjusted(0, 0, 0, -height() / 3), Qt::AlignCenter | Qt::TextWordWrap,
                     hint_);
  painter.setRenderHint(QPainter::Antialiasing);
  paintInk(painter, ink_, colours.ink);
}

}  // namespace olai::ui
