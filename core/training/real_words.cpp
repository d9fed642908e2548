#include "core/training/real_words.h"

#include "core/engine/column_symbols.h"
#include "core/ink/geometry.h"
#include "core/script/latin.h"

namespace olai {

std::vector<Sample> cutWords(const Ink& page, const std::string& text,
                             const Recognizer& recognizer) {
  const Script& script = recognizer.script();
  std::vector<Sample> samples;
  for (const Profile::WordSample& word : alignPage(page, text, recognizer)) {
    Symbols symbols = script.toSymbols(word.text).value();
    for (Symbol& symbol : symbols) symbol = lowerCase(script, symbol);
    const auto view =
        WordView::of(*recognizer.wordEngine(), word.ink, {.letterHeight = word.letterHeight});
    Sample& sample = samples.emplace_back(Sample{word.text, {}});
    for (const SymbolReading& symbol :
         ColumnSymbols(*recognizer.wordEngine(), *view, word.ink).of(symbols)) {
      Sample::Part& part =
          sample.parts.emplace_back(Sample::Part{script.form(symbol.form).text, {}});
      for (Stroke& stroke : inkOf(word.ink, symbol.parts)) {
        part.strokes.push_back(sample.ink.size());
        sample.ink.push_back(std::move(stroke));
      }
    }
    if (sample.ink.empty()) samples.pop_back();
  }
  return samples;
}

}  // namespace olai
