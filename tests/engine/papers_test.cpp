#include <algorithm>

#include "core/engine/model_store.h"
#include "core/engine/papers/flagged_marks.h"
#include "core/training/fit_svm.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Recognizer, MixesEveryStageWithEveryOther) {
  const Ink ink = written("படம்");
  for (const auto& [segmenterName, segmenter] : segmenterNames()) {
    for (const auto& [name, classifier] : classifierNames())
      EXPECT_EQ(
          read(ink, {},
               Recognizer({.segmenter = segmenter, .classifier = classifier, .experts = true})),
          "படம்")
          << segmenterName << name;
    for (const auto& [name, language] : languageNames())
      EXPECT_EQ(read(ink, {}, Recognizer({.segmenter = segmenter, .language = language})), "படம்")
          << segmenterName << name;
  }
}

TEST(Recognizer, ShipsThePapersEngines) {
  Inspection inspection;
  EXPECT_EQ(read(written("படம்"), {.inspection = &inspection},
                 Recognizer(EngineOptions::preset(EngineKind::Paper, tamil()))),
            "படம்");
  EXPECT_THAT(inspection.firstGroups, SizeIs(3));
  EXPECT_THAT(inspection.suspicions, Not(IsEmpty()));
  EXPECT_THAT(inspection.dominantPoints, Not(IsEmpty()));

  const Recognizer hmm(EngineOptions::preset(EngineKind::Hmm, tamil()));
  const Lexicon lexicon(tamil(), {"வணக்கம்", "கௌரவம்", "தொலைபேசி", "வணிகம்"});
  for (const char* word : {"வணக்கம்", "தொலைபேசி"})
    EXPECT_EQ(read(written(word), {.lexicon = &lexicon}, hmm), word);
  EXPECT_THROW(hmm.recognize(written("அ")), UsageError);

  const Recognizer paper(EngineOptions::preset(EngineKind::Paper, kannada()));
  for (const char* word : {"ಬಲ", "ಜಲ", "ಅಂಬ"})
    EXPECT_EQ(read(written(word, kannada()), {}, paper), word);
}

TEST(Experts, IncludeThePapersPairs) {
  const auto model =
      loadModel<ExpertsModel>(ModelStore(tamil(), {}).pathOf<ExpertsModel>(), "tamil");
  for (const std::vector<std::string>& pair :
       {std::vector<std::string>{"ல", "வ"}, {"கி", "சி"}, {"மு", "ழு"}})
    EXPECT_THAT(model.experts,
                testing::Contains(testing::Field(&ExpertsModel::Expert::classes, pair)));
}

TEST(FlaggedMarks, TurnAPlainLetterIntoItsMarkedOne) {
  const auto restored = [](const char* plain, bool dot, bool padam) -> std::string {
    Scores scores{std::vector(kannada().forms().size(), -9.0F)};
    scores.logProbabilities[symbolNamed(plain, kannada())] = 0;
    const std::optional<Scores> marked = withMarksRestored(kannada(), scores, dot, padam);
    return marked ? kannada().form(marked->best()).text : "nothing";
  };
  EXPECT_EQ(restored("ದಿ", false, true), "ಧಿ");
  EXPECT_EQ(restored("ದ", true, true), "ಥ");
  EXPECT_EQ(restored("ರ", true, false), "ಠ");
  EXPECT_EQ(restored("ಕ", true, false), "nothing");
}

TEST(SvmFit, TinyClassesAreNeverUpsideDownAndEveryRunIsTheSame) {
  forSeeds(5, [](Random& random) {
    std::vector<Vectors> classes(6);
    for (std::size_t i = 0; i < classes.size(); ++i) {
      for (std::size_t count = 1 + random.below(3); count > 0; --count)
        classes[i].push_back(
            {static_cast<float>(2.0 * static_cast<double>(i) + random.within(0.2)), 0});
    }
    const Svm first(fitSvm(classes, {}));
    const Svm second(fitSvm(classes, {}));
    for (std::size_t i = 0; i < classes.size(); ++i) {
      const std::vector<double> chances = first.probabilities(classes[i][0]);
      EXPECT_EQ(std::ranges::max_element(chances) - chances.begin(), i);
      EXPECT_EQ(chances, second.probabilities(classes[i][0]));
    }
  });
}

}  // namespace
}  // namespace olai::test
