#include <QTextBlock>

#include "core/base/text.h"
#include "ui/common/qt_text.h"
#include "ui/page/transcript_view.h"

namespace olai::ui {

bool TranscriptView::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride) {
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool typesText = key.matches(QKeySequence::Paste) || key.matches(QKeySequence::Cut) ||
                           key.matches(QKeySequence::SelectAll) ||
                           !key.modifiers().testFlag(Qt::ControlModifier);
    // Undo, Copy and the rest are the window's.
    if (!typesText && key.key() != Qt::Key_Control) finishTyping();
    if (!typesText) return true;
  }
  return QPlainTextEdit::event(event);
}

void TranscriptView::keyPressEvent(QKeyEvent* event) {
  if (!isReadOnly() && changeBreak(event->key())) return;
  // So what is being typed is always in one place.
  if (event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown) finishTyping();
  QPlainTextEdit::keyPressEvent(event);
}

void TranscriptView::mousePressEvent(QMouseEvent* event) {
  finishTyping();
  QPlainTextEdit::mousePressEvent(event);
}

void TranscriptView::focusOutEvent(QFocusEvent* event) {
  QPlainTextEdit::focusOutEvent(event);
  finishTyping();
}

bool TranscriptView::changeBreak(int key) {
  const bool adds = key == Qt::Key_Return || key == Qt::Key_Enter;
  const bool removes =
      !textCursor().hasSelection() && ((key == Qt::Key_Backspace && textCursor().atBlockStart()) ||
                                       (key == Qt::Key_Delete && textCursor().atBlockEnd()));
  if (!adds && !removes) return false;
  const bool wasTyping = document()->isModified();
  finishTyping();
  // After typing, Enter only says that the word is done.
  if (adds && wasTyping) return true;
  QTextCursor cursor = textCursor();
  const std::size_t row = cursor.blockNumber() + (key == Qt::Key_Delete ? 1 : 0);
  if (row >= lines_.size() || (removes && row == 0)) return true;
  const std::vector<ShownWord>& words = lines_[row].words;
  const auto next = std::ranges::find_if(words, [&](const ShownWord& word) {
    return removes || word.start >= cursor.positionInBlock();
  });
  if (next == words.end() || (adds && next == words.begin())) return true;
  const int start = cursor.block().position() + next->start;
  session_.edit([id = next->id, adds](NotePage& page) {
    return setBreakBefore(page, id, adds ? Break::Line : Break::None);
  });
  refresh();
  if (!adds) return true;
  cursor.setPosition(std::min(start, document()->characterCount() - 1));
  setTextCursor(cursor);
  return true;
}

TranscriptView::Typing TranscriptView::typing() const {
  const QStringList typed = toPlainText().split('\n');
  Typing found{{}, typed.size() == std::ssize(lines_)};
  for (qsizetype row = 0; found.fits && row < typed.size(); ++row)
    found.fits = findTyped(lines_[row], typed[row], found.words);
  return found;
}

void TranscriptView::keepTyping() {
  if (isFilling_ || !document()->isModified()) return;
  session_.setPendingEdit([words = typing().words](NotePage& page) {
    for (const TypedWord& word : words) {
      const Change joined = word.joinsNext ? joinWordWithNext(page, word.id) : Change();
      correct(page, joined.empty() ? word.id : joined.added.front()->id,
              {nfc(printable(word.text))});
    }
  });
}

void TranscriptView::finishTyping() {
  if (!document()->isModified()) return;
  document()->setModified(false);
  const int position = textCursor().position();
  auto [words, fits] = typing();
  for (TypedWord& word : words) {
    if (word.joinsNext) {
      const Change joined =
          session_.edit([&](NotePage& page) { return joinWordWithNext(page, word.id); });
      fits = fits && !joined.empty();
      word.id = joined.empty() ? 0 : joined.added.front()->id;
    }
    session_.select(word.id);
    session_.corrector().type(word.text);
  }
  session_.setPendingEdit({});
  if (!fits)
    emit notice(
        tr("Typing here corrects words that are written. To add or remove one, use the pen."));
  rebuild();
  QTextCursor cursor(document());
  cursor.setPosition(std::min(position, document()->characterCount() - 1));
  setTextCursor(cursor);
}

bool TranscriptView::findTyped(const ShownLine& line, const QString& typed,
                               std::vector<TypedWord>& found) {
  const QString shown = line.text();
  if (typed.simplified() == shown) return true;
  const qsizetype head =
      std::mismatch(shown.begin(), shown.end(), typed.begin(), typed.end()).first - shown.begin();
  const qsizetype tail =
      std::mismatch(shown.rbegin(), shown.rend() - head, typed.rbegin(), typed.rend() - head)
          .first -
      shown.rbegin();
  std::vector<ShownWord> touched;
  std::ranges::copy_if(line.words, std::back_inserter(touched), [&](const ShownWord& word) {
    return word.end() >= head && word.start <= shown.size() - tail;
  });
  if (touched.empty()) return false;
  const QString text =
      typed
          .mid(touched.front().start,
               typed.size() - (shown.size() - touched.back().end()) - touched.front().start)
          .simplified();
  QStringList words = touched.size() > 1 ? text.split(' ') : QStringList(text);
  if (text.isEmpty()) return false;
  if (words.size() == 1 && touched.size() == 2 && text == touched[0].text + touched[1].text) {
    found.push_back({touched.front().id, text.toStdString(), true});
    return true;
  }
  if (words.size() != std::ssize(touched)) return false;
  for (std::size_t i = 0; i < touched.size(); ++i) {
    if (const QString& word = words[static_cast<qsizetype>(i)]; word != touched[i].text)
      found.push_back({touched[i].id, word.toStdString()});
  }
  return true;
}

}  // namespace olai::ui
