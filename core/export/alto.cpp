#include <fmt/core.h>

#include "core/export/page_boxes.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

std::string altoBox(const Box& box) {
  return fmt::format(R"(HPOS="{:.0f}" VPOS="{:.0f}" WIDTH="{:.0f}" HEIGHT="{:.0f}")", box.left,
                     box.top, box.width(), box.height());
}

}  // namespace

std::string altoOpening(const std::string& source) {
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<alto xmlns=\"{0}/ns-v4#\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" "
      "xsi:schemaLocation=\"{0}/ns-v4# {0}/v4/alto-4-2.xsd\">\n"
      "<Description>\n<MeasurementUnit>pixel</MeasurementUnit>\n"
      "<sourceImageInformation><fileName>{1}</fileName></sourceImageInformation>\n"
      "<Processing ID=\"reading\"><processingSoftware><softwareName>Olai</softwareName>"
      "</processingSoftware></Processing>\n</Description>\n"
      "<Tags><StructureTag ID=\"heading\" LABEL=\"heading\"/></Tags>\n<Layout>\n",
      "http://www.loc.gov/standards/alto", escapeXml(source));
}

std::string altoOf(const BoxedPage& page, std::size_t serial) {
  std::size_t elements = 0;
  const auto opening = [&](const char* tag, const Box& box) {
    return fmt::format(R"(<{} ID="p{}_{}" {})", tag, serial, ++elements, altoBox(box));
  };
  std::string xml =
      fmt::format(
          "<Page ID=\"p{0}\" PHYSICAL_IMG_NR=\"{0}\" WIDTH=\"{1:.0f}\" HEIGHT=\"{2:.0f}\">\n",
          serial, page.size.x, page.size.y) +
      opening("PrintSpace", {0, 0, page.size.x, page.size.y}) + ">\n";
  const auto addText = [&](const BoxedPage::Area& area) {
    if (area.lines.empty()) return;
    xml += opening("TextBlock", area.box) + " LANG=\"" + page.language + "\"" +
           (area.kind == Block::Kind::Heading ? " TAGREFS=\"heading\">\n" : ">\n");
    for (const BoxedPage::Line& line : area.lines) {
      xml += opening("TextLine", line.box) + ">\n";
      for (const BoxedPage::Word& word : line.words) {
        xml += opening("String", word.box) + fmt::format(R"( CONTENT="{}" WC="{:.2f}" LANG="{}"/>)",
                                                         escapeXml(word.text), word.confidence,
                                                         word.language);
        xml += &word == &line.words.back() ? "\n" : "<SP/>\n";
      }
      xml += "</TextLine>\n";
    }
    xml += "</TextBlock>\n";
  };
  for (const BoxedPage::Area& area : page.areas) {
    if (area.kind == Block::Kind::Figure) xml += opening("Illustration", area.box) + "/>\n";
    addText(area);
    if (area.cells.empty()) continue;
    xml += opening("ComposedBlock", area.box) + " TYPE=\"table\">\n";
    std::ranges::for_each(area.cells, addText);
    xml += "</ComposedBlock>\n";
  }
  return xml + "</PrintSpace>\n</Page>\n";
}

}  // namespace olai
