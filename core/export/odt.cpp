#include <fmt/core.h>

#include <numeric>

#include "core/base/text.h"
#include "core/export/figure_picture.h"
#include "core/export/typeset.h"
#include "core/formats/archive.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

constexpr const char* kOdtType = "application/vnd.oasis.opendocument.text";

std::string odtFile(const std::string& root, const std::string& content) {
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8"?>
<office:{1} xmlns:office="{0}:office:1.0" xmlns:style="{0}:style:1.0" xmlns:text="{0}:text:1.0" )"
      R"(xmlns:fo="{0}:xsl-fo-compatible:1.0" xmlns:draw="{0}:drawing:1.0" xmlns:svg="{0}:svg-compatible:1.0" )"
      R"(xmlns:table="{0}:table:1.0" xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2">
{2}</office:{1}>
)",
      "urn:oasis:names:tc:opendocument:xmlns", root, content);
}

/// Writer keeps one language and one font for Latin letters, and others for Indian scripts.
std::string odtLetters(const Typescript& text, const Script& script) {
  const std::string latin = fmt::format(R"(fo:font-family="'{}'" )", fontFor(english()));
  if (&script == &english()) return latin + R"(fo:language="en" fo:country="IN")";
  if (text.isTransliterated(script))
    return latin +
           fmt::format(
               R"(fo:language="{0}" fo:script="Latn" fo:country="IN" style:rfc-language-tag="{0}-Latn-IN")",
               script.languageTag());
  return latin +
         fmt::format(
             R"(style:font-family-complex="'{}'" style:language-complex="{}" style:country-complex="IN")",
             fontFor(script), script.languageTag());
}

std::string odtOwnStyles(const Typescript& text) {
  std::string styles;
  for (const auto& [name, parent] :
       {std::pair("Line", "Standard"), {"Title", "Heading_20_1"}, {"Poem", "Verse"}})
    styles += fmt::format(
        R"(<style:style style:name="{}" style:family="paragraph" style:parent-style-name="{}"><style:text-properties {}/></style:style>)",
        name, parent, odtLetters(text, text.script()));
  for (const Script* script : Script::all())
    styles += fmt::format(
        R"(<style:style style:name="{}" style:family="text"><style:text-properties {}/></style:style>)",
        script->languageTag(), odtLetters(text, *script));
  const auto list = [&](const char* name, const char* level, const char* look) {
    styles += fmt::format(
        R"(<text:list-style style:name="{0}"><text:list-level-style-{1} text:level="1" {2}>)"
        R"(<style:list-level-properties text:space-before="0.5cm" text:min-label-width="0.8cm"/></text:list-level-style-{1}></text:list-style>)",
        name, level, look);
  };
  list("Bullets", "bullet", R"(text:bullet-char="•")");
  list("Open", "bullet", R"(text:bullet-char="☐")");
  list("Done", "bullet", R"(text:bullet-char="☑")");
  list("Stops", "number", R"(style:num-format="1" style:num-suffix=".")");
  list("Brackets", "number", R"--(style:num-format="1" style:num-suffix=")")--");
  return styles;
}

constexpr const char* kOdtNamedStyles = R"(<office:styles>
<style:style style:name="Standard" style:family="paragraph">
<style:paragraph-properties fo:margin-bottom="0.2cm"/>
</style:style>
<style:style style:name="Verse" style:family="paragraph" style:parent-style-name="Standard">
<style:paragraph-properties fo:margin-left="1cm" fo:margin-bottom="0.2cm"/>
</style:style>
<style:style style:name="Heading_20_1" style:display-name="Heading 1" style:family="paragraph"
 style:parent-style-name="Standard" style:default-outline-level="1">
<style:paragraph-properties fo:margin-top="0.4cm" fo:margin-bottom="0.2cm" fo:keep-with-next="always"/>
<style:text-properties fo:font-size="17pt" style:font-size-complex="17pt" fo:font-weight="bold"
 style:font-weight-complex="bold"/>
</style:style>
</office:styles>
)";

std::string odtRuns(const Typescript& text, const Typescript::Runs& runs) {
  std::string line;
  for (const auto& [script, run] : runs)
    line += script == &text.script()
                ? escapeXml(run)
                : fmt::format(R"(<text:span text:style-name="{}">{}</text:span>)",
                              script->languageTag(), escapeXml(run));
  return line;
}

