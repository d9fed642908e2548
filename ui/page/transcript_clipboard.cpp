#include <QDropEvent>
#include <QMimeData>
#include <functional>
#include <utility>

#include "core/base/error.h"
#include "ui/common/qt_text.h"
#include "ui/page/transcript_tables.h"
#include "ui/page/transcript_view.h"

namespace olai::ui {
namespace {

/// Text from the transcript. X11 takes one for each selection, so pages that are not filled in are
/// laid out only if somebody pastes them.
class TranscriptClip : public QMimeData {
 public:
  /// One for each page.
  std::vector<std::function<Draft()>> parts;
  /// The id of the page, if there is only one.
  std::string sheet;
  /// It starts and ends with whole words, which want spaces around them wherever they go.
  bool isWholeWords = false;
  /// It has several cells of a table, and so is HTML too.
  bool hasCells = false;

  Draft lines() const {
    Draft all;
    for (const std::function<Draft()>& part : parts) {
      Draft draft = part();
      if (parts.size() > 1 && textOf(draft).empty()) continue;
      if (!all.empty() && draft.front().continues && draft.front().kind != Passage::Kind::Table) {
        all.back().spans.push_back({" "});
        std::ranges::move(draft.front().spans, std::back_inserter(all.back().spans));
        draft.erase(draft.begin());
      }
      std::ranges::move(draft, std::back_inserter(all));
    }
    return all;
  }

  QStringList formats() const override {
    return hasCells ? QStringList{"text/plain", "text/html"} : QStringList{"text/plain"};
  }

 protected:
  QVariant retrieveData(const QString& format, QMetaType /*type*/) const override {
    if (hasCells && format.startsWith("text/html")) return htmlOfDraft(lines());
    return format.startsWith("text/plain") ? toQt(textOf(lines())) : QVariant();
  }
};

Draft linesOfText(QString text, bool keepsTabs) {
  text.replace("\r\n", "\n");
  if (!keepsTabs) text.replace('\t', ' ');
  for (const char16_t end : {u'\r', u'\u2028', u'\u2029'}) text.replace(QChar(end), QChar('\n'));
  Draft lines;
  for (const QString& line : text.split('\n')) lines.push_back({.spans = {{line.toStdString()}}});
  return lines;
}

Draft withoutLinks(Draft lines) {
  for (DraftLine& line : lines) {
    for (DraftSpan& span : line.spans) span = {span.text};
  }
  return lines;
}

bool isLetterAt(const QTextDocument& document, int position) {
  const QChar letter = document.characterAt(position);
  return !letter.isNull() && !letter.isSpace();
}

}  // namespace

QMimeData* TranscriptView::createMimeDataFromSelection() const {
  const int start = textCursor().selectionStart();
  const int end = textCursor().selectionEnd();
  const Spot from = text_.spotAt(start);
  const Spot to = text_.spotAt(end);
  const Notebook::Sheets& sheets = session_.notebook().sheets();
  auto clip = std::make_unique<TranscriptClip>();
  for (std::size_t page = from.page; page <= to.page && page < sheets.size(); ++page) {
    const Spot first = page == from.page ? from : Spot{page};
    const Spot last = page == to.page ? to : Spot{page, Spot::kEnd, Spot::kEnd};
    const bool isInside = page != from.page && page != to.page;
    if (text_.isFilled(page) && (!isInside || text_.isOf(page, sheets[page]))) {
      clip->parts.emplace_back([draft = text_.read(first, last)] { return draft; });
    } else if (text_.positionOf(first) != text_.positionOf(last) || isInside) {
      clip->parts.emplace_back([sheet = sheets[page], options = options_] {
        try {
          return shownDraftOf(*sheet->page(), options);
        } catch (const Error&) {
          return Draft{{.spans = {{std::string(kNotYetRead)}}}};
        }
      });
    }
    if (from.page == to.page && text_.isFilled(page)) clip->sheet = sheets[page]->id();
  }
  const auto isBorder = [&](int position) {
    return !isLetterAt(*document(), position - 1) || !isLetterAt(*document(), position);
  };
  clip->isWholeWords = isBorder(start) && isBorder(end);
  clip->hasCells = textCursor().selectedText().contains('\t');
  return clip.release();
}

bool TranscriptView::canInsertFromMimeData(const QMimeData* source) const {
  // Files are the window's.
  return source->hasText() && localFilesIn(*source).empty();
}

void TranscriptView::insertFromMimeData(const QMimeData* source) {
  if (source == nullptr || !canInsertFromMimeData(source)) return;
  // All is taken now, since a new selection may destroy the source.
  const auto* clip = dynamic_cast<const TranscriptClip*>(source);
  const std::string sheet = clip != nullptr ? clip->sheet : "";
  const bool isWholeWords = clip != nullptr && clip->isWholeWords;
  const bool isOwn = clip != nullptr;
  const QString plain = source->text();
  Draft lines = isOwn ? clip->lines() : Draft();
  if (!beginTyping()) return;
  const Retyping now = typed();
  if (lines.empty()) lines = linesOfText(plain, isInRow());
  lines = sheet == session_.notebook().sheet()->id() ? forPasting(lines, *now.base, now.typed)
                                                     : withoutLinks(lines);
  if (isInRow() && (lines.size() > 1 || plain.contains('\t'))) return pasteInRow(lines, isOwn);
  const int position = textCursor().position();
  if (isWholeWords && isLetterAt(*document(), position - 1))
    lines.front().spans.insert(lines.front().spans.begin(), {" "});
  if (isWholeWords && isLetterAt(*document(), position)) lines.back().spans.push_back({" "});
  typeLines(lines);
}

void TranscriptView::cutText() {
  if (!textCursor().hasSelection()) return;
  copy();
  deleteText();
}

void TranscriptView::dropEvent(QDropEvent* event) {
  const QTextCursor target = cursorForPosition(event->position().toPoint());
  const bool isOwn = event->source() == this || event->source() == viewport();
  const bool moves = isOwn && event->dropAction() == Qt::MoveAction;
  const bool staysPut = moves && target.position() >= textCursor().selectionStart() &&
                        target.position() <= textCursor().selectionEnd();
  QDragLeaveEvent leave;
  dragLeaveEvent(&leave);
  if (isReadOnly() || staysPut || !canInsertFromMimeData(event->mimeData())) return event->ignore();
  const std::size_t steps = session_.notebook().stepsDone();
  const bool spansPages = text_.spotAt(textCursor().selectionStart()).page !=
                          text_.spotAt(textCursor().selectionEnd()).page;
  // Deleting across pages lays them out anew, which would lose the target, so that is a copy.
  if (moves && !spansPages) deleteText();
  setTextCursor(target);
  insertFromMimeData(event->mimeData());
  finishTyping();
  session_.joinStepsAfter(steps);
  // Else Qt would delete the selection too.
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

}  // namespace olai::ui
