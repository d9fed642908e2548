#include "core/script/letters.h"

#include "core/base/text.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Letters, AreThoseThatAReaderCounts) {
  EXPECT_THAT(lettersOf("கொண்டு 5ல்"), ElementsAre("கொ", "ண்", "டு", " ", "5", "ல்"));
  EXPECT_THAT(lettersOf("ஸ்ரீக்ஷே"), ElementsAre("ஸ்ரீ", "க்ஷே"));
  EXPECT_THAT(lettersOf("ಸಂಸ್ಕೃತಿ"), ElementsAre("ಸ", "ಂ", "ಸ್ಕೃ", "ತಿ"));
  EXPECT_THAT(lettersOf("ಜ್\u200cಕರ್ಮ"), ElementsAre("ಜ್\u200c", "ಕ", "ರ್ಮ"));
}

TEST(Letters, MakeWellFormedTextInAnyOrderAndComeApartAsTheyWere) {
  for (const Script* script : {&tamil(), &kannada()}) {
    std::vector<std::string> all = plainLettersOf(*script);
    std::erase_if(all, [](const std::string& letter) {
      return letter.ends_with("್") || letter == "ಂ" || letter == "ಃ" || letter == "க்" ||
             letter == "ஸ்";
    });
    forSeeds(50, [&](Random& random) {
      std::vector<std::string> letters;
      while (letters.size() < 5) letters.push_back(random.pick(all));
      const std::string text = join(letters, "");
      EXPECT_EQ(lettersOf(text), letters);
      EXPECT_EQ(illFormedLetterOf(text), "");
      EXPECT_EQ(withSignsInOrder(text), text);
    });
  }
}

TEST(Letters, ASignThatIsTypedAsAHandWritesItFindsItsConsonant) {
  EXPECT_EQ(withSignsInOrder("ேபாய் வீைட"), "போய் வீடை");
  EXPECT_EQ(illFormedLetterOf("ே"), "ே");
  EXPECT_EQ(illFormedLetterOf("அம்மாி"), "மாி");
  EXPECT_EQ(illFormedLetterOf("ಅಿ"), "ಅಿ");
  EXPECT_EQ(illFormedLetterOf("bus-ல் é 漢"), "");
}

}  // namespace
}  // namespace olai::test
