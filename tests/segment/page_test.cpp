#include "core/segment/page.h"

#include "core/segment/lattice.h"
#include "core/segment/rules.h"
#include "core/training/distort.h"
#include "tests/support.h"

namespace olai::test {
namespace {

std::vector<std::string> readLines(const Ink& ink, const Script& script) {
  std::vector<std::string> lines;
  for (const Line& line : splitPage(ink)) {
    lines.emplace_back();
    for (const Indices& word : line)
      lines.back() +=
          (lines.back().empty() ? "" : " ") + read(select(ink, word), {}, recognizerFor(script));
  }
  return lines;
}

TEST(Page, FindsLinesAndWordsInAnyOrderSizeAndSlope) {
  const std::map<const Script*, std::vector<std::string>> pages{
      {&tamil(), {"அம்மா வீட்டில் இருக்கிறார்.", "நான் பள்ளிக்கு", "நாளை 12.50 தா"}},
      {&kannada(), {"ಕನ್ನಡ ಪುಸ್ತಕ ಇಲ್ಲ", "ಅಮ್ಮ ಮನೆ"}}};
  for (const auto& page : pages) {
    forSeeds(4, [&](Random& random) {
      const double scale = std::exp(random.within(4));
      Ink ink =
          slantAndTilt(transformed(handFor(*page.first).page(page.second), scale, scale, 0, 0), 0,
                       random.within(0.07));
      std::shuffle(ink.begin(), ink.end(), random.engine());
      EXPECT_EQ(readLines(ink, *page.first), page.second);
    });
  }
}

TEST(Page, ReadsASmallLineUnderALargeOne) {
  Ink ink = handFor().page({"பெரிய தலைப்பு"}, 70);
  append(ink, shifted(handFor().page({"சிறிய வரி இது"}, 22), 0, 170));
  EXPECT_THAT(readLines(ink, tamil()), ElementsAre("பெரிய தலைப்பு", "சிறிய வரி இது"));
}

TEST(Page, KeepsEveryStrokeExactlyOnce) {
  forSeeds(30, [](Random& random) {
    Ink ink;
    for (std::size_t count = 1 + random.below(60); count > 0; --count) {
      const double size = random.chance(0.2) ? 0 : std::exp(random.within(2));
      append(ink, transformed(scribble(random), size, size, random.within(20), random.within(20)));
    }
    Indices seen;
    for (const Line& line : splitPage(ink)) {
      for (const Indices& word : line) seen.insert(seen.end(), word.begin(), word.end());
    }
    std::sort(seen.begin(), seen.end());
    EXPECT_EQ(seen, allIndices(ink.size()));
  });
}

TEST(Parts, CombineAndSubtract) {
  EXPECT_EQ(coalesced({{1, 0.5, 1}, {0}, {1, 0, 0.5}}), (Parts{{0}, {1}}));
  EXPECT_EQ(without({{0}, {1}}, {{0}, {1, 0.25, 0.5}}), (Parts{{1, 0, 0.25}, {1, 0.5, 1}}));
}

TEST(Lattice, EveryPathReadsEveryStrokeOnce) {
  const Ink ink = written("சிக்கல்கள்");
  const double unit = letterHeight(ink);
  const Lattice lattice =
      buildLattice(piecesOf(ink, wholeStrokes(allIndices(ink.size())), unit), unit);
  forSeeds(50, [&](Random& random) {
    Parts parts;
    std::size_t node = 0;
    while (!lattice.nodes[node].empty()) {
      const Lattice::Edge& edge = random.pick(lattice.nodes[node]);
      parts.insert(parts.end(), lattice.groups[edge.group].parts.begin(),
                   lattice.groups[edge.group].parts.end());
      node = edge.to;
    }
    std::sort(parts.begin(), parts.end());
    EXPECT_EQ(parts, wholeStrokes(allIndices(ink.size())));
  });
}

TEST(Rules, AreUnderlinesAndBoxEdgesButNotStraightLetters) {
  Ink ink = written("படகோட்டி");
  const Box box = boundsOf(ink).grown(25);
  EXPECT_THAT(rulesOf(ink), IsEmpty());
  EXPECT_THAT(rulesOf(written("ட்")), IsEmpty());
  EXPECT_THAT(rulesOf(written("1/8")), IsEmpty());
  ink.push_back({{box.left, box.bottom}, {box.right, box.bottom}});
  ink.push_back({{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}});
  EXPECT_THAT(rulesOf(ink), ElementsAre(ink.size() - 2, ink.size() - 1));
}

}  // namespace
}  // namespace olai::test
