#include "core/language/word_list.h"

#include "core/base/text.h"
#include "tests/support.h"

namespace olai::test {
namespace {

class WordList : public testing::Test {
 protected:
  std::string listed(const std::string& text) {
    notes.clear();
    std::string all;
    for (const WeightedWord& word : loadWordList(folder.write("a.csv", text), &notes))
      all += word.text + "=" + std::to_string(std::lround(word.weight)) + " ";
    return all;
  }

  TempFolder folder;
  std::vector<std::string> notes;
};

TEST_F(WordList, TakesAnySeparatorHeadingQuotesAndLineEnds) {
  forSeeds(40, [&](Random& random) {
    const std::string gap = random.pick(std::vector<std::string>{",", ";", "\t", "|"});
    const std::string end = random.pick(std::vector<std::string>{"\n", "\r\n", "\r"});
    const std::string quote = random.chance(0.5) ? "\"" : "";
    const bool countFirst = random.chance(0.3);
    const auto row = [&](const std::string& word, const std::string& count) {
      return countFirst ? count + gap + quote + word + quote + end
                        : quote + word + quote + gap + count + end;
    };
    const std::string text = (random.chance(0.5) ? "\ufeff" : "") +
                             (random.chance(0.5) ? row("word", "count") : "") + row("கடல்", "12") +
                             row("புது தில்லி", "7") + row("கொடி", "");
    EXPECT_EQ(listed(text), "கடல்=12 புது தில்லி=7 கொடி=1 ") << text;
  });
}

TEST_F(WordList, SaysWhichColumnItTookAndWhatWasNoCount) {
  EXPECT_EQ(listed("கடல்,சென்னை\nமலை,சேலம்\n"), "கடல்=1 மலை=1 ");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("column 1")));
  EXPECT_EQ(listed("அ\t3\nஆ\t#DIV/0!\nஇ\t7\n"), "அ=3 ஆ=1 இ=7 ");
  EXPECT_THAT(notes, ElementsAre(HasSubstr("line 2")));
  EXPECT_EQ(listed("1,200\n3,400\n"), "1,200=1 3,400=1 ");
}

TEST_F(WordList, KeepsJoinersAndRefusesWhatItCannotRead) {
  const Lexicon lexicon = Lexicon::read(kannada(), folder.write("k.txt", "ರಾಜ್\u200cಕುಮಾರ್\nರಾಮ\n"));
  EXPECT_EQ(
      read(written("ರಾಜ್\u200cಕುಮಾರ್", kannada()), {.lexicon = &lexicon}, recognizerFor(kannada())),
      "ರಾಜ್\u200cಕುಮಾರ್");
  EXPECT_THAT(errorOf([&] { listed("caf\xe9\n"); }), HasSubstr("UTF-8"));
  EXPECT_THAT(errorOf([&] { Lexicon::read(tamil(), folder.write("d.txt", "एक\n")); }),
              HasSubstr("none of its words"));
}

}  // namespace
}  // namespace olai::test
