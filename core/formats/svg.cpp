#include "core/formats/svg.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/formats/xml.h"
#include "core/ink/geometry.h"

namespace olai {

std::string svgPath(const Stroke& stroke) {
  std::string path;
  for (const Point& point : stroke)
    path += (path.empty() ? "M" : " L") + formatNumber(point.x) + " " + formatNumber(point.y);
  return stroke.size() == 1 ? path + " h0" : path;
}

std::string writeSvg(const InkFile& file) {
  constexpr double kLetterPixels = 40;
  Ink all;
  for (const Trace& trace : file.traces) {
    if (trace.tool != Tool::Hover) all.push_back(trace.points);
  }
  const double unit = all.empty() ? kLetterPixels : letterHeight(all);
  const Box page = (all.empty() ? Box{0, 0, 0, 0} : boundsOf(all)).grown(unit / 2);
  const double height = page.height() * static_cast<double>(file.pageCount());
  std::string svg = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
      "width=\"{:.0f}\" "
      "height=\"{:.0f}\" viewBox=\"{} {} {} {}\" fill=\"none\" stroke-linecap=\"round\" "
      "stroke-linejoin=\"round\">\n",
      page.width() / unit * kLetterPixels, height / unit * kLetterPixels, page.left, page.top,
      page.width(), height);
  for (const Trace& trace : file.traces) {
    if (trace.tool == Tool::Hover) continue;
    const std::string colour = trace.tool == Tool::Eraser ? "#ffffff"
                               : trace.colour.empty()     ? "#000000"
                                                          : trace.colour;
    const std::string shift = fmt::format(" transform=\"translate(0 {})\"",
                                          page.height() * static_cast<double>(trace.page));
    svg += fmt::format("<path stroke=\"{}\" stroke-width=\"{:.6g}\"{}{} d=\"{}\"/>\n",
                       escapeXml(colour), trace.width > 0 ? trace.width : unit / 16,
                       trace.tool == Tool::Highlighter ? " opacity=\"0.5\"" : "",
                       trace.page > 0 ? shift : "", svgPath(trace.points));
  }
  return svg + "</svg>\n";
}

}  // namespace olai
