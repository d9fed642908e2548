#include <QGuiApplication>
#include <QInputMethod>
#include <QTextBlock>
#include <QTextLayout>
#include <algorithm>

#include "core/document/structure.h"
#include "ui/page/transcript_tables.h"
#include "ui/page/transcript_view.h"

namespace olai::ui {
namespace {

bool typesText(const QKeyEvent& key) {
  const Qt::KeyboardModifiers held = key.modifiers();
  // Joiners are no printable letters to Qt, and some keyboards give them with Ctrl and Shift.
  if (!key.text().isEmpty() && key.text().front().category() == QChar::Other_Format) return true;
  return !key.text().isEmpty() &&
         (key.text().front().isPrint() || key.text().front().isHighSurrogate()) &&
         (!held.testFlag(Qt::ControlModifier) || held.testFlag(Qt::AltModifier));
}

bool deletesBack(const QKeyEvent& key) {
  return key.key() == Qt::Key_Backspace || key.matches(QKeySequence::Backspace) ||
         key.matches(QKeySequence::DeleteStartOfWord);
}

bool deletesAhead(const QKeyEvent& key) {
  return key.matches(QKeySequence::Delete) || key.matches(QKeySequence::DeleteEndOfWord) ||
         key.matches(QKeySequence::DeleteEndOfLine) ||
         key.matches(QKeySequence::DeleteCompleteLine);
}

Draft lettersOf(const QString& text) { return {{.spans = {{text.toStdString()}}}}; }

}  // namespace

bool TranscriptView::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride) {
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool isOwn = key.matches(QKeySequence::Paste) || key.matches(QKeySequence::Cut) ||
                       key.matches(QKeySequence::SelectAll) ||
                       !key.modifiers().testFlag(Qt::ControlModifier);
    // Undo, Copy and the rest are the window's.
    if (!isOwn && key.key() != Qt::Key_Control && !deletesBack(key)) finishTyping();
    if (!isOwn) return true;
  }
  return QPlainTextEdit::event(event);
}

void TranscriptView::keyPressEvent(QKeyEvent* event) {
  if (isReadOnly()) return QPlainTextEdit::keyPressEvent(event);
  if (event->matches(QKeySequence::Cut)) return cutText();
  if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
    if (typing_ && (!textCursor().atBlockEnd() || isInRow())) {
      NotePage trial = session_.page();
      const Rearrangement made = rearrange(trial, typed());
      // After a correction within a line, Enter only says that the word is done.
      if (!made.corrections.empty() && trial.overlay() == session_.page().overlay())
        return finishTyping();
    }
    return breakLine();
  }
  if (const bool back = deletesBack(*event); back || deletesAhead(*event)) {
    if (textCursor().hasSelection()) return deleteText();
    if (!beginTyping()) return;
    if (back ? textCursor().atBlockStart() : textCursor().atBlockEnd()) return joinLines(!back);
    isInRow() ? deleteInRow(*event, back) : QPlainTextEdit::keyPressEvent(event);
    return keepTyping();
  }
  if (typesText(*event)) {
    if (beginTyping()) typeLines(lettersOf(event->text()));
    return;
  }
  // So what is being typed is always in one place.
  if (event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown) finishTyping();
  QPlainTextEdit::keyPressEvent(event);
}

void TranscriptView::inputMethodEvent(QInputMethodEvent* event) {
  const bool commits = !event->commitString().isEmpty() || event->replacementLength() > 0;
  if (!commits && event->preeditString().isEmpty()) {
    if (typing_) QPlainTextEdit::inputMethodEvent(event);
    return;
  }
  if (!beginTyping()) return;
  if (commits) {
    // Qt would link the new letters to the word before them.
    QInputMethodEvent noPreedit;
    QPlainTextEdit::inputMethodEvent(&noPreedit);
    Spot from = cursorSpot();
    from.column = std::max(from.column + event->replacementStart(), 0);
    placeCursor(from, {from.page, from.line, from.column + event->replacementLength()});
    textCursor().removeSelectedText();
    typeLines(lettersOf(event->commitString()));
  }
  QInputMethodEvent preedit(event->preeditString(), event->attributes());
  QPlainTextEdit::inputMethodEvent(&preedit);
}

void TranscriptView::mousePressEvent(QMouseEvent* event) {
  finishTyping();
  QPlainTextEdit::mousePressEvent(event);
}

