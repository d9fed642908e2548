#include "core/base/parallel.h"
#include "core/engine/model_store.h"
#include "core/script/latin.h"
#include "core/training/distort.h"
#include "tests/support.h"

namespace olai::test {
namespace {

const std::vector<std::string> kWords{"வணக்கம்",  "கௌரவம்", "தொலைபேசி",  "ஔவையார்",
                                      "ஸ்ரீதேவி", "எஃகு",  "ழகரமுடையோன்"};

/// Loaded from a folder that holds only the kinds of model that version 0.1 shipped.
Recognizer releasedEngine() {
  const TempFolder folder;
  for (const char* name : {"network.olm", "review.olm", "language.olm", "layout.olm"})
    std::filesystem::copy(dataFolder("models") / "tamil" / name, folder / name);
  return Recognizer({.models = {folder.path()}});
}

TEST(Recognizer, AFolderWithoutAWordNetworkStillWorks) {
  const Recognizer lattice = releasedEngine();
  EXPECT_FALSE(lattice.readsWholeWords());
  EXPECT_EQ(read(written("வணக்கம்"), {}, lattice), "வணக்கம்");
}

TEST(Recognizer, ReadsWordsWithTheirSymbolsAndAlternatives) {
  for (const std::string& word : kWords) EXPECT_EQ(read(written(word)), word);
  const Sample sample = handFor().word("தமிழ்");
  const std::vector<WordReading> readings = recognizerFor().recognize(sample.ink);
  ASSERT_THAT(readings, SizeIs(5));
  EXPECT_TRUE(readings[0].isSure());
  ASSERT_THAT(readings[0].symbols, SizeIs(3));
  for (std::size_t i = 0; i < 3; ++i) {
    EXPECT_EQ(strokesOf(readings[0].symbols[i].parts), sample.parts[i].strokes);
    EXPECT_EQ(readings[0].symbols[i].alternatives.at(0).form, readings[0].symbols[i].form);
  }
}

TEST(Recognizer, IgnoresSizePlaceSamplingRateDirectionAndOrder) {
  forSeeds(25, [](Random& random) {
    const std::string& word = random.pick(kWords);
    Ink ink = written(word);
    std::shuffle(ink.begin(), ink.end(), random.engine());
    const double step = random.uniform(0.2, 5);
    for (Stroke& stroke : ink) {
      stroke = resampleByStep(stroke, step);
      if (random.chance(0.5)) std::reverse(stroke.begin(), stroke.end());
    }
    const double scale = std::exp(random.within(7));
    EXPECT_EQ(read(transformed(ink, scale, scale, random.within(1e6), random.within(1e6))), word);
  });
}

TEST(Recognizer, ALateDotJoinsItsConsonantAndAFullStopDoesNot) {
  Ink ink = written("படம");
  const Box box = boundsOf(ink);
  ink.push_back({{box.right - 18, box.top - 12}});
  EXPECT_EQ(read(ink), "படம்");
  ink.push_back({{box.right + 10, 0}});
  EXPECT_EQ(read(ink), "படம்.");
}

TEST(Recognizer, ReadsThroughOverwritingUnderlinesStrayTapsAndSlant) {
  Random random(3);
  Ink ink = written("பள்ளிக்கூடம்");
  const Box box = boundsOf(ink);
  ink.push_back(overwritten(ink[0], 1, random));
  ink.push_back({{box.left, 12}, {box.right, 16}});
  ink.push_back({{box.midX(), 40}});
  EXPECT_EQ(read(slantAndTilt(ink, 0.25, 0.08)), "பள்ளிக்கூடம்");
}

TEST(Recognizer, CutsAStrokeThatTwoLettersShare) {
  SymbolBank bank(tamil());
  for (const Symbol form : symbolsNamed("ம ர ம்")) bank.add({form, handFor().forms({form}).ink});
  Random random(1);
  const Composer composer(bank, loadModel<LayoutModel>(sampleFile("layout-v1.olm"), "tamil"));
  const WordReading best =
      recognizerFor()
          .recognize(composer.write(symbolsNamed("ம ர ம்"), {.joins = 1}, random).ink)
          .at(0);
  EXPECT_EQ(best.text, "மரம்");
  const Parts& first = best.symbols.at(0).parts;
  EXPECT_TRUE(std::any_of(first.begin(), first.end(),
                          [](const StrokePart& part) { return !part.isWhole(); }));
}

TEST(Recognizer, ReadsAnAaSignWrittenLikeRa) {
  EXPECT_EQ(read(handFor().forms(symbolsNamed("அ ம் ம ர வி ன்")).ink), "அம்மாவின்");
}

TEST(Recognizer, ReadsNumbersAndPunctuation) {
  for (const char* text : {"2026", "100", "12ஆம்", "20/12/2026", "3,450.75", "சரியா?", "(மதுரை)"})
    EXPECT_EQ(read(written(text)), text);
  EXPECT_THAT(read(written("உ"), {.digitsOnly = true}), testing::MatchesRegex("[0-9]+"));
}

TEST(Recognizer, ReadsKannadaAndTellsItsTwinShapesByContext) {
  for (const char* text : {"ಕನ್ನಡ", "ಸ್ತ್ರೀ", "ಕಾರ್ಯ", "ಬೆಂಗಳೂರು", "ಕೃಷ್ಣ", "೧೯೦೯", "1905"}) {
    EXPECT_EQ(read(written(text, kannada()), {}, recognizerFor(kannada())), text);
  }
}

TEST(Recognizer, ShowsAHalfWrittenWordAsUnfinishedOnlyWhileItIsBeingWritten) {
  const Ink ink = handFor().forms(symbolsNamed("ெ")).ink;
  const WordReading live = recognizerFor().recognize(ink, {.beingWritten = true}).at(0);
  EXPECT_EQ(live.text, "◌ெ");
  EXPECT_TRUE(live.unfinished && !live.isSure());
  const std::vector<WordReading> finished = recognizerFor().recognize(ink);
  EXPECT_THAT(finished, Not(IsEmpty()));
  for (const WordReading& reading : finished)
    EXPECT_TRUE(tamil().toSymbols(reading.text)) << reading.text;
}

TEST(Recognizer, IsNeverSureOfAScribbleAndNeverIllFormed) {
  forSeeds(20, [](Random& random) {
    const std::vector<WordReading> readings = recognizerFor().recognize(scribble(random));
    EXPECT_THAT(readings, Not(IsEmpty()));
    for (const WordReading& reading : readings) {
      EXPECT_FALSE(reading.isSure());
      EXPECT_TRUE(tamil().toSymbols(reading.text)) << reading.text;
    }
  });
}

TEST(Recognizer, AnswersOnlyFromALexicon) {
  const Lexicon lexicon(tamil(), {"மதுரை", "மதுரம்", "சென்னை"});
  EXPECT_EQ(read(written("சென்னை"), {.lexicon = &lexicon}), "சென்னை");
  for (const char* other : {"திருநெல்வேலி", "ஈ"}) {
    const WordReading best = recognizerFor().recognize(written(other), {.lexicon = &lexicon}).at(0);
    EXPECT_THAT(best.text, testing::AnyOf("மதுரை", "மதுரம்", "சென்னை"));
    EXPECT_FALSE(best.isSure());
  }
}

TEST(Recognizer, DecodesAroundAPin) {
  const Sample sample = handFor().word("கடல்");
  const Parts first = wholeStrokes(sample.parts[0].strokes);
  EXPECT_EQ(read(sample.ink, {.pins = {{first, symbolNamed("ம")}}}), "மடல்");
  EXPECT_EQ(read(sample.ink, {.pins = {{first, symbolNamed("ை")}}}), "டைல்");
  EXPECT_THAT(errorOf([&] { read(sample.ink, {.pins = {{{{99}}}}}); }), HasSubstr("pin"));
}

TEST(Recognizer, FavoursTheConsonantThatThePreviousWordDoubles) {
  const auto scoreAfter = [](const char* previous) {
    return recognizerFor().recognize(written("கடை"), {.previousWord = previous}).at(0).score;
  };
  EXPECT_GT(scoreAfter("அந்தக்"), scoreAfter("அந்தப்"));
}

TEST(Recognizer, ReusesGroupsFromOnePenUpToTheNextWithTheSameAnswer) {
  const Recognizer lattice = releasedEngine();
  const Ink ink = written("பள்ளிக்கூடங்கள்");
  ScoreCache cache;
  lattice.recognize({ink.begin(), ink.end() - 1}, {.cache = &cache});
  const std::size_t before = cache.stored();
  ASSERT_GT(before, 0);
  EXPECT_EQ(lattice.recognize(ink, {.cache = &cache}), lattice.recognize(ink));
  EXPECT_LT(cache.stored() - before, before / 2);
}

TEST(Recognizer, GivesTheSameAnswerOnEveryThread) {
  const Ink ink = written("வணக்கம்");
  const Recognizer& recognizer = recognizerFor();
  const std::vector<WordReading> expected = recognizer.recognize(ink);
  parallelFor(
      8, [&](std::size_t) { EXPECT_EQ(recognizer.recognize(ink), expected); }, 4);
}

TEST(Recognizer, AnswersForExtremeInk) {
  Stroke million;
  for (int i = 0; i < 1'000'000; ++i)
    million.push_back({std::cos(i * 1e-5) * 50, std::sin(i * 1e-5) * 50});
  for (const Ink& ink : {Ink{{{5, 5}}}, Ink{million}, Ink(10'000, {{1, 1}, {2, 3}}),
                         Ink(10'000, {{1, 1}}), Ink{{{-1e9, 0}, {1e9, 1e-9}}}}) {
    EXPECT_THAT(read(ink), Not(IsEmpty()));
  }
  EXPECT_THAT(recognizerFor().recognize({}), IsEmpty());
  EXPECT_THAT(errorOf([] { read({{{NAN, 0}}}); }), HasSubstr("finite"));
}

TEST(Profile, TeachesAnOddShapeButOneMistakeSpoilsNothing) {
  const auto readsAs = [](const Profile& profile) {
    const PersonalLayer layer = recognizerFor().personalise(profile);
    return recognizerFor()
        .recognizeSymbol(handFor().word("ண", 30, 9).ink, {.personal = &layer})
        .at(0)
        .text;
  };
  Profile profile{"tamil"};
  profile.learnLetter({"ழ", handFor().word("ண", 30, 1).ink});
  EXPECT_EQ(readsAs(profile), "ண");
  for (const int seed : {2, 3}) profile.learnLetter({"ழ", handFor().word("ண", 30, seed).ink});
  EXPECT_EQ(readsAs(profile), "ழ");
}

TEST(Profile, FavoursTheUsersOwnWords) {
  const Ink ink = written("அம்மரவின்");
  const PersonalLayer layer = recognizerFor().personalise({"tamil", {}, {{"அம்மரவின்", 1}}});
  EXPECT_EQ(read(ink), "அம்மாவின்");
  EXPECT_EQ(read(ink, {.personal = &layer}), "அம்மரவின்");
}

TEST(Models, EachScriptShipsAtMostTwentyMegabytesAndEnglishEight) {
  for (const Script* script : Script::all()) {
    std::uintmax_t bytes = 0;
    for (const auto& entry :
         std::filesystem::directory_iterator(dataFolder("models") / script->name()))
      bytes += entry.file_size();
    EXPECT_LE(bytes, script == &english() ? 8'000'000 : 20'000'000);
  }
}

}  // namespace
}  // namespace olai::test
