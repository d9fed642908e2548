#include "core/base/text.h"
#include "core/script/script.h"

namespace olai {
namespace {

/// The 155 symbols of Sundaram and Ramakrishnan, then digits, punctuation and rarer letters.
class Tamil final : public Script {
 public:
  Tamil() : Script({"tamil", "தமிழ்", "ta", {5, 0.2, false, "prefix-tree", true}}) {
    std::vector<std::u32string> consonants = eachOf(U"கஙசஞடணதநபமயரலவழளறனஸஷஜஹ");
    consonants.emplace_back(U"க்ஷ");
    const std::pair<std::u32string, Group> rows[] = {{U"", Base},   {U"்", Pure},   {U"ி", WithI},
                                                     {U"ீ", WithIi}, {U"ு", WithU}, {U"ூ", WithUu}};
    addVowels(U"அஆஇஈஉஊஎஏஐஒஓ", Vowel);
    for (const auto& [sign, group] : rows) {
      for (const auto& consonant : consonants) addSymbol(consonant + sign, FormKind::Letter, group);
    }
    aa_ = addSymbol(U"ா", FormKind::Sign, Additional);
    e_ = addSymbol(U"ெ", FormKind::Sign, Additional);
    ee_ = addSymbol(U"ே", FormKind::Sign, Additional);
    ai_ = addSymbol(U"ை", FormKind::Sign, Additional);
    addSymbol(U"ஃ", FormKind::Letter, Additional);
    addSymbol(U"ஸ்ரீ", FormKind::Letter, Additional);
    lla_ = lookUp(U"ள").value();
    o_ = lookUp(U"ஒ").value();

    addPaletteRow(eachOf(U"அஆஇஈஉஊஎஏஐஒஓஔஃஶௐ"));
    consonants.emplace_back(U"ஸ்ரீ");
    addPaletteRow(consonants);
    addPaletteRow(eachOf(U"்ாிீுூெேைொோௌ"));
    addDigitsAndPunctuation(NotALetter);
    for (const auto& [sign, group] : rows) addSymbol(U"ஶ" + sign, FormKind::Letter, group);
    addSymbol(U"ௐ", FormKind::Letter, Additional);
    addMarksAndLatin(NotALetter);
    addRareNumerals(U"௦௧௨௩௪௫௬௭௮௯", NotALetter, kNumeralRarity);
    addCompound(U"ஔ");
    addLookalike(U"ர", U"ா", 2.0F);
    addLookalike(U"ா", U"ர", 2.5F);
    addLookalike(U"ன", U"ை", 3.5F);
    addLookalike(U"க்ஷ", U"ஷ", 1.0F);
  }

  std::optional<State> next(State state, Symbol symbol) const override {
    const bool base = form(symbol).group == Base;
    if (state == AfterLeftSign) return base ? std::optional<State>(TakesAa) : std::nullopt;
    if (state == AfterAi) return base ? std::optional<State>(Closed) : std::nullopt;
    if (symbol == aa_) return state == TakesAa ? std::optional<State>(Closed) : std::nullopt;
    if (symbol == e_ || symbol == ee_) return AfterLeftSign;
    if (symbol == ai_) return AfterAi;
    return base ? TakesAa : Closed;
  }

  bool isComplete(State state) const override { return state == Closed || state == TakesAa; }

