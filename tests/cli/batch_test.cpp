#include <pugixml.hpp>

#include "core/picture/blots.h"
#include "core/picture/stored_picture.h"
#include "tests/cli/scans.h"

namespace olai::test {
namespace {

class Batches : public CliScans {
 protected:
  std::string valueIn(const std::string& file, const char* path) const {
    pugi::xml_document document;
    EXPECT_TRUE(document.load_file((folder / file).c_str())) << file;
    return pugi::xpath_query(path).evaluate_string(document);
  }
};

TEST_F(Batches, MirrorFoldersWriteEachFormatAndPassOverWhatIsFinished) {
  shell(
      "mkdir -p in/sub && cp one.jpg in && cp one.jpg in/one.jfif && cp book.pdf in/sub"
      " && echo torn > in/torn.png && echo notes > in/list.doc");
  const std::string command =
      "recognize --out-dir in/out --format txt,pdf --threads 2 --page-breaks in";
  CommandResult result = run(command);
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("in/list.doc: passed over"),
                                         HasSubstr("done: 4 pages of 3 files"),
                                         HasSubstr("failed: in/torn.png")));
  EXPECT_EQ(shell("cd in/out && find . -mindepth 1 | LC_ALL=C sort | xargs"),
            "./one.jfif.pdf ./one.jfif.txt ./one.jpg.pdf ./one.jpg.txt ./sub ./sub/book.pdf "
            "./sub/book.txt\n");
  EXPECT_EQ(readFile(folder / "in/out/sub/book.txt"), firstText + "\fகடல் மலை\n\f");
  EXPECT_EQ(textIn("in/out/sub/book.pdf"), bookText);
  folder.write("in/out/one.jpg.txt", "corrected");
  shell("rm in/torn.png in/out/one.jpg.pdf");
  result = run(command);
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("done: 1 page of 1 file"),
                                         HasSubstr("2 files finished already")));
  EXPECT_EQ(readFile(folder / "in/out/one.jpg.txt"), "corrected");
}

TEST_F(Batches, GoOnWithinAFileAfterAnInterruption) {
  writeBook("long.pdf", std::vector(4, scanOf(first())));
  const std::string arguments = "recognize --threads 1 --format json,txt long.pdf --out-dir ";
  shell("{ " + shellWord(Path(OLAI_BINARY_DIR) / "olai-cli") + " " + arguments +
        "cut & }; while kill -0 $! && ! [ -e cut/.olai-unfinished/*/0 ]; do sleep 0.002; done; "
        "kill -9 $!");
  ASSERT_FALSE(exists(folder / "cut/long.txt"));
  EXPECT_THAT(run(arguments + "cut").err, HasSubstr("from an earlier run"));
  EXPECT_EQ(shell("ls -A cut"), "long.json\nlong.txt\n");
  EXPECT_EQ(readFile(folder / "cut/long.json"), run("recognize --json long.pdf").out);
}

TEST_F(Batches, NameThePagesWithMostDoubt) {
  Picture mirrored = first();
  for (Plane& plane : mirrored) plane = upright(plane, 2);
  writeBook("odd.pdf", {scanOf(first()), scanOf(mirrored)});
  const std::string messages = run("recognize --out-dir out odd.pdf").err;
  EXPECT_THAT(messages.substr(std::min(messages.find("most doubt"), messages.size())),
              testing::StartsWith("most doubt: odd.pdf: page 2: "));
}

TEST_F(Batches, ABadOutputPathFailsBeforeAnyReading) {
  const std::string book = readFile(folder / "book.pdf");
  for (const char* arguments : {"--out-dir one.jpg/out", "-o absent/out.txt", "-o .",
                                "--out-dir . --format pdf", "--format txt,pdf"}) {
    const CommandResult result = run(std::string("recognize book.pdf ") + arguments);
    EXPECT_NE(result.status, 0) << arguments;
    EXPECT_THAT(result.err, Not(HasSubstr("read as"))) << arguments;
  }
  EXPECT_EQ(readFile(folder / "book.pdf"), book);
}

TEST_F(Batches, BoxesAreInThePixelsOfTheOriginalPicture) {
  Picture photo = onDesk(second(), {{{150, 90}, {1050, 130}, {1090, 760}, {110, 730}}}, 1200, 850);
  for (Plane& plane : photo) plane = upright(plane, 6);
  folder.write("a;\"<b>.jpg", jpegOf(photo));
  Box ink;
  // Only the ink is bluer than it is red.
  for (const Blot& blot : blotsOf(combined(photo[2], photo[0], std::minus<int>()), 45))
    ink.add(blot.box);
  succeed(
      "recognize --out-dir . --format json,hocr,alto a*.jpg && rename() { mv a*.$1 o.$1; }"
      " && rename json && rename hocr && rename alto");
  const auto json = nlohmann::json::parse(readFile(folder / "o.json"));
  EXPECT_EQ(std::pair(json["pages"][0]["width"].get<int>(), json["pages"][0]["height"].get<int>()),
            std::pair(850, 1200));
  const auto line = json["lines"][0]["pictureBox"].get<std::map<std::string, int>>();
  EXPECT_NEAR(line.at("x"), ink.left, 8);
  EXPECT_NEAR(line.at("y"), ink.top, 8);
  EXPECT_NEAR(line.at("width"), ink.width(), 12);
  EXPECT_NEAR(line.at("height"), ink.height(), 12);
  const auto word = json["lines"][0]["words"][1]["pictureBox"].get<std::map<std::string, int>>();
  const std::string corner = std::to_string(word.at("x")) + " " + std::to_string(word.at("y"));
  EXPECT_THAT(valueIn("o.hocr", "string(//*[@class='ocr_line']/*[.='மலை']/@title)"),
              testing::MatchesRegex("bbox " + corner + " [0-9]+ [0-9]+; x_wconf [0-9]+"));
  EXPECT_EQ(valueIn("o.hocr", "string(//*[@class='ocr_page']/@title)"),
            "image \"a%3B%22<b>.jpg\"; bbox 0 0 850 1200; ppageno 0");
  EXPECT_EQ(
      valueIn("o.alto",
              "concat(//TextBlock/TextLine/String[@CONTENT='மலை']/@HPOS, ' ', //String[2]/@VPOS)"),
      corner);
  shell("xmllint --noout --schema " + shellWord(Path(OLAI_SOURCE_DIR) / "tests/cli/alto.xsd") +
        " o.alto");
  EXPECT_EQ(valueIn("o.alto", "string(//fileName)"), "a;\"<b>.jpg");
}

}  // namespace
}  // namespace olai::test
