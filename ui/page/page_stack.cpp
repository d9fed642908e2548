#include "ui/page/page_stack.h"

#include <algorithm>
#include <cmath>

namespace olai::ui {
namespace {

/// In pixels: half of the gap between two sheets, and the most that a page may take.
constexpr int kHalfGap = 6;
constexpr double kTallestPage = 2e6;
/// Of the view, under the last ink of an endless page.
constexpr double kRoomToWrite = 0.8;

}  // namespace

Box PageStack::Shape::extent() const {
  Box all = ink;
  all.add(paper);
  all.add(Point{});
  return all;
}

double PageStack::Fit::zoomFor(const Shape& shape) const {
  constexpr double kLeastFittedZoom = 0.5;
  if (!shape.paper.empty())
    return fitsPaper ? std::clamp((view.width() - 1) / shape.paper.width(), kLeastZoom, chosenZoom)
                     : chosenZoom;
  return std::min(chosenZoom, std::max(view.width() / (shape.extent().width() + kMargin + 1),
                                       kLeastFittedZoom));
}

void PageStack::arrange(const Notebook& notebook, const Fit& fit, double openZoom) {
  setShape(*notebook.sheet(), Shape::of(notebook.page()));
  slots_.clear();
  int top = 0;
  for (const SharedSheet& sheet : notebook.sheets()) {
    const Shape& shape = shapes_[sheet->id()];
    const double zoom = slots_.size() == notebook.pageNumber() ? openZoom : fit.zoomFor(shape);
    const auto pixels = [zoom](double length) {
      return static_cast<int>(std::ceil(std::min(length * zoom, kTallestPage)));
    };
    const bool isEndless = shape.paper.empty();
    const int origin = top + (isEndless ? 0 : kHalfGap) + pixels(-shape.extent().top);
    const int bottom = origin + pixels(shape.extent().bottom) +
                       (isEndless ? static_cast<int>(kRoomToWrite * fit.view.height()) : kHalfGap);
    slots_.push_back({shape, zoom, top, origin, bottom});
    top = bottom;
  }
}

std::size_t PageStack::pageAt(double y) const {
  const auto slot =
      std::ranges::upper_bound(slots_, y, {}, [](const Slot& each) { return 1.0 * each.bottom; });
  return std::min(static_cast<std::size_t>(slot - slots_.begin()), slots_.size() - 1);
}

}  // namespace olai::ui
