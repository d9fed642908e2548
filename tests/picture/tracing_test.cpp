#include "core/document/edits.h"
#include "core/document/paper_edits.h"
#include "core/document/review.h"
#include "core/formats/text_export.h"
#include "core/picture/filters.h"
#include "core/picture/straightening.h"
#include "core/reading/photo_page.h"
#include "tests/photos.h"
#include "tests/support.h"

namespace olai::test {
namespace {

const std::vector<std::string> kLines{"அம்மா வந்தார்", "பள்ளி திறந்தது", "கடல் மலை மரம்"};
const std::string kText = "அம்மா வந்தார்\nபள்ளி திறந்தது\nகடல் மலை மரம்\n";

class Photos : public testing::Test {
 protected:
  Photos() {
    for (const Script* script : {&tamil(), &kannada()}) recognizers.offer(recognizerFor(*script));
  }
  NotePage readPage(const Picture& picture) {
    NotePage page = notePageOf(photoPageOf(picture, {}, recognizers));
    PageReader reader(recognizerFor(page.script()));
    readThrough(page, reader);
    return page;
  }
  static std::string textOn(const NotePage& page) {
    return exportText(page.transcript(), TextFormat::Plain, {});
  }
  std::string textIn(const Picture& picture) { return textOn(readPage(picture)); }
  PhotoAdvice adviceOn(const Picture& picture) {
    return photoPageOf(picture, {}, recognizers).advice;
  }

