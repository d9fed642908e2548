// The keys in a table. None of them moves a cell into another column.

#include <QTextBlock>

#include "ui/page/transcript_view.h"

namespace olai::ui {

bool TranscriptView::isInRow() const {
  return !textCursor().hasSelection() && TranscriptText::isRow(textCursor().block());
}

bool TranscriptView::focusNextPrevChild(bool next) {
  return (isInRow() && !isReadOnly() && goToCell(next)) || QPlainTextEdit::focusNextPrevChild(next);
}

bool TranscriptView::goToCell(bool next) {
  finishTyping();
  QTextBlock row = textCursor().block();
  qsizetype cell = row.text().left(textCursor().positionInBlock()).count('\t') + (next ? 1 : -1);
  if (cell < 0 || cell > row.text().count('\t')) {
    row = next ? row.next() : row.previous();
    if (!row.isValid() || !TranscriptText::isRow(row)) return false;
    cell = next ? 0 : row.text().count('\t');
  }
  QTextCursor cursor(row);
  cursor.setPosition(row.position() + static_cast<int>(row.text().section('\t', 0, cell).size()));
  setTextCursor(cursor);
  return true;
}

void TranscriptView::deleteInRow(QKeyEvent& key, bool back) {
  const auto borders = [this] { return textCursor().block().text().count('\t'); };
  const qsizetype before = borders();
  QPlainTextEdit::keyPressEvent(&key);
  const int lost = static_cast<int>(before - borders());
  QTextCursor cursor = textCursor();
  text_.insert(cursor, {{std::string(lost, '\t')}});
  if (back) cursor.setPosition(cursor.position() - lost);
  setTextCursor(cursor);
}

void TranscriptView::addRow() {
  const Spot spot = cursorSpot();
  const QTextBlock row = textCursor().block();
  const bool leaves = row.text().trimmed().isEmpty() && !TranscriptText::isRow(row.next());
  const bool goesAbove = spot.column == 0;
  const DraftLine empty{Passage::Kind::Table, true, {{std::string(row.text().count('\t'), '\t')}}};
  changeDraft(spot.page, [&](Draft& draft) {
    if (leaves) {
      draft.at(spot.line) = {};
      return;
    }
    const auto added = draft.insert(draft.begin() + spot.line + (goesAbove ? 0 : 1), empty);
    if (goesAbove) std::swap(added->continues, std::next(added)->continues);
  });
  const Spot start{spot.page, spot.line + (leaves || goesAbove ? 0 : 1)};
  placeCursor(start, start);
}

void TranscriptView::crossEdgeOfRow(bool ahead) {
  finishTyping();
  const Spot spot = cursorSpot();
  const QTextBlock own = textCursor().block();
  const int beyond = spot.line + (ahead ? 1 : -1);
  // An empty row goes only when the cursor is in it, since it may be there to be filled in.
  const std::optional<int> gone = own.text().trimmed().isEmpty() ? std::optional(spot.line)
                                  : (ahead ? own.next() : own.previous()).length() == 1
                                      ? std::optional(beyond)
                                      : std::nullopt;
  if (!gone) return moveCursor(ahead ? QTextCursor::NextCharacter : QTextCursor::PreviousCharacter);
  changeDraft(spot.page, [&](Draft& draft) {
    const DraftLine line = draft.at(*gone);
    const auto after = draft.erase(draft.begin() + *gone);
    if (after != draft.end() && (*gone == 0 || line.kind == after->kind))
      after->continues = line.continues && (*gone == 0 || after->continues);
  });
  const Spot place = ahead == (gone == spot.line) ? Spot{spot.page, *gone}
                                                  : Spot{spot.page, *gone - 1, Spot::kEnd};
  placeCursor(place, place);
}

}  // namespace olai::ui
