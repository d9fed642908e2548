#include <fmt/core.h>

#include "core/base/text.h"
#include "core/formats/inkml.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

std::string annotation(const std::string& type, const std::string& text) {
  return fmt::format("<annotation type=\"{}\">{}</annotation>\n", escapeXml(type), escapeXml(text));
}

/// Empty for the default brush.
std::string brushProperties(const Trace& trace) {
  std::string text;
  const auto add = [&](bool wanted, const char* name, const std::string& value) {
    if (wanted)
      text += fmt::format("<brushProperty name=\"{}\" value=\"{}\"/>", name, escapeXml(value));
  };
  add(!trace.colour.empty(), "color", trace.colour);
  add(trace.width > 0, "width", formatNumber(trace.width));
  add(trace.tool == Tool::Highlighter, "rasterOp", "maskPen");
  add(trace.tool == Tool::Eraser, "tool", "eraser");
  add(trace.isTraced, "olai-traced", "true");
  add(trace.isDrawing, "olai-drawing", "true");
  return text;
}

/// Between tags a quote needs no escape, and a page's notes are mostly quotes.
std::string shortAnnotation(const std::string& type, const std::string& text) {
  std::vector<std::string> parts;
  for (const std::string_view part : split(text, '"')) parts.push_back(escapeXml(part));
  return fmt::format("<annotation type=\"{}\">{}</annotation>\n", escapeXml(type),
                     join(parts, "\""));
}

std::string groupOf(const Segment& segment, const InkFile& file, const std::string& prefix) {
  std::string text =
      "<traceGroup>\n" + annotation("level", segment.level) + annotation("truth", segment.label);
  for (const auto& [type, note] : segment.notes)
    text += (prefix.empty() ? annotation : shortAnnotation)(type, note);
  for (const TraceRange& range : segment.ranges) {
    const bool whole = range.end - range.begin == file.traces[range.trace].points.size();
    text +=
        fmt::format("<traceView traceDataRef=\"#{}t{}\"{}/>\n", prefix, range.trace,
                    whole ? "" : fmt::format(" from=\"{}\" to=\"{}\"", range.begin + 1, range.end));
  }
  return text + "</traceGroup>\n";
}

/// With the channels that the file has.
std::string contextOf(const std::string& id, const InkFile& file) {
  std::string text =
      "<context xml:id=\"" + id +
      "\"><traceFormat>\n"
      "<channel name=\"X\" type=\"decimal\"/>\n<channel name=\"Y\" type=\"decimal\"/>\n";
  if (file.hasTime) text += "<channel name=\"T\" type=\"decimal\" units=\"ms\"/>\n";
  if (file.hasPressure) text += "<channel name=\"F\" type=\"decimal\" min=\"0\" max=\"1\"/>\n";
  return text + "</traceFormat></context>\n";
}

/// Whether it is what tracing gives: places to a tenth of a unit, and nothing else.
bool isBareTracing(const Trace& trace) {
  constexpr double kFurthest = 1e5;
  const auto isInTenths = [](double value) {
    return std::abs(value) < kFurthest && std::round(value * 10) / 10 == value;
  };
  return trace.isTraced && trace.tool == Tool::Pen &&
         std::ranges::all_of(trace.points, [&](const Point& point) {
           return point == Point{point.x, point.y} && isInTenths(point.x) && isInTenths(point.y);
         });
}

/// As InkML's second differences, which for a smooth line are a digit each.
std::string differencesOf(const Stroke& stroke) {
  std::string text;
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    if (i > 0) text += ',';
    for (const auto channel : {&Point::x, &Point::y}) {
      const auto at = [&](std::size_t back) { return std::lround(stroke[i - back].*channel * 10); };
      const long tenths = i == 0 ? at(0) : i == 1 ? at(0) - at(1) : at(0) - 2 * at(1) + at(2);
      if (i == 1 || i == 2) {
        text += i == 1 ? '\'' : '"';
      } else if (channel == &Point::y && (tenths >= 0 || i == 0)) {
        text += ' ';
      }
      const long size = std::abs(tenths);
      if (tenths < 0) text += '-';
      if (size >= 10 || size == 0) text += std::to_string(size / 10);
      if (size % 10 != 0) text += "." + std::to_string(size % 10);
    }
  }
  return text;
}

