#include "ui/window/top_bar.h"

#include <QBoxLayout>
#include <QPainter>
#include <algorithm>

#include "ui/common/actions.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kBarMargin = 2;
constexpr int kLeastTitle = 110;
constexpr int kTitlePadding = 26;

const QStringList kByNeed{"notes",      "mainMenu",  "pen",          "eraser",      "undo",
                          "transcript", "export",    "lasso",        "looks",       "rename",
                          "find",       "redo",      "highlighter",  "drawingPen",  "pages",
                          "room",       "addPhotos", "colour-plain", "colour-blue", "colour-red"};

}  // namespace

TopBar::TopBar(const QWidget& window) : tools_(new QWidget) {
  setObjectName("tools");
  setAccessibleName(tr("Tools"));
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  // Whatever its title, the page never shifts under the pen.
  setFixedHeight(kFingerSize + 2 * kBarMargin);
  const auto addAll = [&](QBoxLayout& row, std::initializer_list<const char*> names) {
    row.setSpacing(0);
    for (const char* name : names) {
      QToolButton* button = buttons_.emplace_back(buttonFor(window.findChild<QAction*>(name)));
      button->setObjectName(name);
      button->setFocusPolicy(Qt::TabFocus);
      row.addWidget(button);
    }
  };
  // However long the title, the tools stay where the hand expects them.
  auto* heading = new QWidget;
  heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  auto* words = new QHBoxLayout(heading);
  words->setContentsMargins(0, 0, 0, 0);
  addAll(*words, {"rename"});
  title_ = buttons_.back();
  QFont bold = font();
  bold.setPixelSize(17);
  bold.setBold(true);
  title_->setFont(bold);
  words->addStretch(1);
  auto* tools = new QHBoxLayout(tools_);
  tools->setContentsMargins(0, 0, 0, 0);
  addAll(*tools, {"pen", "highlighter", "drawingPen", "eraser", "lasso", "room", "colour-plain",
                  "colour-blue", "colour-red", "looks"});
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(kBarMargin, kBarMargin, kBarMargin, kBarMargin);
  addAll(*row, {"notes"});
  row->addWidget(heading, 12);
  row->addWidget(tools_);
  row->addStretch(1);
  addAll(*row, {"undo", "redo", "pages", "find", "addPhotos", "export", "transcript", "mainMenu"});
  for (QToolButton* button : buttons_) {
    if (button->isCheckable() &&
        button->defaultAction()->actionGroup() != window.findChild<QAction*>("pen")->actionGroup())
      emphasise(*button, Emphasis::Soft);
  }
  std::ranges::sort(buttons_, {}, [](const QToolButton* button) {
    return kByNeed.indexOf(button->objectName());
  });
  // It would put its own text in the title's place.
  connect(title_->defaultAction(), &QAction::changed, this, &TopBar::showTitle,
          Qt::QueuedConnection);
}

void TopBar::setTitle(const QString& title) {
  if (std::exchange(titleText_, title) != title) showTitle();
}

void TopBar::showTitle() {
  const int room = std::max(title_->parentWidget()->width(), kLeastTitle) - kTitlePadding;
  title_->setText(literal(title_->fontMetrics().elidedText(titleText_, Qt::ElideRight, room)));
}

void TopBar::resizeEvent(QResizeEvent* /*event*/) {
  int room = width() - 2 * kBarMargin;
  for (QToolButton* button : buttons_) {
    const int wanted = button == title_ ? kLeastTitle : button->sizeHint().width();
    button->setVisible(wanted <= room);
    room = wanted <= room ? room - wanted : button == title_ ? room : 0;
  }
  layout()->activate();
  showTitle();
}

void TopBar::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(0, height() - 1, width(), 1, palette().mid());
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(palette().button());
  painter.drawRoundedRect(tools_->geometry(), kControlRadius + 1, kControlRadius + 1);
}

}  // namespace olai::ui
