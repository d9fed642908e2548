#include "core/script/sounds.h"

#include <set>
#include <span>
#include <tuple>

#include "core/base/text.h"
#include "core/script/letters.h"

namespace olai {
namespace {

struct Sound {
  std::string_view latin;
  std::u32string_view tamil;
  std::u32string_view kannada;
};

constexpr Sound kConsonantSounds[]{
    {"k", U"க", U"ಕಖ"},     {"kh", U"க", U"ಖ"},   {"g", U"க", U"ಗಘ"},       {"gh", U"க", U"ಘ"},
    {"c", U"சக", U"ಚಕ"},    {"q", U"க", U"ಕ"},    {"ch", U"ச", U"ಚಛ"},      {"chh", U"", U"ಛ"},
    {"j", U"ஜச", U"ಜಝ"},    {"jh", U"ஜ", U"ಝ"},   {"s", U"சஸஷ", U"ಸಶಷ"},    {"sh", U"ஷஶச", U"ಶಷ"},
    {"t", U"டதற", U"ಟತಠಥ"}, {"th", U"த", U"ತಥಠ"}, {"d", U"டதற", U"ಡದಢಧ"},   {"dh", U"த", U"ದಧಢ"},
    {"tr", U"ற", U""},      {"dr", U"ற", U""},    {"n", U"நனணஙஞ", U"ನಣಙಞ"}, {"ng", U"ங", U"ಙ"},
    {"nj", U"ஞ", U"ಞ"},     {"gn", U"ஞ", U"ಞ"},   {"ny", U"ஞ", U"ಞ"},       {"p", U"ப", U"ಪಫ"},
    {"ph", U"ப", U"ಫ"},     {"f", U"ப", U"ಫ"},    {"b", U"ப", U"ಬಭ"},       {"bh", U"ப", U"ಭ"},
    {"m", U"ம", U"ಮ"},      {"y", U"ய", U"ಯ"},    {"r", U"ரற", U"ರ"},       {"l", U"லளழ", U"ಲಳ"},
    {"zh", U"ழ", U"ಳ"},     {"z", U"ழஜ", U"ಜ"},   {"v", U"வ", U"ವ"},        {"w", U"வ", U"ವ"},
    {"h", U"ஹக", U"ಹ"}};
constexpr Sound kVowelSounds[]{
    {"a", U"அஆ", U"ಅಆ"},  {"aa", U"ஆ", U"ಆ"},  {"i", U"இஈ", U"ಇಈ"}, {"ii", U"ஈ", U"ಈ"},
    {"ee", U"ஈஏ", U"ಈಏ"}, {"u", U"உஊ", U"ಉಊ"}, {"uu", U"ஊ", U"ಊ"},  {"oo", U"ஊஓ", U"ಊಓ"},
    {"e", U"எஏ", U"ಎಏ"},  {"ae", U"ஏ", U"ಏ"},  {"ea", U"ஏ", U"ಏ"},  {"ai", U"ஐ", U"ಐ"},
    {"ei", U"ஐ", U"ಐ"},   {"o", U"ஒஓ", U"ಒಓ"}, {"oa", U"ஓ", U"ಓ"},  {"au", U"ஔ", U"ಔ"},
    {"ou", U"ஔ", U"ಔ"},   {"ow", U"ஔ", U"ಔ"},  {"ru", U"", U"ಋ"},   {"ri", U"", U"ಋ"}};
/// People often begin these with a glide that is not written.
constexpr Sound kOpeningSounds[]{{"ye", U"எஏ", U"ಎಏ"}, {"vo", U"ஒஓ", U"ಒಓ"}, {"wo", U"ஒஓ", U"ಒಓ"}};
constexpr Sound kLoneSounds[]{{"m", U"", U"ಂ"}, {"n", U"", U"ಂ"}, {"h", U"ஃ", U"ಃ"}};
constexpr std::size_t kMostConsonantsInCluster = 3;

/// A vowel's sign lies this far on in the block. The first vowel has none.
std::u32string signOf(char32_t vowel) {
  constexpr char32_t kToSign = block::kFirstSign - block::kFirstVowel - 1;
  return block::placeOf(vowel) == block::kFirstVowel ? U"" : std::u32string(1, vowel + kToSign);
}

class SoundReader {
 public:
  SoundReader(const Script& script, std::string_view latin)
      : isTamil_(&script == &tamil()), virama_(isTamil_ ? U'்' : U'್'), latin_(latin) {}

  std::vector<SoundedLetter> letters(bool opensWord) {
    if (opensWord) {
      const auto addVowel = [&](char32_t vowel, std::size_t end) { add(0, end, {vowel}); };
      forEach(kVowelSounds, 0, addVowel);
      forEach(kOpeningSounds, 0, addVowel);
    }
    for (std::size_t from = 0; from < latin_.size(); ++from) {
      forEach(kLoneSounds, from, [&](char32_t mark, std::size_t end) { add(from, end, {mark}); });
      addConsonants(from, from, U"", 1);
    }
    std::vector<SoundedLetter> letters;
    for (const auto& [from, to, text, isOpen] : found_)
      letters.push_back({from, to, toUtf8(text), isOpen});
    return letters;
  }

 private:
  /// Each letter whose sound stands at that place, or is cut short by the end, and where it ends.
  template <typename Use>
  void forEach(std::span<const Sound> sounds, std::size_t at, const Use& use) const {
    const std::string_view rest = latin_.substr(at);
    for (const Sound& sound : sounds) {
      if (!rest.starts_with(sound.latin) && !sound.latin.starts_with(rest)) continue;
      for (const char32_t letter : isTamil_ ? sound.tamil : sound.kannada)
        use(letter, at + std::min(sound.latin.size(), rest.size()));
    }
  }

  void add(std::size_t from, std::size_t to, const std::u32string& text, bool isOpen = false) {
    found_.emplace(from, to, text, isOpen);
  }

  void addConsonants(std::size_t from, std::size_t at, const std::u32string& before,
                     std::size_t count) {
    forEach(kConsonantSounds, at, [&](char32_t consonant, std::size_t end) {
      const std::u32string cluster = before + consonant;
      const bool isLast = end == latin_.size();
      add(from, end, cluster + virama_, isLast);
      forEach(kVowelSounds, end, [&](char32_t vowel, std::size_t to) {
        add(from, to, cluster + signOf(vowel), isLast);
        if (!isLast) add(from, to, cluster + virama_ + consonant + signOf(vowel));
      });
      if (isTamil_ || count == kMostConsonantsInCluster) return;
      // An arkavattu is written after the consonant that it is spoken before.
      if (!isLast || cluster == U"ರ") addConsonants(from, end, cluster + virama_, count + 1);
    });
  }

  bool isTamil_;
  char32_t virama_;
  std::string_view latin_;
  std::set<std::tuple<std::size_t, std::size_t, std::u32string, bool>> found_;
};

}  // namespace

std::vector<SoundedLetter> lettersBySound(const Script& script, std::string_view latin,
                                          bool opensWord) {
  if (latin.empty() || (&script != &tamil() && &script != &kannada())) return {};
  return SoundReader(script, latin).letters(opensWord);
}

}  // namespace olai
