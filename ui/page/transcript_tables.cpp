#include "ui/page/transcript_tables.h"

#include <QTextLayout>
#include <cmath>
#include <utility>

#include "core/base/text.h"
#include "core/export/typeset.h"
#include "core/formats/xml.h"
#include "ui/common/qt_text.h"
#include "ui/page/transcript_text.h"

namespace olai::ui {
namespace {

using TabStops = QList<QTextOption::Tab>;

/// Qt's plain layout has one set of tab stops for all lines, and wraps them all. This lays a row
/// out again by its own stops, in one line that may need scrolling.
class RowLayout : public QPlainTextDocumentLayout {
 public:
  using QPlainTextDocumentLayout::QPlainTextDocumentLayout;

  void setWidestRow(double width) {
    if (std::exchange(widestRow_, width) != width) emit documentSizeChanged(documentSize());
  }

  QSizeF documentSize() const override {
    return QPlainTextDocumentLayout::documentSize().expandedTo({widestRow_, 0});
  }

  QRectF blockBoundingRect(const QTextBlock& block) const override {
    const QRectF plain = QPlainTextDocumentLayout::blockBoundingRect(block);
    if (!block.isValid()) return plain;
    const TabStops stops = block.blockFormat().tabPositions();
    QTextLayout& layout = *block.layout();
    QTextOption option = layout.textOption();
    if (stops.empty() || option.tabs() == stops || layout.lineCount() == 0) return plain;
    const QPointF place = layout.lineAt(0).position();
    option.setTabs(stops);
    option.setWrapMode(QTextOption::NoWrap);
    layout.setTextOption(option);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setLeadingIncluded(true);
    line.setLineWidth(stops.back().position);
    line.setPosition(place);
    layout.endLayout();
    if (block.lineCount() != 1) {
      QTextBlock(block).setLineCount(1);
      emit document()->documentLayout()->documentSizeChanged(documentSize());
    }
    return QPlainTextDocumentLayout::blockBoundingRect(block);
  }

 private:
  double widestRow_ = 0;
};

TabStops stopsFor(const std::vector<QTextBlock>& rows, const QFontMetricsF& metrics) {
  QList<qreal> widths;
  for (const QTextBlock& row : rows) {
    const QStringList cells = row.text().split('\t');
    widths.resize(std::max(widths.size(), cells.size()));
    for (qsizetype i = 0; i < cells.size(); ++i)
      widths[i] = std::max(widths[i], std::ceil(metrics.horizontalAdvance(cells[i])));
  }
  TabStops stops;
  for (qreal place = 0; const qreal width : widths)
    stops.emplace_back(place += width + 2 * kTranscriptCellPadding, QTextOption::LeftTab);
  return stops;
}

}  // namespace

QTextDocument& documentWithTables(QPlainTextEdit& editor) {
  auto* document = new QTextDocument(&editor);
  document->setDocumentLayout(new RowLayout(document));
  editor.setDocument(document);
  return *document;
}

void lineUpCells(QPlainTextEdit& editor) {
  QFont font = editor.font();
  font.setPixelSize(TranscriptText::kRowPixels);
  const QFontMetricsF metrics(font);
  std::vector<QTextBlock> rows;
  double widest = 0;
  for (QTextBlock block = editor.document()->begin(); block.isValid(); block = block.next()) {
    if (!TranscriptText::isRow(block)) continue;
    rows.push_back(block);
    if (TranscriptText::isRow(block.next())) continue;
    const TabStops stops = stopsFor(rows, metrics);
    widest = std::max(widest, stops.back().position + editor.document()->documentMargin());
    for (const QTextBlock& row : std::exchange(rows, {})) {
      QTextBlockFormat format = row.blockFormat();
      if (format.tabPositions() == stops) continue;
      format.setTabPositions(stops);
      QTextCursor(row).setBlockFormat(format);
    }
  }
  dynamic_cast<RowLayout&>(*editor.document()->documentLayout()).setWidestRow(widest);
}

void paintCells(QPainter& painter, const QTextBlock& row, const QRectF& place) {
  const TabStops stops = row.blockFormat().tabPositions();
  const qsizetype cells = std::min(row.text().count('\t') + 1, stops.size());
  const QRectF lines = row.layout()->boundingRect();
  const double origin = place.left() + row.document()->documentMargin() - kTranscriptCellPadding;
  double left = 0;
  for (qsizetype i = 0; i < cells; left = stops[i++].position)
    painter.drawRect(QRectF(origin + left, place.top(), stops[i].position - left, lines.height()));
}

QString htmlOfDraft(const Draft& draft) {
  std::string html = "<meta charset=\"utf-8\">\n";
  Typescript::Table table;
  const auto endTable = [&] {
    if (!table.rows.empty())
      html += htmlOf(std::exchange(table, {}), tamil(),
                     [](const Script& script) { return script.languageTag(); });
  };
  for (const DraftLine& line : draft) {
    const std::string text = line.text();
    if (line.kind != Passage::Kind::Table || !line.continues) endTable();
    if (line.kind != Passage::Kind::Table) {
      html += "<p>" + escapeXml(text) + "</p>\n";
      continue;
    }
    table.rows.emplace_back();
    for (const std::string_view cell : split(text, '\t'))
      table.rows.back().push_back({{{&tamil(), std::string(cell)}}});
  }
  endTable();
  return toQt(html);
}

}  // namespace olai::ui
