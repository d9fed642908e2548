#include "core/base/text.h"
#include "core/script/script.h"

namespace olai {
namespace {

/// Latin letters, digits and punctuation in any order.
class English final : public Script {
 public:
  English() : Script({"english", "English", "en", {5, 0.2, false, "none", false}}) {
    addPaletteRow(eachOf(U"ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    addPaletteRow(eachOf(U"abcdefghijklmnopqrstuvwxyz"));
    addDigitsAndPunctuation(0);
    addMarksAndLatin(0);
  }

  std::optional<State> next(State /*state*/, Symbol /*symbol*/) const override {
    return kStart + 1;
  }
  bool isComplete(State state) const override { return state != kStart; }

  std::vector<Symbols> spellings(std::string_view text) const override {
    Symbols symbols;
    for (const char32_t point : withPlainMarks(toCodePoints(cleanWord(text)))) {
      const std::optional<Symbol> symbol = lookUp({&point, 1});
      if (!symbol) return {};
      symbols.push_back(*symbol);
    }
    if (symbols.empty()) return {};
    return {symbols};
  }

  std::string toText(const Symbols& symbols) const override {
    std::string text;
    for (const Symbol symbol : symbols) text += form(symbol).text;
    return text;
  }
};

}  // namespace

const Script& english() {
  static const English script;
  return script;
}

}  // namespace olai
