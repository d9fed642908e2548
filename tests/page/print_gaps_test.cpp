#include "core/page/clean_page.h"
#include "core/page/spacing.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// Eight words of five letters, with spaces that would be narrow for a hand. Each letter lies up to
/// `wobble` off the line.
LinePieces piecesOfTightLine(double wobble) {
  Page page{.ink = {}, .isTraced = true};
  Random random(1);
  double x = 0;
  for (int letter = 0; letter < 40; ++letter, x += letter % 5 == 0 ? 29 : 22) {
    const double y = random.uniform(-wobble, wobble);
    page.ink.push_back(resampleByStep({{x, y + 20}, {x, y}, {x + 15, y}, {x + 15, y + 20}}, 1));
  }
  const CleanPage clean(page);
  return piecesOfLine(clean.page(), clean.strokes(),
                      Track(clean.strokes(), allIndices(page.ink.size())));
}

TEST(PrintGaps, LeaveNothingToBeReadBothWaysUnlikeAHands) {
  EXPECT_THAT(likelySpans(piecesOfTightLine(0), kSayOfKnownWords.margin), SizeIs(8));
  EXPECT_GT(likelySpans(piecesOfTightLine(4), kSayOfKnownWords.margin).size(), 16);
}

}  // namespace
}  // namespace olai::test
