#include "ui/page/transcript_view.h"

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
  setReadOnly(true);
  setUndoRedoEnabled(false);
  setAcceptDrops(false);
  setFrameShape(QFrame::NoFrame);
  document()->setDocumentMargin(12);
  QFont large = font();
  large.setPixelSize(20);
  setFont(large);
  connect(&session, &Session::changed, this, [this] {
    stale_ = true;
    follow();
  });
  connect(&session, &Session::selectionChanged, this, &TranscriptView::follow);
}

void TranscriptView::follow() {
  // A new stroke changes no text until it has been read.
  if (session_.isWriting() && !session_.isSettled()) return;
  if (!stale_) return markSelection();
  // Many answers can arrive together, as when a page is opened.
  if (std::exchange(refreshDue_, true)) return;
  QTimer::singleShot(session_.isWriting() ? Session::kAfterPaintMs : 0, this,
                     &TranscriptView::refresh);
}

void TranscriptView::setOptions(const TextOptions& options) {
  options_ = options;
  rebuild();
}

void TranscriptView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) rebuild();
  QPlainTextEdit::changeEvent(event);
}

void TranscriptView::rebuild() {
  lines_.clear();
  clear();
  refresh();
}

QString TranscriptView::shownText(const ShownWord& word) const {
  return word.text.empty() ? QString("…")
                           : toQt(spelt(word.text, session_.script(), options_)).simplified();
}

void TranscriptView::insertLine(QTextCursor& cursor, const ShownLine& line) const {
  QTextCharFormat doubtful;
  doubtful.setForeground(PageColours(palette()).doubt);
  doubtful.setUnderlineStyle(QTextCharFormat::DotLine);
  for (const ShownWord& word : line) {
    if (&word != line.data()) cursor.insertText(" ", {});
    cursor.insertText(shownText(word), word.doubtful ? doubtful : QTextCharFormat());
  }
}

void TranscriptView::refresh() {
  refreshDue_ = stale_ = false;
  const Document& page = session_.document();
  std::vector<ShownLine> lines;
  for (const std::vector<SharedWord>& line : page.lines()) {
    ShownLine shown;
    for (const SharedWord& word : line) {
      // A stroke that has yet to find its word would flash up as a line of its own.
      if (word->loose && word->ink.size() == 1 && word->formerText.empty()) continue;
      shown.push_back({word->id, page.textOf(*word), page.isDoubtful(*word)});
    }
    if (!shown.empty()) lines.push_back(std::move(shown));
  }
  // A text document always has a block, so an empty page counts as one empty line.
  if (lines.empty()) lines.emplace_back();
  if (lines_.empty()) lines_.emplace_back();
  if (lines != lines_) {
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
    lines_ = std::move(lines);
  }
  markSelection();
}

void TranscriptView::markSelection() {
  const SharedWord selected = session_.selectedWord();
  QList<QTextEdit::ExtraSelection> marks;
  for (std::size_t row = 0; selected && row < lines_.size(); ++row) {
    const ShownLine& line = lines_[row];
    const auto word = std::find_if(
        line.begin(), line.end(), [&](const ShownWord& shown) { return shown.id == selected->id; });
    if (word == line.end()) continue;
    QTextCursor cursor(document()->findBlockByNumber(static_cast<int>(row)));
    qsizetype start = cursor.position();
    for (auto before = line.begin(); before != word; ++before)
      start += shownText(*before).size() + 1;
    cursor.setPosition(static_cast<int>(start));
    if (!textCursor().hasSelection()) setTextCursor(cursor);
    cursor.setPosition(static_cast<int>(start + shownText(*word).size()), QTextCursor::KeepAnchor);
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
  qsizetype end = 0;
  for (const ShownWord& word : lines_[cursor.blockNumber()]) {
    end += shownText(word).size() + 1;
    if (cursor.positionInBlock() < end) return session_.select(word.id);
  }
}

}  // namespace olai::ui