/// Adds the styles that it needs.
std::string odtTable(const Typescript& text, std::size_t index, std::string& styles) {
  const Typescript::Table& table = text.parts()[index].table;
  const std::vector<double> widths = table.widths();
  const std::string name = fmt::format("Table{}", index + 1);
  styles += fmt::format(
      R"(<style:style style:name="{0}" style:family="table"><style:table-properties style:width="{1:.1f}pt" )"
      R"(table:align="left" fo:margin-bottom="0.4cm" table:border-model="collapsing"/></style:style>)"
      R"(<style:style style:name="{0}.Cell" style:family="table-cell"><style:table-cell-properties )"
      R"(fo:padding="4pt" fo:border="{2}"/></style:style>)",
      name, std::reduce(widths.begin(), widths.end()),
      table.style == TableStyle::Ruled ? "0.5pt solid #000000" : "none");
  std::string xml = fmt::format(R"(<table:table table:name="{0}" table:style-name="{0}">)", name);
  for (std::size_t column = 0; column < widths.size(); ++column) {
    styles += fmt::format(
        R"(<style:style style:name="{}.{}" style:family="table-column">)"
        R"(<style:table-column-properties style:column-width="{:.1f}pt"/></style:style>)",
        name, column, widths[column]);
    xml += fmt::format(R"(<table:table-column table:style-name="{}.{}"/>)", name, column);
  }
  for (const std::vector<Typescript::Cell>& row : table.rows) {
    xml += "\n<table:table-row>";
    for (const auto& [runs, span] : row)
      xml +=
          span.rows == 0
              ? "<table:covered-table-cell/>"
              : fmt::format(
                    R"(<table:table-cell table:style-name="{}.Cell" table:number-rows-spanned="{}" )"
                    R"(table:number-columns-spanned="{}" office:value-type="string">)"
                    R"(<text:p text:style-name="Line">{}</text:p></table:table-cell>)",
                    name, span.rows, span.columns, odtRuns(text, runs));
    xml += "</table:table-row>";
  }
  return xml + "</table:table>";
}

std::string odtText(const Typescript& text, std::size_t index) {
  const Typescript::Part& part = text.parts()[index];
  std::vector<std::string> lines;
  for (const Typescript::Runs& runs : part.lines) lines.push_back(odtRuns(text, runs));
  const std::string inner = join(lines, "<text:line-break/>");
  if (part.kind == Block::Kind::Heading)
    return R"(<text:h text:style-name="Title" text:outline-level="1">)" + inner + "</text:h>";
  std::string paragraph = fmt::format(R"(<text:p text:style-name="{}">{}</text:p>)",
                                      part.kind == Block::Kind::Verse ? "Poem" : "Line", inner);
  if (part.mark.empty()) return paragraph;
  const bool numbered = part.kind == Block::Kind::Numbered;
  const char* style = numbered           ? (part.mark.back() == '.' ? "Stops" : "Brackets")
                      : part.mark == "☐" ? "Open"
                      : part.mark == "☑" ? "Done"
                                         : "Bullets";
  // A list has one bullet, so each task is a list of its own.
  const auto goesOn = [&](std::size_t at) {
    return part.kind != Block::Kind::Task && text.continuesList(at);
  };
  return (goesOn(index) ? "" : fmt::format(R"(<text:list text:style-name="{}">)", style)) +
         (numbered && !goesOn(index)
              ? fmt::format(R"(<text:list-item text:start-value="{}">)", part.number())
              : "<text:list-item>") +
         paragraph + "</text:list-item>" + (goesOn(index + 1) ? "" : "</text:list>");
}

}  // namespace

std::string odtOf(const Typescript& text) {
  std::vector<std::pair<std::string, std::string>> files{{"mimetype", kOdtType}};
  std::string manifest;
  const auto list = [&](const std::string& name, const std::string& type) {
    manifest +=
        fmt::format("<manifest:file-entry manifest:full-path=\"{}\" manifest:media-type=\"{}\"/>\n",
                    name, type);
    return name;
  };
  list("/", kOdtType);
  std::string body;
  std::string styles = odtOwnStyles(text);
  for (std::size_t i = 0; i < text.parts().size(); ++i) {
    const Typescript::Part& part = text.parts()[i];
    if (part.kind != Block::Kind::Figure) {
      body += (part.kind == Block::Kind::Row ? odtTable(text, i, styles) : odtText(text, i)) + "\n";
      continue;
    }
    const FigurePicture picture(part.figure, part.cutting.get());
    files.emplace_back(
        list(fmt::format("Pictures/{}.{}", i, picture.format), "image/" + picture.format),
        picture.bytes);
    body += fmt::format(
        R"(<text:p text:style-name="Line"><draw:frame text:anchor-type="as-char" svg:width="{:.1f}pt" svg:height="{:.1f}pt">)"
        R"(<draw:image xlink:href="{}" xlink:type="simple"/><svg:desc>{}</svg:desc></draw:frame></text:p>)",
        picture.width, picture.height, files.back().first, escapeXml(part.labels()));
  }
  files.emplace_back(
      list("content.xml", "text/xml"),
      odtFile("document-content", "<office:automatic-styles>" + styles +
                                      "</office:automatic-styles>\n<office:body><office:text>\n" +
                                      body + "</office:text></office:body>\n"));
  files.emplace_back(list("styles.xml", "text/xml"), odtFile("document-styles", kOdtNamedStyles));
  files.emplace_back("META-INF/manifest.xml", R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">
)" + manifest + "</manifest:manifest>\n");
  return zipOf(files);
}

}  // namespace olai
