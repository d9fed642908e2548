#include "ui/page/paper_painting.h"

#include <QPainter>

#include "ui/common/qt_text.h"
#include "ui/page/labels.h"

namespace olai::ui {
namespace {

/// In page units: a rule stands this far above each multiple of the ruling.
constexpr double kRuleOffset = 30;

void paintRules(QPainter& painter, const QRectF& exposed, double ruling, double zoom,
                const QColor& colour) {
  const double first = std::floor(exposed.top() / ruling);
  for (int row = 0; row < (exposed.height() + kRuleOffset) / ruling + 2; ++row) {
    const double y = (first + row) * ruling - kRuleOffset;
    if (y >= exposed.top() && y <= exposed.bottom())
      painter.fillRect(QRectF(exposed.left(), y, exposed.width(), 1 / zoom), colour);
  }
}

}  // namespace

PageColours coloursOn(const NotePage& page, const PageLook& look, const QPalette& palette) {
  return look.photos && page.photo() ? PageColours() : PageColours(palette);
}

void paintPaper(QPainter& painter, const NotePage& page, const PageLook& look,
                const QPalette& palette, const QRectF& exposed, double zoom, const QImage& photo) {
  // So that ink and labels show on any photo, even of a blackboard.
  constexpr double kPhotoOpacity = 0.7;
  const PageColours colours = coloursOn(page, look, palette);
  const QRectF all = exposed.adjusted(-2, -2, 2, 2);
  const QRectF paper = page.paper().empty() ? all : toQt(page.paper()) & all;
  painter.save();
  // Sharp edges are also far quicker to draw.
  painter.setRenderHint(QPainter::Antialiasing, false);
  if (paper != all) painter.fillRect(all, PageColours(palette).desk);
  painter.fillRect(paper, colours.paper);
  if (!page.photo() && !paper.isEmpty() && look.ruling > 0)
    paintRules(painter, paper, look.ruling, zoom, colours.rule);
  if (!photo.isNull()) {
    const QRectF place = toQt(page.photo()->place);
    const double pixels = place.width() * painter.deviceTransform().m11();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, std::abs(pixels - photo.width()) > 1);
    painter.setOpacity(kPhotoOpacity);
    painter.drawImage(place, photo);
  }
  painter.restore();
}

void paintAllInk(QPainter& painter, const NotePage& page, const PageColours& colours) {
  for (const auto& [id, word] : page.words()) {
    if (word->brushes.front().isHighlighter())
      paintDrawn(painter, word->ink.front(), word->brushes.front(), colours);
  }
  for (const auto& [id, word] : page.words()) {
    if (word->brushes.front().isHighlighter()) continue;
    for (const auto& [ink, colour, width] : colouredInk(page, *word, colours, false))
      paintInk(painter, ink, colour, width);
    if (page.isDoubtful(*word)) paintLabel(painter, doubtMarkOf(*word, colours));
  }
}

}  // namespace olai::ui
