#include "core/base/base64.h"
#include "core/document/edits.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/journal.h"
#include "core/formats/read_ink.h"
#include "core/formats/recovery.h"
#include "core/formats/xournal.h"
#include "tests/support.h"

namespace olai::test {
namespace {

void expectSamplePages(const Notebook::Sheets& sheets) {
  ASSERT_THAT(sheets, SizeIs(3));
  const NotePage first = sheets[0]->copy();
  EXPECT_EQ(first.strokes(),
            (Drawing{{{{1, 2, 3, 0.5}, {30, 40, 5, 1}}, {.colour = "#d02b2b", .width = 4.5}},
                     {{{0, 20}, {50, 20}}, {Brush::Kind::Highlighter, "#ffe100", 26}},
                     {{{300, 300}}, {Brush::Kind::Drawing}}}));
  const Word& word = *first.lines().at(0).at(0);
  EXPECT_EQ(std::tuple(first.length(), first.textOf(word), word.breakBefore),
            std::tuple(PageLength::A4, "<ஓலை\">", Break::Line));
  EXPECT_THAT(sheets[1]->copy().words(), IsEmpty());
  const NotePage last = sheets[2]->copy();
  EXPECT_EQ(
      std::tuple(&last.script(), last.photo()->jpeg, last.photo()->corners[2].x, last.paper()),
      std::tuple(&kannada(), "\xff\xd8 pixels", 9.0, Box{0, 0, 90, 70}));
  EXPECT_TRUE(last.strokes().at(0).brush.isTraced);
}

Notebook sampleNotebook() { return Notebook(loadSheets(sampleFile("document-v2.inkml"))); }

std::vector<Recovery> leftIn(const TempFolder& folder) {
  std::vector<std::string> problems;
  return Recovery::findAll(folder / "journals", problems);
}

TEST(NotebookFile, VersionTwoOpensWholeAndOnlyTheOpenPageIsLaidOut) {
  const Notebook notebook = sampleNotebook();
  EXPECT_EQ(notebook.sheets().back()->laidOut(), nullptr);
  expectSamplePages(notebook.sheets());
}

void expectSampleOverlay(const Notebook::Sheets& sheets) {
  expectSamplePages(sheets);
  const NotePage first = sheets.at(0)->copy();
  EXPECT_EQ(first.overlay(), (Overlay{{{Passage::Kind::Heading, {{5}, {0, "சுவடி"}}, true}},
                                      {{{0, 0, 60, 50}, Region::Kind::Table}}}));
  const Word& word = *first.lines().at(0).at(0);
  EXPECT_EQ(std::pair(word.anchor, first.readings(word.id)->at(0).text),
            std::pair(5U, std::string("ஓடை")));
  EXPECT_THAT(sheets.at(2)->page()->overlay().lifted,
              ElementsAre(LiftedInk{{{{3, 4}}}, true, "ಮರ"}));
}

TEST(NotebookFile, VersionThreeOpensWhole) {
  const LoadedNote note = loadNote(sampleFile("document-v3.inkml"));
  EXPECT_EQ(note.id, "p0123456789ab");
  EXPECT_EQ(note.sheets.front()->laidOut(), nullptr);
  expectSampleOverlay(note.sheets);
}

TEST(NotebookJournal, VersionThreeOpensWhole) {
  const Recovery recovery = Recovery::parse(readFile(sampleFile("recovery-v3.journal")), "j");
  EXPECT_EQ(recovery.notebook.id(), "p0123456789ab");
  expectSampleOverlay(recovery.notebook.sheets());
}

TEST(NotebookFile, ANoteOfAnyVersionKeepsOneIdentity) {
  const TempFolder folder;
  for (const char* sample : {"document-v1.inkml", "document-v2.inkml"}) {
    const LoadedNote old = loadNote(sampleFile(sample));
    EXPECT_EQ(loadNote(sampleFile(sample)).id, old.id);
    Notebook notebook(old.sheets, 0, old.id);
    notebook.splice(0, 1, {});
    EXPECT_EQ(loadNote(saveDocument(notebook, folder / "a.inkml").path()).id, old.id);
  }
  EXPECT_NE(Notebook(NotePage(tamil())).id(), Notebook(NotePage(tamil())).id());
}

TEST(NotebookFile, TracedInkIsBriefAndComesBackExactly) {
  forSeeds(5, [](Random& random) {
    Drawing strokes;
    std::size_t points = 0;
    for (Stroke stroke : shifted(written("வணக்கம்"), random.within(900), random.within(900))) {
      stroke = resampleByStep(stroke, 2);
      for (Point& point : stroke)
        point = {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
      points += stroke.size();
      strokes.push_back({stroke, {.isTraced = true}});
      if (random.chance(0.2)) strokes.push_back({{{random.within(9), 1, 7, 0.25}}});
    }
    const StoredPage stored = storedPageOf(NotePage(tamil()), strokes, "p1");
    EXPECT_EQ(Sheet(stored, "p1").page()->strokes(), strokes);
    EXPECT_LT(stored.text.bytes().size(), 1000 + 7 * points + 150 * strokes.size());
  });
}

TEST(NotebookFile, IsPlainInkMlThatSurvivesAnotherProgramsRewriting) {
  const TempFolder folder;
  Notebook notebook = sampleNotebook();
  notebook.movePage(2, 0);
  saveDocument(notebook, folder / "a.inkml");
  const InkFile file = readInk(folder / "a.inkml");
  EXPECT_EQ(std::tuple(file.pageCount(), file.traces.back().page, file.segments.at(1).label),
            std::tuple(3, 1, "<ஓலை\">"));
  Notebook back(loadSheets(folder.write("b.inkml", writeInkMl(file))));
  back.movePage(0, 2);
  expectSamplePages(back.sheets());
}

TEST(NotebookFile, ImportedPagesKeepTheirColoursAndHighlights) {
  const InkFile file = parseInk(
      R"(<xournal><page><layer><stroke color="red">0 0 3 40</stroke><stroke tool="highlighter" color="#00ff007f">0 9 9 9</stroke></layer></page>
      <page/><page><layer><stroke>5 6 7 8</stroke></layer></page></xournal>)",
      "a.xopp");
  const Notebook::Sheets sheets = importedSheets(file, tamil(), 24);
  ASSERT_THAT(sheets, SizeIs(3));
  const Drawing strokes = sheets[0]->copy().strokes();
  EXPECT_EQ(std::tuple(strokes.at(0).brush.isHighlighter(), strokes[0].brush.colour,
                       strokes.at(1).brush.colour),
            std::tuple(true, "#00ff00", "#ff0000"));
}

TEST(LongXournal, ComesAPageAtATimeAsFarAsItGoes) {
  const TempFolder folder;
  const std::string page =
      "<page><layer><stroke>1 2 3 4</stroke></layer>" + std::string(1 << 20, ' ') + "</page>";
  std::string text = "<xournal><page/>";
  for (int count = 0; count < 20; ++count) text += page;
  std::pair<std::size_t, std::string> seen;
  const auto count = [&](const InkFile& part) {
    seen = {seen.first + part.traces.size(), part.warnings.empty() ? "" : part.warnings[0]};
  };
  EXPECT_FALSE(forEachXournalPage(folder.write("short", "<xournal>" + page + "</xournal>"), count));
  EXPECT_TRUE(forEachXournalPage(folder.write("long", text + "</xournal>"), count));
  EXPECT_THAT(seen, testing::Pair(20, ""));
  forEachXournalPage(folder.write("cut", text + "<page><lay"), count);
  EXPECT_THAT(seen, testing::Pair(40, HasSubstr("first 21 pages")));
}

TEST(NotebookJournal, VersionTwoOpensWhole) {
  const Recovery recovery = Recovery::parse(readFile(sampleFile("recovery-v2.journal")), "j");
  expectSamplePages(recovery.notebook.sheets());
  EXPECT_TRUE(recovery.notebook.isModified());
}

TEST(NotebookJournal, TakesUntouchedPagesFromTheFileAndSaysIfTheyAreGone) {
  const TempFolder folder;
  Notebook notebook = sampleNotebook();
  const FileWatch file = saveDocument(notebook, folder / "a.inkml");
  notebook.markSaved();
  {
    Journal journal(folder / "journals", notebook.snapshot(), file);
    notebook.splice(1, 1, {std::make_shared<Sheet>(NotePage(tamil()))});
    journal.record(notebook.snapshot(), file);
  }
  expectSamplePages(leftIn(folder).at(0).notebook.sheets());
  std::filesystem::remove(file.path());
  std::vector<Recovery> left = leftIn(folder);
  EXPECT_EQ(left.at(0).missingPages, 1);
  saveDocument(sampleNotebook(), file.path());
  left[0].retry();
  expectSamplePages(left[0].notebook.sheets());
}

TEST(Base64, GivesBackAnyBytes) {
  EXPECT_EQ(toBase64("Olai"), "T2xhaQ==");
  forSeeds(20, [](Random& random) {
    std::string bytes(random.below(12), 0);
    std::ranges::generate(bytes, [&] { return static_cast<char>(random.below(256)); });
    EXPECT_EQ(fromBase64(toBase64(bytes)), bytes);
  });
}

}  // namespace
}  // namespace olai::test
