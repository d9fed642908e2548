#include "ui/notebook/shelf.h"

#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QScroller>
#include <QVBoxLayout>

#include "core/document/arrangement.h"
#include "core/reading/open_file.h"
#include "ui/common/actions.h"
#include "ui/common/qt_text.h"
#include "ui/page/choice_row.h"
#include "ui/page/page_picture.h"
#include "ui/window/exports.h"

namespace olai::ui {
namespace {

constexpr QSize kCover(170, 104);

struct Cover {
  QImage picture;
  QString firstLines;
};

/// Empty for a file that cannot be read; opening it will say why.
Cover coverOf(const Path& file, QSize size, const Script& script, Recognizers& recognizers) try {
  constexpr std::size_t kLinesShown = 2;
  const NotePage page = openInk(file, script, kUsualLetter, recognizers).sheets.front()->copy();
  WrittenText text{&page.script(), editedLines(writtenTextOf(page))};
  text.lines.resize(std::min(text.lines.size(), kLinesShown));
  const Box ink = (page.words().empty() ? kA4Page : page.bounds()).grown(kUsualLetter);
  const double scale = size.width() / std::max(ink.width(), kA4Page.width() / 2);
  return {
      imageOf(page,
              {ink.left, ink.top, ink.left + size.width() / scale, ink.top + size.height() / scale},
              scale),
      plainTextOf({text}, {})};
} catch (const std::exception&) {
  return {};
}

}  // namespace

Shelf::Shelf(Session& session, const Settings& settings, const QList<QAction*>& commands)
    : session_(session), settings_(settings), list_(new QListWidget) {
  setObjectName("shelf");
  auto* title = new QLabel(tr("Recent notes"));
  QFont large = title->font();
  large.setPointSizeF(1.4 * large.pointSizeF());
  title->setFont(large);
  auto* top = new QHBoxLayout;
  top->addWidget(title, 1);
  for (QAction* command : commands) {
    QToolButton* button = buttonFor(command);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    top->addWidget(button);
  }
  auto* back = new QPushButton(tr("Back"));
  back->setObjectName("back");
  back->setShortcut(Qt::Key_Escape);
  back->setMinimumHeight(kFingerSize);
  top->addWidget(back);
  connect(back, &QPushButton::clicked, this, &Shelf::left);
  list_->setAccessibleName(title->text());
  list_->setIconSize(kCover);
  list_->setSpacing(4);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  QScroller::grabGesture(list_->viewport(), QScroller::TouchGesture);
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(list_, signal, this, [this](const QListWidgetItem* item) {
      if (isVisible()) emit chosen(item->data(Qt::UserRole).toString());
    });
  auto* layout = new QVBoxLayout(this);
  layout->addLayout(top);
  layout->addWidget(list_, 1);
  setFocusProxy(list_);
}

void Shelf::fill() {
  list_->clear();
  QPixmap blank(kCover);
  blank.fill(Qt::white);
  for (const QString& path : settings_.recentFiles) {
    const QFileInfo file(path);
    if (!file.isFile()) continue;
    auto* item =
        new QListWidgetItem(blank,
                            file.completeBaseName() + " · " +
                                QLocale().toString(file.lastModified().date(), "d MMM yyyy"),
                            list_);
    item->setData(Qt::UserRole, path);
    preview(path);
  }
}

void Shelf::preview(const QString& path) {
  session_.background().run(
      this, false,
      [file = toPath(path), size = kCover * devicePixelRatioF(), script = &session_.script()](
          Errands::Bench& bench) { return coverOf(file, size, *script, bench.recognizers); },
      [this, path](const std::optional<Cover>& cover) {
        for (int row = 0; row < list_->count() && cover && !cover->picture.isNull(); ++row) {
          QListWidgetItem& item = *list_->item(row);
          if (item.data(Qt::UserRole) != path) continue;
          item.setIcon(QPixmap::fromImage(cover->picture));
          item.setText(item.text().section('\n', 0, 0) + "\n" + cover->firstLines);
        }
      });
}

}  // namespace olai::ui
