#include <set>

#include "core/base/text.h"
#include "core/language/word_list.h"
#include "tests/support.h"

namespace olai::test {
namespace {

std::vector<std::string> tamilCharacters() {
  std::vector<std::string> all = tamil().palette()[0];
  for (const std::string& consonant : tamil().palette()[1]) {
    all.push_back(consonant);
    for (const std::string& sign : tamil().palette()[2]) {
      if (consonant != "ஸ்ரீ") all.push_back(consonant + sign);
    }
  }
  return all;
}

TEST(Tamil, SpellsThePapers313CharactersWith155Symbols) {
  std::vector<std::string> characters = tamilCharacters();
  for (const char* rare : {"ஶ", "ௐ"}) std::erase(characters, rare);
  EXPECT_THAT(characters, SizeIs(313));
  std::set<Symbol> used;
  for (const std::string& character : characters) {
    const Symbols symbols = tamil().toSymbols(character).value();
    EXPECT_EQ(tamil().toText(symbols), character);
    used.insert(symbols.begin(), symbols.end());
  }
  EXPECT_THAT(used, SizeIs(155));
}

TEST(Tamil, MapsWritingOrderBothWays) {
  const std::pair<const char*, const char*> cases[] = {
      {"கொடு", "ெ க ா டு"},   {"கோழை", "ே க ா ை ழ"}, {"கௌரவம்", "ெ க ள ர வ ம்"}, {"ஔவை", "ஒ ள ை வ"},
      {"வெளார்", "ெ வ ள ா ர்"}, {"ஒளி", "ஒ ளி"},       {"ஒளா", "ஒ ள ா"},         {"க்ஷே", "ே க்ஷ"},
      {"ஸ்ரீ", "ஸ்ரீ"},           {"12ஆம்.", "1 2 ஆ ம் ."}};
  for (const auto& [text, symbols] : cases) {
    EXPECT_EQ(tamil().toSymbols(text), symbolsNamed(symbols)) << text;
    EXPECT_EQ(tamil().toText(symbolsNamed(symbols)), text);
  }
}

TEST(Tamil, FoldsLookalikeSpellings) {
  EXPECT_EQ(tamil().toSymbols("மெளனம்"), tamil().toSymbols("மௌனம்"));
  EXPECT_EQ(tamil().toSymbols("ஶ்ரீ"), tamil().toSymbols("ஸ்ரீ"));
  EXPECT_EQ(tamil().toSymbols(nfd("கோ")), tamil().toSymbols("கோ"));
}

TEST(Tamil, RefusesWhatIsNotWellFormedAndShowsWhatIsUnfinished) {
  for (const char* text : {"", "ா", "ெ", "கிா", "அி", "கைா", "क", "கௌா"})
    EXPECT_FALSE(tamil().toSymbols(text)) << text;
  for (const char* symbols : {"ெ", "ா", "ை கி", "ை க ா", "க ா ா"})
    EXPECT_FALSE(tamil().isWellFormed(symbolsNamed(symbols))) << symbols;
  EXPECT_EQ(tamil().toText(symbolsNamed("அ ெ")), "அ◌ெ");
}

TEST(Tamil, TextSurvivesTheRoundTripButForLookalikes) {
  const std::vector<std::string> characters = tamilCharacters();
  forSeeds(3000, [&](Random& random) {
    std::string text;
    for (std::size_t count = 1 + random.below(6); count > 0; --count)
      text += random.pick(characters);
    const std::string back = tamil().toText(tamil().toSymbols(text).value());
    if (text.find("ெள") == text.npos && text.find("ஒள") == text.npos) {
      EXPECT_EQ(back, text);
    }
    EXPECT_EQ(tamil().toSymbols(back), tamil().toSymbols(text));
  });
}

TEST(Scripts, EveryWellFormedSequenceIsTextThatSpellsBack) {
  for (const Script* script : Script::all()) {
    forSeeds(2000, [&](Random& random) {
      // Signs are a few among many symbols, so they are given more than their share.
      Symbols symbols;
      for (Script::State state = Script::kStart;
           symbols.size() < 5 || !script->isComplete(state);) {
        const auto symbol = static_cast<Symbol>(random.below(script->symbolCount()));
        const auto next = script->next(state, symbol);
        if (!next || (script->form(symbol).kind == FormKind::Letter && random.chance(0.9)))
          continue;
        symbols.push_back(symbol);
        state = *next;
      }
      const std::string text = script->toText(symbols);
      EXPECT_EQ(text, nfc(text));
      EXPECT_THAT(text, Not(HasSubstr("◌")));
      const std::optional<Symbols> again = script->toSymbols(text);
      ASSERT_TRUE(again) << text;
      // No word starts with an arkavattu, so there ರ is taken to keep its shape.
      EXPECT_EQ(script->toText(*again), text.starts_with("ರ್") && !text.starts_with("ರ್ರ") &&
                                                script->toText(*again).starts_with("ರ\u200d")
                                            ? "ರ\u200d" + text.substr(3)
                                            : text);
    });
  }
}

TEST(Kannada, MapsWritingOrderBothWays) {
  const std::pair<const char*, const char*> cases[] = {
      {"ಕನ್ನಡ", "ಕ ನ ್ನ ಡ"},  {"ಸ್ತ್ರೀ", "ಸಿ ್ತ ್ರ ೕ"},       {"ಕಾರ್ಯ", "ಕಾ ಯ ರ್◌"}, {"ಕೀರ್ತಿ", "ಕಿ ೕ ತಿ ರ್◌"},
      {"ಕೃಷ್ಣ", "ಕ ೃ ಷ ್ಣ"},  {"ಮೈಸೂರು", "ಮೆ ೖ ಸೂ ರು"},   {"ದುಃಖ", "ದು ಃ ಖ"},  {"ಅಂಕ೧೦", "ಅ ಂ ಕ ೧ ೦"},
      {"ಪೋಸ್ಟ್", "ಪೊ ೕ ಸ್ ್ಟ"}, {"ರಾಜ್\u200cಕು", "ರಾ ಜ್ ಕು"}};
  for (const auto& [text, symbols] : cases) {
    EXPECT_EQ(kannada().toSymbols(text), symbolsNamed(symbols, kannada())) << text;
    EXPECT_EQ(kannada().toText(symbolsNamed(symbols, kannada())), text);
  }
  EXPECT_EQ(kannada().toText(symbolsNamed("ಸಿ ೕ ್ತ ್ರ", kannada())), "ಸ್ತ್ರೀ");
  for (const char* symbols : {"್ಕ", "ಂ", "ಕ ೕ", "ಅ ್ಕ", "೧ ರ್◌"})
    EXPECT_FALSE(kannada().isWellFormed(symbolsNamed(symbols, kannada()))) << symbols;
}

TEST(Kannada, TheWordListSurvivesTheRoundTrip) {
  SKIP_WITHOUT_CORPUS("data/kannada/text/words.tsv");
  const std::vector<WeightedWord> words = loadWordList(corpusPath("data/kannada/text/words.tsv"));
  std::size_t unspelt = 0;
  for (const WeightedWord& word : words) {
    const std::vector<Symbols> spellings = kannada().spellings(word.text);
    unspelt += spellings.empty() ? 1 : 0;
    for (const Symbols& symbols : spellings) {
      std::string text = kannada().toText(symbols);
      // The list leaves out the joiner that a first ರ needs.
      if (text.starts_with("ರ\u200d")) text.erase(3, 3);
      ASSERT_EQ(text, word.text);
    }
  }
  // The list has misspellings, such as two vowel signs on one letter.
  EXPECT_LT(unspelt, words.size() / 500);
}

}  // namespace
}  // namespace olai::test
