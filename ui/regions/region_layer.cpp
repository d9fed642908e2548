#include "ui/regions/region_layer.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <utility>

#include "ui/common/qt_text.h"
#include "ui/page/canvas.h"

namespace olai::ui {
namespace {

/// In pixels: the room around a region's ink, and the least that a drawn one measures each way.
constexpr double kRegionPadding = 6;
constexpr double kSmallestDrawnRegion = 14;

QColor colourOfRegion(Region::Kind kind) {
  switch (kind) {
    case Region::Kind::Table:
      return {0x1b, 0x7f, 0x4d};
    case Region::Kind::Figure:
      return {0xa2, 0x4b, 0xa8};
    case Region::Kind::Ignored:
      return {0x70, 0x70, 0x70};
    case Region::Kind::Text:
      break;
  }
  return {0x2a, 0x6b, 0xc8};
}

}  // namespace

RegionLayer::RegionLayer(Session& session, Canvas& canvas)
    : QWidget(&canvas), session_(session), canvas_(canvas) {
  setObjectName("regionLayer");
  setAccessibleName(tr("Regions"));
  setFocusPolicy(Qt::StrongFocus);
  setCursor(Qt::CrossCursor);
  hide();
  canvas.viewport()->installEventFilter(this);
  connect(&session, &Session::changed, this, &RegionLayer::follow);
  connect(&session, &Session::pageShown, this, [this] {
    chosen_ = {};
    follow();
  });
  connect(&canvas, &Canvas::zoomChanged, this, qOverload<>(&QWidget::update));
  for (const QScrollBar* bar : {canvas.horizontalScrollBar(), canvas.verticalScrollBar()})
    connect(bar, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
}

QString RegionLayer::nameOf(Region::Kind kind) {
  switch (kind) {
    case Region::Kind::Table:
      return tr("Table");
    case Region::Kind::Figure:
      return tr("Figure");
    case Region::Kind::Ignored:
      return tr("Left out");
    case Region::Kind::Text:
      break;
  }
  return tr("Text");
}

QString RegionLayer::labelOf(std::size_t number) const {
  const ShownRegion& region = regions_[number];
  QString label = QString("%1  %2").arg(number + 1).arg(nameOf(region.kind));
  if (region.kind == Region::Kind::Table)
    label += QString(", %1 × %2").arg(region.rows).arg(region.columns);
  if (region.script != &session_.script()) label += ", " + toQt(region.script->ownName());
  return label;
}

std::optional<std::size_t> RegionLayer::chosen() const {
  std::pair<double, std::optional<std::size_t>> best(0, std::nullopt);
  for (std::size_t i = 0; i < regions_.size() && !chosen_.empty(); ++i) {
    const Box& area = regions_[i].area;
    Box both = area;
    both.add(chosen_);
    const double share = std::max(area.overlapX(chosen_), 0.0) *
                         std::max(area.overlapY(chosen_), 0.0) / (both.width() * both.height() + 1);
    if (share > best.first) best = {share, i};
  }
  return best.second;
}

void RegionLayer::follow() {
  if (isHidden()) return;
  regions_ = regionsOf(session_.page());
  emit chosenChanged();
  update();
}

void RegionLayer::choose(const Box& area) {
  chosen_ = area;
  if (const std::optional<std::size_t> number = chosen())
    setAccessibleDescription(labelOf(*number));
  emit chosenChanged();
  update();
}

bool RegionLayer::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
    setGeometry(canvas_.viewport()->geometry());
  return false;
}

void RegionLayer::showEvent(QShowEvent* /*event*/) {
  setGeometry(canvas_.viewport()->geometry());
  raise();
  setFocus();
  follow();
}

QRectF RegionLayer::outlineOf(const Box& area) const {
  return QRectF(canvas_.toViewport({area.left, area.top}),
                canvas_.toViewport({area.right, area.bottom}))
      .adjusted(-kRegionPadding, -kRegionPadding, kRegionPadding, kRegionPadding);
}

void RegionLayer::paintEvent(QPaintEvent* /*event*/) {
  constexpr double kRadius = 4;
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  const std::optional<std::size_t> current = chosen();
  for (std::size_t i = 0; i < regions_.size(); ++i) {
    const QColor colour = colourOfRegion(regions_[i].kind);
    QColor tint = colour;
    tint.setAlpha(regions_[i].kind == Region::Kind::Ignored ? 90 : current == i ? 45 : 16);
    painter.setPen(
        QPen(colour, current == i ? 3 : 1.5, regions_[i].isGiven ? Qt::SolidLine : Qt::DashLine));
    painter.setBrush(tint);
    painter.drawRoundedRect(outlineOf(regions_[i].area), kRadius, kRadius);
  }
  for (std::size_t i = 0; i < regions_.size(); ++i) {
    const QRectF outline = outlineOf(regions_[i].area);
    QRectF badge(0, 0, fontMetrics().horizontalAdvance(labelOf(i)) + 2 * kRegionPadding,
                 fontMetrics().height() + 2);
    // It stays in sight for as long as its region does.
    badge.moveTopLeft(
        {std::max(outline.left(), 0.0), std::max(outline.top() - badge.height(), 0.0)});
    if (!outline.intersects(rect())) continue;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOfRegion(regions_[i].kind));
    painter.drawRoundedRect(badge, kRadius, kRadius);
    painter.setPen(Qt::white);
    painter.drawText(badge, Qt::AlignCenter, labelOf(i));
  }
  if (!drag_) return;
  painter.setPen(QPen(colourOfRegion(Region::Kind::Text), 2));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(
      QRectF(canvas_.toViewport(drag_->topLeft()), canvas_.toViewport(drag_->bottomRight())));
}

