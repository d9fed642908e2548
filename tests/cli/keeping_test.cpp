#include "core/formats/archive.h"
#include "tests/cli/cli.h"

namespace olai::test {
namespace {

TEST_F(Cli, ReplacesOnlyInkThatItMadeFromTheSameInput) {
  const std::string only = writeUnipen(fileOf({handFor().word("படம்")}));
  folder.write("only.unp", only);
  for (const char* command :
       {"convert words.unp only.unp", "draw only.unp மலை", "cut-words -o only.unp words.unp"})
    EXPECT_EQ(run(command).status, 2) << command;
  EXPECT_EQ(readFile(folder / "only.unp"), only);
  for (const char* copy : {"copy.inkml", "copy.unp"}) {
    EXPECT_EQ(run(std::string("convert words.unp ") + copy).status, 0);
    EXPECT_EQ(run(std::string("convert only.unp ") + copy).status, 2);
  }
  folder.write("words.unp", only);
  EXPECT_EQ(run("convert words.unp copy.unp").status, 0);
}

TEST_F(Cli, ReplacesNoLabelThatItReads) {
  std::filesystem::create_directory(folder / "pages");
  run("draw pages/a.inkml கடல்");
  folder.write("pages/a.txt", "கடல்\n");
  for (const char* command :
       {"eval pages --errors pages/a.txt", "cut-words pages/a.inkml -o pages/a.txt"})
    EXPECT_EQ(run(command).status, 2) << command;
  EXPECT_EQ(readFile(folder / "pages/a.txt"), "கடல்\n");
  EXPECT_EQ(run("recognize pages/a.inkml -o pages/a.txt").status, 0);
}

TEST_F(Cli, TakesListsAsPeopleTypeThem) {
  for (const char* list :
       {"• கடல்\n• மலை\n", "1. கடல்\n2) மலை\n", "- கடல்\n- மலை", "படம், கடல், மலை\n"}) {
    folder.write("list.txt", list);
    EXPECT_EQ(run("recognize --lexicon list.txt words.unp").out, "கடல்\nமலை\n") << list;
  }
}

TEST_F(Cli, ReadsTheIntactPagesOfANotebookThatIsCutShort) {
  std::string page = "<page><layer>";
  for (const Stroke& stroke : written("கடல்")) {
    page += "<stroke>";
    for (const Point& point : stroke)
      page += std::to_string(point.x) + " " + std::to_string(point.y) + " ";
    page += "</stroke>";
  }
  folder.write("whole",
               "<xournal>" + page + "</layer></page>" + page + "</layer></page></xournal>");
  runCommand("cd " + shellWord(folder.path()) + " && gzip -c whole | head -c -30 >cut.xopp");
  const CommandResult result = run("recognize cut.xopp");
  EXPECT_EQ(result.out, "கடல்\n");
  EXPECT_THAT(result.err, HasSubstr("cut short"));
}

TEST_F(Cli, GivesTransliteratedOdtItsLanguage) {
  run("recognize --latin words.unp -o out.odt");
  EXPECT_THAT(unzipEntry(readFile(folder / "out.odt"), "content.xml"),
              HasSubstr(R"(fo:language="ta" fo:script="Latn")"));
}

TEST_F(Cli, RunsWhereTheSystemCannotSaveTheRegistersOfAvx2) {
  if (runCommand("qemu-x86_64 --version").status != 0 || runCommand("uname -m").out != "x86_64\n")
    GTEST_SKIP() << "needs qemu-user on x86-64";
  EXPECT_EQ(runCommand("qemu-x86_64 -cpu Haswell,-xsave " +
                       shellWord(Path(OLAI_BINARY_DIR) / "olai-cli") + " recognize --y-axis down " +
                       shellWord(folder / "words.unp"))
                .out,
            "கடல்\nமலை\n");
}

TEST_F(Cli, LearnsOneHandFromFilesThatAreEachTooShortToTeach) {
  ASSERT_EQ(run("draw a.inkml 'அம்மா இன்று வந்தார் மழை பெய்தது'").status, 0);
  ASSERT_EQ(run("draw b.inkml 'பள்ளி நாளை திறக்கும் நன்றி'").status, 0);
  const std::string cold = run("recognize --json a.inkml b.inkml").out;
  EXPECT_EQ(run("recognize --json --adapt a.inkml b.inkml").out, cold);
  const std::string learnt = run("recognize --json --adapt --one-hand a.inkml b.inkml").out;
  EXPECT_NE(learnt, cold);
  EXPECT_THAT(learnt, testing::AllOf(HasSubstr("பெய்தது"), HasSubstr("திறக்கும்")));
  EXPECT_EQ(run("recognize --one-hand a.inkml").status, 2);
}

TEST_F(Cli, AdaptsToAPageWithoutSpoilingIt) {
  run("draw page.inkml 'அம்மா இன்று வந்தார்' 'பள்ளி நாளை திறக்கும்' 'மழை பெய்தது நன்றி'");
  for (const std::string options : {"--adapt", "--adapt --live"})
    EXPECT_EQ(run("recognize page.inkml " + options).out,
              "அம்மா இன்று வந்தார்\nபள்ளி நாளை திறக்கும்\nமழை பெய்தது நன்றி\n");
  EXPECT_EQ(run("recognize page.inkml --adapt --engine paper").status, 2);
}

}  // namespace
}  // namespace olai::test
