#include "core/document/notebook.h"
#include "core/document/paper_edits.h"
#include "core/document/selection_edits.h"
#include "tests/document/editing.h"
#include "tests/figures.h"

namespace olai::test {
namespace {

TEST(Notebooks, UndoAndRedoRetraceAnySeriesOfEditsToPagesAndInk) {
  forSeeds(30, [](Random& random) {
    Notebook notebook{NotePage(tamil())};
    const auto state = [&] {
      std::vector<std::pair<std::string, Ink>> pages;
      for (const SharedSheet& sheet : notebook.sheets())
        pages.emplace_back(sheet->id(), sheet->copy().ink());
      return pages;
    };
    std::vector states(1, state());
    for (int step = 0; step < 25; ++step) {
      const auto anyPage = [&] { return random.below(notebook.sheets().size()); };
      notebook.open(anyPage());
      const std::size_t kind = random.below(6);
      if (kind == 0) notebook.splice(anyPage(), 0, {std::make_shared<Sheet>(NotePage(tamil()))});
      if (kind == 1) notebook.splice(anyPage(), 1, {});
      if (kind == 2) notebook.movePage(anyPage(), anyPage());
      if (kind == 3) notebook.undo();
      if (kind > 3)
        notebook.edit([&](NotePage& page) { return addStroke(page, {{1.0 * step, 0}}); });
      states.resize(notebook.stepsDone() + 1);
      if (kind == 3) {
        EXPECT_EQ(state(), states.back());
      }
      states.back() = state();
    }
    for (auto earlier = states.rbegin(); earlier != states.rend(); ++earlier, notebook.undo())
      EXPECT_EQ(state(), *earlier);
    EXPECT_FALSE(notebook.isModified());
    for (std::size_t step = 1; step < states.size(); ++step) {
      notebook.redo();
      EXPECT_EQ(state(), states[step]);
    }
  });
}

TEST(Notebooks, AreModifiedOnceTheSavedStateCannotComeBack) {
  Notebook notebook{NotePage(tamil())};
  const auto tap = [](NotePage& page) { return addStroke(page, {{1, 1}}); };
  notebook.edit(tap);
  notebook.markSaved();
  notebook.undo();
  notebook.edit(tap);
  EXPECT_TRUE(notebook.isModified());
}

TEST(Notebooks, ASnapshotStaysAsItWasAndSharesWhatIsUntouched) {
  Notebook notebook{NotePage(tamil())};
  const auto tap = [](NotePage& page) { return addStroke(page, {{1, 1}}); };
  notebook.splice(1, 0, {std::make_shared<Sheet>(NotePage(tamil()))});
  notebook.edit(tap);
  const NoteSnapshot before = notebook.snapshot();
  notebook.edit(tap);
  EXPECT_THAT(before.sheets[1]->page()->ink(), SizeIs(1));
  EXPECT_EQ(before.sheets[0], notebook.sheets()[0]);
  EXPECT_NE(before.sheets[1], notebook.sheets()[1]);
  // A save that began before the second tap has now finished.
  notebook.markSaved(before);
  EXPECT_TRUE(notebook.isModified());
  notebook.undo();
  EXPECT_EQ(notebook.sheets(), before.sheets);
  EXPECT_FALSE(notebook.isModified());
}

TEST_F(Editing, AnAnchorStaysWithItsWordButIsNotPasted) {
  writeLines({"கடல் மலை"});
  Word anchored = *word(0);
  anchored.anchor = 7;
  document.apply({{word(0)}, {document.make(anchored)}});
  correct(document, document.words().back().first, {"உடல்"});
  readAll();
  write({{{word(0)->place.box.right + 8, 90}}});
  moveStrokes(document, wholeWord(*word(0)), 0, -80);
  turnPage(document, 0.01);
  readAll();
  EXPECT_EQ(word(0)->anchor, 7);
  EXPECT_EQ(paste(document, excerptOf(document, wholeWord(*word(0))), 0, 300).added.at(0)->anchor,
            0);
}

TEST_F(Editing, TheDrawingPenAndTheHighlighterMakeNoTextAndNoGesture) {
  writeLines({"கடல் மலை"});
  const Box box = word(0)->place.box;
  for (const Brush::Kind kind : {Brush::Kind::Drawing, Brush::Kind::Highlighter}) {
    EXPECT_EQ(applyPen(document, zigzagOver(box), kNoEdge, {kind}).meaning, PenMeaning::Ink);
    for (const Stroke& stroke : shifted(written("மரம்"), 400, 90))
      applyPen(document, stroke, kNoEdge, {kind});
    EXPECT_EQ(text(), "கடல் மலை\n");
  }
}

TEST_F(Editing, AStrokeKeepsItsBrushWhateverWordItJoins) {
  const Brush red{.colour = "#ff0000", .width = 4};
  for (const Stroke& stroke : written("கடல்")) {
    applyPen(document, stroke, kNoEdge, red);
    readAll();
  }
  splitWord(document, word(0)->id, 1);
  readAll();
  EXPECT_THAT(document.strokes(), testing::Each(testing::Field(&DrawnStroke::brush, red)));
}

TEST_F(Editing, InkBecomesADrawingAndTextAgain) {
  writeLines({"கடல் மலை"});
  const Stroke lasso = frameOf(word(1)->place.box.grown(8));
  markAsDrawing(document, strokesInside(document, lasso));
  write(shifted(written("மரம்"), 40, 210));
  EXPECT_EQ(text(), "கடல்\nமரம்\n");
  markAsText(document, strokesInside(document, lasso));
  EXPECT_EQ(text(), "கடல் மலை\nமரம்\n");
}

TEST_F(Editing, PastedResizedAndRecolouredWordsKeepTheirCorrectionsUntilReadAnew) {
  writeLines({"கடல்"});
  correct(document, word(0)->id, {"உடல்"});
  paste(document, excerptOf(document, wholeWord(*word(0))), 300, 0);
  readAll();
  const double width = word(1)->place.box.width();
  resizeStrokes(document, wholeWord(*word(1)), {word(1)->place.box.left, 90}, 1.25);
  readAll();
  recolourStrokes(document, wholeWord(*word(1)), "#00aa00");
  EXPECT_EQ(text(), "உடல் உடல்\n");
  EXPECT_NEAR(word(1)->place.box.width(), 1.25 * width, 0.01);
  readAnew(document, wholeWord(*word(1)));
  EXPECT_EQ(text(), "உடல் கடல்\n");
  EXPECT_EQ(word(1)->brushes[0].colour, "#00aa00");
}

}  // namespace
}  // namespace olai::test
