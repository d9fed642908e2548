#include <fmt/core.h>

#include <numeric>

#include "core/export/figure_picture.h"
#include "core/export/typeset.h"
#include "core/formats/archive.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

constexpr const char* kSchemas = "http://schemas.openxmlformats.org";
constexpr const char* kDocxHead = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

constexpr const char* kDocxStyles = R"(
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>
<w:pPr><w:spacing w:after="120"/></w:pPr><w:rPr><w:sz w:val="24"/><w:szCs w:val="24"/></w:rPr></w:style>
<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/>
<w:pPr><w:keepNext/><w:spacing w:before="240"/><w:outlineLvl w:val="0"/></w:pPr>
<w:rPr><w:b/><w:bCs/><w:sz w:val="34"/><w:szCs w:val="34"/></w:rPr></w:style>
<w:style w:type="paragraph" w:customStyle="1" w:styleId="Verse"><w:name w:val="Verse"/>
<w:basedOn w:val="Normal"/><w:pPr><w:ind w:left="567"/></w:pPr></w:style>
)";

/// Without this, Word opens the file in compatibility mode.
constexpr const char* kDocxSettings =
    R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
    R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)";

std::string wordFile(const std::string& root, const std::string& content) {
  return kDocxHead +
         fmt::format(
             R"(<w:{1} xmlns:w="{0}/wordprocessingml/2006/main" xmlns:r="{0}/officeDocument/2006/relationships" )"
             R"(xmlns:wp="{0}/drawingml/2006/wordprocessingDrawing" xmlns:a="{0}/drawingml/2006/main" )"
             R"(xmlns:pic="{0}/drawingml/2006/picture">{2}</w:{1}>)",
             kSchemas, root, content);
}

std::string relationship(const std::string& id, const char* type, const std::string& target) {
  return fmt::format(
      R"(<Relationship Id="{}" Type="{}/officeDocument/2006/relationships/{}" Target="{}"/>)", id,
      kSchemas, type, target);
}

std::string relationships(const std::string& all) {
  return kDocxHead +
         fmt::format(R"(<Relationships xmlns="{}/package/2006/relationships">{}</Relationships>)",
                     kSchemas, all);
}

std::string contentTypes() {
  std::string overrides;
  for (const auto& [name, type] : {std::pair("document", "document.main"),
                                   {"styles", "styles"},
                                   {"numbering", "numbering"},
                                   {"settings", "settings"}})
    overrides += fmt::format(
        R"(<Override PartName="/word/{}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"/>)",
        name, type);
  return kDocxHead +
         fmt::format(
             R"(<Types xmlns="{}/package/2006/content-types"><Default Extension="png" ContentType="image/png"/>)"
             R"(<Default Extension="jpeg" ContentType="image/jpeg"/>)"
             R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
             R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
             kSchemas, overrides);
}

/// Word keeps one language and one font for Latin letters, and others for the runs that are marked
/// as being in a complex script.
std::string docxRun(const Typescript& text, const Typescript::Run& run) {
  const bool latin = run.script == &english() || text.isTransliterated(*run.script);
  return fmt::format(
      R"(<w:r><w:rPr><w:rFonts w:ascii="{0}" w:hAnsi="{0}" w:cs="{1}"/>{5}<w:lang w:{2}="{3}-IN"/></w:rPr>)"
      R"(<w:t xml:space="preserve">{4}</w:t></w:r>)",
      fontFor(english()), fontFor(*run.script), latin ? "val" : "bidi",
      text.languageOf(*run.script), escapeXml(run.text), latin ? "" : "<w:cs/>");
}

std::string docxFigure(const FigurePicture& picture, std::size_t number,
                       const std::string& labels) {
  constexpr double kUnitsInPoint = 12700;
  return fmt::format(
      R"(<w:r><w:drawing><wp:inline><wp:extent cx="{0:.0f}" cy="{1:.0f}"/><wp:docPr id="{2}" name="{2}" descr="{4}"/><a:graphic>)"
      R"(<a:graphicData uri="{3}/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="{2}" name="{2}"/>)"
      R"(<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="figure{2}"/><a:stretch><a:fillRect/>)"
      R"(</a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{0:.0f}" cy="{1:.0f}"/></a:xfrm>)"
      R"(<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>)"
      R"(</wp:inline></w:drawing></w:r>)",
      picture.width * kUnitsInPoint, picture.height * kUnitsInPoint, number, kSchemas,
      escapeXml(labels));
}

