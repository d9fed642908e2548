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

struct Body {
  std::string brushes;
  std::string ink;
};

Body bodyOf(const InkFile& file, const std::string& prefix) {
  std::map<std::string, std::size_t> brushes;
  std::string text;
  const bool paged = (file.pageCount() > 1 && !file.traces.empty()) || !prefix.empty();
  const auto startPage = [&](std::size_t page) {
    text += "<traceGroup>\n" + annotation("olai-page", std::to_string(page));
  };
  if (paged) startPage(file.traces.empty() ? 0 : file.traces.front().page);
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    if (paged && i > 0 && trace.page != file.traces[i - 1].page) {
      text += "</traceGroup>\n";
      startPage(trace.page);
    }
    text += fmt::format("<trace xml:id=\"{}t{}\" contextRef=\"#pen\"", prefix, i);
    if (const std::string brush = brushProperties(trace); !brush.empty())
      text += fmt::format(" brushRef=\"#{}b{}\"", prefix,
                          brushes.emplace(brush, brushes.size()).first->second);
    text += trace.tool == Tool::Hover ? " type=\"penUp\">" : ">";
    for (const Point& point : trace.points) {
      if (&point != trace.points.data()) text += ", ";
      text += file.valuesOf(point);
    }
    text += "</trace>\n";
  }
  if (paged) text += "</traceGroup>\n";
  for (const Segment& segment : file.segments) text += groupOf(segment, file, prefix);
  Body body{{}, std::move(text)};
  for (const auto& [properties, number] : brushes)
    body.brushes += fmt::format("<brush xml:id=\"{}b{}\">{}</brush>\n", prefix, number, properties);
  return body;
}

std::string openingWith(const InkFile& file, const std::string& brushes) {
  std::string head =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ink xmlns=\"http://www.w3.org/2003/InkML\">\n";
  for (const auto& [type, note] : file.notes) head += annotation(type, note);
  if (!file.hierarchy.empty()) head += annotation("hierarchy", join(file.hierarchy, " "));
  head +=
      "<definitions>\n<context xml:id=\"pen\"><traceFormat>\n"
      "<channel name=\"X\" type=\"decimal\"/>\n<channel name=\"Y\" type=\"decimal\"/>\n";
  if (file.hasTime) head += "<channel name=\"T\" type=\"decimal\" units=\"ms\"/>\n";
  if (file.hasPressure) head += "<channel name=\"F\" type=\"decimal\" min=\"0\" max=\"1\"/>\n";
  return head + "</traceFormat></context>\n" + brushes + "</definitions>\n";
}

}  // namespace

std::string writeInkMl(const InkFile& file) {
  const Body body = bodyOf(file, "");
  return (openingWith(file, body.brushes) + body.ink).append(kInkMlClosing);
}

std::string inkMlOpening(const InkFile& file) { return openingWith(file, ""); }

std::string inkMlPage(const InkFile& file, const std::string& prefix) {
  const Body body = bodyOf(file, prefix);
  std::string text;
  for (const auto& [type, note] : file.notes) text += shortAnnotation(type, note);
  if (!body.brushes.empty()) text += "<definitions>\n" + body.brushes + "</definitions>\n";
  return text + body.ink;
}

}  // namespace olai
