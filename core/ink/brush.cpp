#include "core/ink/brush.h"

#include <charconv>

#include "core/ink/geometry.h"

namespace olai {

unsigned Brush::rgb() const {
  constexpr unsigned kPlainInk = 0x1c1c28;
  constexpr unsigned kPlainHighlight = 0xffe100;
  unsigned value = isHighlighter() ? kPlainHighlight : kPlainInk;
  if (!colour.empty()) std::from_chars(colour.data() + 1, colour.data() + colour.size(), value, 16);
  return value;
}

Box boundsOf(const Drawing& drawing) {
  Box box;
  for (const DrawnStroke& stroke : drawing)
    box.add(boundsOf(stroke.points).grown(stroke.brush.lineWidth()));
  return box;
}

}  // namespace olai