void TranscriptView::focusOutEvent(QFocusEvent* event) {
  QPlainTextEdit::focusOutEvent(event);
  finishTyping();
}

bool TranscriptView::openForEditing(std::size_t page) {
  finishTyping();
  if (isReadOnly() || !isEnabled()) return false;
  session_.showPage(page);
  if (session_.notebook().pageNumber() != page) return false;
  fill(page);
  return text_.isFilled(page);
}

bool TranscriptView::beginTypingAt(const Spot& from, const Spot& to) {
  if (!typing_ || typing_->page != from.page) {
    if (!openForEditing(from.page)) return false;
    const Notebook& notebook = session_.notebook();
    typing_ = {from.page, notebook.sheet()->page(), notebook.stepsDone()};
    text_.release(from.page);
  }
  if (textCursor().hasSelection() || textCursor().position() != text_.positionOf(from) ||
      textCursor().position() != text_.positionOf(to)) {
    placeCursor(from, to);
    removeSelection();
  }
  return true;
}

bool TranscriptView::beginTyping() {
  const Spot from = text_.spotAt(textCursor().selectionStart());
  const Spot to = text_.spotAt(textCursor().selectionEnd());
  if (from.page == to.page) return beginTypingAt(from, to);
  finishTyping();
  const std::size_t steps = session_.notebook().stepsDone();
  for (std::size_t page = to.page + 1; page-- > from.page;) {
    beginTypingAt(page == from.page ? from : Spot{page},
                  page == to.page ? to : Spot{page, Spot::kEnd, Spot::kEnd});
    finishTyping();
  }
  session_.joinStepsAfter(steps);
  const Spot left = cursorSpot();
  return left.page == from.page && beginTypingAt(left, left);
}

void TranscriptView::deleteText() {
  if (textCursor().hasSelection() && beginTyping()) keepTyping();
}

void TranscriptView::startLine() {
  const Spot spot = cursorSpot();
  const DraftLine before = text_.read(spot, spot).front();
  DraftLine line{before.kind,
                 before.kind == Passage::Kind::Verse || before.kind == Passage::Kind::Table};
  if (line.kind == Passage::Kind::Heading && textCursor().atBlockEnd()) line = {};
  textCursor().insertBlock(TranscriptText::formatOf(line));
}

void TranscriptView::typeLines(const Draft& lines) {
  for (const DraftLine& line : lines) {
    if (&line != lines.data()) {
      startLine();
      if (line.kind != Passage::Kind::Paragraph || isInRow())
        textCursor().setBlockFormat(TranscriptText::formatOf(line));
    } else if (lines.size() > 1 && textCursor().atBlockStart() &&
               (line.kind == Passage::Kind::Table ||
                (line.kind != Passage::Kind::Paragraph && textCursor().atBlockEnd()))) {
      textCursor().setBlockFormat(TranscriptText::formatOf({line.kind}));
    }
    QTextCursor cursor = textCursor();
    text_.insert(cursor, line.spans);
  }
  ensureCursorVisible();
  keepTyping();
}

void TranscriptView::breakLine() {
  finishTyping();
  const Spot start = cursorSpot();
  if (start.line == 0 && start.column == 0 && goesOn() && !textCursor().hasSelection())
    return setGoesOn(false);
  if (isInRow()) return addRow();
  if (!beginTyping()) return;
  const Spot spot = cursorSpot();
  const std::string mark = markAfter(text_.read({spot.page, spot.line}, spot).front());
  startLine();
  if (mark.empty()) return finishTyping();
  typeLines({{.spans = {{mark + " "}}}});
}

void TranscriptView::joinLine() {
  const Spot spot = text_.spotAt(textCursor().selectionStart());
  placeCursor({spot.page, spot.line}, {spot.page, spot.line});
  if (beginTyping()) joinLines(false);
}

void TranscriptView::joinLines(bool withNext) {
  const Spot spot = cursorSpot();
  const int second = spot.line + (withNext ? 1 : 0);
  if (second == 0) return setGoesOn(true);
  if (second == text_.lineCount(spot.page)) {
    finishTyping();
    if (spot.page + 1 == text_.pageCount()) return;
    placeCursor({spot.page + 1}, {spot.page + 1});
    return setGoesOn(true);
  }
  const QTextBlock later = document()->findBlock(text_.positionOf({spot.page, second}));
  if (TranscriptText::isRow(later) || TranscriptText::isRow(later.previous()))
    return crossEdgeOfRow(withNext);
  placeCursor({spot.page, second - 1, Spot::kEnd}, {spot.page, second});
  textCursor().removeSelectedText();
  if (!textCursor().atBlockStart() && !textCursor().atBlockEnd()) typeLines(lettersOf(" "));
  finishTyping();
}

