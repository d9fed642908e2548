#include "ui/notebook/corner_dialog.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QPushButton>
#include <QVBoxLayout>

#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/page/choice_row.h"

namespace olai::ui {
namespace {

class CornerView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(CornerView)

 public:
  CornerView(QImage picture, const Quad& corners)
      : picture_(std::move(picture)), corners_(corners) {
    setObjectName("corners");
    setAccessibleName(tr("Corners of the page"));
    setFocusPolicy(Qt::StrongFocus);
  }

  const Quad& corners() const { return corners_; }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const QRectF place = view().mapRect(QRectF(picture_.rect()));
    painter.drawImage(place, picture_);
    QPolygonF outline;
    for (const Point& corner : corners_) outline << view().map(toQt(corner));
    QPainterPath outside;
    outside.addRect(place);
    outside.addPolygon(outline);
    painter.setClipRect(place);
    painter.fillPath(outside, QColor(0, 0, 0, 110));
    painter.setClipping(false);
    painter.setPen(QPen(palette().highlight(), 2));
    painter.drawPolygon(outline);
    for (int corner = 0; corner < 4; ++corner) {
      painter.setBrush(corner == held_ ? palette().highlight() : QColor(255, 255, 255, 150));
      painter.drawEllipse(outline[corner], kHandle, kHandle);
    }
  }

  void mousePressEvent(QMouseEvent* event) override {
    const auto away = [&](const Point& corner) {
      return QLineF(view().map(toQt(corner)), event->position()).length();
    };
    held_ = static_cast<int>(std::ranges::min_element(corners_, {}, away) - corners_.begin());
    mouseMoveEvent(event);
  }

  void mouseMoveEvent(QMouseEvent* event) override {
    moveTo(view().inverted().map(event->position()));
  }

  /// Space takes the next corner, and the arrows move it.
  void keyPressEvent(QKeyEvent* event) override {
    const auto along = [&](int less, int more) {
      return event->key() == less ? -1.0 : event->key() == more ? 1.0 : 0.0;
    };
    const QPointF way(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down));
    if (way.isNull() && event->key() != Qt::Key_Space) return QWidget::keyPressEvent(event);
    if (way.isNull()) held_ = (held_ + 1) % 4;
    moveTo(toQt(corners_[held_]) + way * kHandle / 2 / view().m11());
  }

 private:
  /// In pixels.
  static constexpr double kHandle = 12;

  QTransform view() const {
    const double scale = std::min((width() - 4 * kHandle) / picture_.width(),
                                  (height() - 4 * kHandle) / picture_.height());
    return {scale,
            0,
            0,
            scale,
            (width() - scale * picture_.width()) / 2,
            (height() - scale * picture_.height()) / 2};
  }

  void moveTo(QPointF place) {
    Quad moved = corners_;
    moved[held_] = {std::clamp(place.x(), 0.0, 1.0 * picture_.width()),
                    std::clamp(place.y(), 0.0, 1.0 * picture_.height())};
    if (isConvex(moved) && std::min(sizeOf(moved).x, sizeOf(moved).y) > kHandle) corners_ = moved;
    update();
  }

  QImage picture_;
  Quad corners_;
  int held_ = 0;
};

}  // namespace

std::optional<Quad> askCorners(QWidget* window, const QImage& picture, const Quad& corners) {
  QDialog dialog(window);
  auto* view = new CornerView(picture, corners);
  dialog.setWindowTitle(view->accessibleName());
  auto* buttons = new QDialogButtonBox;
  buttons->addButton(CornerView::tr("Read again"), QDialogButtonBox::AcceptRole)->setDefault(true);
  buttons->addButton(CornerView::tr("Cancel"), QDialogButtonBox::RejectRole);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* layout = new QVBoxLayout(&dialog);
  auto* advice = new QLabel(CornerView::tr("Drag each corner to a corner of the paper."));
  advice->setWordWrap(true);
  layout->addWidget(advice);
  layout->addWidget(view, 1);
  layout->addWidget(buttons);
  resizeWithinScreen(dialog, {820, 720});
  return dialog.exec() == QDialog::Accepted ? std::optional(view->corners()) : std::nullopt;
}

}  // namespace olai::ui
