#include "ui/page/transcript_view.h"

#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTimer>
#include <utility>

#include "ui/common/qt_text.h"
#include "ui/page/ink_painting.h"

namespace olai::ui {

TranscriptView::TranscriptView(Session& session, QWidget* parent)
    : QPlainTextEdit(parent), session_(session) {
  setAccessibleName(tr("Transcript"));
  setPlaceholderText(tr("The text appears here."));
  setUndoRedoEnabled(false);
  setAcceptDrops(false);
  setTabChangesFocus(true);
  setFrameShape(QFrame::NoFrame);
  document()->setDocumentMargin(12);
  QFont large = font();
  large.setPixelSize(20);
  setFont(large);
  rebuild();
  connect(this, &QPlainTextEdit::textChanged, this, &TranscriptView::keepTyping);
  connect(&session, &Session::changed, this, &TranscriptView::follow);
  connect(&session, &Session::selectionChanged, this, &TranscriptView::follow);
  connect(&session, &Session::typingMustEnd, this, &TranscriptView::finishTyping);
  connect(&session, &Session::pageShown, this, &TranscriptView::rebuild);
}

void TranscriptView::follow() {
  // A new stroke changes no text until it has been read.
  if (session_.isWriting() && !session_.isSettled()) return;
  if (shown_.lock() == session_.notebook().sheet()) return markSelection();
  // Many answers can arrive together, as when a page is opened.
  if (std::exchange(refreshDue_, true)) return;
  QTimer::singleShot(session_.isWriting() ? Session::kAfterPaintMs : 0, this,
                     &TranscriptView::refresh);
}

void TranscriptView::setOptions(const TextOptions& options) {
  finishTyping();
  options_ = options;
  // Latin letters could not be turned back into the word.
  setReadOnly(options.transliterate);
  rebuild();
}

void TranscriptView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    finishTyping();
    rebuild();
  }
  QPlainTextEdit::changeEvent(event);
}

void TranscriptView::rebuild() {
  const QScopedValueRollback filling(isFilling_, true);
  lines_.clear();
  clear();
  document()->setModified(false);
  refresh();
}

QString TranscriptView::ShownLine::text() const {
  QString all;
  for (const ShownWord& word : words) all = all.leftJustified(word.start) + word.text;
  return all;
}

std::vector<TranscriptView::ShownLine> TranscriptView::linesNow() const {
  std::vector<ShownLine> lines;
  for (const Block& block : structureOf(writtenTextOf(session_.page()), options_.joinLines)) {
    for (const TextLine& line : block.lines) {
      std::vector<ShownWord>& words =
          lines.emplace_back(ShownLine{{}, block.kind == Block::Kind::Heading}).words;
      for (const TextWord& word : line) {
        const QString text = word.text.empty() && !word.joinsOn
                                 ? QString("…")
                                 : toQt(spelt(word.text, session_.script(), options_)).simplified();
        words.push_back({word.id, text, word.doubtful,
                         words.empty() ? 0 : words.back().end() + (word.joinsOn ? 0 : 1)});
      }
    }
  }
  // A text document always has a block, so an empty page counts as one empty line.
  if (lines.empty()) lines.emplace_back();
  return lines;
}

void TranscriptView::insertLine(QTextCursor& cursor, const ShownLine& line) const {
  QTextCharFormat plain;
  if (line.isHeading) plain.setFontWeight(QFont::Bold);
  QTextCharFormat doubtful = plain;
  doubtful.setForeground(PageColours(palette()).doubt);
  doubtful.setUnderlineStyle(QTextCharFormat::DotLine);
  for (const ShownWord& word : line.words) {
    if (cursor.positionInBlock() < word.start) cursor.insertText(" ", plain);
    cursor.insertText(word.text, word.doubtful ? doubtful : plain);
  }
}

void TranscriptView::refresh() {
  refreshDue_ = false;
  if (document()->isModified()) return;
  const QScopedValueRollback filling(isFilling_, true);
  shown_ = session_.notebook().sheet();
  std::vector<ShownLine> lines = linesNow();
  if (lines_.empty()) lines_.emplace_back();
  if (lines != lines_) {
    const int position = textCursor().position();
    const std::size_t common = std::min(lines.size(), lines_.size());
    std::size_t head = 0;
    std::size_t tail = 0;
    while (head + 1 < common && lines[head] == lines_[head]) ++head;
    while (head + tail + 1 < common && lines.rbegin()[static_cast<std::ptrdiff_t>(tail)] ==
                                           lines_.rbegin()[static_cast<std::ptrdiff_t>(tail)])
      ++tail;
    const QTextBlock last =
        document()->findBlockByNumber(static_cast<int>(lines_.size() - tail - 1));
    QTextCursor cursor(document()->findBlockByNumber(static_cast<int>(head)));
    cursor.setPosition(last.position() + last.length() - 1, QTextCursor::KeepAnchor);
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    for (std::size_t row = head; row < lines.size() - tail; ++row) {
      if (row > head) cursor.insertBlock();
      insertLine(cursor, lines[row]);
    }
    cursor.endEditBlock();
    document()->setModified(false);
    lines_ = std::move(lines);
    cursor.setPosition(std::min(position, document()->characterCount() - 1));
    if (hasFocus()) setTextCursor(cursor);
  }
  markSelection();
}

void TranscriptView::markSelection() {
  if (document()->isModified()) return;
  const SharedWord selected = session_.selectedWord();
  QList<QTextEdit::ExtraSelection> marks;
  for (std::size_t row = 0; selected && row < lines_.size(); ++row) {
    const auto word = std::ranges::find(lines_[row].words, selected->id, &ShownWord::id);
    if (word == lines_[row].words.end()) continue;
    QTextCursor cursor(document()->findBlockByNumber(static_cast<int>(row)));
    const int start = cursor.position();
    cursor.setPosition(start + word->start);
    if (!textCursor().hasSelection() && !hasFocus()) setTextCursor(cursor);
    cursor.setPosition(start + word->end(), QTextCursor::KeepAnchor);
    QTextCharFormat format;
    format.setBackground(PageColours(palette()).selection);
    marks.append({cursor, format});
  }
  setExtraSelections(marks);
}

void TranscriptView::mouseReleaseEvent(QMouseEvent* event) {
  QPlainTextEdit::mouseReleaseEvent(event);
  const QTextCursor cursor = cursorForPosition(event->position().toPoint());
  if (textCursor().hasSelection() || cursor.blockNumber() >= std::ssize(lines_)) return;
  for (const ShownWord& word : lines_[cursor.blockNumber()].words) {
    if (cursor.positionInBlock() <= word.end()) return session_.select(word.id);
  }
}

}  // namespace olai::ui
