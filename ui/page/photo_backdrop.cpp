#include "ui/page/photo_backdrop.h"

#include <utility>

#include "ui/page/page_picture.h"

namespace olai::ui {

const QImage& PhotoBackdrop::imageFor(const std::shared_ptr<const Photo>& photo, QSize pixels) {
  if (std::exchange(photo_, photo) != photo) {
    whole_ = shown_ = QImage();
    shownFor_ = QSize();
  }
  if (!photo || isBusy_ || pixels == shownFor_) return shown_;
  isBusy_ = true;
  thread_.start([this, photo, pixels, known = whole_] {
    const QImage whole = known.isNull() ? imageOf(*photo) : known;
    const QImage shown = whole.isNull()
                             ? whole
                             : whole.scaled(pixels.boundedTo(whole.size()), Qt::IgnoreAspectRatio,
                                            Qt::SmoothTransformation);
    const auto take = [this, photo, pixels, whole, shown] {
      isBusy_ = false;
      if (photo == photo_) {
        whole_ = whole;
        shown_ = shown;
        shownFor_ = pixels;
      }
      improved();
    };
    QMetaObject::invokeMethod(&thread_, take, Qt::QueuedConnection);
  });
  return shown_;
}

}  // namespace olai::ui
