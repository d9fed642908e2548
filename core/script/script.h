#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace olai {

/// An index into Script::forms(). The script's symbols come first, then its compound forms.
using Symbol = std::uint16_t;
/// In writing order.
using Symbols = std::vector<Symbol>;

enum class FormKind {
  Letter,
  Sign,       ///< Stands on the line, and means nothing without a letter.
  Subscript,  ///< Hangs below the line.
  Digit,
  Punctuation
};

/// Something that is written, and read, as one stroke group.
struct Form {
  std::string text;
  FormKind kind = FormKind::Letter;
  /// One symbol, or the several of a compound such as ஔ or ಕೀ.
  Symbols symbols;
  /// The form whose shape it has: itself, unless only context tells the two apart.
  Symbol drawnAs = 0;
  /// Its class in the biclass language model.
  int group = 0;
  /// An independent vowel, which seldom stands anywhere but at the start of a word.
  bool opensWords = false;
  /// A letter of English, which may stand among the letters of any script.
  bool latin = false;
  /// In nats, for a word that has it: it is seldom used, and looks like something that is.
  float rarity = 0;

  bool isAlphabetic() const { return kind != FormKind::Digit && kind != FormKind::Punctuation; }
};

/// People who mean one form sometimes write another. `cost` is in nats.
struct Lookalike {
  Symbol written;
  Symbol meant;
  float cost;
};

/// What the script's own paper prescribes for `--engine paper`.
struct PaperMethod {
  double svmCost;
  double svmGamma;
  /// Whether the overlap segmenter and its feedback look for signs below the line.
  bool subscripts;
  const char* languageModel;
  bool experts;
};

/// A writing system: its symbols, their grammar, and their mapping to Unicode.
class Script {
 public:
  /// A state of the automaton that accepts the well-formed words.
  using State = std::uint8_t;
  static constexpr State kStart = 0;

  virtual ~Script() = default;

  /// Throws UsageError for a name that is not in all().
  static const Script& named(std::string_view name);
  static const std::vector<const Script*>& all();

  const std::string& name() const { return facts_.name; }
  const std::string& ownName() const { return facts_.ownName; }
  const std::string& languageTag() const { return facts_.languageTag; }
  const PaperMethod& paper() const { return facts_.paper; }
  /// Rows of keys from which any word can be typed.
  const std::vector<std::vector<std::string>>& palette() const { return palette_; }

  const std::vector<Form>& forms() const { return forms_; }
  const Form& form(Symbol symbol) const { return forms_[symbol]; }
  Symbol formCount() const { return static_cast<Symbol>(forms_.size()); }
  std::size_t symbolCount() const { return symbolCount_; }
  std::optional<Symbol> find(const std::string& text) const;
  const std::vector<Lookalike>& lookalikes() const { return lookalikes_; }

  virtual std::optional<State> next(State state, Symbol symbol) const = 0;
  virtual bool isComplete(State state) const = 0;
  bool isWellFormed(const Symbols& symbols) const;

  /// The orders in which the text is written, the usual one first. Empty when the script cannot
  /// spell it.
  virtual std::vector<Symbols> spellings(std::string_view text) const = 0;
  std::optional<Symbols> toSymbols(std::string_view text) const;
  /// NFC. A sign that lacks its letter is shown on a dotted circle.
  virtual std::string toText(const Symbols& symbols) const = 0;

  /// What the word after `previous` is likely to begin with; empty when it says nothing.
  virtual std::string expectedOnset(std::string_view /*previous*/) const { return {}; }

 protected:
  struct Facts {
    std::string name;
    std::string ownName;
    std::string languageTag;
    PaperMethod paper;
  };

  explicit Script(Facts facts) : facts_(std::move(facts)) {}

  Symbol addSymbol(std::u32string_view text, FormKind kind, int group);
  void addVowels(std::u32string_view letters, int group);
  void addDigitsAndPunctuation(int group);
  void addRareNumerals(std::u32string_view numerals, int group, float rarity);
  /// Quotes, signs and the Latin letters. Models hold symbols by number, so these come last.
  void addMarksAndLatin(int group);
  /// The text with typographic quotes, dashes and ellipses as the marks that a pen makes for them.
  static std::u32string withPlainMarks(std::u32string_view text);
  /// Precondition: every symbol has been added.
  void addCompound(std::u32string_view text);
  void addLookalike(std::u32string_view written, std::u32string_view meant, float cost);
  void drawAs(std::u32string_view text, std::u32string_view shape);
  void addPaletteRow(const std::vector<std::u32string>& keys);
  static std::vector<std::u32string> eachOf(std::u32string_view letters);

  std::optional<Symbol> lookUp(std::u32string_view text) const;
  const std::u32string& codePoints(Symbol symbol) const { return codePoints_[symbol]; }

 private:
  Symbol addForm(std::u32string_view text, Form form);

  Facts facts_;
  std::vector<Form> forms_;
  std::vector<std::u32string> codePoints_;
  std::unordered_map<std::u32string, Symbol> byText_;
  std::size_t symbolCount_ = 0;
  std::vector<Lookalike> lookalikes_;
  std::vector<std::vector<std::string>> palette_;
};

const Script& tamil();
const Script& kannada();
const Script& english();

}  // namespace olai
