#include "ui/page/page_stills.h"

#include <QPainter>

#include "core/base/error.h"
#include "core/base/system.h"
#include "ui/common/qt_text.h"
#include "ui/page/page_picture.h"

namespace olai::ui {
namespace {

PageStills::Still stillOf(const NotePage& page, const PageStills::Style& style) {
  constexpr double kMostPixels = 6e6;
  const PageStack::Shape shape = PageStack::Shape::of(page);
  const QRectF area = toQt(shape.extent().grown(shape.paper.empty() ? PageStack::kMargin : 0));
  const double scale = std::min(style.fit.zoomFor(shape) * style.pixelRatio,
                                std::sqrt(kMostPixels / (area.width() * area.height())));
  QImage image((area.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
  QPainter painter(&image);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.scale(scale, scale);
  painter.translate(-area.topLeft());
  const QImage photo = page.photo() && style.look.photos
                           ? imageOf(*page.photo())
                                 .scaled((toQt(page.photo()->place).size() * scale).toSize(),
                                         Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                           : QImage();
  paintPaper(painter, page, style.look, style.palette, area, scale / style.pixelRatio, photo);
  paintAllInk(painter, page, coloursOn(page, style.look, style.palette));
  painter.end();
  return {image, area};
}

}  // namespace

const PageStills::Still* PageStills::of(const Sheet& sheet) const {
  const auto entry = entries_.find(sheet.id());
  return entry != entries_.end() && !entry->second.still.image.isNull() ? &entry->second.still
                                                                        : nullptr;
}

void PageStills::want(Notebook::Sheets sheets, const Sheet& open, const Style& style) {
  std::erase_if(entries_, [&](const auto& entry) {
    return entry.first != open.id() && std::ranges::count(sheets, entry.first, &Sheet::id) == 0;
  });
  wanted_.assign(sheets.begin(), sheets.end());
  style_ = style;
  makeNext();
}

void PageStills::standIn(const SharedSheet& sheet, Still still) {
  Entry& entry = entries_[sheet->id()];
  if (entry.of.lock() != sheet) entry = {std::move(still)};
}

void PageStills::makeNext() {
  for (const std::weak_ptr<const Sheet>& wanted : wanted_) {
    const SharedSheet sheet = wanted.lock();
    if (isBusy_ || !sheet) continue;
    if (const Entry& entry = entries_[sheet->id()];
        entry.of.lock() == sheet && entry.style == style_)
      continue;
    isBusy_ = true;
    thread_.start([this, sheet, style = style_] {
      lowerThreadPriority();
      Entry entry{{}, sheet, style};
      PageStack::Shape shape;
      try {
        const SharedPage page = sheet->page();
        shape = PageStack::Shape::of(*page);
        entry.still = stillOf(*page, style);
      } catch (const Error&) {
        entry.still = {};  // Opening it will say what is wrong.
      }
      const auto take = [this, sheet, entry, shape] {
        isBusy_ = false;
        entries_[sheet->id()] = entry;
        made(*sheet, shape);
        makeNext();
      };
      QMetaObject::invokeMethod(&thread_, take, Qt::QueuedConnection);
    });
  }
}

}  // namespace olai::ui
