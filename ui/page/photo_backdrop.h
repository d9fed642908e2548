#pragma once

#include <QImage>
#include <QThreadPool>
#include <functional>
#include <memory>

#include "core/document/photo.h"

namespace olai::ui {

/// Decodes and scales the photo under the ink on a thread of its own.
class PhotoBackdrop {
 public:
  /// The best that there is for showing it this large, which is null at first. `photo` may be null.
  const QImage& imageFor(const std::shared_ptr<const Photo>& photo, QSize pixels);
  /// That photo as sharp as it is; null until it has been asked for and decoded.
  QImage wholeOf(const std::shared_ptr<const Photo>& photo) const {
    return photo == photo_ ? whole_ : QImage();
  }

  /// Called when there is a better one.
  std::function<void()> improved = [] {};

 private:
  std::shared_ptr<const Photo> photo_;
  /// That photo straightened, and the same at the size last asked for.
  QImage whole_;
  QImage shown_;
  QSize shownFor_;
  bool isBusy_ = false;
  /// Last, so that it finishes while the rest is still there.
  QThreadPool thread_;
};

}  // namespace olai::ui
