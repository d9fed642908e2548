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

/// In pixels: from a cell's text to its rule.
constexpr double kTranscriptCellPadding = 7;

}  // namespace

void lineUpCells(QPlainTextEdit& editor) {
  QTextDocument& document = *editor.document();
  const QFontMetricsF metrics(editor.font());
  QList<qreal> stops;
  for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
    const QStringList cells =
        TranscriptText::isRow(block) ? block.text().split('\t') : QStringList();
    stops.resize(std::max(stops.size(), cells.size()));
    for (qsizetype i = 0; i < cells.size(); ++i)
      stops[i] = std::max(
          stops[i], std::ceil(metrics.horizontalAdvance(cells[i])) + 2 * kTranscriptCellPadding);
  }
  for (qsizetype i = 1; i < stops.size(); ++i) stops[i] += stops[i - 1];
  QTextOption option = document.defaultTextOption();
  if (option.tabArray() == stops) return;
  option.setTabArray(stops);
  document.setDefaultTextOption(option);
}

void paintCells(QPainter& painter, const QTextBlock& row, const QRectF& place) {
  const QList<qreal> stops = row.document()->defaultTextOption().tabArray();
  const qsizetype cells = std::min(row.text().count('\t') + 1, stops.size());
  const QRectF lines = row.layout()->boundingRect();
  const double origin = place.left() + row.document()->documentMargin() - kTranscriptCellPadding;
  // A row that is too wide for the view runs on, and then only its outline is true.
  const bool wraps = row.layout()->lineCount() > 1;
  double left = 0;
  for (qsizetype i = wraps ? cells - 1 : 0; i >= 0 && i < cells; left = stops[i++])
    painter.drawRect(QRectF(origin + left, place.top(),
                            wraps ? place.width() - 2 * origin : stops[i] - left, lines.height()));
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
