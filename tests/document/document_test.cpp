#include "core/document/crossing_out.h"
#include "core/document/edits.h"
#include "core/document/lesson.h"
#include "core/document/scratch_out.h"
#include "core/formats/text_export.h"
#include "core/training/distort.h"
#include "tests/document/editing.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST_F(Editing, StrokesFindTheirWordsAsTheyCome) {
  writeLines({"வணக்கம் அம்மா.", "நான் கீழே போகிறேன்"});
  EXPECT_EQ(text(), "வணக்கம் அம்மா.\nநான் கீழே போகிறேன்\n");
}

TEST_F(Editing, ALateDotLeavesTheOtherWordsAlone) {
  writeLines({"படம கடல் மலை"});
  correct(document, word(1)->id, {"உடல்"});
  const std::pair others(word(1), word(2));
  const Box box = word(0)->place.box;
  addStroke(document, {{box.right - 18, box.top - 12}});
  EXPECT_EQ(text(), "படம் உடல் மலை\n");
  EXPECT_EQ(std::pair(word(1), word(2)), others);
}

TEST_F(Editing, ACorrectionSurvivesAFullStopAndASuffix) {
  const Ink whole = shifted(written("கடல்கள்"), 40, 90);
  const std::size_t stem = written("கடல்").size();
  write({whole.data(), whole.data() + stem});
  correct(document, word(0)->id, {"உடல்"});
  write({whole.data() + stem, whole.data() + whole.size()});
  EXPECT_EQ(text(), "உடல்கள்\n");
  write({{{boundsOf(whole).right + 10, 90}}});
  EXPECT_EQ(text(), "உடல்கள்.\n");
}

TEST_F(Editing, AnotherScriptKeepsTheHistory) {
  writeLines({"கடல்"});
  const std::size_t steps = notebook.stepsDone();
  step([](Notebook& note) { note.changeScript(kannada()); });
  EXPECT_EQ(notebook.stepsDone(), steps);
  undo();
  EXPECT_THAT(document.ink(), SizeIs(steps - 1));
  EXPECT_EQ(&document.script(), &kannada());
}

TEST_F(Editing, PinsSplitsAndJoinsGroups) {
  writeLines({"கடல்"});
  pinSymbol(document, word(0)->id, 0, symbolNamed("ம"));
  EXPECT_EQ(text(), "மடல்\n");
  joinGroupWithNext(document, word(0)->id, 0);
  EXPECT_EQ(groups(), 2);
  splitGroup(document, word(0)->id, 0);
  EXPECT_EQ(text(), "கடல்\n");
  // ட is one stroke, which has to be cut.
  splitGroup(document, word(0)->id, 1);
  EXPECT_EQ(groups(), 4);
  EXPECT_TRUE(joinGroupWithNext(document, word(0)->id, 3).empty());
}

TEST_F(Editing, SplitsAndJoinsWordsForGood) {
  writeLines({"பல கலை"});
  joinWordWithNext(document, word(0)->id);
  EXPECT_EQ(text(), "பலகலை\n");
  splitWord(document, word(0)->id, std::nullopt);
  EXPECT_EQ(text(), "பல கலை\n");
  splitWord(document, word(1)->id, 1);
  EXPECT_EQ(text(), "பல க லை\n");
  addStroke(document, {{word(1)->place.box.midX(), word(1)->place.box.top - 12}});
  EXPECT_EQ(text(), "பல க் லை\n");
}

TEST_F(Editing, ErasesScratchesOutAndMoves) {
  writeLines({"படம் கடல் மலை"});
  const Point dot = centroidOf(word(0)->ink.back());
  eraseStrokes(document, strokesTouched(document, {dot.x - 30, dot.y}, {dot.x + 30, dot.y}, 4));
  EXPECT_THAT(word(0)->ink, SizeIs(written("படம்").size() - 1));
  Box letters = word(1)->place.box;
  letters.top += 15;
  eraseStrokes(document, strokesCrossedOut(document, zigzagOver(letters)));
  correct(document, word(0)->id, {"பாடம்"});
  EXPECT_EQ(text(), "பாடம் மலை\n");
  const Box box = word(0)->place.box.grown(5);
  moveStrokes(document,
              strokesInside(document, {{box.left, box.top},
                                       {box.right, box.top},
                                       {box.right, box.bottom},
                                       {box.left, box.bottom}}),
              0, 120);
  EXPECT_EQ(text(), "மலை\nபாடம்\n");
}