/// An empty paragraph follows it, since two tables with nothing between them would be one.
std::string docxTable(const Typescript& text, const Typescript::Table& table) {
  constexpr double kTwipsInPoint = 20;
  const std::vector<double> widths = table.widths();
  std::string xml = R"(<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/>)";
  if (table.style == TableStyle::Ruled) {
    xml += "<w:tblBorders>";
    for (const char* side : {"top", "left", "bottom", "right", "insideH", "insideV"})
      xml += fmt::format(R"(<w:{} w:val="single" w:sz="4" w:space="0" w:color="auto"/>)", side);
    xml += "</w:tblBorders>";
  }
  xml += R"(<w:tblCellMar><w:top w:w="80" w:type="dxa"/><w:left w:w="100" w:type="dxa"/>)"
         R"(<w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>)";
  for (const double width : widths)
    xml += fmt::format(R"(<w:gridCol w:w="{:.0f}"/>)", kTwipsInPoint * width);
  xml += "</w:tblGrid>\n";
  for (const std::vector<Typescript::Cell>& row : table.rows) {
    xml += "<w:tr>";
    for (std::size_t column = 0; column < row.size(); ++column) {
      const auto& [runs, span] = row[column];
      if (span.columns == 0) continue;
      xml += fmt::format(
          R"(<w:tc><w:tcPr><w:tcW w:w="{:.0f}" w:type="dxa"/>)",
          kTwipsInPoint * std::reduce(&widths[column], widths.data() + column + span.columns));
      if (span.columns > 1) xml += fmt::format(R"(<w:gridSpan w:val="{}"/>)", span.columns);
      if (span.rows != 1) xml += span.rows > 1 ? R"(<w:vMerge w:val="restart"/>)" : "<w:vMerge/>";
      xml += "</w:tcPr><w:p>";
      for (const Typescript::Run& run : runs) xml += docxRun(text, run);
      xml += "</w:p></w:tc>";
    }
    xml += "</w:tr>\n";
  }
  return xml + "</w:tbl><w:p/>\n";
}

std::string docxList(const Typescript::Part& first, std::size_t number) {
  const bool numbered = first.kind == Block::Kind::Numbered;
  const std::string mark = numbered                          ? std::string("%1") + first.mark.back()
                           : first.kind == Block::Kind::Task ? first.mark
                                                             : "•";
  return fmt::format(
      R"(<w:abstractNum w:abstractNumId="{}"><w:lvl w:ilvl="0"><w:start w:val="{}"/><w:numFmt w:val="{}"/>)"
      R"(<w:lvlText w:val="{}"/><w:pPr><w:ind w:left="720" w:hanging="432"/></w:pPr></w:lvl></w:abstractNum>)",
      number, numbered ? first.number() : 1, numbered ? "decimal" : "bullet", mark);
}

}  // namespace

std::string docxOf(const Typescript& text) {
  std::vector<std::pair<std::string, std::string>> files{
      {"[Content_Types].xml", contentTypes()},
      {"_rels/.rels",
       relationships(relationship("document", "officeDocument", "word/document.xml"))}};
  std::string links = relationship("styles", "styles", "styles.xml") +
                      relationship("numbering", "numbering", "numbering.xml") +
                      relationship("settings", "settings", "settings.xml");
  std::string body;
  std::string lists;
  std::string listUses;
  std::size_t list = 0;
  for (std::size_t i = 0; i < text.parts().size(); ++i) {
    const Typescript::Part& part = text.parts()[i];
    if (part.kind == Block::Kind::Row) {
      body += docxTable(text, part.table);
      continue;
    }
    body += "<w:p>";
    if (!part.mark.empty() && (!text.continuesList(i) || part.kind == Block::Kind::Task)) {
      lists += docxList(part, ++list);
      listUses +=
          fmt::format(R"(<w:num w:numId="{0}"><w:abstractNumId w:val="{0}"/></w:num>)", list);
    }
    if (!part.mark.empty())
      body += fmt::format(
          R"(<w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="{}"/></w:numPr></w:pPr>)", list);
    if (part.kind == Block::Kind::Heading) body += R"(<w:pPr><w:pStyle w:val="Heading1"/></w:pPr>)";
    if (part.kind == Block::Kind::Verse) body += R"(<w:pPr><w:pStyle w:val="Verse"/></w:pPr>)";
    if (part.kind == Block::Kind::Figure) {
      const FigurePicture picture(part.figure, part.cutting.get());
      const std::string name = fmt::format("media/{}.{}", i + 1, picture.format);
      body += docxFigure(picture, i + 1, part.labels()) + "</w:p>\n";
      links += relationship(fmt::format("figure{}", i + 1), "image", name);
      files.emplace_back("word/" + name, picture.bytes);
      continue;
    }
    for (const Typescript::Runs& line : part.lines) {
      if (&line != part.lines.data()) body += "<w:r><w:br/></w:r>";
      for (const Typescript::Run& run : line) body += docxRun(text, run);
    }
    body += "</w:p>\n";
  }
  body +=
      R"(<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1200" w:right="1200" w:bottom="1200" )"
      R"(w:left="1200" w:header="0" w:footer="0" w:gutter="0"/></w:sectPr>)";
  files.insert(files.begin() + 2,
               {{"word/document.xml", wordFile("document", "<w:body>" + body + "</w:body>")},
                {"word/_rels/document.xml.rels", relationships(links)},
                {"word/styles.xml", wordFile("styles", kDocxStyles)},
                {"word/settings.xml", wordFile("settings", kDocxSettings)},
                {"word/numbering.xml", wordFile("numbering", lists + listUses)}});
  return zipOf(files);
}

}  // namespace olai
