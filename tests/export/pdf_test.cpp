#include "core/evaluation/word_matching.h"
#include "core/pdf/pdf_writer.h"
#include "core/pdf/print_ink.h"
#include "core/pdf/print_text.h"
#include "core/picture/picture_file.h"
#include "tests/figures.h"
#include "tests/text_pages.h"

namespace olai::test {
namespace {

class Pdf : public testing::Test {
 protected:
  void write(const std::vector<PrintedPage>& pages) const {
    PdfWriter pdf;
    pdf.add(pages);
    folder.write("a.pdf", std::move(pdf).finish("ta"));
  }
  void expectWords(const std::vector<std::string>& lines) const {
    for (const char* reader :
         {"pdftotext -nopgbrk a.pdf -", "mutool draw -q -F txt -o - a.pdf | tr -d '\\f'"}) {
      const CommandResult result = runCommand("cd " + shellWord(folder.path()) + " && " + reader);
      EXPECT_EQ(wordsIn(result.out), wordsIn(join(lines, " "))) << reader << result.err;
    }
  }
  static ShownPage inked(const std::vector<std::string>& lines) {
    ShownPage page{pageSaying(lines)};
    for (const TextLine& line : page.text.lines) page.strokes.push_back({frameOf(boundsOf(line))});
    return page;
  }

  TempFolder folder;
  const std::vector<std::string> awkward{"கொடுத்தோம் பௌர்ணமி ஸ்ரீ க்\u200cஷ",
                                         "ಕನ್ನಡ ಸ್ತ್ರೀ ಕಾರ್ಯ ರ\u200d್ಯಾಂಕ್ ರಾಜ್\u200cಕುಮಾರ್",
                                         "office (a)\\ ₹50 bus-ல்"};
};

TEST_F(Pdf, TextCopiesOutExactlyFromInkAndFromType) {
  write(printedInk(inked(awkward), {}));
  expectWords(awkward);
  write(printedText(Typescript({pageSaying(awkward)}, tamil(), {})));
  expectWords(awkward);
}

TEST_F(Pdf, TypedWordsAmongWrittenOnesKeepTheirDoubleLetters) {
  const std::string typed = "Application Village 007 விண்ணப்பப் 1000 committee bookkeeper";
  ShownPage page = inked({"கடல் மலை"});
  page.text.lines[0][0].anchor = 1;
  page.text.lines[0][1].anchor = 2;
  page.text.passages = {{Passage::Kind::Paragraph, {{1}, {0, typed}, {2}}}};
  write(printedInk(page, {}));
  expectWords({"கடல்", typed, "மலை"});
}

TEST_F(Pdf, ALongPageBreaksBetweenLinesAndLosesNone) {
  std::vector<std::string> lines;
  while (lines.size() < 70) lines.push_back("வரி " + std::to_string(lines.size()));
  for (const auto& pages :
       {printedInk(inked(lines), {}), printedText(Typescript({pageSaying(lines)}, tamil(), {}))}) {
    EXPECT_GE(pages.size(), 3);
    write(pages);
    expectWords(lines);
  }
  std::size_t strokes = 0;
  for (const PrintedPage& page : printedInk(inked(lines), {})) strokes += page.strokes.size();
  EXPECT_EQ(strokes, lines.size());
}

TEST_F(Pdf, ShowsInkInItsColourAndPlaceAndHidesTheText) {
  write(printedInk({pageSaying({"மறைந்த சொல்"}),
                    {{through({{100, 707}, {900, 707}}), {Brush::Kind::Drawing, "#ff0000", 20}}},
                    nullptr,
                    kA4Page},
                   {}));
  const Picture page = PictureFile(folder / "a.pdf").page(0);
  const auto middleOf = [](const Plane& plane) {
    return int{plane.row(plane.height / 2)[plane.width / 2]};
  };
  EXPECT_EQ(std::pair(middleOf(page[0]), middleOf(page[1])), std::pair(255, 0));
  EXPECT_GT(*std::min_element(page[1].row(0), page[1].row(page[1].height / 3)), 250);
}

}  // namespace
}  // namespace olai::test
