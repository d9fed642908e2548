#include <fmt/core.h>

#include "core/base/text.h"
#include "core/export/page_boxes.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

std::string hocrBox(const Box& box) {
  return fmt::format("bbox {:.0f} {:.0f} {:.0f} {:.0f}", box.left, box.top, box.right, box.bottom);
}

/// As in an address, since a quote or a semicolon would end the property.
std::string hocrFileName(const std::string& name) {
  std::string safe;
  for (const char letter : printable(name)) {
    const bool isSpecial = std::string_view("\";\\\n\t").find(letter) != std::string_view::npos;
    safe += isSpecial ? fmt::format("%{:02X}", int{letter}) : std::string(1, letter);
  }
  return escapeXml('"' + safe + '"');
}

}  // namespace

std::string hocrOpening(const std::string& source, const std::string& language) {
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE html>\n"
      "<html xmlns=\"http://www.w3.org/1999/xhtml\" xml:lang=\"{0}\" lang=\"{0}\">\n<head>\n"
      "<title>{1}</title>\n"
      "<meta http-equiv=\"Content-Type\" content=\"text/html; charset=utf-8\"/>\n"
      "<meta name=\"ocr-system\" content=\"Olai\"/>\n"
      "<meta name=\"ocr-capabilities\" content=\"ocr_page ocr_carea ocr_par ocr_line ocrx_word "
      "ocr_linedrawing ocr_table ocrp_lang ocrp_wconf\"/>\n</head>\n<body>\n",
      language, escapeXml(source));
}

std::string hocrOf(const BoxedPage& page, std::size_t serial) {
  std::size_t elements = 0;
  const auto opening = [&](const char* tag, const char* kind, const std::string& title,
                           const std::string& language = "") {
    return fmt::format(R"(<{} class="{}" id="p{}_{}" title="{}"{}>)", tag, kind, serial, ++elements,
                       title, language.empty() ? "" : " lang=\"" + language + "\"");
  };
  std::string html =
      opening("div", "ocr_page",
              fmt::format("{}{}; ppageno {}",
                          page.source.empty() ? "" : "image " + hocrFileName(page.source) + "; ",
                          hocrBox({0, 0, page.size.x, page.size.y}), serial - 1),
              page.language) +
      "\n";
  const auto addText = [&](const BoxedPage::Area& area) {
    if (area.lines.empty()) return;
    html += opening("div", "ocr_carea", hocrBox(area.box));
    html += opening("p", "ocr_par", hocrBox(area.box)) + "\n";
    for (const BoxedPage::Line& line : area.lines) {
      html += opening("span", "ocr_line", hocrBox(line.box));
      for (const BoxedPage::Word& word : line.words) {
        html += opening("span", "ocrx_word",
                        fmt::format("{}; x_wconf {:.0f}", hocrBox(word.box), 100 * word.confidence),
                        word.language) +
                escapeXml(word.text) + (&word == &line.words.back() ? "</span>" : "</span> ");
      }
      html += "</span>\n";
    }
    html += "</p></div>\n";
  };
  for (const BoxedPage::Area& area : page.areas) {
    if (area.kind == Block::Kind::Figure)
      html += opening("div", "ocr_linedrawing", hocrBox(area.box)) + "</div>\n";
    addText(area);
    if (area.cells.empty()) continue;
    html += opening("div", "ocr_table", hocrBox(area.box)) + "\n";
    std::ranges::for_each(area.cells, addText);
    html += "</div>\n";
  }
  return html + "</div>\n";
}

}  // namespace olai
