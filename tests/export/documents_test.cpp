#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/formats/archive.h"
#include "core/formats/xml.h"
#include "tests/figures.h"
#include "tests/text_pages.h"

namespace olai::test {
namespace {

std::string lessonAs(TextFormat format) {
  WrittenText page =
      pageSaying({"பாடம்", "3. <b>&_x_ அ ಮನೆ", "4. இலை", "☐ படி", "", "", "", "#1 + [a](b)"});
  page.drawings = {{through({{40, 90}, {100, 90}})}, {loops({200, 370}, 60, 60)}};
  findRegions(page, true, [](const TextWord&) { return Drawing(); });
  return exportText(NoteText{&tamil(), {page}}, format, {.joinLines = true});
}

std::string valueIn(const std::string& archive, const char* entry, const char* path) {
  const std::string content = unzipEntry(archive, entry);
  return pugi::xpath_query(path).evaluate_string(XmlFile(content, entry).root());
}

TEST(Documents, MarkdownHasTheStructureAndNoMarkupOfTheUsers) {
  EXPECT_THAT(lessonAs(TextFormat::Markdown),
              testing::AllOf(testing::StartsWith(
                                 "# பாடம்\n\n3. \\<b\\>\\&\\_x\\_ அ <span lang=\"kn\">ಮನೆ</span>\n4. "
                                 "இலை\n\n- [ ] படி\n\n![](data:image/png;base64,iVBOR"),
                             testing::EndsWith("\n\n\\#1 + \\[a\\](b)\n")));
  EXPECT_EQ(
      exportText(NoteText{&tamil(), {pageSaying({"1999.", "", "-5"})}}, TextFormat::Markdown, {}),
      "1999\\.\n\n\\-5\n");
}

TEST(Documents, MarkdownKeepsOneListApartFromTheNext) {
  const WrittenText page = pageSaying({"☐ படி", "• இலை", "• பூ", "☑ எழுது", "4. மலை", "1. கடல்"});
  EXPECT_EQ(exportText(NoteText{&tamil(), {page}}, TextFormat::Markdown, {}),
            "- [ ] படி\n\n* இலை\n* பூ\n\n- [x] எழுது\n\n4. மலை\n\n<!-- -->\n\n1. கடல்\n");
}

TEST(Documents, DocxMarksComplexScriptsAndNeedsNoCompatibilityMode) {
  const std::string docx = lessonAs(TextFormat::Docx);
  EXPECT_EQ(
      valueIn(docx, "word/document.xml",
              "concat(count(//w:r[w:t='ಮನೆ']/w:rPr/w:cs), count(//w:r[.//@w:val='en-IN']//w:cs))"),
      "10");
  EXPECT_EQ(valueIn(docx, "word/settings.xml", "string(//w:compatSetting/@w:val)"), "15");
  for (const char* list : {"[Content_Types].xml", "word/_rels/document.xml.rels"})
    EXPECT_THAT(unzipEntry(docx, list), HasSubstr("settings.xml"));
}

TEST(Documents, HtmlHasTheStructure) {
  EXPECT_THAT(
      lessonAs(TextFormat::Html),
      testing::AllOf(
          HasSubstr(
              "<h1>பாடம்</h1>\n<ol start=\"3\">\n<li><span lang=\"en\">&lt;b&gt;&amp;_x_</span>"),
          HasSubstr("<li>இலை</li>\n</ol>"), HasSubstr("</ul>\n<figure>")));
}

TEST(Documents, DocxHasTheStructureAndEachWordsLanguageAndFont) {
  const std::string docx = lessonAs(TextFormat::Docx);
  const auto value = [&](const char* path) { return valueIn(docx, "word/document.xml", path); };
  EXPECT_EQ(value("string(//w:p[w:pPr/w:pStyle/@w:val='Heading1'])"), "பாடம்");
  EXPECT_EQ(value("string(//w:p[w:pPr/w:numPr])"), "<b>&_x_ அ ಮನೆ");
  EXPECT_EQ(value("concat(//w:r[w:t='ಮನೆ']//@w:bidi, ' ', //w:r[w:t='ಮನೆ']//@w:cs)"),
            "kn-IN Noto Sans Kannada");
  EXPECT_EQ(valueIn(docx, "word/numbering.xml", "string(//w:start/@w:val)"), "3");
  EXPECT_THAT(
      unzipEntry(docx, "word/" + valueIn(docx, "word/_rels/document.xml.rels",
                                         "string(//*[starts-with(@Id, 'figure')]/@Target)")),
      HasSubstr("IEND"));
}

TEST(Documents, OdtHasTheStructure) {
  const std::string odt = lessonAs(TextFormat::Odt);
  const auto value = [&](const char* path) { return valueIn(odt, "content.xml", path); };
  EXPECT_EQ(value("string(//text:h)"), "பாடம்");
  EXPECT_EQ(value("string(//text:list-item[@text:start-value=3])"), "<b>&_x_ அ ಮನೆ");
  EXPECT_THAT(unzipEntry(odt, value("string(//draw:image/@xlink:href)")), HasSubstr("IEND"));
}

}  // namespace
}  // namespace olai::test
