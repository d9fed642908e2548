#include "core/classify/ctc.h"

#include "tests/support.h"

namespace olai::test {
namespace {

Columns softmaxOf(std::vector<float> logits, std::size_t glyphs) {
  Columns columns{logits.size() / glyphs, glyphs, std::move(logits)};
  for (std::size_t column = 0; column < columns.count; ++column) {
    float total = 0;
    for (std::size_t i = 0; i < glyphs; ++i)
      total += columns.at(column)[i] = std::exp(columns.at(column)[i]);
    for (std::size_t i = 0; i < glyphs; ++i) columns.at(column)[i] /= total;
  }
  return columns;
}

TEST(Ctc, SumsEveryAlignmentAndItsGradientIsTheScoresSlope) {
  constexpr std::size_t kColumns = 5;
  constexpr std::size_t kGlyphs = 3;
  forSeeds(10, [&](Random& random) {
    std::vector<float> logits(kColumns * kGlyphs);
    for (float& logit : logits) logit = static_cast<float>(random.within(2));
    Glyphs text(1 + random.below(3));
    for (Glyph& glyph : text) glyph = static_cast<Glyph>(1 + random.below(2));
    Columns columns = softmaxOf(logits, kGlyphs);
    double total = 0;
    for (std::size_t path = 0; path < 243; ++path) {
      Glyphs said;
      double chance = 1;
      for (std::size_t column = 0, rest = path, last = kBlank; column < kColumns;
           ++column, last = rest % kGlyphs, rest /= kGlyphs) {
        chance *= columns.at(column)[rest % kGlyphs];
        if (rest % kGlyphs != kBlank && rest % kGlyphs != last)
          said.push_back(static_cast<Glyph>(rest % kGlyphs));
      }
      total += said == text ? chance : 0;
    }
    const float score = toGradient(columns, text);
    EXPECT_NEAR(score, std::log(total), 1e-3);
    const std::size_t moved = random.below(logits.size());
    logits[moved] += 0.01F;
    EXPECT_NEAR((score - textScore(softmaxOf(logits, kGlyphs), text)) / 0.01, columns.values[moved],
                0.02);
  });
  EXPECT_EQ(textScore(softmaxOf({0, 0, 0, 0}, 2), {1, 1}), kNoAlignment);
}

}  // namespace
}  // namespace olai::test
