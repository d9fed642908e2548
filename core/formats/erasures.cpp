#include "core/formats/erasures.h"

#include "core/base/text.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// An eraser is never drawn exactly over a line, and a crumb this small is no letter.
constexpr double kLeastShareLeft = 0.12;

struct Eraser {
  const Trace* trace;
  Box reach;

  bool covers(const Point& point) const {
    return reach.contains(point) && distanceToStroke(point, trace->points) <= trace->width / 2;
  }
};

void addUncovered(std::size_t index, const Stroke& stroke, const std::vector<Eraser>& erasers,
                  std::vector<TraceRange>& ranges) {
  const Box box = boundsOf(stroke);
  std::vector<Eraser> near;
  std::ranges::copy_if(erasers, std::back_inserter(near),
                       [&](const Eraser& eraser) { return eraser.reach.meets(box); });
  for (std::size_t end = stroke.size(), at = end + 1; at-- > 0;) {
    if (at > 0 && std::ranges::none_of(
                      near, [&](const Eraser& eraser) { return eraser.covers(stroke[at - 1]); }))
      continue;
    if (static_cast<double>(end - at) > kLeastShareLeft * static_cast<double>(stroke.size()))
      ranges.push_back({index, at, end});
    end = at - 1;
  }
}

}  // namespace

std::vector<TraceRange> unerasedRanges(const InkFile& file) {
  std::vector<TraceRange> ranges;
  std::map<std::size_t, std::vector<Eraser>> laterErasers;
  for (std::size_t i = file.traces.size(); i-- > 0;) {
    const Trace& trace = file.traces[i];
    if (trace.tool == Tool::Eraser)
      laterErasers[trace.page].push_back({&trace, boundsOf(trace.points).grown(trace.width / 2)});
    if (trace.tool == Tool::Pen) addUncovered(i, trace.points, laterErasers[trace.page], ranges);
  }
  std::reverse(ranges.begin(), ranges.end());
  return ranges;
}

PagedFile::PagedFile(const InkFile& file) : file_(file), shown_(file.pageCount()) {
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    if (trace.tool == Tool::Highlighter) shown_[trace.page].push_back({i, 0, trace.points.size()});
  }
  for (const TraceRange& range : unerasedRanges(file))
    shown_[file.traces[range.trace].page].push_back(range);
}

Stroke PagedFile::pointsOf(const TraceRange& range) const {
  const Stroke& points = file_.traces[range.trace].points;
  return {points.data() + range.begin, points.data() + range.end};
}

PageInk PagedFile::writingOn(std::size_t page) const {
  PageInk writing;
  for (const TraceRange& range : shown_[page]) {
    const Trace& trace = file_.traces[range.trace];
    if (trace.tool != Tool::Pen || trace.isDrawing) continue;
    writing.isTraced |= trace.isTraced;
    writing.ink.push_back(pointsOf(range));
    writing.traces.push_back(range.trace);
  }
  return writing;
}

std::vector<PageInk> pagesOf(const InkFile& file) {
  const PagedFile paged(file);
  std::vector<PageInk> pages;
  while (pages.size() < paged.count()) pages.push_back(paged.writingOn(pages.size()));
  return pages;
}

bool isReadBySegment(const InkFile& file, bool symbols) {
  return !file.segments.empty() && (file.format == InkFormat::Unipen || symbols);
}

void UnreadInk::add(const InkFile& file, bool symbols) {
  std::vector<bool> visible(file.traces.size());
  for (const TraceRange& range : unerasedRanges(file)) visible[range.trace] = true;
  std::vector<bool> wanted(file.traces.size(), !isReadBySegment(file, symbols));
  for (const Segment& segment : file.segments) {
    if (segment.level != file.hierarchy.front()) continue;
    for (const TraceRange& range : segment.ranges) wanted[range.trace] = true;
  }
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    if (file.traces[i].tool == Tool::Highlighter) ++highlights;
    if (file.traces[i].tool != Tool::Pen) continue;
    erased += visible[i] ? 0 : 1;
    outsideSegments += visible[i] && !wanted[i] ? 1 : 0;
  }
}

std::vector<std::string> UnreadInk::sentences() const {
  std::vector<std::string> notes;
  if (highlights > 0) notes.push_back(counted(highlights, "highlighter stroke") + " went unread");
  if (erased > 0) notes.push_back(counted(erased, "erased stroke") + " went unread");
  if (outsideSegments > 0)
    notes.push_back(counted(outsideSegments, "stroke") + " outside any segment went unread");
  return notes;
}

std::vector<std::string> unreadInk(const InkFile& file, bool symbols) {
  UnreadInk unread;
  unread.add(file, symbols);
  return unread.sentences();
}

}  // namespace olai
