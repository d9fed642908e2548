#include "core/engine/decoder.h"

#include "tests/support.h"

namespace olai::test {
namespace {

constexpr float kFairlySure = 0.7F;
constexpr const char* kCommonWord = "வேண்டும்";
constexpr const char* kNoWord = "ஙெழீஞூ";

WordReading candidate(const std::string& text, float score, float fit = 1) {
  WordReading reading{text, score, fit};
  const Symbols symbols = tamil().toSymbols(text).value();
  for (const Symbol symbol : symbols) reading.symbols.push_back({symbol, {}});
  return reading;
}

/// A word that leads by far, and fits its ink fairly.
std::vector<WordReading> weighed(const std::string& text, const Context& context = {}) {
  return decode(recognizerFor().engine(), {candidate(text, 0, kFairlySure), candidate("கடல்", -25)},
                {}, context);
}

std::vector<std::string> offered(const Candidates& candidates, const Neighbours& neighbours = {}) {
  std::vector<std::string> texts;
  for (const WordReading& word : decode(recognizerFor().engine(), candidates, neighbours, {}))
    texts.push_back(word.text);
  return texts;
}

TEST(Decoder, PrefersWhatFollowsTheWordBeforeOrIsSureElsewhere) {
  const Candidates close{candidate("வேடம்", 0), candidate("வேண்டும்", -0.3F)};
  EXPECT_EQ(offered(close)[0], "வேடம்");
  EXPECT_EQ(offered(close, {.previousWord = "செய்ய"})[0], "வேண்டும்");
  const std::vector<std::uint64_t> sure{keyOfWord("வேண்டும்.")};
  EXPECT_EQ(offered(close, {.sureWords = sure})[0], "வேண்டும்");
}

TEST(Decoder, OffersOnlyWhatIsWorthATap) {
  EXPECT_THAT(offered({candidate("கடல்", 0), candidate("கடல்.", -6), candidate(kNoWord, -7),
                       candidate("கடன்", -8), candidate("கடன்,", -9), candidate("Bsnm", -12)}),
              ElementsAre("கடல்", "கடன்", kNoWord));
  EXPECT_THAT(offered({candidate("கடல்", 0), candidate("bus", -2)}), ElementsAre("கடல்", "bus"));
}

TEST(Decoder, MakesACommonWordSureAndNonsenseDoubtful) {
  EXPECT_TRUE(weighed(kCommonWord)[0].isSure());
  EXPECT_LT(weighed(kNoWord)[0].confidence, kFairlySure / 2);
}

TEST(Decoder, LeavesTheRivalsBehindAndTheSumUnderOne) {
  for (const char* text : {kCommonWord, kNoWord}) {
    const std::vector<WordReading> readings = weighed(text);
    EXPECT_LE(readings[1].confidence, readings[0].confidence);
    EXPECT_LE(readings[0].confidence + readings[1].confidence, 1.0001F);
  }
}

TEST(Decoder, IgnoresThePunctuationAroundAWord) {
  EXPECT_EQ(weighed(std::string("(") + kCommonWord + ").")[0].confidence,
            weighed(kCommonWord)[0].confidence);
}

TEST(Decoder, DoubtsNoNumberEnglishOrWordOfTheUsers) {
  for (const char* text : {"2026", "meeting", "கி.மீ", "."})
    EXPECT_FLOAT_EQ(weighed(text)[0].confidence, kFairlySure) << text;
  const PersonalLayer layer{{}, Lexicon(tamil(), {kNoWord})};
  EXPECT_GE(weighed(kNoWord, {.personal = &layer})[0].confidence, kFairlySure - 1e-4);
}

TEST(Decoder, InATracedWordAMarkThatMayBeRulingIsDroppedOrDoubted) {
  const auto best = [](Candidates candidates, bool isTraced) {
    return decode(recognizerFor().engine(), std::move(candidates), {.isTraced = isTraced}, {})
        .at(0);
  };
  EXPECT_EQ(best({{"-12", 0, 1}, {"12", -2, 1}}, false).text, "-12");
  EXPECT_EQ(best({{"-12", 0, 1}, {"12", -2, 1}}, true).text, "12");
  for (const Candidates& unsure : {Candidates{{"-", 0, 1}}, {{"12.", 0, 1}, {"12", -1, 1}}}) {
    EXPECT_TRUE(best(unsure, false).isSure());
    EXPECT_FALSE(best(unsure, true).isSure());
  }
  EXPECT_TRUE(best({{"12.", 0, 1}, {"12", -6, 1}}, true).isSure());
}

}  // namespace
}  // namespace olai::test
