#include "core/page/page_reader.h"

#include <numbers>

#include "core/base/text.h"
#include "core/ink/figures.h"
#include "core/segment/page.h"
#include "core/training/devices.h"
#include "tests/figures.h"
#include "tests/support.h"

namespace olai::test {
namespace {

std::string textOfPage(const Ink& ink, const Script& script = tamil()) {
  std::vector<std::string> lines;
  for (const std::vector<PageWord>& line : PageReader(recognizerFor(script)).read({ink}).lines) {
    std::vector<std::string> words;
    for (const PageWord& word : line) words.push_back(word.readings.at(0).text);
    lines.push_back(join(words, " "));
  }
  return join(lines, " / ");
}

TEST(PageReader, ReadsAPageAtAnyAngleTheRightWayUp) {
  const Ink ink = handFor().page({"அம்மா வந்தார்", "பள்ளி திறந்தது"});
  for (const double degrees : {0, 50, 90, 140, 180, -90, -35}) {
    const double angle = degrees * std::numbers::pi / 180;
    EXPECT_EQ(textOfPage(rotated(ink, angle)), "அம்மா வந்தார் / பள்ளி திறந்தது") << degrees;
  }
  EXPECT_EQ(PageReader(recognizerFor()).read({ink}).turn, 0);
  EXPECT_NEAR(PageReader(recognizerFor()).read({rotated(ink, 2)}).turn, -2, 0.1);
}

TEST(PageReader, NeverTurnsANumberIntoAnother) { EXPECT_EQ(textOfPage(written("9")), "9"); }

TEST(PageReader, ReadsALongLineWithNoSpaces) {
  std::string letters;
  for (int i = 0; i < 14; ++i) letters += "அம்மாவந்தார்";
  std::string text = textOfPage(written(letters));
  std::erase(text, ' ');
  EXPECT_EQ(text, letters);
}

TEST(PageReader, ReadsBulletsAndTickBoxes) {
  const auto listWith = [](const Ink& mark) {
    Ink ink = shifted(handFor().page({"அரிசி", "பால்"}), 45, 90);
    for (const double y : {75, 195}) append(ink, shifted(mark, 0, y));
    return textOfPage(ink);
  };
  const Stroke box = frameOf({-15, -15, 15, 15});
  EXPECT_EQ(listWith({loops({0, 0}, 6, 6)}), "• அரிசி / • பால்");
  EXPECT_EQ(listWith({box}), "☐ அரிசி / ☐ பால்");
  EXPECT_EQ(listWith({box, through({{-9, 0}, {-2, 9}, {14, -18}})}), "☑ அரிசி / ☑ பால்");
}

TEST(PageReader, ReadsSumsAndAddresses) {
  for (const std::string line : {"x = 5 + y", "www.example.com", "ரிக்\u200cஷா"}) {
    std::vector<std::string> words;
    for (const auto& row : PageReader(recognizerFor()).read({handFor().page({line})}).lines) {
      for (const PageWord& word : row) words.push_back(word.readings.at(0).text);
    }
    EXPECT_EQ(join(words, " "), line);
  }
}

TEST(PageReader, ReadsTwoHundredScrapsOfInk) {
  Random random(1);
  Ink scraps = recordedBy({.skipEvery = 0.2}, written("ಕೋಪಗೊಳ್ಳುವವೆಂದು", kannada()), 30, random);
  // Out of order, they cannot be mended.
  std::ranges::shuffle(scraps, random.engine());
  ASSERT_GT(scraps.size(), 150U);
  EXPECT_THAT(recognizerFor(kannada()).recognize(scraps), Not(IsEmpty()));
}

TEST(Released, ReadingByGapsAloneGivesEveryStrokeBack) {
  Random random(1);
  const Ink ink = recordedBy({.repeatShare = 0.5}, handFor().page({"கடல் மலை"}), 30, random);
  const Line words = splitLine(ink);
  ASSERT_THAT(words, SizeIs(2));
  EXPECT_EQ(words[0].size() + words[1].size(), ink.size());
  EXPECT_THAT(splitPage(ink), ElementsAre(words));
  EXPECT_THAT(arrangeInLines({placeOf(select(ink, words[1])), placeOf(select(ink, words[0]))}),
              ElementsAre(Indices{1, 0}));
  EXPECT_EQ(&recognizerFor().stages(), &Recognizer(recognizerFor()).stages());
}

}  // namespace
}  // namespace olai::test