struct Body {
  std::string definitions;
  std::string ink;
};

/// With a prefix it is a page of a note, whose traced ink is written as briefly as InkML allows.
Body bodyOf(const InkFile& file, const std::string& prefix) {
  std::map<std::string, std::size_t> brushes;
  std::string text;
  const bool paged = (file.pageCount() > 1 && !file.traces.empty()) || !prefix.empty();
  const auto startPage = [&](std::size_t page) {
    text += "<traceGroup>\n" + annotation("olai-page", std::to_string(page));
  };
  // The attributes of the group that traced strokes now go into, which they inherit.
  std::string run;
  bool hasRuns = false;
  const auto startRun = [&](const std::string& attributes) {
    if (attributes == run) return;
    if (!run.empty()) text += "</traceGroup>\n";
    run = attributes;
    hasRuns = true;
    if (!run.empty()) text += "<traceGroup" + run + ">\n";
  };
  if (paged) startPage(file.traces.empty() ? 0 : file.traces.front().page);
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    if (paged && i > 0 && trace.page != file.traces[i - 1].page) {
      startRun("");
      text += "</traceGroup>\n";
      startPage(trace.page);
    }
    std::string brush = brushProperties(trace);
    if (!brush.empty())
      brush = fmt::format(" brushRef=\"#{}b{}\"", prefix,
                          brushes.emplace(brush, brushes.size()).first->second);
    const bool isBrief = !prefix.empty() && isBareTracing(trace);
    startRun(isBrief ? fmt::format(" contextRef=\"#{}xy\"{}", prefix, brush) : "");
    text += fmt::format("<trace xml:id=\"{}t{}\"", prefix, i);
    if (isBrief) {
      text += ">" + differencesOf(trace.points) + "</trace>\n";
      continue;
    }
    text += " contextRef=\"#pen\"" + brush + (trace.tool == Tool::Hover ? " type=\"penUp\">" : ">");
    for (const Point& point : trace.points) {
      if (&point != trace.points.data()) text += ", ";
      text += file.valuesOf(point);
    }
    text += "</trace>\n";
  }
  startRun("");
  if (paged) text += "</traceGroup>\n";
  for (const Segment& segment : file.segments) text += groupOf(segment, file, prefix);
  Body body{hasRuns ? contextOf(prefix + "xy", {}) : "", std::move(text)};
  for (const auto& [properties, number] : brushes)
    body.definitions +=
        fmt::format("<brush xml:id=\"{}b{}\">{}</brush>\n", prefix, number, properties);
  return body;
}

std::string openingWith(const InkFile& file, const std::string& definitions) {
  std::string head =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ink xmlns=\"http://www.w3.org/2003/InkML\">\n";
  for (const auto& [type, note] : file.notes) head += annotation(type, note);
  if (!file.hierarchy.empty()) head += annotation("hierarchy", join(file.hierarchy, " "));
  return head + "<definitions>\n" + contextOf("pen", file) + definitions + "</definitions>\n";
}

}  // namespace

std::string writeInkMl(const InkFile& file) {
  const Body body = bodyOf(file, "");
  return (openingWith(file, body.definitions) + body.ink).append(kInkMlClosing);
}

std::string inkMlOpening(const InkFile& file) { return openingWith(file, ""); }

std::string inkMlPage(const InkFile& file, const std::string& prefix) {
  const Body body = bodyOf(file, prefix);
  std::string text;
  for (const auto& [type, note] : file.notes) text += shortAnnotation(type, note);
  if (!body.definitions.empty()) text += "<definitions>\n" + body.definitions + "</definitions>\n";
  return text + body.ink;
}

}  // namespace olai
