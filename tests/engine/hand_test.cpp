#include "core/base/text.h"
#include "core/engine/decoder.h"
#include "core/page/adapting.h"
#include "core/page/rereading.h"
#include "tests/odd_hand.h"

namespace olai::test {
namespace {

const WordEngine& tamilEngine() { return *recognizerFor().wordEngine(); }

/// A hand that reads as the shipped network does, but claims to have learnt from these.
SharedHand handThatKnows(const HandLessons& lessons, std::uint32_t additions = 0) {
  return std::make_shared<const LearntHand>(
      LearntHand{WordNetwork(tamilEngine().network().model()), Syllabus::of(lessons), additions});
}

std::vector<Profile::WordSample> guessesNumbered(int count) {
  std::vector<Profile::WordSample> words;
  for (int i = 0; i < count; ++i) words.push_back({std::to_string(i), {{{0, 0}}}, 30, true});
  return words;
}

TEST(OwnHand, IsLearntFromWordsAndCarriesOverToNewOnes) {
  Profile profile{"tamil"};
  for (const std::string_view word : split("மலை அம்மா மரம் மனம் சமயம் மகன் கமலா மணல் மாலை மனை", ' '))
    profile.written.push_back(
        {std::string(word), inOddHand(std::string(word), profile.written.size()), 30});
  const PersonalLayer layer = recognizerFor().personalise(profile);
  const Ink ink = inOddHand("கமகம", 99);
  EXPECT_THAT(read(ink), Not(testing::StartsWith("கமகம")));
  EXPECT_THAT(read(ink, {.personal = &layer}), testing::StartsWith("கமகம"));
}

TEST(OwnHand, OneWrongCorrectionAndAStrayDotSpoilNothing) {
  Profile profile{"tamil"};
  profile.written = {{"மலை", written("கடல்"), 30}, {"அ", {{{3, 3}}}, 30}};
  const PersonalLayer layer = recognizerFor().personalise(profile);
  for (const char* word : {"கடல்", "மலை", "கடன்", "வந்தார்."})
    EXPECT_EQ(read(handFor().word(word, 30, 7).ink, {.personal = &layer}), word);
}

TEST(OwnHand, ACorrectionIsAddedToItAndHoldsWhenTheWordIsWrittenNarrower) {
  HandLessons lessons{{{"கடல்", written("கடல்"), 30}}};
  const SharedHand before = handThatKnows(lessons);
  lessons.ofProfile.push_back({"பமம்", inOddHand("பமம்", 1), 30});
  const PersonalLayer layer = withHand({{}, Lexicon(tamil(), {"பமம்"})},
                                       learnHand(tamilEngine(), lessons, before), tamilEngine());
  ASSERT_TRUE(layer.head);
  EXPECT_EQ(layer.head->additions, 1U);
  const Ink again = transformed(inOddHand("பமம்", 2), 0.93, 1, 0, 0);
  const PersonalLayer wordsAlone = withoutHand(layer);
  EXPECT_NE(read(again, {.personal = &wordsAlone}), "பமம்");
  EXPECT_EQ(read(again, {.personal = &layer}), "பமம்");
}

TEST(OwnHand, IsLearntAgainOnlyForMuchNewWritingOrForALessonGivenOrTakenBack) {
  const HandLessons lessons{{{"மலை", written("மலை")}}, guessesNumbered(40), "note"};
  const SharedHand known = handThatKnows(lessons);
  EXPECT_EQ(learnHand(tamilEngine(), lessons, known), known);
  EXPECT_FALSE(isWorthLearning({lessons.ofProfile, guessesNumbered(55), "note"}, known));
  EXPECT_TRUE(isWorthLearning({lessons.ofProfile, guessesNumbered(61), "note"}, known));
  EXPECT_TRUE(isWorthLearning({{}, lessons.ofNote, "note"}, known));
  EXPECT_TRUE(isWorthLearning({lessons.ofProfile, lessons.ofNote, "another"}, known));
  HandLessons corrected = lessons;
  corrected.ofNote[3] = {"கடல்", written("கடல்")};
  EXPECT_TRUE(isWorthLearning(corrected, known));
  EXPECT_FALSE(isWorthLearning({}, nullptr));
}

TEST(OwnHand, ADoubtfulReadingThatWasItsOwnLessonIsNotSureByThatAlone) {
  const Ink ink = written("கடல்");
  const Ink odd = inOddHand("பமம்", 1);
  const SharedHand taught = learnHand(tamilEngine(), {{{"பமம்", odd, 30}}});
  ASSERT_TRUE(taught);
  const auto readingWith = [&](bool wasDoubted, const Ink& word) {
    Syllabus syllabus;
    if (wasDoubted) syllabus.doubted = {keyOfWord("பமம்"), keyOfWord("கடல்")};
    std::ranges::sort(syllabus.doubted);
    const PersonalLayer layer = withHand({{}, Lexicon(tamil(), {"பமம்"})},
                                         std::make_shared<const LearntHand>(LearntHand{
                                             WordNetwork(taught->network.model()), syllabus}),
                                         tamilEngine());
    return PageReader(recognizerFor(), {.personal = &layer})
        .read({word})
        .lines.at(0)
        .at(0)
        .readings.at(0);
  };
  EXPECT_TRUE(readingWith(false, odd).isSure());
  EXPECT_EQ(readingWith(true, odd).text, "பமம்");
  EXPECT_FALSE(readingWith(true, odd).isSure());
  EXPECT_TRUE(readingWith(true, ink).isSure());
}

TEST(OwnHand, ALongNoteKeepsItsCorrectionsAndMostOfItsLessonsAsItGrows) {
  std::vector<Profile::WordSample> words = guessesNumbered(1000);
  words[500].guessed = false;
  const Syllabus before = Syllabus::of({{}, lessonsAmong(words)});
  EXPECT_THAT(before.corrected, SizeIs(1));
  EXPECT_LT(
      keysAdded(before.guessed, Syllabus::of({{}, lessonsAmong(guessesNumbered(1100))}).guessed)
          .size(),
      before.guessed.size() / 5);
  EXPECT_THAT(lessonsAmong(guessesNumbered(7)), IsEmpty());
}

class ReadingAnew : public testing::Test {
 protected:
  /// The page as if these had been shown, each with that confidence for so many of its true words.
  Page shownAs(const std::vector<std::tuple<std::string, float, std::size_t>>& words) {
    Page page{ink};
    auto next = truth.lines.at(0).begin();
    for (const auto& [text, confidence, count] : words) {
      Indices strokes;
      for (std::size_t i = 0; i < count; ++i, ++next)
        strokes.insert(strokes.end(), next->strokes.begin(), next->strokes.end());
      page.known.push_back({strokes, std::make_shared<std::vector<WordReading>>(
                                         1, WordReading{text, 0, confidence})});
    }
    return page;
  }
  std::string again(const Page& page) {
    std::vector<std::string> texts;
    const PageText text = reread(page, reader);
    for (const PageWord& word : text.lines.at(0)) texts.push_back(word.readings.at(0).text);
    return join(texts, " ");
  }

