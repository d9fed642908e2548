#include "core/ink/dtw.h"
#include "core/ink/preprocess.h"
#include "core/ink/raster.h"
#include "core/ink/retrace.h"
#include "core/training/distort.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Geometry, ResamplesEvenlyAlongTheLine) {
  EXPECT_EQ(resample({{0, 0}, {2, 0}, {2, 2}}, 5),
            (Stroke{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}}));
  EXPECT_EQ(resample({{3, 4}}, 2), (Stroke{{3, 4}, {3, 4}}));
}

TEST(Geometry, ClipsAStrokeThatLeavesAndReturns) {
  EXPECT_EQ(clipToColumn({{0, 0}, {4, 0}, {4, 2}, {0, 2}}, 1, 2),
            (Ink{{{1, 0}, {2, 0}}, {{2, 2}, {1, 2}}}));
}

TEST(Preprocess, SmoothsWithQuarterHalfQuarter) {
  EXPECT_EQ(smooth({{{0, 0}, {1, 4}, {2, 0}}}), (Ink{{{0, 0}, {1, 2}, {2, 0}}}));
  EXPECT_NEAR(smooth({{{0, 0}, {1, 3}, {2, 0}}}, 1.0 / 3)[0][1].y, 1, 1e-12);
}

TEST(Preprocess, NormalisesEachAxisAndSharesPointsByLength) {
  EXPECT_EQ(normaliseToUnitBox({{{2, 5}, {6, 5}, {3, 5}}}),
            (Ink{{{0, 0.5}, {1, 0.5}, {0.25, 0.5}}}));
  const Ink even = resampleInk({{{0, 0}, {3, 0}}, {{0, 1}, {1, 1}}, {{5, 5}}}, 11);
  EXPECT_THAT(even, ElementsAre(SizeIs(7), SizeIs(3), SizeIs(1)));
  EXPECT_THAT(concatenatedXy({{1, 2}, {3, 4}}), ElementsAre(1, 3, 2, 4));
}

TEST(Preprocess, AlwaysGivesSixtyPoints) {
  forSeeds(60, [](Random& random) {
    Ink ink;
    for (std::size_t count = 1 + random.below(80); count > 0; --count) {
      ink.push_back(random.chance(0.5) ? Stroke{{random.within(9), 1}} : scribble(random).front());
    }
    EXPECT_THAT(concatenate(preprocessSymbol(ink)), SizeIs(60));
  });
}

TEST(Preprocess, CutsOffAHookButNotACorner) {
  EXPECT_EQ(dehook({{1, 1}, {0, 0}, {10, 0}, {20, 0}}).front(), (Point{0, 0}));
  EXPECT_THAT(dehook({{9, 1}, {0, 0}, {10, 0}}), SizeIs(3));
}

TEST(Preprocess, MarksADominantPointEveryFortyFiveDegrees) {
  // Turns of 30° each: the sum passes 45° at every second one.
  Stroke arc{{0, 0}};
  for (int step = 0; step < 6; ++step)
    arc.push_back(
        {arc.back().x + std::cos(step * M_PI / 6), arc.back().y + std::sin(step * M_PI / 6)});
  EXPECT_EQ(dominantPoints({arc}), (Stroke{arc[0], arc[2], arc[4]}));
}

TEST(Dtw, FindsTheCheapestPath) {
  const std::vector<WarpStep> path =
      warpingPath({{0, 0}, {1, 0}, {2, 3}}, {{0, 0}, {0, 0}, {1, 0}, {2, 0}});
  std::vector<std::tuple<std::size_t, std::size_t, double>> steps;
  for (const WarpStep& step : path) steps.emplace_back(step.first, step.second, step.distance);
  EXPECT_THAT(steps, ElementsAre(std::tuple(0, 0, 0), std::tuple(0, 1, 0), std::tuple(1, 2, 0),
                                 std::tuple(2, 3, 3)));
}

TEST(Raster, PutsEachOrientationInItsOwnChannel) {
  const Stroke lines[] = {{{0, 0}, {9, 0}}, {{0, 0}, {9, 9}}, {{0, 0}, {0, 9}}, {{0, 9}, {9, 0}}};
  for (int channel = 0; channel < kRasterChannels; ++channel) {
    const Raster raster = rasterise({lines[channel]}, 32);
    std::array<float, kRasterChannels> sums{};
    for (std::size_t i = 0; i < raster.size(); ++i) sums[i % kRasterChannels] += raster[i];
    EXPECT_GT(sums[channel], 20);
    EXPECT_NEAR(sums[0] + sums[1] + sums[2] + sums[3], sums[channel], 0.01);
  }
}

Ink inAnotherOrder(Ink ink, Random& random) {
  std::shuffle(ink.begin(), ink.end(), random.engine());
  for (Stroke& stroke : ink) {
    if (random.chance(0.5)) std::reverse(stroke.begin(), stroke.end());
  }
  return ink;
}

TEST(Raster, IgnoresOrderDirectionSizeAndPlace) {
  forSeeds(20, [](Random& random) {
    const Ink ink = distort(written("கீ"), 1, random);
    const double scale = std::exp(random.within(5));
    EXPECT_THAT(rasterise(transformed(inAnotherOrder(ink, random), scale, scale, 1e4, -7), 32),
                testing::Pointwise(testing::FloatNear(1e-3F), rasterise(ink, 32)));
  });
}

TEST(Retrace, IgnoresOrderAndDirectionAndStaysOnTheInk) {
  forSeeds(20, [](Random& random) {
    const Ink ink = distort(written("ணி"), 1, random);
    const Ink traced = retrace(ink);
    EXPECT_EQ(retrace(inAnotherOrder(ink, random)), traced);
    for (const Point& point : concatenate(traced)) {
      EXPECT_TRUE(std::any_of(ink.begin(), ink.end(), [&](const Stroke& stroke) {
        return distanceToStroke(point, stroke) < 0.03 * boundsOf(ink).extent();
      }));
    }
  });
}

TEST(Retrace, WalksClockwiseFromTheLowerRightAndEndsWithTheDot) {
  const Ink traced = retrace({{{5, -5}}, {{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 0}}});
  ASSERT_THAT(traced, SizeIs(2));
  EXPECT_LT(distance(traced[0].front(), {10, 10}), 0.5);
  EXPECT_LT(distance(resample(traced[0], 5)[1], {0, 10}), 0.7);
  EXPECT_LT(distance(traced[1].front(), {5, -5}), 0.5);
}

}  // namespace
}  // namespace olai::test
