#include <nlohmann/json.hpp>

#include "core/formats/inkml.h"
#include "core/formats/unipen.h"
#include "core/training/distort.h"
#include "tests/cli/cli.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST_F(Cli, PrintsALineForEachSegmentOrWrittenLine) {
  EXPECT_EQ(run("recognize words.unp").out, "கடல்\nமலை\n");
  folder.write("line.unp",
               writeUnipen(fileOf({{"wrong label", handFor().page({"நல்ல நாள்"}), {}, false}})));
  EXPECT_EQ(run("recognize line.unp").out, "நல்ல நாள்\n");
  ASSERT_EQ(run("draw 'ஒரு பக்கம்.TXT' 'நல்ல நாள்' வணக்கம்").status, 0);
  const CommandResult page = run("recognize 'ஒரு பக்கம்.TXT'");
  EXPECT_EQ(std::tuple(page.status, page.out, page.err), std::tuple(0, "நல்ல நாள்\nவணக்கம்\n", ""));
}

TEST_F(Cli, ReadsTheExamplePages) {
  const std::string examples = shellWord(Path(OLAI_SOURCE_DIR) / "resources/examples");
  EXPECT_EQ(run("recognize " + examples + "/tamil.inkml").out,
            "வணக்கம்! இது ஓலை.\nபேனாவால் எழுதுங்கள்\nகௌரவம் ஸ்ரீதேவி\n12ஆம் தேதி\n");
  EXPECT_THAT(run("recognize --script kannada " + examples + "/kannada.inkml").out,
              testing::StartsWith("ಕನ್ನಡ ಲಿಪಿ\nಸ್ತ್ರೀ ಕಾರ್ಯ\n"));
  EXPECT_THAT(run("recognize --script english " + examples + "/english.inkml").out,
              HasSubstr("meeting at 10\n"));
}

TEST_F(Cli, OffersCandidatesJsonSymbolsAndLexicons) {
  EXPECT_THAT(run("recognize --top 3 words.unp").out,
              testing::MatchesRegex("கடல்\t[^\t]+\t[^\t]+\nமலை\t[^\t]+\t[^\t]+\n"));
  const auto word =
      nlohmann::json::parse(run("recognize --json --top 2 words.unp").out)["lines"][1]["words"][0];
  EXPECT_EQ(word["candidates"].size(), 2);
  EXPECT_EQ(word["symbols"][1]["text"], "ை");
  EXPECT_EQ(run("recognize --latin words.unp").out, "kaṭal\nmalai\n");
  folder.write("sign.unp", writeUnipen(fileOf({handFor().forms(symbolsNamed("ெ"))})));
  EXPECT_EQ(run("recognize --symbols sign.unp").out, "ெ\n");
  folder.write("list.txt", "கடன்\nமலை\n");
  EXPECT_EQ(run("recognize --lexicon list.txt words.unp").out, "கடன்\nமலை\n");
  EXPECT_EQ(run("recognize --engine hmm --lexicon list.txt words.unp").out, "கடன்\nமலை\n");
}

TEST_F(Cli, EvaluatesDescribesAndConverts) {
  EXPECT_EQ(nlohmann::json::parse(run("eval --json --errors e.svg .").out)["top1"], 100);
  EXPECT_THAT(readFile(folder / "e.svg"), HasSubstr("<svg"));
  ASSERT_EQ(run("convert words.unp w.INKML").status + run("convert w.INKML w.unp").status +
                run("convert w.unp w.svg").status,
            0);
  const auto inkOf = [&](const char* name) {
    const std::string text = readFile(folder / name);
    return text.substr(text.find(".HIERARCHY"));
  };
  EXPECT_TRUE(inkOf("w.unp") == inkOf("words.unp"));
  EXPECT_EQ(nlohmann::json::parse(run("info --json w.INKML").out)["strokes"],
            written("கடல்").size() + written("மலை").size());
  ASSERT_EQ(run("convert " + shellWord(sampleFile("document-v1.inkml")) + " d.txt").status, 0);
  EXPECT_EQ(readFile(folder / "d.txt"), "ಮರ <ಟ & ಠ>\n");
}

TEST_F(Cli, GoesOnPastABadFileAndSaysSoInItsStatus) {
  folder.write("bad.unp", ".PEN_DOWN\n1 x\n.PEN_UP\n");
  const CommandResult result = run("recognize bad.unp words.unp absent.unp");
  EXPECT_EQ(std::pair(result.status, result.out), std::pair(1, std::string("கடல்\nமலை\n")));
  EXPECT_THAT(result.err, testing::AllOf(HasSubstr("bad.unp: line 2"), HasSubstr("absent.unp")));
  EXPECT_THAT(run("recognize --model . words.unp").err, HasSubstr(".olm: the model is missing"));
  EXPECT_EQ(run("recognize words.unp >/dev/full").status, 1);
}

TEST_F(Cli, BadUsageIsStatusTwo) {
  for (const char* arguments :
       {"", "recognize", "recognize --lm x words.unp", "recognize --top 0 words.unp",
        "recognize --engine hmm words.unp", "convert words.unp x.doc", "train --out m"}) {
    EXPECT_EQ(run(arguments).status, 2) << arguments;
  }
  EXPECT_EQ(run("--help").status, 0);
}

TEST_F(Cli, TrainsOnTheHpLabsLayoutInPenOrder) {
  Random random(1);
  for (const auto& [number, letter] :
       {std::pair("016", "ட"), std::pair("021", "ம"), std::pair("000", "அ")}) {
    for (int writer = 0; writer < 12; ++writer) {
      InkFile file;
      file.add(distort(written(letter), 0.6, random));
      folder.write("hp/usr_" + std::to_string(writer) + "/" + number + "t01.txt",
                   writeUnipen(file));
    }
  }
  folder.write("list.txt", "மட\t3\nஅட\n");
  folder.write("word.unp", writeUnipen(fileOf({handFor().word("அடம")})));
  ASSERT_EQ(
      run("train --symbols hp --valid hp --words list.txt --pen-order --search --out m").status, 0);
  for (const char* engine :
       {"--engine paper --lm bigram", "--classifier 2dpca --segmenter overlap"}) {
    const CommandResult result = run(std::string("recognize --model m word.unp ") + engine);
    EXPECT_EQ(result.out, "அடம\n") << engine << result.err;
  }
}

TEST(Library, AnotherProgramFindsItAndReadsAWord) {
  const TempFolder folder;
  InkFile file;
  file.add(written("வணக்கம்"));
  folder.write("word.inkml", writeInkMl(file));
  const CommandResult result =
      runCommand("cd " + shellWord(folder.path()) + " && cmake --install " +
                 shellWord(OLAI_BINARY_DIR) + " --prefix \"$PWD/usr\" >&2 && cmake -S " +
                 shellWord(Path(OLAI_SOURCE_DIR) / "tests/consumer") +
                 " -B b -DCMAKE_PREFIX_PATH=\"$PWD/usr\" >&2 && cmake --build b >&2 && "
                 "b/read-word word.inkml && usr/bin/olai-cli recognize word.inkml");
  EXPECT_EQ(result.out, "வணக்கம்\nவணக்கம்\n") << result.err;
}

}  // namespace
}  // namespace olai::test
