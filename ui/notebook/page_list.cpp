#include "ui/notebook/page_list.h"

#include <QScrollBar>

#include "ui/page/page_picture.h"

namespace olai::ui {
namespace {

constexpr QSize kThumbnail(92, 130);

}  // namespace

PageList::PageList(Session& session) : session_(session) {
  constexpr int kRestMs = 500;
  setAccessibleName(tr("Pages"));
  setFrameShape(QFrame::NoFrame);
  setIconSize(kThumbnail);
  setUniformItemSizes(true);
  setSpacing(3);
  setDragDropMode(QAbstractItemView::InternalMove);
  setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setMaximumWidth(sizeHint().width());
  rest_.setSingleShot(true);
  rest_.setInterval(kRestMs);
  connect(&rest_, &QTimer::timeout, this, &PageList::drawNext);
  connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PageList::drawNext);
  connect(&session, &Session::changed, this, [this] {
    if (isVisible()) rest_.start();
  });
  connect(&session, &Session::pagesChanged, this, &PageList::fill);
  connect(&session, &Session::pageShown, this, [this] {
    setCurrentRow(static_cast<int>(session_.notebook().pageNumber()),
                  QItemSelectionModel::ClearAndSelect);
  });
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(this, signal, this, [this](QListWidgetItem* item) { session_.showPage(row(item)); });
  // Later, since the list is filled anew while the drop still uses it.
  connect(model(), &QAbstractItemModel::rowsMoved, this,
          [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
            QTimer::singleShot(0, this, [this, from, to = before > from ? before - 1 : before] {
              session_.editPages([&](Notebook& notebook) { notebook.movePage(from, to); });
            });
          });
  fill();
}

QSize PageList::sizeHint() const { return {kThumbnail.width() + 66, kThumbnail.height()}; }

void PageList::showEvent(QShowEvent* event) {
  QListWidget::showEvent(event);
  drawNext();
}

void PageList::resizeEvent(QResizeEvent* event) {
  QListWidget::resizeEvent(event);
  drawNext();
}

void PageList::fill() {
  clear();
  QPixmap blank(kThumbnail);
  blank.fill(Qt::white);
  decltype(thumbnails_) kept;
  for (const SharedSheet& sheet : session_.notebook().sheets()) {
    kept.insert(thumbnails_.extract(sheet->id()));
    const QIcon& icon = kept.try_emplace(sheet->id(), SharedSheet(), blank).first->second.second;
    addItem(new QListWidgetItem(icon, QString::number(count() + 1)));
  }
  thumbnails_ = std::move(kept);
  setCurrentRow(static_cast<int>(session_.notebook().pageNumber()),
                QItemSelectionModel::ClearAndSelect);
  rest_.start();
}

void PageList::drawNext() {
  const Notebook::Sheets& sheets = session_.notebook().sheets();
  for (int number = 0;
       number < std::min<qsizetype>(count(), std::ssize(sheets)) && isVisible() && !drawing_;
       ++number) {
    const SharedSheet& sheet = sheets[number];
    if (thumbnails_[sheet->id()].first.lock() == sheet ||
        !visualItemRect(item(number)).intersects(viewport()->rect()))
      continue;
    drawing_ = true;
    thumbnails_[sheet->id()].first = sheet;
    session_.background().run(
        this, true,
        [sheet, size = kThumbnail * devicePixelRatioF()](Errands::Bench&) {
          return thumbnailOf(*sheet->page(), size);
        },
        [this, id = sheet->id()](const std::optional<QImage>& image) {
          drawing_ = false;
          const Notebook::Sheets& now = session_.notebook().sheets();
          const auto place = std::ranges::find(now, id, &Sheet::id);
          if (image && place != now.end()) {
            QIcon icon;
            // Else the open page's would be tinted.
            for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Selected})
              icon.addPixmap(QPixmap::fromImage(*image), mode);
            item(static_cast<int>(place - now.begin()))->setIcon(thumbnails_[id].second = icon);
          }
          drawNext();
        });
  }
}

}  // namespace olai::ui
