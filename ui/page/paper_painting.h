#pragma once

#include "ui/page/ink_painting.h"

namespace olai::ui {

/// How the page looks, apart from the theme.
struct PageLook {
  /// From one rule to the next, in page units; 0 for none.
  double ruling = 60;
  /// Whether each symbol's strokes are underlined together, or else get a colour and a label.
  bool groups = true;
  bool colours = false;
  /// Otherwise only the word in hand has those, and its reading.
  bool allWords = false;
  bool photos = true;

  bool operator==(const PageLook&) const = default;
};

/// Any thread may call these. The painter is in page units, `zoom` pixels each.

/// Those of the theme, or of white paper while a photo shows.
PageColours coloursOn(const NotePage& page, const PageLook& look, const QPalette& palette);
/// The desk, the paper, and its rules or its photo, which may be null.
void paintPaper(QPainter& painter, const NotePage& page, const PageLook& look,
                const QPalette& palette, const QRectF& exposed, double zoom, const QImage& photo);
/// With the marks of doubt.
void paintAllInk(QPainter& painter, const NotePage& page, const PageColours& colours);

}  // namespace olai::ui
