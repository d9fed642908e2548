#include <nlohmann/json.hpp>

#include "core/formats/archive.h"
#include "core/formats/profile_file.h"
#include "tests/cli/cli.h"

namespace olai::test {
namespace {

TEST_F(Cli, NeverWritesTextOverInkUnlessForced) {
  ASSERT_EQ(run("draw a.inkml கடல்").status + run("draw b.inkml மலை").status, 0);
  const std::string ink = readFile(folder / "a.inkml");
  std::filesystem::create_symlink("a.inkml", folder / "link.txt");
  for (const char* arguments : {"recognize -o a.inkml a.inkml", "recognize -o *.inkml",
                                "convert b.inkml link.txt", "eval --errors a.inkml words.unp"}) {
    const CommandResult result = run(arguments);
    EXPECT_NE(result.status, 0) << arguments;
    EXPECT_THAT(result.err, HasSubstr("--force")) << arguments;
    ASSERT_EQ(readFile(folder / "a.inkml"), ink) << arguments;
  }
  std::filesystem::copy(sampleFile("document-v1.inkml"), folder / "mine.inkml");
  for (const char* arguments : {"draw mine.inkml அ", "convert a.inkml mine.inkml"})
    EXPECT_THAT(run(arguments).err, HasSubstr("--force")) << arguments;
  EXPECT_EQ(readFile(folder / "mine.inkml"), readFile(sampleFile("document-v1.inkml")));
  EXPECT_EQ(run("recognize --force -o a.inkml b.inkml").status, 0);
  EXPECT_EQ(readFile(folder / "a.inkml"), "மலை\n");
}

TEST_F(Cli, AppendsToALogAndTakesTheFormatFromTheName) {
  folder.write("log", "before\n");
  ASSERT_EQ(run("recognize -o /dev/stdout words.unp >>log").status +
                run("recognize -o x.odt words.unp").status,
            0);
  EXPECT_EQ(readFile(folder / "log"), "before\nகடல்\nமலை\n");
  EXPECT_THAT(unzipEntry(readFile(folder / "x.odt"), "content.xml"), HasSubstr("கடல்"));
}

TEST_F(Cli, ReadsADocumentInItsOwnScriptWithItsCorrections) {
  EXPECT_THAT(run("recognize " + shellWord(sampleFile("document-v1.inkml"))).out,
              HasSubstr("<ಟ & ಠ>"));
}

TEST_F(Cli, CountsEmptyPagesAndKnowsTheInkExtension) {
  folder.write(
      "n.xopp",
      "<xournal><page><layer><stroke>1 1 2 2</stroke></layer></page><page/><page/></xournal>");
  EXPECT_EQ(nlohmann::json::parse(run("info --json n.xopp").out)["pages"], 3);
  ASSERT_EQ(run("convert words.unp w.ink").status, 0);
  EXPECT_THAT(readFile(folder / "w.ink"), HasSubstr("<ink"));
}

TEST_F(Cli, ReadsEvaluatesAndLearnsWholePages) {
  ASSERT_EQ(run("draw p.inkml 'நாளை meeting' 'மழை வரும்'").status, 0);
  EXPECT_EQ(run("recognize --live p.inkml").out, "நாளை meeting\nமழை வரும்\n");
  EXPECT_THAT(run("recognize --no-english p.inkml").out,
              testing::AllOf(HasSubstr("நாளை"), Not(HasSubstr("meeting"))));
  folder.write("p.txt", "நாளை meeting\nபனி வரும்\n");
  EXPECT_EQ(nlohmann::json::parse(run("eval --json p.inkml").out)["top1"], 75);
  folder.write("p.txt", "நாளை meeting\nமழை வரும்\n");
  ASSERT_EQ(run("learn --profile me.json p.inkml").status, 0);
  EXPECT_THAT(loadProfile(folder / "me.json", tamil()).written, SizeIs(4));
  EXPECT_EQ(run("recognize --profile me.json words.unp").out, "கடல்\nமலை\n");
  EXPECT_TRUE(std::filesystem::exists(folder / "me.json.head"));
}

TEST_F(Cli, GivesTwelveCandidatesTakesFirstLettersAndCountsTaps) {
  ASSERT_EQ(run("draw p.inkml 'மழை'").status, 0);
  const std::string twelve = run("recognize --top 12 p.inkml").out;
  EXPECT_THAT(twelve, testing::StartsWith("மழை"));
  EXPECT_EQ(std::ranges::count(twelve, '\t'), 11);
  EXPECT_EQ(run("recognize --begins mal p.inkml").out, "மழை\n");
  EXPECT_THAT(run("recognize --begins பி p.inkml").out, testing::StartsWith("பி"));
  EXPECT_EQ(run("recognize --begins ಕ p.inkml").status, 2);
  EXPECT_EQ(run("recognize --begins ம --engine paper p.inkml").status, 2);
  folder.write("p.txt", "மலை\n");
  const auto effort = nlohmann::json::parse(run("eval --proofread --json p.inkml").out);
  EXPECT_EQ(effort["misread"], 1);
  EXPECT_EQ(effort["tapsForEach"], 2);
}

TEST_F(Cli, SaysWhenThePageIsInTheOtherScript) {
  ASSERT_EQ(run("draw --script kannada k.inkml 'ಕನ್ನಡ ಪುಸ್ತಕ ಬೆಂಗಳೂರು'").status, 0);
  EXPECT_THAT(run("recognize k.inkml").err, HasSubstr("--script kannada"));
}

TEST_F(Cli, ThePapersEngineAsksItsExpertsUnlessToldNotTo) {
  std::filesystem::copy(Path(OLAI_SOURCE_DIR) / "models/tamil", folder / "models");
  std::filesystem::remove(folder / "models/experts.olm");
  EXPECT_THAT(run("recognize --engine paper --model models words.unp").err,
              HasSubstr("experts.olm"));
  EXPECT_EQ(run("recognize --engine paper --no-experts --model models words.unp").status, 0);
}

}  // namespace
}  // namespace olai::test
