#include "core/script/script.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace olai {

const std::vector<const Script*>& Script::all() {
  static const std::vector<const Script*> scripts{&tamil(), &kannada(), &english()};
  return scripts;
}

const Script& Script::named(std::string_view name) {
  for (const Script* script : all()) {
    if (script->name() == name) return *script;
  }
  throw UsageError("there is no script called " + excerpt(name));
}

std::optional<Symbol> Script::find(const std::string& text) const {
  return lookUp(toCodePoints(text));
}

bool Script::isWellFormed(const Symbols& symbols) const {
  std::optional<State> state = kStart;
  for (const Symbol symbol : symbols) {
    state = next(*state, symbol);
    if (!state) return false;
  }
  return isComplete(*state);
}

std::optional<Symbols> Script::toSymbols(std::string_view text) const {
  std::vector<Symbols> orders = spellings(text);
  if (orders.empty()) return std::nullopt;
  return std::move(orders.front());
}

Symbol Script::addForm(std::u32string_view text, Form form) {
  const auto index = static_cast<Symbol>(forms_.size());
  form.text = toUtf8(text);
  form.drawnAs = index;
  forms_.push_back(std::move(form));
  codePoints_.emplace_back(text);
  byText_.emplace(text, index);
  return index;
}

Symbol Script::addSymbol(std::u32string_view text, FormKind kind, int group) {
  return addForm(text, {{}, kind, {static_cast<Symbol>(symbolCount_++)}, 0, group});
}

void Script::addVowels(std::u32string_view letters, int group) {
  for (const auto& vowel : eachOf(letters)) {
    const Symbol added = addSymbol(vowel, FormKind::Letter, group);
    forms_[added].opensWords = true;
  }
}

void Script::addDigitsAndPunctuation(int group) {
  for (const auto& digit : eachOf(U"0123456789")) addSymbol(digit, FormKind::Digit, group);
  for (const auto& mark : eachOf(U".,?!()/:;-")) addSymbol(mark, FormKind::Punctuation, group);
  addPaletteRow(eachOf(U"0123456789.,?!()/:;-"));
}

void Script::addRareNumerals(std::u32string_view numerals, int group, float rarity) {
  for (const auto& numeral : eachOf(numerals)) {
    const Symbol added = addSymbol(numeral, FormKind::Digit, group);
    forms_[added].rarity = rarity;
  }
  addPaletteRow(eachOf(numerals));
}

void Script::addMarksAndLatin(int group) {
  const std::vector<std::u32string> marks = eachOf(U"'\"₹%+=&@*#");
  for (const auto& mark : marks) addSymbol(mark, FormKind::Punctuation, group);
  addPaletteRow(marks);
  for (const char32_t first : {U'a', U'A'}) {
    for (char32_t letter = first; letter <= first + (U'z' - U'a'); ++letter) {
      const Symbol added = addSymbol({&letter, 1}, FormKind::Letter, group);
      forms_[added].latin = true;
    }
  }
  addSymbol(U"$", FormKind::Punctuation, group);
  palette_.back().emplace_back("$");
}

std::u32string Script::withPlainMarks(std::u32string_view text) {
  std::u32string plain;
  for (const char32_t point : text) {
    if (point == U'‘' || point == U'’') {
      plain += U'\'';
    } else if (point == U'“' || point == U'”') {
      plain += U'"';
    } else if (point == U'–' || point == U'—') {
      plain += U'-';
    } else if (point == U'…') {
      plain += U"...";
    } else {
      plain += point;
    }
  }
  return plain;
}

void Script::addCompound(std::u32string_view text) {
  const std::string composed = nfc(toUtf8(text));
  if (find(composed)) return;
  const Symbols symbols = toSymbols(composed).value();
  addForm(toCodePoints(composed), {{}, FormKind::Letter, symbols, 0, form(symbols[0]).group});
}

void Script::addLookalike(std::u32string_view written, std::u32string_view meant, float cost) {
  lookalikes_.push_back({lookUp(written).value(), lookUp(meant).value(), cost});
}

void Script::drawAs(std::u32string_view text, std::u32string_view shape) {
  forms_[lookUp(text).value()].drawnAs = lookUp(shape).value();
  addLookalike(shape, text, 0);
}

void Script::addPaletteRow(const std::vector<std::u32string>& keys) {
  std::vector<std::string>& row = palette_.emplace_back();
  for (const std::u32string& key : keys) row.push_back(toUtf8(key));
}

std::vector<std::u32string> Script::eachOf(std::u32string_view letters) {
  std::vector<std::u32string> each;
  for (const char32_t letter : letters) each.emplace_back(1, letter);
  return each;
}

std::optional<Symbol> Script::lookUp(std::u32string_view text) const {
  const auto found = byText_.find(std::u32string(text));
  if (found == byText_.end()) return std::nullopt;
  return found->second;
}

}  // namespace olai
