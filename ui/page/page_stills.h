#pragma once

#include <QThreadPool>
#include <map>

#include "ui/page/page_painter.h"
#include "ui/page/page_stack.h"

namespace olai::ui {

/// Pictures of the pages around the open one, made on a thread of their own, so that scrolling only
/// copies pixels.
class PageStills {
 public:
  struct Style {
    PageStack::Fit fit;
    PageLook look;
    QPalette palette;
    double pixelRatio = 1;

    bool operator==(const Style&) const = default;
  };

  struct Still {
    QImage image;
    /// What it shows of the page.
    QRectF area;
  };

  /// It may be out of date. Null if there is none.
  const Still* of(const Sheet& sheet) const;
  /// Makes these, the first one first, and forgets all others but the open page's.
  void want(Notebook::Sheets sheets, const Sheet& open, const Style& style);
  /// Serves until a proper one has been made.
  void standIn(const SharedSheet& sheet, Still still);

  /// Called when one has been made.
  std::function<void(const Sheet&, const PageStack::Shape&)> made;

 private:
  struct Entry {
    Still still;
    std::weak_ptr<const Sheet> of{};
    Style style{};
  };

  void makeNext();

  std::map<std::string, Entry> entries_;
  std::vector<std::weak_ptr<const Sheet>> wanted_;
  Style style_;
  bool isBusy_ = false;
  /// Last, so that it finishes while the rest is still there.
  QThreadPool thread_;
};

}  // namespace olai::ui
