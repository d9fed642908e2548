#include "ui/page/transcript_text.h"

#include <QScopedValueRollback>
#include <algorithm>
#include <map>

#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

enum DraftProperty { LinkProperty = QTextFormat::UserProperty, KindProperty, ContinuesProperty };

Passage::Kind kindOfBlock(const QTextBlockFormat& format) {
  return static_cast<Passage::Kind>(format.intProperty(KindProperty));
}

Anchor linkIn(const QTextFragment& fragment) {
  return fragment.charFormat().property(LinkProperty).toUInt();
}

/// How many items two lists share at their start and at their end, leaving at least one of each.
template <typename Before, typename After, typename Same>
std::pair<std::size_t, std::size_t> sharedEnds(const Before& before, const After& after,
                                               const Same& same) {
  const std::size_t common = std::min(before.size(), after.size());
  std::size_t head = 0;
  std::size_t tail = 0;
  while (head + 1 < common && same(before[head], after[head])) ++head;
  while (head + tail + 1 < common &&
         same(before[before.size() - 1 - tail], after[after.size() - 1 - tail]))
    ++tail;
  return {head, tail};
}

}  // namespace

TranscriptText::TranscriptText(QTextDocument& document) : document_(document) { clear(); }

void TranscriptText::clear() {
  pages_ = {Page()};
  released_.reset();
  replace(0, document_.blockCount(), pages_[0].draft);
}

bool TranscriptText::hasPages(const Notebook::Sheets& sheets) const {
  return std::ranges::equal(pages_, sheets, {}, &Page::id, &Sheet::id);
}

void TranscriptText::setPages(const Notebook::Sheets& sheets) {
  const auto [head, tail] =
      sharedEnds(pages_, sheets,
                 [](const Page& page, const SharedSheet& sheet) { return page.id == sheet->id(); });
  const std::size_t last = pages_.size() - tail - 1;
  const int first = firstBlock(head);
  const int count = firstBlock(last) + lineCount(last) - first;
  std::vector<Page> pages;
  Draft lines;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    if (i < head || i + tail >= sheets.size()) {
      pages.push_back(std::move(pages_[i < head ? i : i + pages_.size() - sheets.size()]));
      continue;
    }
    const Draft& own = pages.emplace_back(Page{sheets[i]->id()}).draft;
    if (i > head) lines.emplace_back();
    lines.insert(lines.end(), own.begin(), own.end());
  }
  replace(first, count, lines);
  pages_ = std::move(pages);
}

bool TranscriptText::isOf(std::size_t page, const SharedSheet& sheet) const {
  return page < pages_.size() && pages_[page].of.lock() == sheet && released_ != page;
}

void TranscriptText::fill(std::size_t page, const SharedSheet& sheet, std::optional<Draft> draft) {
  Page fresh{sheet->id(), sheet, draft.has_value()};
  if (draft) fresh.draft = std::move(*draft);
  const Draft& was = pages_[page].draft;
  if (released_ == page) {
    replace(firstBlock(page), lineCount(page), fresh.draft);
    released_.reset();
  } else if (was != fresh.draft) {
    const auto [head, tail] = sharedEnds(was, fresh.draft, std::equal_to());
    replace(firstBlock(page) + static_cast<int>(head), static_cast<int>(was.size() - head - tail),
            Draft(fresh.draft.begin() + static_cast<std::ptrdiff_t>(head),
                  fresh.draft.end() - static_cast<std::ptrdiff_t>(tail)));
  }
  pages_[page] = std::move(fresh);
}

void TranscriptText::replace(int first, int count, const Draft& lines) {
  const QScopedValueRollback filling(isFilling_, true);
  const QTextBlock last = document_.findBlockByNumber(first + count - 1);
  QTextCursor cursor(document_.findBlockByNumber(first));
  cursor.setPosition(last.position() + last.length() - 1, QTextCursor::KeepAnchor);
  cursor.beginEditBlock();
  cursor.removeSelectedText();
  for (const DraftLine& line : lines) {
    if (&line != lines.data()) cursor.insertBlock(QTextBlockFormat(), QTextCharFormat());
    cursor.setBlockFormat(formatOf(line));
    insert(cursor, line.spans);
  }
  cursor.endEditBlock();
}

QTextBlockFormat TranscriptText::formatOf(const DraftLine& line) {
  QTextBlockFormat format;
  format.setProperty(KindProperty, static_cast<int>(line.kind));
  format.setProperty(ContinuesProperty, line.continues);
  return format;
}

bool TranscriptText::isRow(const QTextBlock& block) {
  return block.isValid() && kindOfBlock(block.blockFormat()) == Passage::Kind::Table;
}

