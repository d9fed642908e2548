#include <algorithm>

#include "core/base/text.h"
#include "core/page/align_page.h"
#include "core/page/lines.h"
#include "core/page/page_strokes.h"
#include "core/reading/page_reading.h"
#include "core/script/latin.h"
#include "core/training/distort.h"
#include "tests/figures.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using Lines = std::vector<std::string>;
const Lines kLetter{"அம்மா வந்தார் இன்று", "பள்ளி திறந்தது நேற்று", "மழை பெய்தது நன்றாக"};

Lines linesRead(const Ink& ink, bool live = false, const Script& script = tamil(),
                const Context& context = {}) {
  Lines lines;
  for (const TranscriptLine& line : transcribe(PageInk{ink, allIndices(ink.size())},
                                               recognizerFor(script), context, {.live = live})
                                        .lines) {
    Lines words;
    for (const TranscriptWord& word : line.words) words.push_back(word.text());
    lines.push_back(join(words, " "));
  }
  return lines;
}

/// The gap and the pitch are in the heights of plain letters, and those in pixels.
Ink laidOut(const Lines& lines, double height = 30, double gap = 1.4, double pitch = 4) {
  Ink page;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    double left = 0;
    for (const std::string_view text : split(lines[row], ' ')) {
      const Ink word = handFor().word(std::string(text), height).ink;
      append(page,
             shifted(word, left - boundsOf(word).left, static_cast<double>(row) * pitch * height));
      left += boundsOf(word).width() + gap * height;
    }
  }
  return page;
}

TEST(Layout, CrowdedPagesOfAnySizeReadTheSameLiveAndWhole) {
  forSeeds(3, [](Random& random) {
    const Ink ink = laidOut(kLetter, 12 * std::pow(200.0 / 12, random.uniform(0, 1)),
                            random.uniform(0.7, 1.1), random.uniform(2.5, 3.2));
    EXPECT_EQ(linesRead(ink), kLetter);
    EXPECT_EQ(linesRead(ink, true), kLetter);
  });
}

TEST(Layout, FollowsLinesThatSlopeByTwentyDegrees) {
  for (const double angle : {-0.35, 0.35})
    EXPECT_EQ(linesRead(slantAndTilt(laidOut(kLetter), 0, angle)), kLetter);
}

TEST(Layout, AListOfShortWordsWhoseTailsTouchKeepsItsLines) {
  const Ink ink = laidOut({"Jug", "fig", "hop", "leg"}, 30, 1, 2.1);
  EXPECT_THAT(findLines(Page{ink}, PageStrokes(ink)).lines, SizeIs(4));
  for (const bool live : {false, true})
    EXPECT_THAT(linesRead(ink, live, english()), testing::IsSupersetOf({"fig", "hop", "leg"}));
}

TEST(Layout, AnEnglishWordSurvivesAWideGapAndLoneDigitsStayApart) {
  Ink ink = laidOut({"s mile"}, 30, 0.8);
  EXPECT_THAT(linesRead(ink, false, english()), ElementsAre("smile"));
  ink = laidOut({"take 2 or 3 eggs"}, 30, 1.1);
  EXPECT_THAT(linesRead(ink, true, english()), ElementsAre("take 2 or 3 eggs"));
}

TEST(Layout, ALongTailAfterSmallLettersIsNoDrawing) {
  Ink ink = handFor().word("ease", 30).ink;
  const Box box = boundsOf(ink);
  ink.push_back(through({{box.right + 15, box.top - 50}, {box.right + 12, box.bottom + 45}}));
  EXPECT_THAT(findLines(Page{ink}, PageStrokes(ink)).drawing, IsEmpty());
}

TEST(Layout, DotsAddedLastGoToTheirOwnLines) {
  Ink ink = laidOut(kLetter, 30, 1.2, 2.7);
  std::stable_partition(ink.begin(), ink.end(),
                        [](const Stroke& stroke) { return boundsOf(stroke).extent() > 10; });
  EXPECT_EQ(linesRead(ink, true), kLetter);
}