void RegionLayer::mousePressEvent(QMouseEvent* event) {
  drag_ = QRectF(canvas_.toPage(event->position()), QSizeF(0, 0));
}

void RegionLayer::mouseMoveEvent(QMouseEvent* event) {
  if (drag_) drag_->setBottomRight(canvas_.toPage(event->position()));
  update();
}

void RegionLayer::mouseReleaseEvent(QMouseEvent* event) {
  if (!drag_) return;
  const QRectF dragged = QRectF(drag_->topLeft(), canvas_.toPage(event->position())).normalized();
  drag_.reset();
  Box area;
  if (std::min(dragged.width(), dragged.height()) * canvas_.zoom() > kSmallestDrawnRegion) {
    area = {dragged.left(), dragged.top(), dragged.right(), dragged.bottom()};
    emit drawn(area);
  } else {
    for (const ShownRegion& region : regions_) {
      if (outlineOf(region.area).contains(event->position()) &&
          (area.empty() || region.area.extent() < area.extent()))
        area = region.area;
    }
  }
  choose(area);
  if (chosen()) emit menuWanted(event->globalPosition().toPoint());
}

void RegionLayer::wheelEvent(QWheelEvent* event) {
  QCoreApplication::sendEvent(canvas_.viewport(), event);
}

void RegionLayer::keyPressEvent(QKeyEvent* event) {
  const std::optional<std::size_t> current = chosen();
  const int key = event->key();
  const bool goesOn = key == Qt::Key_Down || key == Qt::Key_Right;
  if (key == Qt::Key_Escape) {
    emit done();
  } else if ((goesOn || key == Qt::Key_Up || key == Qt::Key_Left) && !regions_.empty()) {
    const std::size_t count = regions_.size();
    choose(regions_[current ? (*current + (goesOn ? 1 : count - 1)) % count : 0].area);
    canvas_.reveal(chosen_);
  } else if ((key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) && current) {
    emit menuWanted(mapToGlobal(outlineOf(chosen_).intersected(rect()).center().toPoint()));
  } else {
    QWidget::keyPressEvent(event);
  }
}

}  // namespace olai::ui
