#pragma once

#include <QPainter>
#include <QPlainTextEdit>
#include <QTextBlock>

#include "core/document/draft.h"

namespace olai::ui {

/// Sets the tab stops so that every table's cells fit. A plain text editor has one set of them for
/// all its lines.
void lineUpCells(QPlainTextEdit& editor);

/// Rules the cells of a row, which lies at that place, in the painter's colour.
void paintCells(QPainter& painter, const QTextBlock& row, const QRectF& place);

/// Its rows make tables, whose cells a spreadsheet takes as text.
QString htmlOfDraft(const Draft& draft);

}  // namespace olai::ui
