#include "core/engine/decoder.h"

#include "core/base/hash.h"
#include "core/engine/confidence.h"
#include "core/engine/wide_search.h"

namespace olai {
namespace {

/// In nats.
constexpr float kSandhiBonus = 1.5F;
constexpr float kSureElsewhereBonus = 2;
constexpr float kLikelySpeckCost = 3;
/// A mark is in doubt if the same word without it is no further behind.
constexpr float kLeastLeadOfTracedMark = 2.5F;
constexpr float kMostConfidenceWithSpeck = 0.7F;
/// A word that the user has chosen, or that is sure elsewhere, is no stranger than this, in nats
/// for each symbol.
constexpr float kMostStrangenessIfKnown = 2.7F;
/// How far behind the best a reading is still offered: a known word, any other in the same letters,
/// and one in the other script.
constexpr float kOfferKnownWithin = 30;
constexpr float kOfferWithin = 14;
constexpr float kOfferOtherScriptWithin = 7;
/// Among the runners-up, what being a known word is worth.
constexpr float kKnownRunnerUpBonus = 2;
/// A long list is asked for because the short one has failed. In it a known word is worth this, and
/// behind a Latin word one place in so many is kept for the script's own.
constexpr float kKnownBonusInLongList = 3;
constexpr std::size_t kPlacesForEachOwnWord = 3;

/// The word without the punctuation around it; empty unless the rest is the script's own letters.
Symbols plainLetters(const Script& script, const WordReading& reading) {
  Symbols symbols = symbolsOf(script, reading);
  const auto isMark = [&](Symbol symbol) {
    return script.form(symbol).kind == FormKind::Punctuation;
  };
  while (!symbols.empty() && isMark(symbols.back())) symbols.pop_back();
  symbols.erase(symbols.begin(), std::ranges::find_if_not(symbols, isMark));
  const bool plain = std::ranges::all_of(symbols, [&](Symbol symbol) {
    return script.form(symbol).isAlphabetic() && !script.form(symbol).latin;
  });
  return plain ? symbols : Symbols();
}

/// Whether it has a small mark where writers seldom put one: alone, before a word, or, for a dash,
/// after it.
bool hasLikelySpeck(std::string_view text) {
  return text.find_first_of(".,:;'-") == 0 || text.ends_with('-') || text.ends_with('\'') ||
         text == "\"" || text == "!";
}

std::vector<WordReading> distinctByScore(std::vector<WordReading> words) {
  sortByScore(words);
  std::vector<WordReading> distinct;
  distinct.reserve(words.size());
  for (WordReading& word : words) {
    if (std::ranges::find(distinct, word.text, &WordReading::text) == distinct.end())
      distinct.push_back(std::move(word));
  }
  return distinct;
}

class WordDecoder {
 public:
  WordDecoder(const Engine& engine, const Neighbours& neighbours, const Context& context)
      : script_(engine.script()),
        neighbours_(neighbours),
        context_(context),
        language_(context.lexicon == nullptr ? engine.ngram(false) : nullptr) {}

  std::vector<WordReading> decode(Candidates candidates) const {
    if (language_ != nullptr) weighInContext(candidates);
    for (WordReading& word : candidates) {
      if (neighbours_.isTraced && hasLikelySpeck(word.text)) word.score -= kLikelySpeckCost;
    }
    std::vector<WordReading> words = distinctByScore(std::move(candidates));
    if (words.empty()) return words;
    setConfidence(words, {neighbours_.spacing, strangenessOf(words.front())});
    if (neighbours_.isTraced) doubtSpecks(words);
    if (language_ != nullptr) keepThoseWorthATap(words);
    if (isLongList()) keepPlacesForOwnLetters(words);
    words.resize(std::min(words.size(), context_.candidates));
    if (language_ != nullptr && isLongList())
      std::stable_partition(words.begin() + 1, words.end(),
                            [&](const WordReading& word) { return isKnown(word); });
    return words;
  }

 private:
  bool isLongList() const { return context_.candidates > kUsualCandidates; }

  static void doubtSpecks(std::vector<WordReading>& words) {
    const WordReading& best = words.front();
    const auto isBareRival = [&](const WordReading& word) {
      return &word != &best && word.text == coreOf(best.text) &&
             word.score > best.score - kLeastLeadOfTracedMark;
    };
    if (!hasLikelySpeck(best.text) && std::ranges::none_of(words, isBareRival)) return;
    for (WordReading& word : words)
      word.confidence = std::min(word.confidence, kMostConfidenceWithSpeck);
  }

  void keepPlacesForOwnLetters(std::vector<WordReading>& words) const {
    const auto isOther = [&](const WordReading& word) {
      return plainLetters(script_, word).empty();
    };
    if (!isLatin(words.front()) || std::ranges::all_of(words, isOther)) return;
    const std::size_t most = context_.candidates - context_.candidates / kPlacesForEachOwnWord;
    std::erase_if(words, [&, others = std::size_t{0}](const WordReading& word) mutable {
      return isOther(word) && ++others > most;
    });
  }

