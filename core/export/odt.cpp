#include <fmt/core.h>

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
      R"(xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2">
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

std::string odtText(const Typescript& text, std::size_t index) {
  const Typescript::Part& part = text.parts()[index];
  std::vector<std::string> lines;
  for (const Typescript::Runs& runs : part.lines) {
    std::string& line = lines.emplace_back();
    for (const auto& [script, run] : runs)
      line += script == &text.script()
                  ? escapeXml(run)
                  : fmt::format(R"(<text:span text:style-name="{}">{}</text:span>)",
                                script->languageTag(), escapeXml(run));
  }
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
  const auto list = [&](const std::string& name, const char* type) {
    manifest +=
        fmt::format("<manifest:file-entry manifest:full-path=\"{}\" manifest:media-type=\"{}\"/>\n",
                    name, type);
    return name;
  };
  list("/", kOdtType);
  std::string body;
  for (std::size_t i = 0; i < text.parts().size(); ++i) {
    if (text.parts()[i].kind != Block::Kind::Figure) {
      body += odtText(text, i) + "\n";
      continue;
    }
    const FigurePicture picture(text.parts()[i].figure);
    files.emplace_back(list(fmt::format("Pictures/{}.png", i), "image/png"), picture.png);
    body += fmt::format(
        R"(<text:p text:style-name="Line"><draw:frame text:anchor-type="as-char" svg:width="{:.1f}pt" svg:height="{:.1f}pt">)"
        R"(<draw:image xlink:href="{}" xlink:type="simple"/></draw:frame></text:p>)",
        picture.width, picture.height, files.back().first);
  }
  files.emplace_back(
      list("content.xml", "text/xml"),
      odtFile("document-content", "<office:automatic-styles>" + odtOwnStyles(text) +
                                      "</office:automatic-styles>\n<office:body><office:text>\n" +
                                      body + "</office:text></office:body>\n"));
  files.emplace_back(list("styles.xml", "text/xml"), odtFile("document-styles", kOdtNamedStyles));
  files.emplace_back("META-INF/manifest.xml", R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">
)" + manifest + "</manifest:manifest>\n");
  return zipOf(files);
}

}  // namespace olai
