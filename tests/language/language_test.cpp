#include "core/engine/papers/bigrams.h"
#include "core/training/fit_ngram.h"
#include "tests/support.h"

namespace olai::test {
namespace {

CorpusCounts countsOf(const std::vector<WeightedWord>& words) {
  std::vector<std::pair<Symbols, double>> corpus;
  for (const WeightedWord& word : words)
    corpus.emplace_back(tamil().toSymbols(word.text).value(), word.weight);
  return CorpusCounts::of(tamil(), corpus);
}

double chanceOf(const LanguageModel& model, const std::string& text) {
  return std::exp(model.scoreWord(tamil().toSymbols(text).value()));
}

TEST(PaperModels, FollowTheirEquations) {
  // Six symbols in all: க three times, ல் twice and ப once. Each of 162 symbols gets one more.
  const CorpusCounts counts = countsOf({{"கல்", 2}, {"பக", 1}});
  EXPECT_NEAR(chanceOf(SymbolTable::unigram(counts, tamil()), "கல்"), 4.0 / 168 * 3 / 168, 1e-9);
  EXPECT_NEAR(chanceOf(SymbolTable::bigram(counts, tamil()), "கல்"), 3.0 / 165 * 3 / 164, 1e-9);
  // Of eight groups, all three words start with a base consonant, and two of the three symbols
  // that follow one are pure consonants.
  EXPECT_NEAR(chanceOf(SymbolTable::biclass(counts, tamil()), "மண்"), 4.0 / 11 * 3 / 11, 1e-6);
  EXPECT_NEAR(perplexityOf(SymbolTable::bigram(counts, tamil()), {symbolsNamed("க ல்")}).value,
              std::sqrt(165.0 * 164 / 9), 1e-3);
}

TEST(PrefixTree, RulesOutWhatEachContextNeverSaw) {
  const PrefixTree tree(countsOf({{"அகை"},
                                  {"இதை"},
                                  {"கைப்"},
                                  {"கோல்"},
                                  {"மாலை"},
                                  {"காதை"},
                                  {"பொகை"},
                                  {"கோவை"},
                                  {"கொதோ"},
                                  {"பொதேன்"},
                                  {"கைம்மா"}}),
                        tamil());
  for (const char* seen : {"அகை", "கைப்", "கோல்", "மாலை", "பொகை", "கொதோ", "அகைப்"})
    EXPECT_GT(chanceOf(tree, seen), 0) << seen;
  const std::pair<const char*, const char*> unseen[] = {
      {"F0", "ல்"},    {"F1", "அல்"},   {"F2", "அதை"},  {"F3", "கைல்"}, {"F4", "கோப்"},
      {"F5", "மாதை"}, {"F6", "பொவை"}, {"F7", "பொதோ"}, {"F8", "கைம்"}};
  for (const auto& [context, text] : unseen) EXPECT_EQ(chanceOf(tree, text), 0) << context;
  EXPECT_EQ(perplexityOf(tree, {symbolsNamed("ல்")}).ruledOut, 1);
  EXPECT_NEAR(chanceOf(PrefixTree(countsOf({{"கல்", 3}, {"கண்", 1}}), tamil()), "கல்"), 0.75, 1e-6);
}

TEST(Ngram, SumsToOneAfterAnyHistoryEvenWhenPruned) {
  std::vector<WeightedWord> words;
  Random random(1);
  const std::vector<std::string> pieces{"க", "ல்", "மா", "டு", "கை"};
  while (words.size() < 400)
    words.push_back(
        {random.pick(pieces) + random.pick(pieces) + random.pick(pieces) + random.pick(pieces)});
  const Ngram model(fitNgram(tamil(), words, {.mostNgrams = 200, .mostWords = 0, .knownShare = 0}),
                    tamil());
  forSeeds(20, [&](Random& chooser) {
    LanguageState state = model.start();
    for (const Symbol symbol :
         Symbols(*tamil().toSymbols(chooser.pick(pieces) + chooser.pick(pieces))))
      model.score(LanguageState(state), symbol, state);
    double total = std::exp(model.finish(state));
    LanguageState unused;
    for (Symbol next = 0; next < static_cast<Symbol>(tamil().symbolCount()); ++next)
      total += std::exp(model.score(state, next, unused));
    EXPECT_NEAR(total, 1, 0.12);  // Costs are stored in steps of 0.1.
  });
}

TEST(Ngram, PrefersFrequentWordsFoldsLookalikesAndLetsUnseenOnesThrough) {
  const Ngram model(fitNgram(tamil(), {{"மெளனம்", 60}, {"மௌனம்", 60}, {"வனம்", 100}, {"மனம்", 1}}),
                    tamil());
  EXPECT_GT(chanceOf(model, "மௌனம்"),
            0.6 * std::pow(100, 0.7) / (std::pow(120, 0.7) + std::pow(100, 0.7) + 1));
  EXPECT_GT(chanceOf(model, "வனம்"), chanceOf(model, "மனம்"));
  EXPECT_GT(chanceOf(model, "ஜூலியா"), 0);
}

TEST(Lexicon, HoldsItsWordsAsTheListSpellsThem) {
  const Lexicon lexicon(tamil(), {"மெளனம்", "புது தில்லி", "दिल्ली", "மௌனம்"});
  EXPECT_EQ(lexicon.size(), 2);
  EXPECT_THAT(lexicon.skipped(), ElementsAre("दिल्ली"));
  EXPECT_EQ(chanceOf(lexicon, "புதுதில்லி"), 1);
  EXPECT_EQ(chanceOf(lexicon, "புது"), 0);
  EXPECT_THAT(lexicon.nearest(symbolsNamed("ம ன ம்"), 1), ElementsAre("மெளனம்"));
  EXPECT_EQ(editDistance({1, 2, 3}, {2, 3, 4, 5}), 3);
}

}  // namespace
}  // namespace olai::test