  // The last word is no word, and half of it is missing, so it is read with doubt.
  Ink ink = [] {
    Ink all = handFor().page({"அம்மா வந்தார்"});
    Ink last = shifted(handFor().word("ஙழஞ").ink, boundsOf(all).right + 45, 0);
    for (Stroke& stroke : last) stroke.resize(stroke.size() / 2 + 1);
    append(all, last);
    return all;
  }();
  PageReader reader{recognizerFor()};
  PageText truth = reader.read({ink});
};

TEST_F(ReadingAnew, MendsSpacesAndGivesASureWordUpOnlyForASureOne) {
  ASSERT_THAT(truth.lines.at(0), SizeIs(3));
  ASSERT_FALSE(truth.lines[0][2].readings.at(0).isSure());
  EXPECT_EQ(again(shownAs({{"joined", 0.4F, 2}, {"sure", 0.9F, 1}})), "அம்மா வந்தார் sure");
  EXPECT_EQ(again(shownAs({{"wrong", 0.9F, 1}, {"together", 0.9F, 2}})), "அம்மா together");
  EXPECT_EQ(again(shownAs({{"a", 0.4F, 1}, {"b", 0.4F, 1}, {"c", 0.4F, 1}})),
            "அம்மா வந்தார் " + truth.lines[0][2].readings[0].text);
}

TEST_F(ReadingAnew, LeavesWhatTheUserHasTouched) {
  Page page = shownAs({{"mine", 0.1F, 2}, {"sure", 0.9F, 1}});
  page.held = {{page.known[0].strokes}};
  EXPECT_EQ(again(page), "mine sure");
}

}  // namespace
}  // namespace olai::test
