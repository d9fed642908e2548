#pragma once

#include <QSize>
#include <unordered_map>

#include "core/document/notebook.h"

namespace olai::ui {

/// Maps the pages of a note to one column of pixels.
class PageStack {
 public:
  struct Shape {
    static Shape of(const NotePage& page) { return {page.paper(), page.bounds()}; }
    /// Its paper, its ink and its origin.
    Box extent() const;

    /// Empty for an endless page.
    Box paper = kA4Page;
    Box ink{};
  };

  struct Fit {
    /// Pixels for each unit of the page.
    double zoomFor(const Shape& shape) const;
    bool operator==(const Fit&) const = default;

    QSize view;
    /// The user's own; a wide page gets less.
    double chosenZoom = 1;
    /// Until the user zooms, a sheet of paper is kept within the width.
    bool fitsPaper = true;
  };

  struct Slot {
    Shape shape;
    double zoom = 1;
    /// In the column: where the page begins, where its y is 0, and where the next begins.
    int top = 0;
    int origin = 0;
    int bottom = 0;
  };

  static constexpr double kLeastZoom = 0.25;
  /// In page units, beside the writing.
  static constexpr double kMargin = 42;

  /// A page is taken to be A4 until it has been seen.
  void setShape(const Sheet& sheet, const Shape& shape) { shapes_[sheet.id()] = shape; }
  void forgetShapes() { shapes_.clear(); }
  /// The open page keeps the zoom that it has.
  void arrange(const Notebook& notebook, const Fit& fit, double openZoom);

  const std::vector<Slot>& pages() const { return slots_; }
  /// The nearest.
  std::size_t pageAt(double y) const;

 private:
  std::unordered_map<std::string, Shape> shapes_;
  std::vector<Slot> slots_;
};

}  // namespace olai::ui
