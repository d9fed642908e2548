#include "ui/page/transcript_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>
#include <utility>

#include "core/base/error.h"
#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"
#include "ui/page/transcript_tables.h"

namespace olai::ui {

TranscriptView::TranscriptView(Session& session, QWidget* parent)
    : QPlainTextEdit(parent), session_(session), text_(documentWithTables(*this)) {
  setAccessibleName(tr("Transcript"));
  setPlaceholderText(tr("The text appears here."));
  setUndoRedoEnabled(false);
  setTabChangesFocus(true);
  setFrameShape(QFrame::NoFrame);
  document()->setDocumentMargin(12);
  QFont large = font();
  large.setPixelSize(20);
  setFont(large);
  rebuild();
  refreshing_.setSingleShot(true);
  connect(&refreshing_, &QTimer::timeout, this, &TranscriptView::refresh);
  connect(document(), &QTextDocument::contentsChange, this, [this](int, int removed, int added) {
    // Only typing may change the text. Qt also does, when another program takes a dragged piece.
    if (removed != added && !typing_ && !text_.isFilling())
      QTimer::singleShot(0, this, &TranscriptView::rebuild);
  });
  const auto soon = [this] {
    if (!refreshing_.isActive()) refreshing_.start(0);
  };
  connect(verticalScrollBar(), &QScrollBar::valueChanged, this, soon);
  connect(&session.otherPages(), &OtherPages::read, this, soon);
  connect(&session, &Session::changed, this, &TranscriptView::follow);
  connect(&session, &Session::selectionChanged, this, &TranscriptView::follow);
  connect(&session, &Session::typingMustEnd, this, &TranscriptView::finishTyping);
  connect(&session, &Session::pagesChanged, this, &TranscriptView::refresh);
  connect(&session, &Session::pageShown, this, &TranscriptView::followPage);
  connect(&session, &Session::adopted, this, [this] {
    typing_.reset();
    rebuild();
  });
}

void TranscriptView::setOptions(const TextOptions& options) {
  finishTyping();
  options_ = options;
  // Latin letters could not be turned back into the word.
  setReadOnly(options.transliterate);
  rebuild();
}

void TranscriptView::setBar(QWidget* bar) {
  bar_ = bar;
  bar->setParent(this);
  setViewportMargins(0, 0, 0, bar->sizeHint().height());
}

QString TranscriptView::textOfPage(std::size_t page) const {
  return toQt(textOf(text_.read(page)));
}

Draft TranscriptView::shownDraftOf(const NotePage& page, const TextOptions& options) {
  Draft draft = draftOf(page, options.joinLines);
  for (DraftLine& line : draft) {
    for (DraftSpan& span : line.spans) span.text = spelt(span.text, page.script(), options);
  }
  return draft;
}

void TranscriptView::follow() {
  // A new stroke changes no text until it has been read.
  if (session_.isWriting() && !session_.isSettled() && !typing_) return;
  const Notebook& notebook = session_.notebook();
  if (text_.isOf(notebook.pageNumber(), notebook.sheet())) return markSelection();
  // Many answers can arrive together, as when a page is opened.
  if (!refreshing_.isActive()) refreshing_.start(session_.isWriting() ? Session::kAfterPaintMs : 0);
}

void TranscriptView::followPage() {
  refresh();
  const std::size_t page = session_.notebook().pageNumber();
  if (typing_ || (cursorSpot().page == page && viewport()->rect().intersects(cursorRect()))) return;
  placeCursor({page}, {page});
  verticalScrollBar()->setValue(textCursor().block().firstLineNumber() - 1);
}

void TranscriptView::scrollWithPage(double share) {
  if (typing_) return;
  refresh();
  const std::size_t page = session_.notebook().pageNumber();
  const QTextBlock last = document()->findBlock(text_.positionOf({page, Spot::kEnd}));
  const int first = document()->findBlock(text_.positionOf({page})).firstLineNumber();
  verticalScrollBar()->setValue(
      first - 1 + qRound(share * (last.firstLineNumber() + last.lineCount() - first)));
}

void TranscriptView::rebuild() {
  finishTyping();
  text_.setDoubtColour(PageColours(palette()).doubt);
  text_.clear();
  followPage();
}

void TranscriptView::refresh() {
  const Notebook& notebook = session_.notebook();
  // The user has turned to something else.
  if (typing_ && typing_->stepsDone != notebook.stepsDone()) finishTyping();
  if (typing_) return;
  if (!text_.hasPages(notebook.sheets())) text_.setPages(notebook.sheets());
  fill(notebook.pageNumber());
  markSelection();
  if (const std::optional<std::size_t> page = stalePageInSight()) {
    fill(*page);
    refreshing_.start(0);
  }
}

std::optional<std::size_t> TranscriptView::stalePageInSight() const {
  if (!isVisible()) return std::nullopt;
  const std::size_t first = text_.spotAt(firstVisibleBlock().position()).page;
  const std::size_t last =
      text_.spotAt(cursorForPosition(viewport()->rect().bottomRight()).position()).page;
  // And one on either side, so that scrolling finds it there.
  for (std::size_t page = first - std::min<std::size_t>(first, 1);
       page <= last + 1 && page < text_.pageCount(); ++page) {
    if (!text_.isOf(page, session_.notebook().sheets()[page])) return page;
  }
  return std::nullopt;
}

void TranscriptView::fill(std::size_t page) {
  const SharedSheet sheet = session_.notebook().sheets()[page];
  if (text_.isOf(page, sheet)) return;
  std::optional<Draft> draft;
  try {
    draft = shownDraftOf(*sheet->page(), options_);
  } catch (const Error& error) {
    emit notice(error.what());
  }
  const bool showsCursor = viewport()->rect().contains(cursorRect().center());
  const Spot top = text_.spotAt(firstVisibleBlock().position());
  const auto topLine = [&] {
    return document()->findBlock(text_.positionOf(top)).firstLineNumber();
  };
  const int scrolled = verticalScrollBar()->value() - topLine();
  const Bookmark from = bookmarkAt(textCursor().anchor());
  const Bookmark to = bookmarkAt(textCursor().position());
  text_.fill(page, sheet, std::move(draft));
  if (horizontalScrollBar()->maximum() > 0 ||
      std::ranges::count(text_.draft(page), Passage::Kind::Table, &DraftLine::kind) > 0)
    lineUpCells(*this);
  if (from.page == page || to.page == page) {
    QTextCursor cursor(document());
    cursor.setPosition(positionOf(from));
    cursor.setPosition(positionOf(to), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
  }
  verticalScrollBar()->setValue(topLine() + scrolled);
  if (showsCursor) ensureCursorVisible();
}

TranscriptView::Bookmark TranscriptView::bookmarkAt(int position) const {
  const Spot spot = text_.spotAt(position);
  const QString before = document()->findBlock(position).text().left(spot.column);
  return {spot.page, spot.line, static_cast<int>(before.size() - before.count(' ')),
          before.endsWith(' ')};
}

int TranscriptView::positionOf(const Bookmark& bookmark) const {
  const int start = text_.positionOf({bookmark.page, bookmark.line});
  const QString line = document()->findBlock(start).text();
  int column = 0;
  for (int letters = 0; letters < bookmark.letters && column < line.size(); ++column)
    letters += line[column] == ' ' ? 0 : 1;
  if (bookmark.isAfterSpace && column < line.size() && line[column] == ' ') ++column;
  return text_.positionOf({bookmark.page, bookmark.line, column});
}

void TranscriptView::placeCursor(const Spot& from, const Spot& to) {
  QTextCursor cursor(document());
  cursor.setPosition(text_.positionOf(from));
  cursor.setPosition(text_.positionOf(to), QTextCursor::KeepAnchor);
  setTextCursor(cursor);
}

void TranscriptView::markSelection() {
  const SharedWord selected = session_.selectedWord();
  QTextCursor word;
  if (selected) {
    for (const auto& [link, each] : linksOf(session_.page())) {
      if (each->id == selected->id) word = text_.find(session_.notebook().pageNumber(), link);
    }
  }
  if (word.isNull()) return setExtraSelections({});
  QTextCharFormat format;
  format.setBackground(PageColours(palette()).selection);
  setExtraSelections({{word, format}});
  if (std::exchange(marked_, selected->id) == selected->id || hasFocus()) return;
  word.setPosition(word.selectionStart());
  setTextCursor(word);
}

void TranscriptView::mouseReleaseEvent(QMouseEvent* event) {
  QPlainTextEdit::mouseReleaseEvent(event);
  if (event->button() != Qt::LeftButton || textCursor().hasSelection() || typing_) return;
  // Qt gives the later half of a tab to what follows it, which is the next cell.
  if (isInRow() && document()->characterAt(textCursor().position() - 1) == '\t' &&
      event->position().x() < cursorRect().left() - kTranscriptCellPadding)
    moveCursor(QTextCursor::PreviousCharacter);
  const std::size_t page = cursorSpot().page;
  session_.showPage(page);
  if (session_.notebook().pageNumber() != page) return;
  fill(page);
  const std::map<Anchor, SharedWord> words = linksOf(session_.page());
  const auto word = words.find(text_.linkAt(textCursor().position()));
  session_.select(word != words.end() ? word->second->id : 0);
}

void TranscriptView::contextMenuEvent(QContextMenuEvent* event) {
  emit menuWanted(event->globalPos());
}

void TranscriptView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) rebuild();
  QPlainTextEdit::changeEvent(event);
}

void TranscriptView::resizeEvent(QResizeEvent* event) {
  QPlainTextEdit::resizeEvent(event);
  const QRect text = viewport()->geometry();
  if (bar_ != nullptr)
    bar_->setGeometry(text.left(), text.bottom() + 1, text.width(), viewportMargins().bottom());
  refreshing_.start(0);
}

void TranscriptView::paintEvent(QPaintEvent* event) {
  constexpr int kLabelPixels = 13;
  QPlainTextEdit::paintEvent(event);
  QPainter painter(viewport());
  QFont small = font();
  small.setPixelSize(kLabelPixels);
  painter.setFont(small);
  painter.setPen(palette().placeholderText().color());
  for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
    const QRectF place = blockBoundingGeometry(block).translated(contentOffset());
    if (place.top() > event->rect().bottom()) break;
    if (TranscriptText::isRow(block)) paintCells(painter, block, place);
    if (const std::optional<std::size_t> page = text_.pageAfter(block))
      painter.drawText(
          QRectF(0, place.top(), viewport()->width(), place.height()), Qt::AlignCenter,
          (text_.draft(*page).front().continues ? tr("goes on in page %1") : tr("page %1"))
              .arg(*page + 1));
  }
}

}  // namespace olai::ui
