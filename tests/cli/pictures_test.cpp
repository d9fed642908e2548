#include <nlohmann/json.hpp>

#include "core/document/edits.h"
#include "core/formats/document_file.h"
#include "core/picture/picture_file.h"
#include "core/picture/straightening.h"
#include "tests/cli/cli.h"
#include "tests/photos.h"

namespace olai::test {
namespace {

class CliPictures : public Cli {
 protected:
  void SetUp() override {
    std::filesystem::create_directory(folder / "scans");
    folder.write("scans/p10.jpg", jpegOf(paperSaying({"ಕನ್ನಡ ಪುಸ್ತಕ", "ಮನೆಯಲ್ಲಿ ನಗರ"}, {}, kannada())));
    folder.write("scans/p2.jpg",
                 jpegOf(paperSaying({"அம்மா வந்தார்", "மரத்தில் பறவை"}, {.ruled = true})));
    folder.write("scans/p2.txt", "அம்மா வந்தார்\nமரத்தில் பறவை\n");
  }
  std::string pdfText() const {
    return runCommand("pdftotext -raw -nopgbrk " + shellWord(folder / "out.pdf") + " -").out;
  }
  /// And how many its labels have.
  std::pair<int, int> wordsRightIn(const std::string& pictures) const {
    const nlohmann::json page =
        nlohmann::json::parse(run("eval --json " + pictures).out).at("pages").at(0);
    return {page.at("wordsRight"), page.at("words")};
  }

  const std::string text = "அம்மா வந்தார்\nமரத்தில் பறவை\nಕನ್ನಡ ಪುಸ್ತಕ\nಮನೆಯಲ್ಲಿ ನಗರ\n";
};

TEST_F(CliPictures, GoWhereverInkDoes) {
  const CommandResult result = run("recognize scans");
  EXPECT_EQ(result.out, text);
  EXPECT_THAT(result.err, HasSubstr("p10.jpg: read as kannada"));
  EXPECT_EQ(run("recognize --live --adapt scans").out, text);
  EXPECT_EQ(wordsRightIn("scans"), std::pair(4, 4));
  EXPECT_THAT(run("learn --profile me.json scans/p2.jpg").err, HasSubstr("learnt 4 of 4"));
  EXPECT_THAT(run("info scans/p2.jpg").out, HasSubstr("jpeg"));
  ASSERT_EQ(run("convert scans/p2.jpg ink.inkml").status, 0);
  EXPECT_EQ(run("recognize ink.inkml").out, readFile(folder / "scans/p2.txt"));
}

TEST_F(CliPictures, AreScoredAgainstTheirLabels) {
  folder.write("scans/p2.txt", "அம்மா வந்தார்\nமரத்தில் குருவி\n");
  EXPECT_EQ(wordsRightIn("scans/p2.jpg"), std::pair(3, 4));
}

/// The shipped networks have learnt from these writers, so this is a floor against faults.
TEST_F(CliPictures, OfRealPaperAreRead) {
  SKIP_WITHOUT_CORPUS("data");
  for (const char* name : {"data/tamil/photos/ta08.png", "data/kannada/photos/kn13.jpg"}) {
    const auto [right, words] = wordsRightIn(shellWord(corpusPath(name)));
    EXPECT_GT(right, 0.85 * words) << name;
  }
}

TEST_F(CliPictures, AreEnglishOnlyIfTheyHaveNoOtherScript) {
  const Picture latin = paperSaying({"the garden has", "three green trees"}, {}, english());
  folder.write("english.jpg", jpegOf(latin));
  folder.write("mixed.jpg", jpegOf(paperSaying({"the garden has", "three green மரங்கள்"})));
  const CommandResult result = run("recognize english.jpg mixed.jpg");
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("english.jpg: read as english"),
                                         HasSubstr("mixed.jpg: read as tamil")));
  EXPECT_THAT(result.out, HasSubstr("மரங்கள்"));
}

