#include "core/page/proposals.h"

#include <set>

#include "core/base/text.h"
#include "core/engine/completing.h"
#include "core/script/letters.h"
#include "tests/odd_hand.h"

namespace olai::test {
namespace {

using testing::Contains;
using testing::StartsWith;

Proposer proposerFor(const Ink& ink, const Script& script = tamil(), const Ink& next = {}) {
  return {recognizerFor(script), {}, {ink, {30}, next}};
}

std::vector<std::string> textsOf(const std::vector<Proposal>& proposals) {
  std::vector<std::string> texts;
  for (const Proposal& proposal : proposals) texts.push_back(proposal.text);
  return texts;
}

TEST(Proposals, AreTwelveWithRealWordsFirstAndTheScriptsOwnBehindALatinOne) {
  const std::vector<std::string> texts = textsOf(proposerFor(written("வந்தார்")).words({}));
  ASSERT_THAT(std::set(texts.begin(), texts.end()), SizeIs(12));
  EXPECT_EQ(texts[0], "வந்தார்");
  EXPECT_TRUE(std::ranges::is_partitioned(texts, [](const std::string& text) {
    Symbols letters = tamil().toSymbols(text.substr(0, text.find_first_of(" .,"))).value();
    return recognizerFor().engine().ngram(false)->knows(letters);
  }));
  const std::vector<std::string> mixed = textsOf(proposerFor(written("moon")).words({}));
  EXPECT_EQ(mixed.at(0), "moon");
  EXPECT_GE(std::ranges::count_if(mixed, [](const std::string& text) { return text[0] < 0; }), 3)
      << join(mixed, " ");
}

TEST(Proposals, LatinLettersBySoundLeaveTheSpellingToTheInk) {
  const std::tuple<const Script*, const char*, const char*> cases[]{
      {&tamil(), "nuzh", "நுழைந்து"},    {&tamil(), "nul", "நுழைந்து"},
      {&tamil(), "vanakk", "வணக்கம்"},    {&tamil(), "Vanakam", "வணக்கம்"},
      {&tamil(), "pal", "பள்ளி"},        {&tamil(), "pal", "பலகை"},
      {&tamil(), "vetri", "வெற்றி"},     {&tamil(), "nandri", "நன்றி"},
      {&tamil(), "engal", "எங்கள்"},      {&tamil(), "poo", "போனான்"},
      {&tamil(), "mee", "meeting"},     {&kannada(), "kannad", "ಕನ್ನಡ"},
      {&kannada(), "beng", "ಬೆಂಗಳೂರು"},  {&kannada(), "kar", "ಕರ್ನಾಟಕ"},
      {&kannada(), "pusthak", "ಪುಸ್ತಕ"}, {&kannada(), "krish", "ಕೃಷಿ"}};
  for (const auto& [script, typed, word] : cases) {
    EXPECT_EQ(proposerFor(written(word, *script), *script).words({.typed = typed}).at(0).text, word)
        << typed;
  }
}

TEST(Proposals, BeginWithWhateverIsGivenHoweverIllItFitsTheInk) {
  for (const auto& [script, word] : {std::pair(&tamil(), "கொண்டான்"), {&kannada(), "ಕರ್ನಾಟಕ"}}) {
    const Proposer proposer = proposerFor(written(word, *script), *script);
    const std::u32string points = toCodePoints(word);
    for (std::size_t count = 1; count <= points.size(); ++count)
      EXPECT_EQ(proposer.words({.typed = toUtf8(points.substr(0, count))}).at(0).text, word)
          << count;
    const std::vector<std::string> letters = plainLettersOf(*script);
    const std::string first = lettersOf(word).front();
    forSeeds(8, [&](Random& random) {
      const std::string fixed = first + letters[20 + random.below(letters.size() - 20)];
      const std::vector<Proposal> proposals = proposer.words({fixed});
      ASSERT_THAT(proposals, Not(IsEmpty())) << fixed;
      for (const Proposal& proposal : proposals) EXPECT_THAT(proposal.text, StartsWith(fixed));
    });
  }
}

TEST(Proposals, OfferEightLettersForAPlaceAndOneThatWasOverlooked) {
  const std::vector<std::string> letters = proposerFor(inOddHand("கமலா", 1)).lettersAfter("க", "ழ");
  EXPECT_THAT(letters, testing::AllOf(SizeIs(8), Contains("ம"), Not(Contains("ழ"))));
  EXPECT_EQ(proposerFor(written("வந்தார்")).lettersBetween("வ", "தார்").at(0), "ந்");
}

TEST(Proposals, MendSpaces) {
  const Ink both = handFor().page({"அவன் வந்தான்"});
  EXPECT_THAT(textsOf(proposerFor(both).words({})), Contains("அவன் வந்தான்"));
  EXPECT_EQ(proposerFor(both).words({"அவன் வ"}).at(0).text, "அவன் வந்தான்");
  const Ink start = written("பள்ளிக்");
  EXPECT_THAT(proposerFor(start, tamil(), shifted(written("கூடம்"), boundsOf(start).right + 12, 0))
                  .words({}),
              Contains(Proposal{"பள்ளிக்கூடம்", true}));
}

TEST(Proposals, TwoInksDecideTogether) {
  const Proposer proposer = proposerFor(inOddHand("பமங்கள்", 1));
  EXPECT_EQ(proposer.words({}).at(0).text, "பழங்கள்");
  EXPECT_EQ(proposer.words({.again = written("பம")}).at(0).text, "பமங்கள்");
  EXPECT_EQ(proposer.words({.again = written("படங்கள்")}).at(0).text, "படங்கள்");
}

TEST(Completions, AreRealWords) {
  for (const char* start : {"ப ள் ட", "ங ழ", "வ ண"}) {
    for (const std::string& word :
         completionsOf(recognizerFor(), {"tamil"}, symbolsNamed(start), 3))
      EXPECT_TRUE(recognizerFor().engine().ngram(false)->knows(tamil().toSymbols(word).value()))
          << word;
  }
}

}  // namespace
}  // namespace olai::test
