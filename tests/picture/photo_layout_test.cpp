#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "core/evaluation/layout_trials.h"
#include "core/output/cuttings.h"
#include "core/picture/filters.h"
#include "core/training/made_photos.h"
#include "tests/photos.h"
#include "tests/support.h"

namespace olai::test {
namespace {

class PhotoLayout : public testing::Test {
 protected:
  PhotoLayout() {
    for (const std::string_view text :
         split("அம்மா வந்தார் இன்று பள்ளி திறந்தது நேற்று மழை பெய்தது நன்றாக கடல் மலை ஒரு மரம்", ' '))
      stock.words.push_back(StockWord::of(std::string(text), written(std::string(text)), 30));
    for (const Script* script : {&tamil(), &kannada()}) recognizers.offer(recognizerFor(*script));
  }

  /// Paints what `shade` gives for each pixel, unless that is negative.
  static Picture paintedOver(Picture picture, const std::function<double(int, int)>& shade) {
    for (int y = 0; y < picture[0].height; ++y) {
      for (int x = 0; x < picture[0].width; ++x) {
        const double value = shade(x, y);
        for (Plane& plane : picture) plane.row(y)[x] = value < 0 ? plane.row(y)[x] : toByte(value);
      }
    }
    return picture;
  }
  static double weave(int x, int y) { return 150 + 45 * (std::sin(x * 0.8) + std::sin(y * 0.7)); }
  std::size_t wordsOn(const Picture& picture) {
    std::size_t words = 0;
    const WrittenText page = readAsPhoto(picture, recognizerFor()).at(0);
    for (const TextLine& line : page.lines) words += line.size();
    return words;
  }

  WordStock stock;
  Recognizers recognizers;
  const std::vector<std::string> lines{"அம்மா வந்தார்", "பள்ளி திறந்தது", "கடல் மலை மரம்"};
};

TEST_F(PhotoLayout, RuledTablesAndFormsKeepTheirCells) {
  Random random(1);
  const MadePage table = makePage(MadeLayout::RuledTable, stock, random);
  const LayoutScore score =
      layoutScoreOf(table, readAsPhoto(photoOf(table, nullptr, random), recognizerFor()));
  EXPECT_EQ(score.tables.hits, 1U);
  EXPECT_GT(score.cells.percent(), 75);
  const MadePage form = makePage(MadeLayout::Form, stock, random);
  EXPECT_GT(layoutScoreOf(form, readAsPhoto(photoOf(form, nullptr, random), recognizerFor()))
                .words.percent(),
            85);
}

TEST_F(PhotoLayout, FacingPagesBecomeTwo) {
  Random random(2);
  const MadePage spread = makePage(MadeLayout::Spread, stock, random);
  const std::vector<WrittenText> pages =
      readAsPhoto(photoOf(spread, nullptr, random), recognizerFor());
  EXPECT_THAT(pages, SizeIs(2));
  EXPECT_GT(layoutScoreOf(spread, pages).words.percent(), 85);
}

TEST_F(PhotoLayout, RuledAndSquaredPaperIsNoTable) {
  for (const PaperLook& look : {PaperLook{.ruled = true}, {.squared = true}}) {
    const WrittenText page = readAsPhoto(paperSaying(lines, look), recognizerFor()).at(0);
    ASSERT_THAT(page.regions, SizeIs(1));
    EXPECT_EQ(page.regions[0].kind, Region::Kind::Text);
  }
}

TEST_F(PhotoLayout, ClothAHalftoneAndABlankBackHaveNoWriting) {
  const Picture blank = paperWith({}, {0, 0, 900, 620});
  Picture back = paperWith(transformed(shifted(handFor().page(lines), 90, 120), -1, 1, 900, 0),
                           {0, 0, 900, 620}, {.ink = "#b0b0b8"});
  for (Plane& plane : back) plane = blurred(plane, 1.2);
  const auto dots = [](int x, int y) {
    return std::hypot(x % 8 - 3.5, y % 8 - 3.5) < 1 + x / 300.0 ? 20 : 240;
  };
  for (const Picture& picture : {paintedOver(blank, weave), paintedOver(blank, dots), back})
    EXPECT_EQ(photoPageOf(picture, {}, recognizers).advice, PhotoAdvice::NoWriting);
}

TEST_F(PhotoLayout, PaperIsFoundOnCloth) {
  const Picture sheet = paperWith(shifted(handFor().page(lines), 300, 300), {0, 0, 1200, 900});
  EXPECT_EQ(wordsOn(paintedOver(
                sheet,
                [](int x, int y) {
                  return Box{200, 170, 950, 680}.contains({1.0 * x, 1.0 * y}) ? -1 : weave(x, y);
                })),
            7U);
}

TEST_F(PhotoLayout, APrintedPictureIsCutOutAndAddsNoWord) {
  const Picture page = paintedOver(
      paperWith(shifted(handFor().page(lines), 90, 120), {0, 0, 900, 900}), [](int x, int y) {
        return Box{200, 480, 600, 780}.contains({1.0 * x, 1.0 * y})
                   ? 110 + 60 * std::sin(x / 40.0) * std::cos(y / 55.0) +
                         25 * std::sin(x * y / 300.0)
                   : -1;
      });
  EXPECT_EQ(wordsOn(page), 7U);
  ShownPage shown = PageReading({photoPageOf(page, {.keepsPicture = false}, recognizers)},
                                recognizerFor(), {}, {})
                        .text();
  cutOutFigures(*shown.photo, shown.text);
  const std::shared_ptr<const Cutting> cutting = shown.text.regions.back().cutting;
  ASSERT_NE(cutting, nullptr);
  EXPECT_NEAR(cutting->width, 420, 25);
  EXPECT_NEAR(cutting->height, 320, 25);
}

}  // namespace
}  // namespace olai::test
