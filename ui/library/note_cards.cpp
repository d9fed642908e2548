#include "ui/library/note_cards.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QScrollBar>
#include <QScroller>
#include <QStyledItemDelegate>

#include "core/document/written_text.h"
#include "core/reading/open_file.h"
#include "ui/common/icons.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"
#include "ui/page/page_picture.h"

namespace olai::ui {
namespace {

/// In pixels.
constexpr int kNarrowestCard = 180;
constexpr int kCardMargin = 10;
constexpr int kCaptionHeight = 50;
constexpr int kCoverSide = 260;
constexpr int kCoversKept = 120;

class CardDelegate final : public QStyledItemDelegate {
 public:
  explicit CardDelegate(NoteCards& cards) : QStyledItemDelegate(&cards), cards_(cards) {}

  QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                 const QModelIndex& /*card*/) const override {
    return cards_.gridSize();
  }
  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& card) const override {
    cards_.paintCard(*painter, option.rect, card);
  }

 private:
  NoteCards& cards_;
};

QRect menuAreaOf(const QRect& card) {
  return {card.right() - kFingerSize, card.bottom() - kCardMargin - kFingerSize, kFingerSize,
          kFingerSize};
}

/// The start of its writing, large enough to be read.
QImage coverPictureOf(const NotePage& page, int side) {
  const Box ink = page.photo()
                      ? page.paper()
                      : (page.words().empty() ? kA4Page : page.bounds()).grown(kUsualLetter);
  const double width = std::max(ink.width(), kA4Page.width() / 2);
  return imageOf(page, {ink.left, ink.top, ink.left + width, ink.top + width}, side / width);
}

}  // namespace

NoteCards::NoteCards(Session& session) : session_(session), covers_(kCoversKept) {
  setObjectName("cards");
  setAccessibleName(tr("Notes"));
  setModel(&names_);
  setItemDelegate(new CardDelegate(*this));
  setViewMode(IconMode);
  setMovement(Static);
  setResizeMode(Adjust);
  setUniformItemSizes(true);
  setEditTriggers(NoEditTriggers);
  setFrameShape(NoFrame);
  setVerticalScrollMode(ScrollPerPixel);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  QScroller::grabGesture(viewport(), QScroller::TouchGesture);
}

void NoteCards::setNotes(std::vector<NoteFolder::Note> notes) {
  if (notes == notes_) return;
  notes_ = std::move(notes);
  QStringList names;
  for (const NoteFolder::Note& note : notes_) names << QFileInfo(note.path).completeBaseName();
  const int scrolled = verticalScrollBar()->value();
  names_.setStringList(names);
  doItemsLayout();
  verticalScrollBar()->setValue(scrolled);
}

void NoteCards::setHint(const QString& hint) {
  hint_ = hint;
  viewport()->update();
}

void NoteCards::makeCover(const NoteFolder::Note& note) {
  if (std::exchange(isMakingCover_, true)) return;
  session_.background().run(
      this, true,
      [file = toPath(note.path), side = qRound(kCoverSide * devicePixelRatioF()),
       script = &session_.script()](Errands::Bench& bench) {
        try {
          const Notebook::Sheets sheets =
              openInk(file, *script, kUsualLetter, bench.recognizers).sheets;
          return Cover{coverPictureOf(*sheets.front()->page(), side), sheets.size()};
        } catch (const std::exception&) {
          return Cover();
        }
      },
      [this, note](const std::optional<Cover>& made) {
        isMakingCover_ = false;
        auto cover = std::make_unique<Cover>(made.value_or(Cover()));
        cover->changed = note.changed;
        covers_.insert(note.path, cover.release());
        viewport()->update();
      });
}

