#include "core/picture/picture_file.h"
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

  const std::string text = "அம்மா வந்தார்\nமரத்தில் பறவை\nಕನ್ನಡ ಪುಸ್ತಕ\nಮನೆಯಲ್ಲಿ ನಗರ\n";
};

TEST_F(CliPictures, GoWhereverInkDoes) {
  const CommandResult result = run("recognize scans");
  EXPECT_EQ(result.out, text);
  EXPECT_THAT(result.err, HasSubstr("p10.jpg: read as kannada"));
  EXPECT_EQ(run("recognize --live --adapt scans").out, text);
  EXPECT_THAT(run("eval scans").out, HasSubstr("100.0"));
  EXPECT_THAT(run("learn --profile me.json scans/p2.jpg").err, HasSubstr("learnt 4 of 4"));
  EXPECT_THAT(run("info scans/p2.jpg").out, HasSubstr("jpeg"));
  ASSERT_EQ(run("convert scans/p2.jpg ink.inkml").status, 0);
  EXPECT_EQ(run("recognize ink.inkml").out, readFile(folder / "scans/p2.txt"));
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

}  // namespace
}  // namespace olai::test
