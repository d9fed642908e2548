#pragma once

#include <QPainter>
#include <QPlainTextEdit>
#include <QTextBlock>

#include "core/document/draft.h"

namespace olai::ui {

/// In pixels: from a cell's text to its rule.
constexpr double kTranscriptCellPadding = 7;

/// Gives the editor a new document, in which each table has tab stops of its own.
QTextDocument& documentWithTables(QPlainTextEdit& editor);

/// Sets those so that the cells fit.
void lineUpCells(QPlainTextEdit& editor);

/// Rules the cells of a row, which lies at that place, in the painter's colour.
void paintCells(QPainter& painter, const QTextBlock& row, const QRectF& place);

/// Its rows make tables, whose cells a spreadsheet takes as text.
QString htmlOfDraft(const Draft& draft);

}  // namespace olai::ui
