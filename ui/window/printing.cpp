#include "ui/window/printing.h"

#include <QPainter>
#include <QPainterPath>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <utility>

#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"
#include "ui/page/page_picture.h"

namespace olai::ui {
namespace {

QPainterPath pathOf(const PrintedPage::Letter& letter) {
  QPainterPath path;
  path.setFillRule(Qt::WindingFill);
  auto point = letter.outline->points.begin();
  const auto next = [&] {
    return QPointF(letter.x, letter.baseline) + toQt(*point++) * letter.size;
  };
  for (const Outline::Step step : letter.outline->steps) {
    const QPointF first = next();
    if (step == Outline::Step::Move) path.moveTo(first);
    if (step == Outline::Step::Line) path.lineTo(first);
    if (step != Outline::Step::Curve) continue;
    const QPointF second = next();
    path.cubicTo(first, second, next());
  }
  return path;
}

void paintPrinted(QPainter& painter, const PrintedPage& page) {
  const std::string& jpeg = page.backdrop.jpeg;
  if (!jpeg.empty()) painter.drawImage(toQt(page.backdrop.box), wholeImageOf({jpeg}));
  for (const auto& [points, brush] : page.strokes) {
    QPainterPath path(toQt(points.front()) - QPointF(0.01, 0));
    for (const Point& point : points) path.lineTo(toQt(point));
    painter.strokePath(path, QPen(PageColours().of(brush), brush.lineWidth(), Qt::SolidLine,
                                  Qt::RoundCap, Qt::RoundJoin));
  }
  for (const PrintedPage::Letter& letter : page.letters)
    painter.fillPath(pathOf(letter), Qt::black);
}

}  // namespace

void paintPages(QPrinter& printer, const std::vector<PrintedPage>& pages) {
  QPainter painter(&printer);
  painter.setRenderHint(QPainter::Antialiasing);
  bool isFirst = true;
  for (int number = 1; number <= std::ssize(pages); ++number) {
    if (!printer.pageRanges().isEmpty() && !printer.pageRanges().contains(number)) continue;
    if (!std::exchange(isFirst, false)) printer.newPage();
    const PrintedPage& page = pages[number - 1];
    const double scale = std::min(printer.width() / page.width, printer.height() / page.height);
    painter.setTransform(QTransform::fromScale(scale, scale));
    paintPrinted(painter, page);
  }
}

void previewAndPrint(const std::vector<PrintedPage>& pages, const QString& title, QWidget* window) {
  QPrinter printer(QPrinter::HighResolution);
  printer.setDocName(title);
  printer.setPageSize(QPageSize(QPageSize::A4));
  QPrintPreviewDialog dialog(&printer, window);
  resizeWithinScreen(dialog, {760, 860});
  QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested,
                   [&](QPrinter* target) { paintPages(*target, pages); });
  dialog.exec();
}

}  // namespace olai::ui
