#include "core/document/edits.h"
#include "core/formats/archive.h"
#include "core/formats/document_file.h"
#include "core/picture/decoder.h"
#include "tests/cli/scans.h"

namespace olai::test {
namespace {

class Searchable : public CliScans {
 protected:
  /// The middle of the word on the first page, in shares of that as it shows.
  Point placeIn(const std::string& pdf, const std::string& word) const {
    for (const TrueWord& own : PictureFile(folder / pdf).text(0, {0, 0, 1, 1})) {
      if (own.text == word) return {own.box.midX(), own.box.midY()};
    }
    return {-1, -1};
  }
  /// The first scan, with these words hidden where it has its own.
  void writeWithText(const std::string& name, const std::vector<std::string>& words) const {
    PrintedPage page = scanOf(first());
    for (const std::string& word : words)
      page.words.push_back(
          {word, 30, 400, 40 + 36.0 * static_cast<double>(page.words.size() + 1), 40, true});
    writeBook(name, {page, scanOf(second())});
  }
};

TEST_F(Searchable, APdfKeepsItsPagesBookmarksAndMetadata) {
  shell(
      R"(qpdf --json-output book.pdf - | sed 's|"/Type": "/Catalog"|&, "/PageMode": "/UseOutlines", )"
      R"("/Outlines": {"/First": {"/Title": "u:Chapter"}}|' >in.json && qpdf --json-input in.json in.pdf)");
  succeed("convert in.pdf out.pdf");
  EXPECT_EQ(textIn("out.pdf"), bookText);
  EXPECT_EQ(looksOf("out.pdf"), looksOf("in.pdf"));
  EXPECT_THAT(shell("qpdf --check out.pdf && qpdf --json out.pdf"), HasSubstr("Chapter"));
  EXPECT_THAT(readFile(folder / "out.pdf"), HasSubstr(jpegOf(second())));
  EXPECT_LT(file_size(folder / "out.pdf"), file_size(folder / "in.pdf") + 5000);
}

TEST_F(Searchable, TheTextLiesOnTheWritingHoweverThePageIsTurned) {
  succeed("convert book.pdf upright.pdf");
  Point wanted = placeIn("upright.pdf", "பறவை");
  ASSERT_TRUE((Box{0.2, 0.2, 0.6, 0.5}).contains(wanted));
  for (const char* angle : {"90", "180", "270"}) {
    wanted = {1 - wanted.y, wanted.x};
    shell(std::string("qpdf book.pdf --pages . 1 -- --rotate=") + angle + " in.pdf");
    succeed("convert in.pdf out.pdf");
    EXPECT_LT(distance(placeIn("out.pdf", "பறவை"), wanted), 0.02) << angle;
    EXPECT_EQ(looksOf("out.pdf"), looksOf("in.pdf")) << angle;
  }
}

TEST_F(Searchable, TrueTextIsKeptAndUsedUnlessItIsToBeReadAgain) {
  writeWithText("in.pdf", {"உண்மை", "CO2"});
  const std::string kept = "உண்மை\nCO2\nகடல் மலை\n";
  EXPECT_EQ(run("recognize in.pdf").out, kept);
  succeed("convert in.pdf note.inkml");
  EXPECT_EQ(run("recognize note.inkml").out, kept);
  EXPECT_THAT(run("find உண்மை in.pdf").out, HasSubstr("page 1"));
  succeed("convert in.pdf out.pdf");
  EXPECT_EQ(textIn("out.pdf"), kept);
  succeed("convert --read-again in.pdf out.pdf");
  EXPECT_EQ(textIn("out.pdf"), bookText);
  EXPECT_THAT(shell("mutool draw -q -F txt -o - out.pdf"), Not(HasSubstr("CO2")));
}

TEST_F(Searchable, AnOldFontsCodesAndGarbledLettersAreNoTrueText) {
  using Words = std::vector<std::string>;
  for (const Words& words : {Words{"mk;kh te;jhu;", "kuj;jpy; gwit"},
                             {"«õÁ¡ Åó¾¡÷", "ÁÃò¾¢ø ÀÈ¨Å"},
                             {"அம்மா வந்தார்", "மரத்தில் ைவபற"}}) {
    writeWithText("in.pdf", words);
    EXPECT_THAT(run("convert in.pdf out.pdf").err, HasSubstr("so it is read")) << words[0];
    EXPECT_EQ(textIn("out.pdf"), bookText) << words[0];
  }
}

TEST_F(Searchable, AScannersStampDoesNotPassForThePagesText) {
  PrintedPage page = scanOf(first());
  page.words = {{"Scanned", 380, 440, 300, 8, true}};
  writeBook("in.pdf", {page});
  succeed("convert in.pdf out.pdf");
  EXPECT_EQ(textIn("out.pdf"), firstText + "Scanned\n");
}

TEST_F(Searchable, AnEarlierReadingOfOneWordGivesWayToOurs) {
  succeed("convert one.jpg whole.pdf");
  const Point middle = placeIn("whole.pdf", "அம்மா");
  PrintedPage page = scanOf(first());
  page.words = {{"அப்பா", middle.x * page.width - 20, middle.x * page.width + 20,
                 middle.y * page.height + 8, 30, true}};
  writeBook("in.pdf", {page});
  succeed("convert in.pdf out.pdf");
  EXPECT_EQ(textIn("out.pdf"), firstText);
}

TEST_F(Searchable, ACorrectionOfTrueTextTakesTheOldWordsPlace) {
  writeWithText("in.pdf", {"உண்மை", "CO2"});
  succeed("convert in.pdf note.inkml");
  Notebook note(loadSheets(folder / "note.inkml"));
  note.edit([](NotePage& page) { return correct(page, page.lines()[0][0]->id, {"நன்மை"}); });
  saveDocument(note, folder / "note.inkml");
  succeed("convert note.inkml out.pdf");
  EXPECT_EQ(textIn("out.pdf"), "நன்மை\nCO2\nகடல் மலை\n");
  while (!note.page().words().empty())
    note.edit([](NotePage& page) {
      return eraseStrokes(page, wholeWord(*page.words().begin()->second));
    });
  saveDocument(note, folder / "note.inkml");
  succeed("convert note.inkml emptied.pdf");
  EXPECT_EQ(textIn("emptied.pdf"), "கடல் மலை\n");
}

TEST_F(Searchable, ANoteGoesBackToItsOriginalWhileThatIsThere) {
  succeed("convert book.pdf note.inkml");
  succeed("convert note.inkml out.pdf");
  EXPECT_EQ(looksOf("out.pdf"), looksOf("book.pdf"));
  writeBook("book.pdf", {scanOf(second()), scanOf(second())});
  EXPECT_THAT(run("convert note.inkml other.pdf").err,
              HasSubstr("book.pdf: this original has gone"));
  EXPECT_EQ(textIn("other.pdf"), bookText);
}

TEST_F(Searchable, ItsOwnOutputIsReplacedOnlyFromTheSameSourceAndUnchanged) {
  succeed("convert book.pdf out.pdf");
  succeed("convert book.pdf out.pdf");
  EXPECT_EQ(run("convert one.jpg out.pdf").status, 2);
  shell("qpdf --rotate=90 --replace-input out.pdf");
  EXPECT_EQ(run("convert book.pdf out.pdf").status, 2);
}

TEST_F(Searchable, PicturesGoInAsTheyAreCodedAndOneBitStaysOneBit) {
  const std::string jpeg = readFile(folder / "one.jpg");
  std::filesystem::create_directory(folder / "all");
  folder.write("all/1.jpg",
               jpeg.substr(0, 2) + std::string("\xff\xe1\0\x0b", 4) + "Exif GPS." + jpeg.substr(2));
  shell(
      "pdftoppm -r 144 -l 1 -png book.pdf all/2 && pdftoppm -r 288 -l 1 -mono -tiff book.pdf all/3"
      " && cp book.pdf all/4.pdf");
  succeed("convert all out.pdf");
  EXPECT_EQ(textIn("out.pdf"), firstText + firstText + firstText + bookText);
  const std::string pdf = readFile(folder / "out.pdf");
  EXPECT_THAT(pdf, testing::AllOf(HasSubstr(jpeg), Not(HasSubstr("GPS."))));
  EXPECT_THAT(
      pdf,
      HasSubstr(
          packedInPng(readFile(folder / "all/2-1.png")).value_or(PackedPicture{"none"}).bytes));
  EXPECT_THAT(shell("pdfimages -list out.pdf"),
              testing::ContainsRegex("1800 +1240 +gray +1 +1 +ccitt .* 288 +288"));
  for (const std::size_t page : {1, 2})
    EXPECT_GT(quantileOf(PictureFile(folder / "out.pdf").page(page)[1], 0.2), 200) << page;
}

TEST_F(Searchable, ACleanedPageIsTheSheetAloneOnWhite) {
  folder.write(
      "desk.jpg",
      jpegOf(onDesk(first(), {{{150, 90}, {1050, 130}, {1090, 760}, {110, 730}}}, 1200, 850)));
  succeed("convert desk.jpg photo.pdf");
  succeed("convert --cleaned desk.jpg clean.pdf");
  EXPECT_LT(quantileOf(PictureFile(folder / "photo.pdf").page(0)[2], 0.2), 150);
  const Plane clean = PictureFile(folder / "clean.pdf").page(0)[1];
  EXPECT_GT(quantileOf(clean, 0.2), 250);
  EXPECT_LT(quantileOf(clean, 0.002), 120);
  EXPECT_EQ(textIn("clean.pdf"), firstText);
}

TEST_F(Searchable, ANotebooksBackgroundsAreRead) {
  const auto page = [](const std::string& background) {
    return R"(<page width="450" height="310"><background )" + background + "/><layer/></page>";
  };
  folder.write("a.xopp",
               "<xournal>" +
                   page(R"(type="pdf" domain="absolute" filename="C:\old\book.pdf" pageno="2ll")") +
                   page(R"(type="pdf" pageno="1")") +
                   page(R"(type="pixmap" domain="absolute" filename="gone.png")") + "</xournal>");
  const CommandResult result = run("recognize a.xopp");
  EXPECT_EQ(result.out, "கடல் மலை\n" + firstText);
  EXPECT_THAT(result.err, HasSubstr("a.xopp: its background went unread: gone.png"));
  folder.write("b.xopp",
               zipOf({{"content.xml",
                       "<xournal>" + page(R"(type="pixmap" domain="attach" filename="a/b")") +
                           page(R"(type="pixmap" domain="clone" filename="0")") + "</xournal>"},
                      {"a/b", readFile(folder / "one.jpg")}}));
  succeed("convert b.xopp out.pdf");
  EXPECT_EQ(textIn("out.pdf"), firstText + firstText);
}

}  // namespace
}  // namespace olai::test
