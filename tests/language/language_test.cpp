#include "core/language/bigrams.h"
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
  // Six symbols in all: க three times, ல் twice and ப once.
  const CorpusCounts counts = countsOf({{"கல்", 2}, {"பக", 1}});
  EXPECT_NEAR(chanceOf(SymbolTable::unigram(counts, tamil()), "கல்"), 4.0 / 161 * 3 / 161, 1e-9);
  EXPECT_NEAR(chanceOf(SymbolTable::bigram(counts, tamil()), "கல்"), 3.0 / 158 * 3 / 157, 1e-9);
  // Of eight groups, all three words start with a base consonant, and two of the three symbols
  // that follow one are pure consonants.
  EXPECT_NEAR(chanceOf(SymbolTable::biclass(counts, tamil()), "மண்"), 4.0 / 11 * 3 / 11, 1e-6);
  EXPECT_NEAR(perplexityOf(SymbolTable::bigram(counts, tamil()), {symbolsNamed("க ல்")}).value,
              std::sqrt(158.0 * 157 / 9), 1e-3);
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
  const Lexicon lexicon(tamil(), {"மெளனம்", "புது தில்லி", "Delhi", "மௌனம்"});
  EXPECT_EQ(lexicon.size(), 2);
  EXPECT_THAT(lexicon.skipped(), ElementsAre("Delhi"));
  EXPECT_EQ(chanceOf(lexicon, "புதுதில்லி"), 1);
  EXPECT_EQ(chanceOf(lexicon, "புது"), 0);
  EXPECT_THAT(lexicon.nearest(symbolsNamed("ம ன ம்"), 1), ElementsAre("மெளனம்"));
  EXPECT_EQ(editDistance({1, 2, 3}, {2, 3, 4, 5}), 3);
}

TEST(WordList, ReadsAsPeopleSaveAndRefusesWhatItCannot) {
  const TempFolder folder;
  const auto words = readWordList(
      folder.write("a.txt", "\xef\xbb\xbf\"க\u0bc6\u0bbeடி\"\t2.5\r\n\r\n ஊர்\u200c\t\r\n"));
  ASSERT_THAT(words, SizeIs(2));
  EXPECT_EQ(std::pair(words[0].text, words[0].weight), std::pair(std::string("கொடி"), 2.5));
  EXPECT_EQ(words[1].text, "ஊர்");
  EXPECT_THAT(errorOf([&] { readWordList(folder.write("b.txt", "அ\nஆ\t1,5\n")); }),
              HasSubstr("b.txt: line 2"));
  EXPECT_THAT(errorOf([&] { readWordList(folder.write("c.txt", "caf\xe9\n")); }),
              HasSubstr("UTF-8"));
  EXPECT_THAT(errorOf([&] { Lexicon::read(tamil(), folder.write("d.txt", "one\n")); }),
              HasSubstr("none of its words"));
}

TEST(WordList, WeightsAreNeverDroppedInSilence) {
  const TempFolder folder;
  const auto read = [&](const std::string& text) {
    std::string listed;
    for (const WeightedWord& word : readWordList(folder.write("a.csv", text)))
      listed += word.text + "=" + std::to_string(std::lround(word.weight)) + " ";
    return listed;
  };
  EXPECT_EQ(read("word,count\nஅ,5\n\"ஆ\",7\n"), "அ=5 ஆ=7 ");
  EXPECT_EQ(read("அ;5\nஆ;7\n"), "அ=5 ஆ=7 ");
  EXPECT_EQ(read("அ\tplace\nஆ\tname\n"), "அ=1 ஆ=1 ");
  EXPECT_EQ(read("1,200\n3,400\n"), "1,200=1 3,400=1 ");
  EXPECT_EQ(read("அ,5\nஆ\n"), "அ,5=1 ஆ=1 ");
  for (const std::string weight : {"௫", "NaN", "#DIV/0!"})
    EXPECT_THAT(errorOf([&] { read("அ\t" + weight + "\nஆ\t7\n"); }), HasSubstr("a.csv: line 1"));
}

}  // namespace
}  // namespace olai::test
