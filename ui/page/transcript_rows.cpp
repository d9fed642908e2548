// Editing a table. No edit moves a cell into another column.

#include <QTextBlock>
#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "ui/page/transcript_view.h"

namespace olai::ui {
namespace {

int cellOf(const QTextCursor& cursor) {
  return static_cast<int>(cursor.block().text().left(cursor.positionInBlock()).count('\t'));
}

QTextCursor endOfCell(const QTextBlock& row, qsizetype cell) {
  QTextCursor cursor(row);
  cursor.setPosition(row.position() + static_cast<int>(row.text().section('\t', 0, cell).size()));
  return cursor;
}

bool isBlank(const QTextBlock& row) { return row.text().trimmed().isEmpty(); }

bool hasRoomFor(const DraftLine& line, const QTextBlock& row, int column) {
  const qsizetype last = column + std::ranges::count(line.text(), '\t');
  return TranscriptText::isRow(row) && row.text().section('\t', column, last).trimmed().isEmpty();
}

/// Between two positions in one line. A row keeps its borders.
void emptyBetween(const QTextBlock& line, int from, int to) {
  const bool isRow = TranscriptText::isRow(line);
  QTextCursor cursor(line);
  for (int position = to; position-- > from;) {
    if (isRow && line.document()->characterAt(position) == '\t') continue;
    cursor.setPosition(position);
    cursor.setPosition(position + 1, QTextCursor::KeepAnchor);
    cursor.removeSelectedText();
  }
}

/// An empty one with the same cells.
QTextBlock insertRow(const QTextBlock& beside, bool above) {
  const QString borders(beside.text().count('\t'), '\t');
  QTextBlockFormat later = TranscriptText::formatOf({Passage::Kind::Table, true});
  later.setTabPositions(beside.blockFormat().tabPositions());
  QTextCursor cursor(beside);
  if (!above) cursor.movePosition(QTextCursor::EndOfBlock);
  cursor.insertBlock(later);
  if (above) cursor.movePosition(QTextCursor::PreviousBlock);
  cursor.insertText(borders, QTextCharFormat());
  return cursor.block();
}

}  // namespace

bool TranscriptView::isInRow() const {
  return !textCursor().hasSelection() && TranscriptText::isRow(textCursor().block());
}

bool TranscriptView::focusNextPrevChild(bool next) {
  return (isInRow() && !isReadOnly() && goToCell(next)) || QPlainTextEdit::focusNextPrevChild(next);
}

bool TranscriptView::goToCell(bool next) {
  finishTyping();
  QTextBlock row = textCursor().block();
  qsizetype cell = cellOf(textCursor()) + (next ? 1 : -1);
  if (cell < 0 || cell > row.text().count('\t')) {
    if (!TranscriptText::isRow(next ? row.next() : row.previous())) {
      if (!next || isBlank(row)) return false;
      moveCursor(QTextCursor::EndOfBlock);
      addRow();
      return true;
    }
    row = next ? row.next() : row.previous();
    cell = next ? 0 : row.text().count('\t');
  }
  setTextCursor(endOfCell(row, cell));
  return true;
}

void TranscriptView::removeSelection() {
  QTextCursor cursor = textCursor();
  const int from = cursor.selectionStart();
  const int to = cursor.selectionEnd();
  const QTextBlock first = document()->findBlock(from);
  const QTextBlock last = document()->findBlock(to);
  const bool takesFirst = from == first.position() && first != last;
  const bool keepsFirstRow = TranscriptText::isRow(first) && !takesFirst;
  const bool endsTable = to + 1 == last.position() + last.length() &&
                         !TranscriptText::isRow(last.next()) && first != last;
  const bool keepsLastRow =
      TranscriptText::isRow(last) && !(endsTable && !TranscriptText::isRow(first.previous()));
  const QTextBlockFormat format = last.blockFormat();
  if (!keepsFirstRow && !keepsLastRow) {
    const bool wasRow = TranscriptText::isRow(first) || TranscriptText::isRow(last);
    cursor.removeSelectedText();
    if (wasRow && takesFirst) cursor.setBlockFormat(TranscriptText::formatOf({}));
    return;
  }
  const int rest = std::max(from, last.position());
  const int between = takesFirst ? from : first.position() + first.length();
  emptyBetween(last, rest, to);
  if (between < rest) {
    cursor.setPosition(between);
    cursor.setPosition(rest, QTextCursor::KeepAnchor);
    cursor.removeSelectedText();
    cursor.setBlockFormat(format);
  }
  if (from < rest && !takesFirst) emptyBetween(first, from, between - 1);
  cursor.setPosition(from);
  setTextCursor(cursor);
}

void TranscriptView::pasteInRow(Draft lines, bool isOwn) {
  const auto isRow = [](const DraftLine& line) { return line.kind == Passage::Kind::Table; };
  // A spreadsheet ends even one cell so.
  const bool endsLine = lines.size() > 1 && lines.back().text().empty();
  if (endsLine) lines.pop_back();
  const auto end =
      isOwn && isRow(lines.front()) ? std::ranges::find_if_not(lines, isRow) : lines.end();
  Draft after(end, lines.end());
  lines.erase(end, lines.end());
  const QTextCursor cursor = textCursor();
  const bool goesAbove = endsLine && cursor.atBlockStart() && !isBlank(cursor.block()) &&
                         lines.front().text().find('\t') != std::string::npos;
  typeCells(lines, isOwn && isRow(lines.front()) ? 0 : cellOf(cursor), goesAbove);
  if (after.empty()) return;
  moveCursor(QTextCursor::EndOfBlock);
  after.emplace(after.begin());
  typeLines(after);
}

void TranscriptView::typeCells(const Draft& lines, int laterColumn, bool above) {
  QTextCursor cursor = textCursor();
  if (above) cursor = QTextCursor(insertRow(cursor.block(), true));
  for (const DraftLine& line : lines) {
    if (&line != lines.data()) {
      const QTextBlock next = cursor.block().next();
      cursor =
          endOfCell(hasRoomFor(line, next, laterColumn) ? next : insertRow(cursor.block(), false),
                    laterColumn);
    }
    bool entersCell = false;
    for (const DraftSpan& span : line.spans) {
      for (bool isLater = false; const std::string_view text : split(span.text, '\t')) {
        if (std::exchange(isLater, true)) {
          const int cell = cellOf(cursor) + 1;
          cursor = endOfCell(cursor.block(), cell);
          if (cellOf(cursor) < cell) text_.insert(cursor, {{"\t"}});
          entersCell = true;
        }
        if (text.empty()) continue;
        if (std::exchange(entersCell, false) &&
            document()->characterAt(cursor.position() - 1) != '\t')
          text_.insert(cursor, {{" "}});
        text_.insert(cursor, {{std::string(text), span.link, span.isDoubtful}});
      }
    }
  }
  setTextCursor(cursor);
  keepTyping();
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
  const bool leaves = isBlank(row) && !TranscriptText::isRow(row.next());
  if (leaves) {
    changeDraft(spot.page, [&](Draft& draft) { draft.at(spot.line) = {}; });
    return placeCursor({spot.page, spot.line}, {spot.page, spot.line});
  }
  if (!beginTyping()) return;
  setTextCursor(QTextCursor(insertRow(textCursor().block(), spot.column == 0)));
  finishTyping();
}

void TranscriptView::crossEdgeOfRow(bool ahead) {
  finishTyping();
  const Spot spot = cursorSpot();
  const QTextBlock own = textCursor().block();
  const int beyond = spot.line + (ahead ? 1 : -1);
  // An empty row goes only when the cursor is in it, since it may be there to be filled in.
  const std::optional<int> gone = isBlank(own) ? std::optional(spot.line)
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
