#pragma once

#include <QPixmap>
#include <unordered_map>

#include "ui/page/labels.h"
#include "ui/page/paper_painting.h"
#include "ui/page/photo_backdrop.h"
#include "ui/page/stroke_pictures.h"
#include "ui/pen/page_gestures.h"

namespace olai::ui {

/// Draws a session's page and the gesture in progress.
class PagePainter {
 public:
  PagePainter(const Session& session, const PageGestures& gestures)
      : session_(session), gestures_(gestures) {}

  /// The painter is in page units, `zoom` pixels each. `shown` is all that the viewport shows, and
  /// `exposed` the part to draw.
  void paint(QPainter& painter, const QPalette& palette, double zoom, const QRectF& shown,
             const QRectF& exposed);
  void paintGesture(QPainter& painter, const QPalette& palette, double zoom,
                    const QRectF& exposed) const;
  /// Whether paint() would have to leave the photo out for now, at so many device pixels a unit.
  bool awaitsPhoto(double scale);
  /// As last painted.
  const std::vector<Label>& labels() const { return labels_; }
  void forget(WordId word) { pictures_.erase(word); }
  void forgetAll() { pictures_.clear(); }

  QPixmap pictureOf(const Word& word, const QPalette& palette, QSize room, double pixelRatio) const;
  PageColours coloursIn(const QPalette& palette) const {
    return coloursOn(session_.page(), look, palette);
  }

  PageLook look;
  PhotoBackdrop backdrop;
  /// What a search has found on the page, and the place that it has come to.
  std::vector<Box> hits;
  std::vector<Box> currentHit;

 private:
  const QImage& photoAt(double scale);
  void paintHits(QPainter& painter) const;
  void paintReadAnew(QPainter& painter) const;
  void paintCached(QPainter& painter, const Word& word, bool groups, const PageColours& colours);
  void paintSelection(QPainter& painter, const QPalette& palette, const PageColours& colours) const;

  const Session& session_;
  const PageGestures& gestures_;
  std::vector<Label> labels_;
  /// Words as drawn at this zoom, and whether in groups, so that a frame costs copies and not
  /// curves.
  std::unordered_map<WordId, std::pair<QPixmap, bool>> pictures_;
  StrokePictures strokePictures_;
};

}  // namespace olai::ui
