#include "core/evaluation/evaluation_report.h"
#include "core/evaluation/measure.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Evaluation, CountsWordsSymbolsGroupsAndConfusions) {
  std::vector<Sample> samples{handFor().word("கடல்"), handFor().word("படம்"), handFor().word("மௌனம்")};
  samples[1].label = "பழம்";
  samples[1].parts[0].strokes.push_back(samples[1].parts[2].strokes.back());
  samples[1].parts[2].strokes.pop_back();
  samples[2].label = "மெளனம்";
  const Evaluation result = evaluate(recognizerFor(), samples);
  EXPECT_EQ(std::pair(result.top1.hits, result.top1.tries), std::pair(2UL, 3UL));
  EXPECT_EQ(std::pair(result.symbols.hits, result.symbols.tries), std::pair(10UL, 11UL));
  EXPECT_EQ(std::pair(result.groups.hits, result.wholeWordsGrouped.hits), std::pair(9UL, 2UL));
  EXPECT_THAT(evaluationText(result), HasSubstr("ழ read as ட, 1 times"));
  EXPECT_THAT(errorSheetSvg(result, samples),
              testing::AllOf(HasSubstr("பழம்"), Not(HasSubstr("கடல்"))));
}

TEST(SymbolBank, DerivesASignAndItsLetterFromAWholeAkshara) {
  SymbolBank bank(kannada());
  bank.add({symbolNamed("ಕೀ", kannada()), written("ಕೀ", kannada())});
  bank.deriveParts();
  EXPECT_EQ(bank.forms(), symbolsNamed("ಕಿ ೕ ಕೀ", kannada()));
}

TEST(Measure, RewritesOnlyItsOwnTable) {
  const std::string page =
      "a\n<!-- table: x -->\nold\n<!-- end -->\n<!-- table: y -->\nkept\n<!-- end -->\n";
  EXPECT_EQ(withTable(page, "x", "new\n"),
            "a\n<!-- table: x -->\n\nnew\n\n<!-- end -->\n<!-- table: y -->\nkept\n<!-- end -->\n");
  EXPECT_FALSE(hasTableMarks(page, "z"));
}

}  // namespace
}  // namespace olai::test
