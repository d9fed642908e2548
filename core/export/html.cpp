#include <fmt/core.h>

#include "core/base/base64.h"
#include "core/base/text.h"
#include "core/export/figure_picture.h"
#include "core/export/typeset.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

std::string htmlLines(const Typescript& text, const Typescript::Part& part) {
  std::vector<std::string> lines;
  for (const Typescript::Runs& runs : part.lines) {
    std::string& line = lines.emplace_back();
    for (const auto& [script, run] : runs)
      line += script == &text.script() ? escapeXml(run)
                                       : fmt::format("<span lang=\"{}\">{}</span>",
                                                     text.languageOf(*script), escapeXml(run));
  }
  return join(lines, "<br>\n");
}

std::string htmlPart(const Typescript& text, std::size_t index) {
  const Typescript::Part& part = text.parts()[index];
  const std::string inner = htmlLines(text, part);
  const auto item = [&](const std::string& list, const std::string& attributes,
                        const std::string& mark) {
    return (text.continuesList(index) ? "" : "<" + list + attributes + ">\n") + "<li>" + mark +
           inner + "</li>\n" + (text.continuesList(index + 1) ? "" : "</" + list + ">\n");
  };
  switch (part.kind) {
    case Block::Kind::Heading:
      return "<h1>" + inner + "</h1>\n";
    case Block::Kind::Verse:
      return "<p class=\"verse\">" + inner + "</p>\n";
    case Block::Kind::Bullet:
      return item("ul", "", "");
    case Block::Kind::Numbered:
      return item("ol", fmt::format(" start=\"{}\"", part.number()), "");
    case Block::Kind::Task:
      return item("ul", " class=\"tasks\"", part.mark + " ");
    case Block::Kind::Paragraph:
      return "<p>" + inner + "</p>\n";
    case Block::Kind::Figure:
      break;
  }
  const FigurePicture picture(part.figure);
  return fmt::format(
      "<figure><img alt=\"\" width=\"{:.0f}\" src=\"data:image/png;base64,{}\"></figure>\n",
      picture.width * 4 / 3, toBase64(picture.png));
}

}  // namespace

std::string htmlOf(const Typescript& text) {
  std::string body;
  for (std::size_t part = 0; part < text.parts().size(); ++part) body += htmlPart(text, part);
  return fmt::format(R"(<!DOCTYPE html>
<html lang="{}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{}</title>
<style>
body {{ font-family: "{}", "{}", "{}", "Nirmala UI", sans-serif; line-height: 1.6; }}
.verse {{ margin-left: 2em; }}
.tasks {{ list-style: none; }}
img {{ max-width: 100%; }}
</style>
</head>
<body>
{}</body>
</html>
)",
                     text.languageOf(text.script()), escapeXml(text.title()), fontFor(english()),
                     fontFor(tamil()), fontFor(kannada()), body);
}

}  // namespace olai