Retyping TranscriptView::typed() const {
  const Typing& typing = typing_.value();
  Retyping retyping{typing.base, text_.draft(typing.page), text_.read(typing.page)};
  // That is the page's, whichever line comes first now.
  retyping.typed.front().continues = retyping.shown.front().continues;
  return retyping;
}

void TranscriptView::keepTyping() {
  if (isInRow()) {
    lineUpCells(*this);
    ensureCursorVisible();
  }
  if (typing_)
    session_.setPendingEdit([retyping = typed()](NotePage& page) { retype(page, retyping); });
}

void TranscriptView::finishTyping() {
  if (typing_ && !textCursor().block().layout()->preeditAreaText().isEmpty()) {
    QGuiApplication::inputMethod()->commit();
    // Not every input method hands it over.
    QInputMethodEvent rest;
    rest.setCommitString(textCursor().block().layout()->preeditAreaText());
    inputMethodEvent(&rest);
  }
  if (!typing_) return;
  const Retyping retyping = typed();
  const std::size_t page = typing_->page;
  typing_.reset();
  // Another note has taken this one's place.
  if (!text_.hasPages(session_.notebook().sheets())) return rebuild();
  commit(retyping);
  // Only now, so that the journal never lacks it.
  session_.setPendingEdit({});
  fill(page);
  follow();
}

void TranscriptView::commit(const Retyping& retyping) {
  const std::size_t steps = session_.notebook().stepsDone();
  Rearrangement made;
  session_.edit([&](NotePage& page) {
    made = rearrange(page, retyping);
    return made.change;
  });
  session_.select(0);
  for (const auto& [word, text] : made.corrections) {
    session_.select(word);
    session_.corrector().type(text);
  }
  session_.joinStepsAfter(steps);
}

void TranscriptView::changeDraft(std::size_t page, const std::function<void(Draft&)>& change) {
  if (!openForEditing(page)) return;
  Retyping retyping{session_.notebook().sheet()->page(), text_.draft(page), text_.draft(page)};
  change(retyping.typed);
  commit(retyping);
  fill(page);
  viewport()->update();
}

void TranscriptView::restyleLines(Passage::Kind kind) {
  finishTyping();
  const Spot from = text_.spotAt(textCursor().selectionStart());
  // A selection that ends where a line starts has none of it.
  const Spot to = text_.spotAt(textCursor().selectionEnd() - (textCursor().hasSelection() ? 1 : 0));
  const std::size_t steps = session_.notebook().stepsDone();
  for (std::size_t page = from.page; page <= to.page; ++page) {
    changeDraft(page, [&](Draft& draft) {
      const auto row = [&](int line) {
        return std::min(static_cast<std::size_t>(line), draft.size() - 1);
      };
      restyle(draft, row(page == from.page ? from.line : 0),
              row(page == to.page ? to.line : Spot::kEnd), kind);
    });
  }
  session_.joinStepsAfter(steps);
  // An empty item has only its mark, and is ready to be typed in.
  if (itemKindOf(textCursor().block().text().toStdString()) && !textCursor().hasSelection()) {
    moveCursor(QTextCursor::EndOfBlock);
    if (beginTyping()) typeLines(lettersOf(" "));
  }
}

Passage::Kind TranscriptView::lineStyle() const {
  const Spot spot = cursorSpot();
  return styleOf(text_.read({spot.page, spot.line}, {spot.page, spot.line, Spot::kEnd}).front());
}

bool TranscriptView::goesOn() const { return text_.draft(cursorSpot().page).front().continues; }

void TranscriptView::setGoesOn(bool continues) {
  const std::size_t page = cursorSpot().page;
  changeDraft(page, [&](Draft& draft) { draft.front().continues = continues && page > 0; });
}

void TranscriptView::restorePage() {
  if (!openForEditing(cursorSpot().page)) return;
  session_.edit([](NotePage& page) {
    forgetArrangement(page);
    return Change();
  });
  emit notice(tr("The page's text follows its ink again. Undo brings back your own."));
}

}  // namespace olai::ui