TEST_F(CliPictures, BecomePdfsOfBothKindsAndAreNeverWrittenOver) {
  for (const char* arguments : {"recognize -o out.pdf scans", "convert scans out.pdf"}) {
    ASSERT_EQ(run(arguments).status, 0) << arguments;
    EXPECT_EQ(pdfText(), text) << arguments;
  }
  EXPECT_EQ(run("recognize out.pdf").out, text);
  const std::string photo = readFile(folder / "scans/p10.jpg");
  EXPECT_THAT(run("recognize -o scans/p10.jpg scans/p2.jpg").err, HasSubstr("--force"));
  EXPECT_EQ(readFile(folder / "scans/p10.jpg"), photo);
}

TEST_F(CliPictures, AreSearchedWithInk) {
  ASSERT_EQ(run("draw scans/ink.inkml கடல் 'பெரிய மரம்'").status, 0);
  EXPECT_EQ(
      run("find மரம் scans").out,
      "scans/ink.inkml\tpage 1\tline 2\tfound\tமரம்\nscans/p2.jpg\tpage 1\tline 2\tfound\tமரத்தில்\n");
  EXPECT_THAT(run("find ಮನೆ scans").out, testing::StartsWith("scans/p10.jpg\t"));
  const CommandResult none = run("find \"%' OR 1=1\" scans");
  EXPECT_EQ(std::pair(none.status, none.out), std::pair(0, std::string()));
  EXPECT_EQ(run("find மரம் absent.inkml").status, 1);
}

TEST_F(CliPictures, APdfIsOlaisOwnOnlyAsLongAsNothingHasChangedIt) {
  ASSERT_EQ(run("draw a.inkml கடல்").status + run("convert a.inkml own.pdf").status +
                run("convert scans two.pdf").status,
            0);
  const CommandResult made = runCommand(
      "cd " + shellWord(folder.path()) +
      " && mutool convert -o scan.pdf scans/p2.jpg && pdfunite own.pdf scan.pdf united.pdf"
      " && mutool merge -o merged.pdf own.pdf two.pdf && mutool clean two.pdf part.pdf 1");
  ASSERT_EQ(made.status, 0) << made.err;
  folder.write("torn.pdf", readFile(folder / "own.pdf").substr(0, 900));
  for (const std::string name : {"scan.pdf", "united.pdf", "merged.pdf", "part.pdf", "torn.pdf"}) {
    const std::string before = readFile(folder / name);
    EXPECT_THAT(run("convert a.inkml " + name).err, HasSubstr("--force")) << name;
    EXPECT_EQ(readFile(folder / name), before) << name;
  }
  EXPECT_EQ(run("convert a.inkml two.pdf").status, 0);
  EXPECT_EQ(run("convert --force a.inkml united.pdf").status, 0);
}

TEST_F(CliPictures, AreNotWrittenOverWithInkEither) {
  const std::string photo = readFile(folder / "scans/p2.jpg");
  EXPECT_THAT(run("draw scans/p2.jpg கடல்").err, HasSubstr("holds a picture"));
  EXPECT_EQ(readFile(folder / "scans/p2.jpg"), photo);
}

TEST_F(CliPictures, KeepTheirPicturesAndScriptsInInkMl) {
  ASSERT_EQ(run("draw scans/p11.inkml கடல்").status + run("convert scans note.inkml").status, 0);
  const Notebook::Sheets sheets = loadSheets(folder / "note.inkml");
  ASSERT_THAT(sheets, SizeIs(3));
  const NotePage second = sheets[1]->copy();
  EXPECT_EQ(&second.script(), &kannada());
  ASSERT_TRUE(second.photo());
  EXPECT_GT(straightened(*second.photo())[0].width, 500);
  EXPECT_EQ(run("recognize note.inkml").out, text + "கடல்\n");
}

TEST_F(CliPictures, TheirNoteIsReplacedOnlyByTheSameCommandAndUntilItIsUsed) {
  const std::string command = "convert scans/p2.jpg note.inkml";
  ASSERT_EQ(run(command).status, 0);
  EXPECT_EQ(run(command).status, 0);
  EXPECT_EQ(run("convert scans/p10.jpg note.inkml").status, 2);
  Notebook note(loadSheets(folder / "note.inkml"));
  note.edit([](NotePage& page) { return addInk(page, written("மலை")); });
  saveDocument(note, folder / "note.inkml");
  EXPECT_EQ(run(command).status, 2);
}

}  // namespace
}  // namespace olai::test
