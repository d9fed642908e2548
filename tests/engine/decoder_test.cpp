#include "core/engine/familiarity.h"

#include "tests/support.h"

namespace olai::test {
namespace {

constexpr float kFairlySure = 0.7F;
constexpr const char* kCommonWord = "வேண்டும்";
constexpr const char* kNoWord = "ஙெழீஞூ";

std::vector<WordReading> weighed(const std::string& text, const Context& context = {}) {
  std::vector<WordReading> readings{{text, 0, kFairlySure}, {"rival", -1, 1 - kFairlySure}};
  const Symbols symbols = tamil().toSymbols(text).value();
  for (const Symbol symbol : symbols) readings[0].symbols.push_back({symbol, {}});
  weighFamiliarity(recognizerFor().stages(), context, readings);
  return readings;
}

TEST(Familiarity, MakesACommonWordSureAndNonsenseDoubtful) {
  EXPECT_TRUE(weighed(kCommonWord)[0].isSure());
  EXPECT_LT(weighed(kNoWord)[0].confidence, kFairlySure / 2);
}

TEST(Familiarity, LeavesTheRivalsBehindAndTheSumUnderOne) {
  for (const char* text : {kCommonWord, kNoWord}) {
    const std::vector<WordReading> readings = weighed(text);
    EXPECT_LE(readings[1].confidence, readings[0].confidence);
    EXPECT_LE(readings[0].confidence + readings[1].confidence, 1.0001F);
  }
}

TEST(Familiarity, IgnoresThePunctuationAroundAWord) {
  EXPECT_EQ(weighed(std::string("(") + kCommonWord + ").")[0].confidence,
            weighed(kCommonWord)[0].confidence);
}

TEST(Familiarity, DoubtsNoNumberEnglishOrWordOfTheUsers) {
  for (const char* text : {"2026", "meeting", "கி.மீ", "."})
    EXPECT_EQ(weighed(text)[0].confidence, kFairlySure) << text;
  const PersonalLayer layer{{}, Lexicon(tamil(), {kNoWord})};
  EXPECT_EQ(weighed(kNoWord, {.personal = &layer})[0].confidence, kFairlySure);
}

}  // namespace
}  // namespace olai::test