  bool isSureElsewhere(const WordReading& word) const {
    return std::ranges::binary_search(neighbours_.sureWords, keyOfWord(word.text));
  }

  void weighInContext(Candidates& candidates) const {
    const std::string onset = script_.expectedOnset(neighbours_.previousWord);
    const Symbols previous = script_.toSymbols(neighbours_.previousWord).value_or(Symbols());
    for (WordReading& word : candidates) {
      if (!onset.empty() && word.text.starts_with(onset)) word.score += kSandhiBonus;
      const Symbols letters = plainLetters(script_, word);
      // A lone letter or a number that is sure elsewhere says little of this one.
      if (letters.size() > 1 && isSureElsewhere(word)) word.score += kSureElsewhereBonus;
      if (!letters.empty() && !previous.empty())
        word.score += language_->affinity(previous, letters);
    }
  }

  bool isOwnWord(const WordReading& word, const Symbols& letters) const {
    return isSureElsewhere(word) || (context_.personal != nullptr &&
                                     context_.personal->words.scoreWord(letters) > kRuledOut);
  }

  std::optional<float> strangenessOf(const WordReading& word) const {
    const Symbols letters = plainLetters(script_, word);
    if (language_ == nullptr || letters.empty() || !context_.pins.empty()) return std::nullopt;
    const float cost = -language_->scoreWord(letters) / static_cast<float>(letters.size() + 1);
    return isOwnWord(word, letters) ? std::min(cost, kMostStrangenessIfKnown) : cost;
  }

  bool isLatin(const WordReading& word) const {
    return std::ranges::any_of(
        word.symbols, [&](const SymbolReading& symbol) { return script_.form(symbol.form).latin; });
  }

  bool isKnown(const WordReading& word) const {
    const Symbols letters = plainLetters(script_, word);
    return !letters.empty() && (language_->knows(letters) || isOwnWord(word, letters));
  }

  /// A runner-up that differs from a better one by a mark is offered only as the best one's rival.
  void keepThoseWorthATap(std::vector<WordReading>& words) const {
    std::vector<std::pair<float, WordReading>> kept;
    const WordReading best = words.front();
    std::vector<std::string> cores;
    for (WordReading& word : words) {
      const bool known = isKnown(word);
      const float behind = best.score - word.score;
      const std::string core(coreOf(word.text));
      const bool repeats = std::ranges::count(cores, core) > 0;
      const float reach = repeats ? (core == cores.front() ? kOfferOtherScriptWithin / 2 : -1)
                          : isLongList()                   ? std::numeric_limits<float>::infinity()
                          : isLatin(word) != isLatin(best) ? kOfferOtherScriptWithin
                          : known                          ? kOfferKnownWithin
                                                           : kOfferWithin;
      if (behind > reach) continue;
      cores.push_back(core);
      kept.emplace_back(behind - (!known         ? 0
                                  : isLongList() ? kKnownBonusInLongList
                                                 : kKnownRunnerUpBonus),
                        std::move(word));
    }
    std::stable_sort(kept.begin() + 1, kept.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    words.clear();
    for (auto& entry : kept) words.push_back(std::move(entry.second));
  }

  const Script& script_;
  const Neighbours& neighbours_;
  const Context& context_;
  /// Null where the answers are not the language's to choose.
  const LanguageModel* language_;
};

}  // namespace

Candidates candidatesOf(const Engine& engine, const Ink& cleanInk, const Context& context) {
  Candidates words = engine.read(cleanInk, context);
  if (!words.empty() || context.lexicon == nullptr || engine.options().hmm) return words;
  Context free = context;
  free.lexicon = nullptr;
  const Candidates freely = engine.read(cleanInk, free);
  for (std::string& text : context.lexicon->nearest(
           freely.empty() ? Symbols() : symbolsOf(engine.script(), freely.front()),
           context.candidates))
    words.push_back({std::move(text), -static_cast<float>(words.size())});
  return words;
}

std::uint64_t keyOfWord(std::string_view text) {
  std::uint64_t key = 0;
  for (const char byte : coreOf(text)) key = mixHash(key, static_cast<unsigned char>(byte));
  return key;
}

std::vector<WordReading> decode(const Engine& engine, Candidates candidates,
                                const Neighbours& neighbours, const Context& context) {
  return WordDecoder(engine, neighbours, context).decode(std::move(candidates));
}

std::vector<WordReading> decodeSymbol(Candidates candidates, std::size_t count) {
  std::vector<WordReading> forms = distinctByScore(std::move(candidates));
  setConfidence(forms, {});
  forms.resize(std::min(forms.size(), count));
  return forms;
}

}  // namespace olai
