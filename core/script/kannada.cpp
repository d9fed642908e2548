#include "core/base/text.h"
#include "core/script/script.h"

namespace olai {
namespace {

/// Base forms, ottus, signs that stand apart and arkavattu, after Ramakrishnan and Shashidhar.
class Kannada final : public Script {
 public:
  Kannada() : Script({"kannada", "ಕನ್ನಡ", "kn", {10, 0.3, true, "none", false}}) {
    const std::pair<std::u32string, Group> rows[] = {{U"", Bare},   {U"ಿ", WithI}, {U"ೆ", WithE},
                                                     {U"ೊ", WithI}, {U"ಾ", Full}, {U"ು", Full},
                                                     {U"ೂ", Full},  {U"ೌ", Full},  {U"್", Dead}};
    addVowels(kVowels, Vowel);
    for (const auto& consonant : eachOf(kConsonants)) {
      for (const auto& [sign, group] : rows) addSymbol(consonant + sign, FormKind::Letter, group);
      addSymbol(kVirama + consonant, FormKind::Subscript, Ottu);
    }
    length_ = addSymbol(U"ೕ", FormKind::Sign, VowelPart);
    aiMark_ = addSymbol(U"ೖ", FormKind::Subscript, VowelPart);
    for (const auto& sign : eachOf(U"ೃೄ")) addSymbol(sign, FormKind::Subscript, VowelPart);
    for (const auto& sign : eachOf(U"ಂಃ")) addSymbol(sign, FormKind::Sign, Yogavaha);
    arkavattu_ = addSymbol(U"ರ್◌", FormKind::Sign, Arkavattu);
    for (const auto& digit : eachOf(kNumerals)) addSymbol(digit, FormKind::Digit, NotALetter);

    for (const auto row : {kVowels, kConsonants, kSigns, kNumerals}) addPaletteRow(eachOf(row));
    addDigitsAndPunctuation(NotALetter);
    addMarksAndLatin(NotALetter);

    // Writers often join a sign to its letter, so each whole akshara is a form as well.
    std::vector<std::u32string> onsets = eachOf(kConsonants);
    onsets.emplace_back(U"ಕ್ಷ");
    for (const std::u32string& onset : onsets) {
      addCompound(onset);
      for (const char32_t sign : kSigns) addCompound(onset + sign);
    }
    addCompound(U"ಅಂ");
    addCompound(U"ಅಃ");
    drawAs(U"ಂ", U"೦");
    drawAs(U"0", U"೦");
    drawAs(U"ರ್◌", U"೯");
    addLookalike(U":", U"ಃ", 1.0F);
    addLookalike(U"ಃ", U":", 1.0F);
  }

  /// A state is the group of the last base form, or of the sign that took its last free place,
  /// plus the number of ottus so far.
  std::optional<State> next(State state, Symbol symbol) const override {
    const int open = state % kGroups;
    const int ottus = state / kGroups;
    const auto when = [](bool allowed, int result) {
      return allowed ? std::optional(static_cast<State>(result)) : std::nullopt;
    };
    const bool consonant = open >= Bare && open <= Dead;
    switch (const int group = form(symbol).group) {
      case Ottu:
        return when(consonant && ottus < kMostOttus, state + kGroups);
      case VowelPart:
        return when(symbol == length_   ? open == WithI || open == WithE
                    : symbol == aiMark_ ? open == WithE
                                        : open == Bare,
                    Full + ottus * kGroups);
      case Arkavattu:
        return when(consonant, open == Dead ? Yogavaha : Arkavattu);
      case Yogavaha:
        return when((consonant && open != Dead) || open == Vowel || open == Arkavattu, Yogavaha);
      default:
        return static_cast<State>(group);
    }
  }

  bool isComplete(State state) const override { return state != kStart; }

  std::vector<Symbols> spellings(std::string_view text) const override {
    std::u32string points = withPlainMarks(toCodePoints(cleanSpelling(text)));
    // A joiner beside the virama keeps ರ from becoming an arkavattu. Any other only asks for a
    // style.
    for (std::size_t at = 0; (at = points.find(U"ರ್\u200d", at)) != points.npos;)
      std::swap(points[at + 1], points[at + 2]);
    for (std::size_t at = points.size(); at-- > 0;) {
      if (points[at] == kJoiner && (at == 0 || points[at - 1] != U'ರ' || points[at + 1] != kVirama))
        points.erase(at, 1);
    }
    // An ottu sits under its letter, so a sign to the right may come before or after it.
    std::vector<Symbols> orders(2);
    for (std::u32string_view rest = points; !rest.empty();) {
      if (rest.front() == kNonJoiner) {
        rest.remove_prefix(1);
      } else if (!spellAkshara(rest, orders[0], orders[1])) {
        return {};
      }
    }
    if (!isWellFormed(orders[0])) return {};
    if (orders[0] == orders[1]) orders.pop_back();
    return orders;
  }

