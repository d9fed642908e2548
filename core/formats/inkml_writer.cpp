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
  return text;
}

std::string groupOf(const Segment& segment, const InkFile& file) {
  std::string text =
      "<traceGroup>\n" + annotation("level", segment.level) + annotation("truth", segment.label);
  for (const auto& [type, note] : segment.notes) text += annotation(type, note);
  for (const TraceRange& range : segment.ranges) {
    const bool whole = range.end - range.begin == file.traces[range.trace].points.size();
    text +=
        fmt::format("<traceView traceDataRef=\"#t{}\"{}/>\n", range.trace,
                    whole ? "" : fmt::format(" from=\"{}\" to=\"{}\"", range.begin + 1, range.end));
  }
  return text + "</traceGroup>\n";
}

}  // namespace

std::string writeInkMl(const InkFile& file) {
  std::map<std::string, std::size_t> brushes;
  std::string body;
  const bool paged = file.pageCount() > 1 && !file.traces.empty();
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    if (paged && (i == 0 || trace.page != file.traces[i - 1].page)) {
      body += (i > 0 ? "</traceGroup>\n<traceGroup>\n" : "<traceGroup>\n") +
              annotation("olai-page", std::to_string(trace.page));
    }
    body += fmt::format("<trace xml:id=\"t{}\" contextRef=\"#pen\"", i);
    if (const std::string brush = brushProperties(trace); !brush.empty()) {
      body +=
          fmt::format(" brushRef=\"#b{}\"", brushes.emplace(brush, brushes.size()).first->second);
    }
    body += trace.tool == Tool::Hover ? " type=\"penUp\">" : ">";
    for (const Point& point : trace.points) {
      if (&point != trace.points.data()) body += ", ";
      body += file.valuesOf(point);
    }
    body += "</trace>\n";
  }
  if (paged) body += "</traceGroup>\n";
  for (const Segment& segment : file.segments) body += groupOf(segment, file);

  std::string head =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ink xmlns=\"http://www.w3.org/2003/InkML\">\n";
  for (const auto& [type, note] : file.notes) head += annotation(type, note);
  if (!file.hierarchy.empty()) head += annotation("hierarchy", join(file.hierarchy, " "));
  head +=
      "<definitions>\n<context xml:id=\"pen\"><traceFormat>\n"
      "<channel name=\"X\" type=\"decimal\"/>\n<channel name=\"Y\" type=\"decimal\"/>\n";
  if (file.hasTime) head += "<channel name=\"T\" type=\"decimal\" units=\"ms\"/>\n";
  if (file.hasPressure) head += "<channel name=\"F\" type=\"decimal\" min=\"0\" max=\"1\"/>\n";
  head += "</traceFormat></context>\n";
  for (const auto& [properties, number] : brushes)
    head += fmt::format("<brush xml:id=\"b{}\">{}</brush>\n", number, properties);
  return head + "</definitions>\n" + body + "</ink>\n";
}

}  // namespace olai
