#include "core/export/page_boxes.h"
#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/formats/archive.h"
#include "core/formats/xml.h"
#include "core/pdf/print_text.h"
#include "tests/figures.h"
#include "tests/text_pages.h"

namespace olai::test {
namespace {

/// Its first cell covers two columns, and its last column's second cell two rows.
WrittenText pageWithTable() {
  WrittenText page = pageSaying({"மலை             total", "007    =1+2     a|b", "<i>"});
  for (const Stroke& corners : Ink{{{20, 40}, {480, 40}},
                                   {{20, 100}, {480, 100}},
                                   {{20, 160}, {240, 160}},
                                   {{20, 220}, {480, 220}},
                                   {{20, 40}, {20, 220}},
                                   {{120, 100}, {120, 220}},
                                   {{240, 40}, {240, 220}},
                                   {{480, 40}, {480, 220}}})
    page.drawings.push_back({through(corners)});
  findRegions(page, true, [](const TextWord&) { return Drawing(); });
  return page;
}

std::string tableAs(TextFormat format) {
  return exportText(NoteText{&tamil(), {pageWithTable()}}, format, {});
}

std::string answerIn(const std::string& archive, const char* entry, const char* path) {
  const std::string content = unzipEntry(archive, entry);
  return pugi::xpath_query(path).evaluate_string(XmlFile(content, entry).root());
}

TEST(Tables, HaveTabsInPlainTextAndPipesInMarkdown) {
  EXPECT_EQ(tableAs(TextFormat::Plain), "மலை\t\ttotal\n007\t=1+2\ta|b\n<i>\t\t\n");
  EXPECT_EQ(tableAs(TextFormat::Markdown),
            "| மலை |  | total |\n|---|---|---|\n| 007 | \\=1+2 | a\\|b |\n| \\<i\\> |  |  |\n");
}

TEST(Tables, InHtmlKeepTheirSpansAndEachCellIsText) {
  const std::string html = tableAs(TextFormat::Html);
  EXPECT_THAT(html, testing::AllOf(HasSubstr("<td colspan=\"2\" sdnum=\"1033;0;@\""),
                                   HasSubstr("<td rowspan=\"2\" sdnum"), HasSubstr("'\\@'\">007<"),
                                   HasSubstr("&lt;i&gt;")));
}

TEST(Tables, InDocxAndOdtKeepTheirSpans) {
  EXPECT_EQ(answerIn(tableAs(TextFormat::Docx), "word/document.xml",
                     "concat(count(//w:tr), count(//w:gridCol), //w:gridSpan/@w:val, "
                     "count(//w:vMerge), count(//w:tc), //w:tr[2]/w:tc[2])"),
            "33228=1+2");
  EXPECT_EQ(answerIn(tableAs(TextFormat::Odt), "content.xml",
                     "concat(count(//table:table-row), count(//table:covered-table-cell), "
                     "//table:table-cell[@table:number-rows-spanned=2])"),
            "32a|b");
}

TEST(Tables, InHocrAndAltoHoldARegionForEachFilledCell) {
  const BoxedPage page({pageWithTable(), {}, nullptr, kA4Page}, {});
  const auto count = [](const std::string& xml, const char* path) {
    return pugi::xpath_query(path).evaluate_number(XmlFile(xml, "page").root());
  };
  EXPECT_EQ(count(hocrOf(page, 1), "count(//*[@class='ocr_table']/*[@class='ocr_carea'])"), 6);
  EXPECT_EQ(count(altoOf(page, 1), "count(//ComposedBlock[@TYPE='table']/TextBlock)"), 6);
}

TEST(Tables, InTypeHaveTheirCellsUnderEachOther) {
  const PrintedPage page = printedText(Typescript({pageWithTable()}, tamil(), {})).at(0);
  ASSERT_THAT(page.words, SizeIs(6));
  EXPECT_EQ(page.words[1].left, page.words[4].left);
  EXPECT_EQ(page.words[2].baseline, page.words[4].baseline);
  EXPECT_THAT(page.strokes, Not(IsEmpty()));
}

}  // namespace
}  // namespace olai::test
