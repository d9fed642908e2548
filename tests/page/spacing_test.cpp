#include "core/page/spacing.h"

#include "core/base/hash.h"
#include "tests/support.h"

namespace olai::test {
namespace {

Indices endsOf(const std::vector<WordSpan>& words) {
  Indices ends;
  for (const WordSpan& word : words) ends.push_back(word.end);
  return ends;
}

TEST(Spacing, AGuessThatIsNeverTooLowSavesFitsAndChangesNoWord) {
  int askedWithout = 0;
  int askedWith = 0;
  forSeeds(60, [&](Random& random) {
    LinePieces line;
    for (std::size_t piece = 0; piece < 12; ++piece)
      line.pieces.push_back({{piece}, piece == 0 ? 0 : random.within(5)});
    const std::uint64_t seed = random.below(1000);
    const auto fitOf = [&](const WordSpan& span) {
      return -static_cast<double>(mixHash(mixHash(seed, span.first), span.end) % 3001) / 100;
    };
    const auto counting = [&](int& count) {
      return [&](const WordSpan& span) { return ++count, fitOf(span); };
    };
    const auto guess = [&](const WordSpan& span, const auto&) {
      return fitOf(span) + random.uniform(0, 3);
    };
    EXPECT_EQ(endsOf(chooseWords(line, {counting(askedWith), guess})),
              endsOf(chooseWords(line, {counting(askedWithout)})));
  });
  EXPECT_LT(askedWith, askedWithout * 3 / 4);
}

}  // namespace
}  // namespace olai::test
