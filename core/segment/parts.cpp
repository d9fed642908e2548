#include "core/segment/parts.h"

#include "core/ink/geometry.h"

namespace olai {

Parts wholeStrokes(const Indices& strokes) {
  Parts parts;
  for (const std::size_t stroke : strokes) parts.push_back({stroke});
  return parts;
}

Indices strokesOf(const Parts& parts) {
  Indices strokes;
  for (const StrokePart& part : parts) strokes.push_back(part.stroke);
  std::sort(strokes.begin(), strokes.end());
  strokes.erase(std::unique(strokes.begin(), strokes.end()), strokes.end());
  return strokes;
}

Ink inkOf(const Ink& ink, const Parts& parts) {
  Ink chosen;
  for (const StrokePart& part : parts) {
    const Stroke& stroke = ink[part.stroke];
    if (part.isWhole()) {
      chosen.push_back(stroke);
      continue;
    }
    const Box box = boundsOf(stroke);
    append(chosen, clipToColumn(stroke, std::lerp(box.left, box.right, part.from),
                                std::lerp(box.left, box.right, part.to)));
  }
  return chosen;
}

Parts coalesced(Parts parts) {
  std::sort(parts.begin(), parts.end());
  Parts merged;
  for (const StrokePart& part : parts) {
    if (!merged.empty() && merged.back().stroke == part.stroke && merged.back().to >= part.from) {
      merged.back().to = std::max(merged.back().to, part.to);
    } else {
      merged.push_back(part);
    }
  }
  return merged;
}

Parts without(const Parts& parts, const Parts& removed) {
  const Parts holes = coalesced(removed);
  Parts rest;
  for (StrokePart part : parts) {
    auto hole = std::lower_bound(holes.begin(), holes.end(), StrokePart{part.stroke, -1, -1});
    for (; hole != holes.end() && hole->stroke == part.stroke; ++hole) {
      if (hole->to <= part.from || hole->from >= part.to) continue;
      if (hole->from > part.from) rest.push_back({part.stroke, part.from, hole->from});
      part.from = hole->to;
    }
    if (part.from < part.to) rest.push_back(part);
  }
  return rest;
}

}  // namespace olai
