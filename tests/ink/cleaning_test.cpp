#include "core/ink/cleaning.h"

#include "core/ink/figures.h"
#include "core/ink/smoothing.h"
#include "core/training/devices.h"
#include "tests/figures.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// In pixels.
constexpr double kLetterPixels = 30;

Ink sentence() { return handFor().page({"அம்மா வந்தார் இன்று"}, kLetterPixels); }

/// How far either ink strays from the other, in letter heights.
double furthestApart(const Ink& one, const Ink& other) {
  double furthest = 0;
  for (const auto& [from, to] : {std::pair(&one, &other), std::pair(&other, &one)}) {
    for (const Point& point : concatenate(*from)) {
      double nearest = 1e9;
      for (const Stroke& stroke : *to) nearest = std::min(nearest, distanceToStroke(point, stroke));
      furthest = std::max(furthest, nearest);
    }
  }
  return furthest / kLetterPixels;
}

TEST(Cleaning, LeavesCleanInkAsItIs) {
  const Ink ink = sentence();
  const CleanInk clean = cleanInk(ink);
  EXPECT_THAT(clean.ink, SizeIs(ink.size()));
  EXPECT_LT(furthestApart(clean.ink, ink), 0.06);
}

TEST(Cleaning, TakesOutTremorAndWholePixelsAtAnyScale) {
  const Ink ink = sentence();
  for (const Device& device :
       {Device{.rate = 20, .tremor = 0.02}, Device{.rate = 80, .tremor = 0.02},
        Device{.rate = 30, .pixels = 16}}) {
    for (const double scale : {1e-4, 1.0, 1e4}) {
      Random random(1);
      const Ink given =
          transformed(recordedBy(device, ink, kLetterPixels, random), scale, scale, 0, 0);
      EXPECT_NEAR(lengthOf(cleanInk(given).ink) / scale / lengthOf(ink), 1, 0.05) << scale;
    }
  }
}

TEST(Cleaning, MakesATremblingTapOnePoint) {
  Random random(1);
  Ink ink = written("கடல");
  append(ink,
         recordedBy({.tremor = 0.015, .tapPoints = 10}, {{{100, -45}}}, kLetterPixels, random));
  EXPECT_THAT(cleanInk(ink).ink.back(), SizeIs(1));
}

TEST(Cleaning, KeepsSmallLoopsAndSharpCorners) {
  const Ink shapes{loops({0, 0}, 4, 4), through({{20, 15}, {30, -15}, {40, 15}}),
                   loops({70, 0}, 15, 15)};
  forSeeds(5, [&](Random& random) {
    const Ink clean =
        cleanInk(recordedBy({.rate = 60, .tremor = 0.015}, shapes, kLetterPixels, random)).ink;
    EXPECT_NEAR(boundsOf(clean.at(0)).extent(), 8, 1);
    EXPECT_NEAR(boundsOf(clean.at(1)).top, -15, 1.6);
  });
}

TEST(Cleaning, UndoesStrayPointsHooksSkipsAndSecondPasses) {
  const Ink ink = sentence();
  const auto cleanedAfter = [&](const Device& device) {
    Random random(2);
    return cleanInk(recordedBy(device, ink, kLetterPixels, random)).ink;
  };
  EXPECT_LT(furthestApart(cleanedAfter({.strayShare = 1}), ink), 0.1);
  EXPECT_LT(lengthOf(cleanedAfter({.hooks = 0.2})) - lengthOf(ink),
            0.4 * kLetterPixels * static_cast<double>(ink.size()) / 3);
  EXPECT_LT(cleanedAfter({.skipEvery = 0.5}).size(), ink.size() * 3 / 2);
  EXPECT_LE(cleanedAfter({.repeatShare = 1}).size(), ink.size() + 3);
}

TEST(Cleaning, AccountsForEveryStrokeOnceAndKeepsGroupsApart) {
  forSeeds(20, [&](Random& random) {
    const Ink given = recordedBy(Device::any(random), written("பள்ளி"), kLetterPixels, random);
    Indices groups;
    for (std::size_t i = 0; i < given.size(); ++i) groups.push_back(i / 4);
    const CleanInk clean = cleanInk(given, {0, groups});
    EXPECT_TRUE(std::ranges::is_permutation(clean.sourcesOf(allIndices(clean.ink.size())),
                                            allIndices(given.size())));
    for (const Indices& sources : clean.sources)
      EXPECT_EQ(groups[sources.front()], groups[sources.back()]);
  });
}

TEST(Smoothing, LeavesAnEvenLineWhereItIs) {
  const Stroke line = through({{0, 0}, {40, 30}});
  const Stroke smooth = smoothed(line, 10);
  for (std::size_t i = 0; i < line.size(); ++i) EXPECT_LT(distance(line[i], smooth[i]), 1e-6);
}

}  // namespace
}  // namespace olai::test
