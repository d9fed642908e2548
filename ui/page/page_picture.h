#pragma once

#include <QImage>

#include "core/document/note_page.h"

namespace olai::ui {

/// Pictures of pages. Any thread may make them.

/// The sheet alone, as it lies under the ink; null if it is damaged.
QImage imageOf(const Photo& photo);
/// All of the picture.
QImage wholeImageOf(const Photo& photo);
/// That part of the page on white paper, `scale` pixels for each unit.
QImage imageOf(const NotePage& page, const Box& area, double scale);
/// The page's paper, or else its ink with a margin.
Box sheetOf(const NotePage& page);
/// The upper part of the page, of this size.
QImage thumbnailOf(const NotePage& page, QSize size);

}  // namespace olai::ui
