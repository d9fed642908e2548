#include "ui/window/printing.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <cmath>
#include <utility>

#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"
#include "ui/page/page_picture.h"
#include "ui/window/await_reading.h"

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
  const std::string& jpeg = page.backdrop.picture.bytes;
  if (!jpeg.empty()) painter.drawImage(toQt(page.backdrop.box), wholeImageOf({jpeg}));
  for (const PrintedPage::Backdrop& figure : page.figures)
    painter.drawImage(toQt(figure.box), wholeImageOf({figure.picture.bytes}));
  for (const auto& [points, brush] : page.strokes) {
    QPainterPath path(toQt(points.front()) - QPointF(0.01, 0));
    for (const Point& point : points) path.lineTo(toQt(point));
    painter.strokePath(path, QPen(PageColours().of(brush), brush.lineWidth(), Qt::SolidLine,
                                  Qt::RoundCap, Qt::RoundJoin));
  }
  for (const PrintedPage::Letter& letter : page.letters)
    painter.fillPath(pathOf(letter), Qt::black);
}

/// `paint` gets the number of each page that the printer asks for, and paints it in points. It
/// returns false to give up.
void fillPaper(QPrinter& printer, const std::vector<PrintedPage>& pages,
               const std::function<bool(QPainter&, std::size_t)>& paint) {
  QPainter painter;
  if (!painter.begin(&printer))
    throw Error(
        QCoreApplication::translate("Dialogs", "Printing could not be started.").toStdString());
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  bool isFirst = true;
  const bool isReversed = printer.pageOrder() == QPrinter::LastPageFirst;
  for (std::size_t turn = 0; turn < pages.size(); ++turn) {
    const std::size_t number = isReversed ? pages.size() - 1 - turn : turn;
    if (!printer.pageRanges().isEmpty() &&
        !printer.pageRanges().contains(static_cast<int>(number) + 1))
      continue;
    if (!std::exchange(isFirst, false)) printer.newPage();
    const PrintedPage& page = pages[number];
    const double scale = std::min(printer.width() / page.width, printer.height() / page.height);
    painter.setTransform(QTransform::fromScale(scale, scale));
    if (paint(painter, number)) continue;
    printer.abort();
    return;
  }
}

}  // namespace

PrintJob::PrintJob(std::vector<PrintedPage> printed, Headway& headway) : pages(std::move(printed)) {
  constexpr double kMostPreviewPixels = 48e6;
  constexpr double kMostPixelsInPoint = 2.5;
  double area = 0;
  for (const PrintedPage& page : pages) area += page.width * page.height;
  const double scale = std::min(kMostPixelsInPoint, std::sqrt(kMostPreviewPixels / area));
  headway.total = static_cast<int>(pages.size());
  for (headway.done = 0; previews.size() < pages.size() && !headway.cancelled; ++headway.done) {
    const PrintedPage& page = pages[previews.size()];
    QImage& image =
        previews.emplace_back((QSizeF(page.width, page.height) * scale).toSize().expandedTo({1, 1}),
                              QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale, scale);
    paintPrinted(painter, page);
  }
}

bool print(const PrintJob& job, QPrinter& printer, Session& session, QWidget* window) {
  return awaitErrand(session, window, QCoreApplication::translate("Dialogs", "Printing…"),
                     [&](Errands::Bench&, Headway& headway) {
                       headway.total = static_cast<int>(job.pages.size());
                       fillPaper(printer, job.pages, [&](QPainter& painter, std::size_t number) {
                         paintPrinted(painter, job.pages[number]);
                         ++headway.done;
                         return !headway.cancelled;
                       });
                     });
}

void previewAndPrint(const PrintJob& job, const QString& title, Session& session, QWidget* window) {
  QPrinter printer(QPrinter::HighResolution);
  printer.setDocName(title);
  printer.setPageSize(QPageSize(QPageSize::A4));
  QPrintPreviewDialog dialog(&printer, window);
  // Qt leaves these without names.
  for (QLineEdit* field : dialog.findChildren<QLineEdit*>())
    field->setAccessibleName(QCoreApplication::translate("Dialogs", "Page"));
  for (QComboBox* box : dialog.findChildren<QComboBox*>())
    box->setAccessibleName(QCoreApplication::translate("Dialogs", "Size"));
  if (auto* more = dialog.findChild<QWidget*>("qt_toolbar_ext_button"))
    more->setAccessibleName(QCoreApplication::translate("Dialogs", "More"));
  resizeWithinScreen(dialog, {760, 860});
  const auto showPreview = [&](QPainter& painter, std::size_t number) {
    const PrintedPage& page = job.pages[number];
    painter.drawImage(QRectF(0, 0, page.width, page.height), job.previews[number]);
    return true;
  };
  QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, [&](QPrinter* target) {
    // The preview records what is painted, and cannot be shown until that has ended.
    if (target->paintEngine()->type() == QPaintEngine::Picture)
      return fillPaper(*target, job.pages, showPreview);
    print(job, *target, session, &dialog);
  });
  dialog.exec();
}

}  // namespace olai::ui
