#include "ui/window/selection_menu.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QMimeData>

#include "core/base/error.h"
#include "core/document/selection_edits.h"
#include "core/formats/page_file.h"
#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/page/canvas.h"
#include "ui/page/page_picture.h"
#include "ui/window/await_reading.h"
#include "ui/window/exports.h"
#include "ui/window/pen_menu.h"

namespace olai::ui {
namespace {

constexpr const char* kInkType = "application/x-olai-page";

/// From the top of the view down, the first place where the ink lands on no other, with which it
/// would mingle.
Box roomFor(const Box& ink, const NotePage& page, const QRectF& shown) {
  constexpr double kClearance = 2 * kUsualLetter;
  const double left = std::max(shown.left(), 0.0) + kClearance;
  Box place{left, shown.top() + kClearance, left + ink.width(),
            shown.top() + kClearance + ink.height()};
  std::vector<Box> taken;
  for (const auto& [id, word] : page.words()) taken.push_back(word->place.box.grown(kClearance));
  std::ranges::sort(taken, {}, &Box::top);
  for (const Box& box : taken) {
    if (box.meets(place)) place = {place.left, box.bottom, place.right, box.bottom + ink.height()};
  }
  return place;
}

/// Runs the transcript's own command instead, if that has the cursor and something to act on.
bool passToTranscript(const Canvas& canvas, const char* command) {
  const QWidget* focus = canvas.window()->focusWidget();
  QAction* own = focus != nullptr ? focus->findChild<QAction*>(command) : nullptr;
  if (own == nullptr || !own->isEnabled()) return false;
  own->trigger();
  return true;
}

}  // namespace

SelectionMenu::SelectionMenu(Session& session, const Settings& settings, Canvas& canvas,
                             QMenu& menu)
    : QObject(&menu),
      session_(session),
      settings_(settings),
      canvas_(canvas),
      bar_(new QFrame(&canvas)) {
  QAction* cut = addCommand(&menu, "cut", tr("Cut"), QKeySequence::Cut, [this] {
    if (!passToTranscript(canvas_, "cutText") && copy()) canvas_.deleteSelection();
  });
  QAction* copied = addCommand(&menu, "copy", tr("Copy"), QKeySequence::Copy, [this] {
    if (canvas_.heldArea().isEmpty()) return emit textWanted();
    if (copy()) emit notice(tr("The selection is on the clipboard, as text and as a picture."));
  });
  QAction* pasted =
      addCommand(&menu, "paste", tr("Paste"), QKeySequence::Paste, [this] { paste(); });
  QAction* deleted = addCommand(&menu, "delete", tr("Delete"), QKeySequence::Delete, [this] {
    if (!passToTranscript(canvas_, "deleteText")) canvas_.deleteSelection();
  });
  QMenu* colours = menu.addMenu(
      PenMenu::swatchOf({.colour = PenMenu::colours()[1].value.toStdString()}), tr("Recolour"));
  for (const PenMenu::Colour& colour : PenMenu::colours()) {
    const std::string value = colour.value.toStdString();
    addCommand(colours, QString("recolour-") + colour.name, colour.text, {}, [this, value] {
      session_.edit(
          [&](NotePage& page) { return recolourStrokes(page, canvas_.selection(), value); });
    })->setIcon(PenMenu::swatchOf({.colour = value}));
  }
  QMenu* meaning = menu.addMenu(drawnIcon("menu"), tr("Text or drawing"));
  addCommand(meaning, "isDrawing", tr("This is a drawing"), {}, [this] { change(markAsDrawing); });
  addCommand(meaning, "isText", tr("This is text"), {}, [this] { change(markAsText); });
  addCommand(meaning, "readSelection", tr("Read again"), {}, [this] { change(readAnew); });

  bar_->setObjectName("selectionBar");
  bar_->setAccessibleName(tr("Selection"));
  makeCard(*bar_);
  bar_->setLayoutDirection(Qt::LeftToRight);
  auto* row = new QHBoxLayout(bar_);
  row->setContentsMargins(2, 2, 2, 2);
  row->setSpacing(0);
  for (QAction* action :
       {cut, copied, pasted, deleted, colours->menuAction(), meaning->menuAction()})
    row->addWidget(buttonFor(action));
  bar_->hide();
  connect(&canvas, &Canvas::heldAreaChanged, this, &SelectionMenu::placeBar);
  connect(&canvas, &Canvas::longPressed, this, [this](QPointF place) {
    auto* offer = new QMenu(&canvas_);
    offer->setAttribute(Qt::WA_DeleteOnClose);
    addCommand(offer, "pasteHere", tr("Paste"), {}, [this, at = canvas_.toPage(place)] {
      paste(at);
    })->setIcon(drawnIcon("paste"));
    offer->popup(canvas_.viewport()->mapToGlobal(place.toPoint()));
  });
}

void SelectionMenu::placeBar() {
  constexpr int kClearance = 14;
  const QRect held = canvas_.heldArea().translated(canvas_.viewport()->pos());
  const QRect room = canvas_.viewport()->geometry();
  bar_->setVisible(held.intersects(room));
  if (bar_->isHidden()) return;
  bar_->adjustSize();
  const int above = held.top() - bar_->height() - kClearance;
  bar_->move(
      std::max(room.left(),
               std::min(held.center().x() - bar_->width() / 2, room.right() - bar_->width())),
      above >= room.top() ? above
                          : std::min(held.bottom() + kClearance, room.bottom() - bar_->height()));
  bar_->raise();
}

void SelectionMenu::change(Change (*edit)(NotePage&, const Selection&)) {
  session_.edit([&](NotePage& page) { return edit(page, canvas_.selection()); });
  canvas_.hold({});
}

bool SelectionMenu::copy() {
  constexpr double kLongestSide = 4000;
  if (!awaitReading(session_, canvas_.window()) || canvas_.selection().empty()) return false;
  const NotePage excerpt = excerptOf(session_.page(), canvas_.selection());
  const StoredPage stored = storedPageOf(excerpt, Sheet::newId());
  const Box area = sheetOf(excerpt);
  auto data = std::make_unique<QMimeData>();
  if (const QString text = plainTextOf({writtenTextOf(excerpt)}, settings_.text); !text.isEmpty())
    data->setText(text);
  data->setData(kInkType, QByteArray::fromStdString(stored.text.bytes()));
  data->setImageData(imageOf(excerpt, area, std::min(2.0, kLongestSide / area.extent())));
  QGuiApplication::clipboard()->setMimeData(data.release());
  return true;
}

void SelectionMenu::paste(std::optional<QPointF> at) {
  const QMimeData* data = QGuiApplication::clipboard()->mimeData();
  if (data == nullptr || !data->hasFormat(kInkType)) {
    if (data != nullptr && !localFilesIn(*data).empty())
      return emit filesPasted(localFilesIn(*data));
    if (data != nullptr && data->hasImage())
      return emit picturePasted(qvariant_cast<QImage>(data->imageData()));
    if (data != nullptr && data->hasText() && passToTranscript(canvas_, "pasteText")) return;
    return emit notice(tr("The clipboard holds no ink or picture."));
  }
  try {
    const NotePage excerpt = sheetIn(data->data(kInkType).toStdString(), "the clipboard")->copy();
    if (excerpt.words().empty()) return;
    const Box ink = excerpt.bounds();
    const Box place = at ? Box{at->x(), at->y(), at->x() + ink.width(), at->y() + ink.height()}
                         : roomFor(ink, session_.page(), canvas_.shownArea());
    const Change pasted = session_.edit([&](NotePage& page) {
      return olai::paste(page, excerpt, place.left - ink.left, place.top - ink.top);
    });
    canvas_.window()->findChild<QAction*>("lasso")->trigger();
    Selection all;
    for (const SharedWord& word : pasted.added) all.merge(wholeWord(*word));
    canvas_.hold(all);
    canvas_.reveal(place);
  } catch (const Error& error) {
    emit notice(error.what());
  }
}

}  // namespace olai::ui
