#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/document/lesson.h"
#include "core/engine/completing.h"
#include "core/script/latin.h"
#include "core/training/distort.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Words, KeepTheirDotsQuotesAndSigns) {
  for (const char* text :
       {"எம்.ஜி.ஆர்", "கி.மீ", "\"சரி\"", "₹250", "50%", "2+3=5", "ஆனால்...", "ௐ", "பள்ளி-"})
    EXPECT_EQ(read(written(text)), text);
}

TEST(Words, AFullStopMakesNoWordDoubtful) {
  for (const char* text : {"வந்தார்.", "வந்தார்,"})
    EXPECT_TRUE(recognizerFor().recognize(written(text)).at(0).isSure()) << text;
}

TEST(Words, ReadThroughSteepSlant) {
  for (const double slant : {-0.4, 0.6})
    EXPECT_EQ(read(slantAndTilt(written("வணக்கம்"), slant, 0)), "வணக்கம்");
}

TEST(Joiners, ComeWhereTheInkNeedsThem) {
  EXPECT_EQ(read(written("ರ\u200d್ಯಾಲಿ", kannada()), {}, recognizerFor(kannada())), "ರ\u200d್ಯಾಲಿ");
  EXPECT_EQ(kannada().toText(symbolsNamed("ಜ್ ಕ", kannada())), "ಜ್\u200cಕ");
  EXPECT_EQ(tamil().toText(symbolsNamed("க் ஷ")), "க்\u200cஷ");
  EXPECT_EQ(tamil().toText(symbolsNamed("க்ஷ")), "க்ஷ");
}

TEST(English, IsReadAloneAmongTamilAndWithATamilEnding) {
  EXPECT_EQ(read(written("meeting", english()), {}, recognizerFor(english())), "meeting");
  for (const char* text : {"meeting", "bus-ல்", "officeக்கு", "12A", "ravi@mail.com"})
    EXPECT_EQ(read(written(text)), text);
  EXPECT_THAT(read(written("meeting"), {}, Recognizer({.english = false})),
              Not(testing::ContainsRegex("[a-z]")));
}

TEST(English, CodesKeepTheirLettersAndDigitsApart) {
  constexpr std::uint64_t kWritings = 12;
  for (const Script* script : {&english(), &tamil()}) {
    // Two of these are close to other codes, and may need a tap on another candidate.
    for (const auto& [text, places] : {std::pair("3B", 3UL),
                                       {"2nd", 2UL},
                                       {"38", 1UL},
                                       {"10", 1UL},
                                       {"10th", 1UL},
                                       {"5kg", 1UL},
                                       {"KA25", 1UL}}) {
      for (std::uint64_t seed = 1; seed <= kWritings; ++seed) {
        EXPECT_THAT(recognizerFor(*script).recognize(handFor(*script).word(text, 30, seed).ink,
                                                     {.candidates = places}),
                    testing::Contains(testing::Field(&WordReading::text, text)))
            << script->name() << " " << seed;
      }
    }
  }
}

TEST(English, APlainWordGetsNoCandidateInTheOtherScript) {
  for (const char* text : {"meeting", "வணக்கம்"}) {
    std::set<bool> latin;
    for (const WordReading& reading : recognizerFor().recognize(written(text)))
      latin.insert(tamil().form(reading.symbols.at(0).form).latin);
    EXPECT_THAT(latin, SizeIs(1)) << text;
  }
}

TEST(Scripts, TheWrongOneIsNoticed) {
  EXPECT_EQ(recognizerFor().recognize(written("ಬೆಂಗಳೂರು", kannada())).at(0).likelierScript,
            &kannada());
  EXPECT_EQ(recognizerFor(kannada()).recognize(written("வணக்கம்")).at(0).likelierScript, &tamil());
  EXPECT_EQ(recognizerFor().recognize(written("வணக்கம்")).at(0).likelierScript, nullptr);
}

TEST(Completions, PutTheUsersOwnWordsFirst) {
  const auto words =
      completionsOf(recognizerFor(), {"tamil", {}, {{"வணங்காமுடி", 1}}}, symbolsNamed("வ ண"), 3);
  EXPECT_THAT(words,
              ElementsAre("வணங்காமுடி", testing::StartsWith("வண"), testing::StartsWith("வண")));
}

TEST(Words, WithoutALanguageModelRareLettersAreReadByTheirShape) {
  const Recognizer plain({.script = &kannada(), .language = LanguageKind::None});
  for (const char* text : {"ಱಾ", "ಔ", "ಕೄ"})
    EXPECT_EQ(read(written(text, kannada()), {}, plain), text);
}

}  // namespace
}  // namespace olai::test
