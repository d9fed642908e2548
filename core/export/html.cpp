#include <fmt/core.h>

#include "core/base/base64.h"
#include "core/base/text.h"
#include "core/export/figure_picture.h"
#include "core/export/typeset.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

using LanguageOf = std::function<std::string(const Script&)>;

std::string htmlRuns(const Typescript::Runs& runs, const Script& own,
                     const LanguageOf& languageOf) {
  std::string html;
  for (const auto& [script, run] : runs)
    html += script == &own
                ? escapeXml(run)
                : fmt::format("<span lang=\"{}\">{}</span>", languageOf(*script), escapeXml(run));
  return html;
}

std::string htmlPart(const Typescript& text, std::size_t index) {
  const Typescript::Part& part = text.parts()[index];
  const LanguageOf languageOf = [&](const Script& script) { return text.languageOf(script); };
  std::vector<std::string> lines;
  for (const Typescript::Runs& runs : part.lines)
    lines.push_back(htmlRuns(runs, text.script(), languageOf));
  const std::string inner = join(lines, "<br>\n");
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
    case Block::Kind::Row:
      return htmlOf(part.table, text.script(), languageOf);
    case Block::Kind::Labels:
    case Block::Kind::Paragraph:
      return "<p>" + inner + "</p>\n";
    case Block::Kind::Figure:
      break;
  }
  const FigurePicture picture(part.figure, part.cutting.get());
  return fmt::format(
      "<figure><img alt=\"{}\" width=\"{:.0f}\" src=\"data:image/{};base64,{}\"></figure>\n",
      escapeXml(part.labels()), picture.width * 4 / 3, picture.format, toBase64(picture.bytes));
}

}  // namespace

std::string htmlOf(const Typescript::Table& table, const Script& script,
                   const LanguageOf& languageOf) {
  // These keep Calc and Excel from making a number, a date or a formula of a cell.
  constexpr const char* kAsText = R"( sdnum="1033;0;@" style="mso-number-format:'\@'")";
  std::string html = table.style == TableStyle::Ruled ? "<table class=\"ruled\">\n" : "<table>\n";
  for (const std::vector<Typescript::Cell>& row : table.rows) {
    html += "<tr>";
    for (const auto& [runs, span] : row) {
      if (span.rows == 0) continue;
      html += fmt::format("<td{}{}{}>{}</td>",
                          span.rows > 1 ? fmt::format(" rowspan=\"{}\"", span.rows) : "",
                          span.columns > 1 ? fmt::format(" colspan=\"{}\"", span.columns) : "",
                          kAsText, htmlRuns(runs, script, languageOf));
    }
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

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
table {{ border-collapse: collapse; margin: 1em 0; }}
td {{ padding: 0.2em 0.7em; vertical-align: top; }}
.ruled td {{ border: 1px solid; }}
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