void TranscriptText::insert(QTextCursor& cursor, const std::vector<DraftSpan>& spans) const {
  QTextCharFormat plain;
  if (kindOfBlock(cursor.blockFormat()) == Passage::Kind::Heading) plain.setFontWeight(QFont::Bold);
  if (kindOfBlock(cursor.blockFormat()) == Passage::Kind::Labels) plain.setFontItalic(true);
  if (isRow(cursor.block())) plain.setProperty(QTextFormat::FontPixelSize, kRowPixels);
  for (const DraftSpan& span : spans) {
    QTextCharFormat format = plain;
    if (span.link != 0) format.setProperty(LinkProperty, span.link);
    if (span.isDoubtful) {
      format.setForeground(doubt_);
      format.setUnderlineStyle(QTextCharFormat::DotLine);
    }
    QString text = toQt(span.text);
    // Qt would start a block at these, and at the two marks that it keeps for frames.
    for (const char16_t mark : {u'\n', u'\r', u'\u2028', u'\u2029', u'\xfdd0', u'\xfdd1'})
      text.replace(QChar(mark), QChar(' '));
    cursor.insertText(text, format);
  }
}

Draft TranscriptText::read(const Spot& from, const Spot& to) const {
  const int start = positionOf(from);
  const int end = positionOf(to);
  Draft lines;
  for (QTextBlock block = document_.findBlock(start); block.isValid() && block.position() <= end;
       block = block.next()) {
    const QTextBlockFormat format = block.blockFormat();
    DraftLine& line =
        lines.emplace_back(DraftLine{kindOfBlock(format), format.boolProperty(ContinuesProperty)});
    for (auto each = block.begin(); !each.atEnd(); ++each) {
      const QTextFragment fragment = each.fragment();
      const int first = std::max(start - fragment.position(), 0);
      const int count = std::min(end - fragment.position(), fragment.length()) - first;
      if (count > 0)
        line.spans.push_back({fragment.text().mid(first, count).toStdString(), linkIn(fragment),
                              fragment.charFormat().underlineStyle() == QTextCharFormat::DotLine});
    }
  }
  return lines;
}

int TranscriptText::lineCount(std::size_t page) const {
  if (released_ != page) return static_cast<int>(pages_[page].draft.size());
  int others = 0;
  for (std::size_t i = 0; i < pages_.size(); ++i) others += i == page ? 0 : lineCount(i) + 1;
  return document_.blockCount() - others;
}

int TranscriptText::firstBlock(std::size_t page) const {
  int block = 0;
  for (std::size_t i = 0; i < page; ++i) block += lineCount(i) + 1;
  return block;
}

TranscriptText::Spot TranscriptText::spotAt(int position) const {
  const QTextBlock block = document_.findBlock(position);
  Spot spot{0, block.blockNumber(), position - block.position()};
  while (spot.page + 1 < pages_.size() && spot.line >= lineCount(spot.page))
    spot.line -= lineCount(spot.page++) + 1;
  if (spot.line < 0) return {spot.page};
  return !isFilled(spot.page) && spot.column > 0 ? Spot{spot.page, Spot::kEnd, Spot::kEnd} : spot;
}

int TranscriptText::positionOf(const Spot& spot) const {
  const int lines = lineCount(spot.page);
  const QTextBlock block =
      document_.findBlockByNumber(firstBlock(spot.page) + std::min(spot.line, lines - 1));
  return block.position() +
         std::min(spot.line < lines ? spot.column : Spot::kEnd, block.length() - 1);
}

std::optional<std::size_t> TranscriptText::pageAfter(const QTextBlock& block) const {
  if (block.length() > 1) return std::nullopt;
  const std::size_t page = spotAt(block.position()).page;
  return firstBlock(page) > block.blockNumber() ? std::optional(page) : std::nullopt;
}

Anchor TranscriptText::linkAt(int position) const {
  for (auto each = document_.findBlock(position).begin(); !each.atEnd(); ++each) {
    const QTextFragment fragment = each.fragment();
    if (linkIn(fragment) != 0 && (fragment.contains(position) || fragment.contains(position - 1)))
      return linkIn(fragment);
  }
  return 0;
}

QTextCursor TranscriptText::find(std::size_t page, Anchor link) const {
  QTextBlock block = document_.findBlockByNumber(firstBlock(page));
  for (int line = lineCount(page); line > 0; --line, block = block.next()) {
    for (auto each = block.begin(); !each.atEnd(); ++each) {
      if (linkIn(each.fragment()) != link) continue;
      QTextCursor cursor(&document_);
      cursor.setPosition(each.fragment().position());
      cursor.setPosition(cursor.position() + each.fragment().length(), QTextCursor::KeepAnchor);
      return cursor;
    }
  }
  return {};
}

}  // namespace olai::ui