  std::string toText(const Symbols& symbols) const override {
    std::u32string text;
    for (std::size_t i = 0; i < symbols.size();) {
      const std::u32string& base = codePoints(symbols[i]);
      const Form& first = form(symbols[i++]);
      if (!isConsonant(base[0]) || first.kind != FormKind::Letter) {
        const bool stray = first.group == Ottu || first.group == VowelPart ||
                           (first.group == Yogavaha && text.empty());
        text += stray ? U'◌' + base : base;
        continue;
      }
      std::u32string onset = base.substr(0, 1);
      std::u32string vowel = base.substr(1);
      for (; i < symbols.size(); ++i) {
        const int group = form(symbols[i]).group;
        if (group == Ottu) {
          // Doubled, it keeps its shape unasked.
          if (onset == U"ರ" && codePoints(symbols[i]) != U"್ರ") onset += kJoiner;
          onset += codePoints(symbols[i]);
        } else if (group == VowelPart) {
          vowel += codePoints(symbols[i]);
        } else if (group == Arkavattu) {
          std::erase(onset, kJoiner);
          onset.insert(0, U"ರ್");
        } else {
          break;
        }
      }
      // Without it, a written virama would turn the next consonant into an ottu.
      if (text.ends_with(kVirama)) text += kNonJoiner;
      text += onset + vowel;
    }
    return nfc(toUtf8(text));
  }

 private:
  /// WithI and WithE take the length mark; so does the form with ೊ, which counts as WithI.
  enum Group {
    Bare = 1,
    WithI,
    WithE,
    Full,
    Dead,
    Vowel,
    Ottu,
    VowelPart,
    Arkavattu,
    Yogavaha,
    NotALetter
  };
  static constexpr int kGroups = NotALetter + 1;
  static constexpr int kMostOttus = 3;
  static constexpr char32_t kVirama = U'್';
  static constexpr char32_t kJoiner = U'\u200d';
  static constexpr char32_t kNonJoiner = U'\u200c';
  static constexpr std::u32string_view kVowels = U"ಅಆಇಈಉಊಋೠಎಏಐಒಓಔ";
  static constexpr std::u32string_view kConsonants = U"ಕಖಗಘಙಚಛಜಝಞಟಠಡಢಣತಥದಧನಪಫಬಭಮಯರಱಲವಶಷಸಹಳೞ";
  static constexpr std::u32string_view kSigns = U"್ಾಿೀುೂೃೄೆೇೈೊೋೌಂಃ";
  static constexpr std::u32string_view kNumerals = U"೦೧೨೩೪೫೬೭೮೯";

  static bool isConsonant(char32_t point) {
    return kConsonants.find(point) != std::u32string_view::npos;
  }

  /// The part of a vowel sign that reshapes the letter, and the part that stands apart.
  static std::pair<std::u32string, std::u32string> partsOf(char32_t sign) {
    switch (sign) {
      case U'ೀ':
        return {U"ಿ", U"ೕ"};
      case U'ೇ':
        return {U"ೆ", U"ೕ"};
      case U'ೋ':
        return {U"ೊ", U"ೕ"};
      case U'ೈ':
        return {U"ೆ", U"ೖ"};
      case U'ೃ':
      case U'ೄ':
        return {{}, {sign}};
      default:
        return {{sign}, {}};
    }
  }

  bool spellAkshara(std::u32string_view& rest, Symbols& ottusFirst, Symbols& signFirst) const {
    const auto addToBoth = [&](Symbol symbol) {
      ottusFirst.push_back(symbol);
      signFirst.push_back(symbol);
    };
    std::u32string onset(1, rest.front());
    rest.remove_prefix(1);
    if (!isConsonant(onset[0])) {
      const std::optional<Symbol> symbol = lookUp(onset);
      if (symbol) addToBoth(*symbol);
      return symbol && form(*symbol).group != VowelPart;
    }
    const bool keepsItsShape = rest.starts_with(kJoiner);
    if (keepsItsShape) rest.remove_prefix(1);
    for (; rest.size() > 1 && rest[0] == kVirama && isConsonant(rest[1]); rest.remove_prefix(2)) {
      onset += rest[1];
    }
    // ರ keeps its own shape at the start of a word and when it is doubled.
    // A letter takes no more than three ottus, though.
    const bool arkavattu =
        onset.size() > 1 && onset[0] == U'ರ' &&
        (onset.size() > 4 || (onset[1] != U'ರ' && !ottusFirst.empty() && !keepsItsShape));
    if (arkavattu) onset.erase(0, 1);
    std::u32string attached;
    std::u32string apart;
    if (!rest.empty() && kSigns.find(rest.front()) < kSigns.find(U'ಂ')) {
      std::tie(attached, apart) = partsOf(rest.front());
      rest.remove_prefix(1);
    }
    addToBoth(lookUp(onset[0] + attached).value());
    if (!apart.empty()) signFirst.push_back(lookUp(apart).value());
    for (const char32_t consonant : onset.substr(1)) {
      addToBoth(lookUp(std::u32string{kVirama, consonant}).value());
    }
    if (!apart.empty()) ottusFirst.push_back(lookUp(apart).value());
    if (arkavattu) addToBoth(arkavattu_);
    return true;
  }

  Symbol length_, aiMark_, arkavattu_;
};

}  // namespace

const Script& kannada() {
  static const Kannada script;
  return script;
}

}  // namespace olai
