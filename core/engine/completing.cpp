#include "core/engine/completing.h"

#include <algorithm>

#include "core/engine/engine.h"
#include "core/language/completion.h"
#include "core/script/latin.h"

namespace olai {

std::vector<std::string> completionsOf(const Recognizer& recognizer, const Profile& profile,
                                       const Symbols& start, std::size_t count,
                                       const std::function<bool()>& giveUp) {
  const Script& script = recognizer.script();
  if (start.empty()) return {};
  const bool latin = script.form(start.front()).latin;
  const auto isLetter = [&](const Script& of, Symbol symbol) {
    return of.form(symbol).isAlphabetic() && of.form(symbol).latin == latin;
  };
  if (!std::ranges::all_of(start, [&](Symbol symbol) { return isLetter(script, symbol); }))
    return {};

  std::vector<std::pair<int, std::string>> own;
  for (const auto& [text, chosen] : profile.words) {
    const Symbols symbols = script.toSymbols(text).value_or(Symbols());
    if (symbols.size() > start.size() && std::equal(start.begin(), start.end(), symbols.begin()))
      own.emplace_back(-chosen, text);
  }
  std::ranges::sort(own);
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < own.size() && i + 1 < std::max<std::size_t>(count, 2); ++i)
    texts.push_back(own[i].second);

  const LanguageModel* language = recognizer.engine().ngram(latin);
  if (language == nullptr) return texts;
  const Script& spoken = latin ? english() : script;
  Symbols letters;
  for (Symbol symbol = 0; symbol < static_cast<Symbol>(spoken.symbolCount()); ++symbol) {
    if (isLetter(spoken, symbol) && lowerCase(spoken, symbol) == symbol) letters.push_back(symbol);
  }
  Symbols plain = start;
  for (Symbol& symbol : plain) symbol = latin ? inEnglish(script, symbol) : symbol;
  const bool capitals = start.size() > 1 && lowerCase(script, start.back()) != start.back();
  for (Symbols& word : completionsOf(spoken, *language, plain, letters, count, giveUp)) {
    for (std::size_t i = 0; latin && i < word.size(); ++i) {
      if (i < start.size() ? lowerCase(script, start[i]) != start[i] : capitals)
        word[i] = upperCase(spoken, word[i]);
    }
    if (const std::string text = spoken.toText(word);
        texts.size() < count && std::ranges::count(texts, text) == 0)
      texts.push_back(text);
  }
  return texts;
}

}  // namespace olai
