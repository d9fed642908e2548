#include <fmt/core.h>

#include "core/base/text.h"
#include "core/formats/unipen.h"

namespace olai {
namespace {

std::string quotedLabel(const std::string& label) {
  std::string text = "\"";
  for (const char letter : label) {
    if (letter == '"' || letter == '\\') text += '\\';
    text += letter == '\n' ? ' ' : letter;
  }
  return text + "\"";
}

std::string oneToken(std::string text) {
  std::replace_if(
      text.begin(), text.end(),
      [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '"'; }, '_');
  return text;
}

std::string rangeText(const Segment& segment, const InkFile& file) {
  const auto isWhole = [&](const TraceRange& range) {
    return range.end - range.begin == file.traces[range.trace].points.size();
  };
  std::vector<std::string> items;
  for (auto range = segment.ranges.begin(); range != segment.ranges.end(); ++range) {
    const std::size_t first = range->trace;
    if (!isWhole(*range)) {
      items.push_back(fmt::format("{0}:{1}-{0}:{2}", first, range->begin, range->end - 1));
      continue;
    }
    while (range + 1 != segment.ranges.end() && range[1].trace == range->trace + 1 &&
           isWhole(range[1]))
      ++range;
    items.push_back(first == range->trace ? std::to_string(first)
                                          : fmt::format("{}-{}", first, range->trace));
  }
  return join(items, ",");
}

}  // namespace

std::string writeUnipen(const InkFile& file) {
  const auto noted = [&](const char* name) {
    return file.notes.contains(name) ? file.notes.at(name) : "";
  };
  // Ink that came with y pointing up goes back as it was.
  const bool upward = noted("y-axis") == kYWasUp;
  std::string text = ".VERSION 1.0\n";
  if (file.format != InkFormat::Unipen || !noted("y-axis").empty()) {
    text += fmt::format(".COMMENT Y_AXIS {}\n", upward || noted("y-axis") == "up" ? "up" : "down");
  }
  if (!noted(kPagesNote).empty()) text += ".COMMENT PAGES " + oneToken(noted(kPagesNote)) + "\n";
  if (!noted(kMadeByNote).empty())
    text += ".COMMENT MADE_BY " + oneToken(noted(kMadeByNote)) + "\n";
  if (!noted("writer").empty()) text += ".WRITER_ID " + oneToken(noted("writer")) + "\n";
  std::vector<std::string> levels;
  for (const std::string& level : file.hierarchy) levels.push_back(oneToken(level));
  if (!levels.empty()) text += ".HIERARCHY " + join(levels, " ") + "\n";
  text += fmt::format(".COORD X Y{}{}\n", file.hasTime ? " T" : "", file.hasPressure ? " P" : "");
  // Each segment goes before its first stroke, in its old order; one without ink needs none to
  // follow it.
  std::size_t next = 0;
  const auto writeSegmentsUpTo = [&](std::size_t trace) {
    for (; next < file.segments.size(); ++next) {
      const Segment& segment = file.segments[next];
      if (!segment.ranges.empty() && segment.ranges.front().trace > trace) return;
      text += fmt::format(".SEGMENT {} {} ? {}\n", oneToken(segment.level),
                          segment.ranges.empty() ? "?" : rangeText(segment, file),
                          quotedLabel(segment.label));
    }
  };
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    writeSegmentsUpTo(i);
    if (trace.page != (i > 0 ? file.traces[i - 1].page : 0))
      text += fmt::format(".COMMENT PAGE {}\n", trace.page);
    if (trace.tool == Tool::Highlighter) text += ".COMMENT TOOL highlighter\n";
    if (trace.tool == Tool::Eraser) text += ".COMMENT TOOL eraser\n";
    if (trace.tool == Tool::Eraser && trace.width > 0)
      text += ".COMMENT ERASER_WIDTH " + formatNumber(trace.width) + "\n";
    text += trace.tool == Tool::Hover ? ".PEN_UP\n" : ".PEN_DOWN\n";
    for (Point point : trace.points) {
      point.y = upward ? -point.y : point.y;
      text += file.valuesOf(point) + "\n";
    }
    if (trace.tool != Tool::Hover) text += ".PEN_UP\n";
  }
  writeSegmentsUpTo(file.traces.size());
  return text + (file.strokeCount() == 0 ? ".PEN_DOWN\n.PEN_UP\n" : "");
}

}  // namespace olai