  std::vector<Symbols> spellings(std::string_view text) const override {
    // NFD splits ொ, ோ, ௌ and ஔ into the parts that the pen writes.
    std::u32string points = withPlainMarks(toCodePoints(nfd(cleanSpelling(text))));
    std::erase(points, U'\u200d');
    for (std::size_t at = 0; (at = points.find(U"ஶ்ரீ", at)) != std::u32string::npos;) {
      points[at] = U'ஸ';
    }
    Symbols symbols;
    for (std::u32string_view rest = points; !rest.empty();) {
      if (rest.front() == kNonJoiner) {
        rest.remove_prefix(1);
        continue;
      }
      if (rest.front() == kAuMark) {
        const bool afterE = symbols.size() > 1 && symbols[symbols.size() - 2] == e_;
        if (!afterE && (symbols.empty() || symbols.back() != o_)) return {};
        symbols.push_back(lla_);
        rest.remove_prefix(1);
        if (!rest.empty() && form(lookUp(rest.substr(0, 1)).value_or(o_)).kind == FormKind::Sign) {
          return {};
        }
        continue;
      }
      const std::optional<Symbol> symbol = takeLongest(rest);
      if (!symbol) return {};
      const bool left = isLeftSign(*symbol);
      if (left && (symbols.empty() || form(symbols.back()).group != Base)) return {};
      symbols.insert(symbols.end() - (left ? 1 : 0), *symbol);
    }
    if (!isWellFormed(symbols)) return {};
    // Many write க்ஷ as the two letters that it is made of.
    Symbols apart;
    for (const Symbol symbol : symbols) {
      const std::u32string& letters = codePoints(symbol);
      if (!letters.starts_with(U"க்ஷ")) apart.push_back(symbol);
      if (letters.starts_with(U"க்ஷ"))
        apart.insert(apart.end(), {lookUp(U"க்").value(), lookUp(letters.substr(2)).value()});
    }
    if (apart != symbols && isWellFormed(apart)) return {symbols, apart};
    return {symbols};
  }

  std::string toText(const Symbols& symbols) const override {
    const auto at = [&](std::size_t i) { return i < symbols.size() ? symbols[i] : o_; };
    // A ள with a sign of its own is a consonant; any other completes ௌ or ஔ.
    const auto isAuMark = [&](std::size_t i) { return at(i) == lla_ && at(i + 1) != aa_; };
    std::u32string text;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
      const Symbol symbol = symbols[i];
      if (wouldLigate(text, codePoints(isLeftSign(symbol) ? at(i + 1) : symbol)))
        text += kNonJoiner;
      if (isLeftSign(symbol) && form(at(i + 1)).group == Base) {
        text += codePoints(symbols[++i]);
      } else if (form(symbol).kind == FormKind::Sign &&
                 (symbol != aa_ || i == 0 || form(symbols[i - 1]).group != Base)) {
        text += U'◌' + codePoints(symbol);
        continue;
      }
      text += codePoints(symbol);
      if ((symbol == e_ || symbol == o_) && isAuMark(i + 1)) {
        text += kAuMark;
        ++i;
      }
    }
    return nfc(toUtf8(text));
  }

  /// Sandhi: a final க், ச், த் or ப் doubles the consonant that opens the next word.
  std::string expectedOnset(std::string_view previous) const override {
    for (std::string consonant : {"க", "ச", "த", "ப"}) {
      if (previous.ends_with(consonant + "்")) return consonant;
    }
    return {};
  }

 private:
  /// G1 to G8 of the language model paper, in its order.
  enum Group { Base, Pure, Additional, WithU, WithI, Vowel, WithIi, WithUu, NotALetter };
  enum Position : State { Closed = kStart + 1, TakesAa, AfterLeftSign, AfterAi };
  /// In nats. Half of the numerals have the shapes of letters.
  static constexpr float kNumeralRarity = 5;
  static constexpr char32_t kAuMark = U'ௗ';

  static constexpr char32_t kNonJoiner = U'\u200c';

  /// Whether a font would draw two letters that were written apart as க்ஷ or ஸ்ரீ.
  static bool wouldLigate(std::u32string_view text, std::u32string_view next) {
    return (text.ends_with(U"க்") && next.starts_with(U'ஷ')) ||
           ((text.ends_with(U"ஸ்") || text.ends_with(U"ஶ்")) && next == U"ரீ");
  }

  bool isLeftSign(Symbol symbol) const { return symbol == e_ || symbol == ee_ || symbol == ai_; }

  std::optional<Symbol> takeLongest(std::u32string_view& rest) const {
    for (std::size_t size = std::min<std::size_t>(4, rest.size()); size > 0; --size) {
      if (const auto symbol = lookUp(rest.substr(0, size))) {
        rest.remove_prefix(size);
        return symbol;
      }
    }
    return std::nullopt;
  }

  Symbol aa_, e_, ee_, ai_, lla_, o_;
};

}  // namespace

const Script& tamil() {
  static const Tamil script;
  return script;
}

}  // namespace olai