void NoteCards::paintCard(QPainter& painter, const QRect& area, const QModelIndex& card) {
  const NoteFolder::Note& note = notes_[card.row()];
  const Cover* cover = covers_.object(note.path);
  if (cover == nullptr || cover->changed != note.changed) makeCover(note);
  const QRect sheet =
      area.adjusted(kCardMargin, kCardMargin, -kCardMargin, -kCardMargin - kCaptionHeight);
  QPainterPath outline;
  outline.addRoundedRect(sheet, kControlRadius, kControlRadius);
  painter.save();
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  QBrush paper(Qt::white);
  if (cover != nullptr && !cover->picture.isNull()) {
    paper = cover->picture.scaledToWidth(qRound(sheet.width() * devicePixelRatioF()),
                                         Qt::SmoothTransformation);
    paper.setTransform(QTransform::fromTranslate(sheet.left(), sheet.top())
                           .scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF()));
  }
  painter.fillPath(outline, paper);
  const bool isCurrent = card == currentIndex() && hasFocus();
  painter.strokePath(outline,
                     isCurrent ? QPen(palette().highlight(), 3) : QPen(palette().mid(), 1));

  QRect line(sheet.left(), sheet.bottom() + kSpacing,
             menuAreaOf(area).left() - sheet.left() + kSpacing, kCaptionHeight / 2);
  const auto write = [&](const QString& text, bool isName) {
    QFont own = font();
    own.setBold(isName);
    if (!isName) own.setPointSizeF(0.9 * own.pointSizeF());
    painter.setFont(own);
    painter.setPen((isName ? palette().text() : palette().placeholderText()).color());
    painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                     QFontMetrics(own).elidedText(text, Qt::ElideRight, line.width()));
    line.translate(0, line.height() - kSpacing);
  };
  write(card.data().toString(), true);
  const QDate day = note.changed.date();
  const QString when =
      day == QDate::currentDate()
          ? tr("today")
          : QLocale().toString(day,
                               day.year() == QDate::currentDate().year() ? "d MMM" : "d MMM yyyy");
  const std::size_t pages = cover != nullptr ? cover->pages : 0;
  write(pages == 0 ? when : (pages == 1 ? tr("1 page") : tr("%1 pages").arg(pages)) + " · " + when,
        false);
  constexpr int kAroundIcon = (kFingerSize - kIconSize) / 2;
  drawnIcon("mainMenu")
      .paint(&painter,
             menuAreaOf(area).adjusted(kAroundIcon, kAroundIcon, -kAroundIcon, -kAroundIcon));
  painter.restore();
}

void NoteCards::resizeEvent(QResizeEvent* event) {
  const int room = viewport()->width() - 2;
  const int width = room / std::max(1, room / kNarrowestCard);
  setGridSize({width, width * 9 / 10 + kCaptionHeight});
  QListView::resizeEvent(event);
}

void NoteCards::paintEvent(QPaintEvent* event) {
  QListView::paintEvent(event);
  if (!notes_.empty()) return;
  QPainter painter(viewport());
  painter.setPen(palette().placeholderText().color());
  painter.drawText(viewport()->rect().adjusted(kFingerSize, 0, -kFingerSize, 0),
                   Qt::AlignCenter | Qt::TextWordWrap, hint_);
}

void NoteCards::mouseReleaseEvent(QMouseEvent* event) {
  const QModelIndex card = indexAt(event->pos());
  const bool isTap = card.isValid() && card == currentIndex() && event->button() == Qt::LeftButton;
  QListView::mouseReleaseEvent(event);
  if (!isTap) return;
  const QString path = notes_[card.row()].path;
  menuAreaOf(visualRect(card)).contains(event->pos())
      ? emit menuWanted(path, event->globalPosition().toPoint())
      : emit chosen(path);
}

void NoteCards::keyPressEvent(QKeyEvent* event) {
  if ((event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) ||
      !currentIndex().isValid())
    return QListView::keyPressEvent(event);
  emit chosen(QString(notes_[currentIndex().row()].path));
}

void NoteCards::contextMenuEvent(QContextMenuEvent* event) {
  const QModelIndex card =
      event->reason() == QContextMenuEvent::Keyboard ? currentIndex() : indexAt(event->pos());
  if (card.isValid()) emit menuWanted(QString(notes_[card.row()].path), event->globalPos());
}

}  // namespace olai::ui