TEST_F(Editing, UndoAndRedoRetraceAnySeriesOfEdits) {
  forSeeds(4, [&](Random& random) {
    document = NotePage(tamil());
    addInk(document, handFor().page({"பல கடல் மலை"}));
    readAll();
    notebook = Notebook(document);
    std::vector<std::pair<Ink, std::string>> states{{document.ink(), text()}};
    while (states.size() < 12 && !document.words().empty()) {
      const WordId id = random.pick(random.pick(document.lines()))->id;
      const std::vector<std::function<Change(NotePage&)>> edits{
          [&](NotePage& page) {
            return addStroke(page, {{random.uniform(0, 500), random.within(60)}});
          },
          [&](NotePage& page) {
            return eraseStrokes(page, {{id, {0}}});
          },
          [&](NotePage& page) {
            return moveStrokes(page, {{id, {0}}}, random.within(90), random.within(90));
          },
          [&](NotePage& page) { return correct(page, id, {"சொல்"}); },
          [&](NotePage& page) { return pinSymbol(page, id, 0, symbolNamed("ா")); },
          [&](NotePage& page) { return splitGroup(page, id, 0); },
          [&](NotePage& page) { return splitWord(page, id, 1); },
          [&](NotePage& page) { return joinWordWithNext(page, id); }};
      step([&](Notebook& note) { note.edit(random.pick(edits)); });
      if (notebook.stepsDone() == states.size()) states.emplace_back(document.ink(), text());
    }
    for (auto state = states.rbegin(); state != states.rend(); ++state, undo())
      EXPECT_EQ(std::pair(document.ink(), text()), *state);
    EXPECT_FALSE(notebook.canUndo());
    for (const auto& state : states) {
      EXPECT_EQ(std::pair(document.ink(), text()), state);
      step(&Notebook::redo);
    }
  });
}

TEST(ScratchOut, IsAZigzagAndNoLetter) {
  forSeeds(30, [](Random& random) {
    const Ink zigzag = distort(
        {zigzagOver({0, 0, random.uniform(60, 200), 35}, 6 + static_cast<int>(random.below(6)))},
        0.4, random);
    EXPECT_TRUE(isScratchOut(slantAndTilt(zigzag, 0, random.chance(0.5) ? 0 : M_PI / 2).front()));
    for (const char* letter : {"ண", "ணை", "இ", "ணூ", "ழூ"}) {
      for (const Stroke& stroke : distort(written(letter), 1.3, random)) {
        EXPECT_FALSE(isScratchOut(stroke)) << letter;
      }
    }
  });
  EXPECT_FALSE(isScratchOut(zigzagOver({0, 0, 90, 30}, 3)));
}

TEST(Lessons, HoldTheWordAndOnlyTheLettersThatWereMisread) {
  const Ink ink = written("கடல்.");
  const WordReading before = recognizerFor().recognize(ink).at(0);
  WordReading after = before;
  after.text = "சடல்.";
  after.symbols[0].form = symbolNamed("ச");
  const Profile lesson = lessonFrom(tamil(), ink, &before, after);
  ASSERT_THAT(lesson.letters, SizeIs(1));
  EXPECT_EQ(lesson.letters[0].form, "ச");
  EXPECT_THAT(lesson.words, ElementsAre(std::pair("சடல்", 1)));
  Profile profile{"tamil"};
  profile.learn(lesson);
  profile.forget(lesson);
  EXPECT_EQ(profile, Profile{"tamil"});
  after.symbols[0].confidence = 1e-4F;
  WordReading clear = before;
  clear.symbols[0].confidence = 1;
  EXPECT_FALSE(isPlausibleLabel(clear, after));
}

}  // namespace
}  // namespace olai::test