TEST(Layout, RulesFramesRingsArrowsAndDrawingsAddAndTakeNoWord) {
  const Ink page = laidOut(kLetter);
  const Box box = boundsOf(page);
  const Box first = boundsOf(written("அம்மா"));
  const Ink drawings[] = {
      {through({{-15, box.top - 30}, {-14, box.bottom + 30}})},
      {frameOf(box.grown(25))},
      {loops({first.midX(), first.midY()}, first.width() / 2 + 20, 48)},
      {through({{box.right + 60, 0}, {box.right + 330, 130}}),
       through({{box.right + 305, 100}, {box.right + 330, 130}, {box.right + 292, 132}})},
      {loops({200, box.bottom + 220}, 150, 150),
       frameOf({120, box.bottom + 140, 280, box.bottom + 300})}};
  for (const Ink& drawing : drawings) {
    Ink ink = page;
    append(ink, drawing);
    EXPECT_EQ(linesRead(ink), kLetter) << &drawing - drawings;
  }
}

TEST(Layout, ALongFlatWordInOneStrokeIsNoRule) {
  Stroke loops;
  Stroke shakyRule;
  for (int i = 0; i < 600; ++i) {
    loops.push_back({0.6 * i + 8 * std::cos(i / 7.0), 10 * std::sin(i / 7.0)});
    shakyRule.push_back({0.6 * i, 2 * std::sin(i / 7.0)});
  }
  const Ink ink{loops, shakyRule};
  const PageStrokes strokes(ink);
  EXPECT_FALSE(strokes[0].isStraight());
  EXPECT_TRUE(strokes[1].isStraight());
}

TEST(Layout, ReadsAHeadingAndThenEachColumn) {
  Ink ink = shifted(laidOut({"பெரிய தலைப்பு"}, 60), 300, -160);
  append(ink, laidOut({"அம்மா வந்தார்", "பள்ளி திறந்தது", "மழை பெய்தது"}));
  append(ink, shifted(laidOut({"கடல் அலை", "மலை உயரம்", "மரம் வனம்"}), 750, 0));
  EXPECT_THAT(linesRead(ink), ElementsAre("பெரிய தலைப்பு", "அம்மா வந்தார்", "பள்ளி திறந்தது",
                                          "மழை பெய்தது", "கடல் அலை", "மலை உயரம்", "மரம் வனம்"));
}

TEST(Layout, AWordAboveACaretGoesIntoItsLine) {
  Ink ink = laidOut({"அம்மா வந்தார்"});
  const double x = boundsOf(written("அம்மா")).width() + 21;
  ink.push_back(through({{x - 11, 22}, {x, 0}, {x + 11, 22}}));
  const Ink added = handFor().word("கடல்", 22).ink;
  append(ink, shifted(added, x - boundsOf(added).midX(), -62));
  for (const bool live : {false, true})
    EXPECT_THAT(linesRead(ink, live), ElementsAre("அம்மா கடல் வந்தார்"));
}

TEST(Layout, AnOttuIsNoLineOfItsOwn) {
  EXPECT_THAT(linesRead(written("ಕೃಷ್ಣ", kannada()), true, kannada()), ElementsAre("ಕೃಷ್ಣ"));
}

TEST(Layout, AListedPhraseMatchesWhenWrittenWithItsSpace) {
  const Lexicon lexicon(tamil(), {"புது தில்லி", "மதுரை", "புதுவை"});
  EXPECT_THAT(linesRead(laidOut({"புது தில்லி மதுரை"}), false, tamil(), {.lexicon = &lexicon}),
              ElementsAre("புது தில்லி மதுரை"));
}

TEST(Layout, EnglishAndNumbersStandAmongTamil) {
  EXPECT_THAT(linesRead(laidOut({"நாளை meeting 10 மணிக்கு"}), true),
              ElementsAre("நாளை meeting 10 மணிக்கு"));
}

TEST(Alignment, FindsEachWordOfAKnownTextWhereverTheLinesBreak) {
  const auto words = alignPage(
      laidOut(kLetter), "அம்மா வந்தார்\nஇன்று ?பள்ளி திறந்தது நேற்று மழை பெய்தது நன்றாக", recognizerFor());
  ASSERT_THAT(words, SizeIs(8));
  for (const Profile::WordSample& word : words)
    EXPECT_EQ(word.ink.size(), written(word.text).size()) << word.text;
}

}  // namespace
}  // namespace olai::test