  Recognizers recognizers;
};

TEST_F(Photos, AreReadInAnyInkOnAnyRuling) {
  for (const PaperLook& look : {PaperLook{.ink = "#202020", .ruled = true},
                                {.ink = "#c02020", .squared = true},
                                {.ink = "#909090"},
                                {.ruled = true, .showsThrough = true}})
    EXPECT_EQ(textIn(paperSaying(kLines, look)), kText) << look.ink;
}

TEST_F(Photos, ChalkOnABoardIsRead) {
  Picture board = paperSaying(kLines, {.ink = "#101010", .paper = 0xc8b0c0});
  for (Plane& plane : board)
    std::ranges::transform(plane.values, plane.values.begin(),
                           [](int value) { return toByte(kFullByte - value); });
  EXPECT_EQ(textIn(board), kText);
}

TEST_F(Photos, LettersMayBeSmallOrHuge) {
  EXPECT_EQ(textIn(paperSaying(kLines, {.pixels = 0.5})), kText);
  EXPECT_EQ(textIn(paperWith(shifted(written("கடல்"), 30, 70), {0, 0, 220, 110}, {.pixels = 10})),
            "கடல்\n");
}

TEST_F(Photos, ASheetOnADeskIsFoundWhicheverWayItLies) {
  const Picture sheet = paperSaying(kLines, {.pixels = 1.3, .ruled = true});
  for (int quarters = 0; quarters < 4; ++quarters) {
    const Quad corners =
        turnedByQuarters({{{210, 130}, {1090, 190}, {1210, 1100}, {90, 1040}}}, quarters);
    EXPECT_EQ(textIn(onDesk(sheet, corners, 1300, 1200)), kText) << quarters;
  }
  EXPECT_EQ(textIn(onDesk(sheet, {{{420, 80}, {1230, 560}, {900, 1120}, {90, 640}}}, 1300, 1200)),
            kText);
}

TEST_F(Photos, FacingPagesAreReadOneAfterTheOtherAndHolesAndFingersAddNothing) {
  Ink ink = shifted(handFor().page(kLines), 90, 120);
  append(ink, shifted(handFor().page({"இன்று மழை", "நாளை வெயில்", "நல்ல நாள்"}), 900, 120));
  Picture spread = paperWith(ink, {0, 0, 1500, 560});
  for (Plane& plane : spread) {
    for (int y = 0; y < plane.height; ++y) {
      for (int x = 0; x < plane.width; ++x) {
        const bool isHole = std::hypot(x - 40, y % 200 - 100) < 14;
        const bool isFinger = std::hypot((x - 1300) / 45.0, (y - 560) / 110.0) < 1;
        plane.row(y)[x] =
            toByte(plane.row(y)[x] * (isHole     ? 0.2
                                      : isFinger ? 0.55
                                                 : 1 - 0.5 * std::exp(-std::abs(x - 780) / 12.0)));
      }
    }
  }
  EXPECT_EQ(textIn(spread), kText + "இன்று மழை\nநாளை வெயில்\nநல்ல நாள்\n");
}

TEST_F(Photos, TheScriptIsChosenByTheWriting) {
  const NotePage page = readPage(paperSaying({"ಕನ್ನಡ ಪುಸ್ತಕ", "ಮನೆ ನಗರ"}, {}, kannada()));
  EXPECT_EQ(&page.script(), &kannada());
  EXPECT_EQ(textOn(page), "ಕನ್ನಡ ಪುಸ್ತಕ\nಮನೆ ನಗರ\n");
}

TEST_F(Photos, BadOnesGetAdvice) {
  EXPECT_EQ(adviceOn(paperSaying(kLines)), PhotoAdvice::None);
  EXPECT_EQ(adviceOn(paperWith({}, {0, 0, 900, 620}, {.ruled = true})), PhotoAdvice::NoWriting);
  EXPECT_EQ(adviceOn(onDesk(paperWith({}, {0, 0, 900, 620}),
                            {{{60, 50}, {740, 70}, {760, 560}, {40, 540}}}, 800, 600)),
            PhotoAdvice::NoWriting);
  EXPECT_EQ(adviceOn(paperSaying(kLines, {.pixels = 0.2})), PhotoAdvice::TooSmall);
  Picture shaken = paperSaying(kLines, {.ink = "#000000"});
  for (Plane& plane : shaken) plane = blurred(plane, 5);
  EXPECT_EQ(adviceOn(shaken), PhotoAdvice::Blurred);
}

TEST_F(Photos, NewCornersKeepCorrectionsAndLeaveOutWhatIsBeyondThem) {
  NotePage page = readPage(paperSaying(kLines));
  correct(page, page.lines().at(0).at(0)->id, {"அப்பா"});
  EXPECT_EQ(textOn(retraced(page, quadOf({40, 30, 860, 285}), recognizers)),
            "அப்பா வந்தார்\nபள்ளி திறந்தது\n");
}

TEST_F(Photos, WhatTheUserDidOutlivesTurnsAndCornersThatLeaveItOut) {
  NotePage page = readPage(paperSaying({"அம்மா வந்தார்", "பள்ளி திறந்தது", "", "கடல் மலை"}));
  const Quad corners = page.photo()->corners;
  const auto word = [&](std::size_t line, std::size_t index) {
    return page.lines().at(line).at(index);
  };
  PageReader reader(recognizers.of(tamil()));
  correct(page, word(0, 0)->id, {"அப்பா"});
  correct(page, word(2, 0)->id, {"உடல்"});
  eraseStrokes(page, wholeWord(*word(2, 1)));
  moveStrokes(page, wholeWord(*word(1, 1)), 0, word(1, 0)->place.middle - word(0, 0)->place.middle);
  readThrough(page, reader);
  const std::string edited = textOn(page);
  ASSERT_EQ(edited, "அப்பா வந்தார்\nபள்ளி\nதிறந்தது\nஉடல்\n");
  for (int quarter = 0; quarter < 4; ++quarter) {
    turnPhoto(page);
    readThrough(page, reader);
    EXPECT_THAT(textOn(page), testing::AllOf(HasSubstr("அப்பா"), HasSubstr("உடல்")));
  }
  EXPECT_EQ(textOn(page), edited);
  EXPECT_EQ(textOn(page = retraced(page, corners, recognizers)), edited);
  page = retraced(page, quadOf({40, 30, 860, 335}), recognizers);
  EXPECT_THAT(textOn(page), Not(HasSubstr("உடல்")));
  EXPECT_EQ(textOn(retraced(page, corners, recognizers)), edited);
}

TEST_F(Photos, AnyShapeOfPictureAndAnyNoiseIsSurvived) {
  forSeeds(12, [&](Random& random) {
    Picture noise;
    noise.fill(Plane(1 + static_cast<int>(random.below(2) * random.below(200)),
                     1 + static_cast<int>(random.below(200))));
    for (Plane& plane : noise)
      std::ranges::generate(plane.values, [&] { return toByte(random.below(256)); });
    const PhotoPage page = photoPageOf(noise, {}, recognizers);
    EXPECT_TRUE(page.ink.empty() ||
                page.photo.place.grown(kPenWidth * 10).meets(boundsOf(page.ink)));
    EXPECT_GT(straightened(page.photo)[0].width, 0);
  });
}

}  // namespace
}  // namespace olai::test
