#include "core/picture/true_text.h"

#include <unicode/uchar.h>

#include "core/base/text.h"
#include "core/picture/blots.h"
#include "core/picture/shading.h"

namespace olai {
namespace {

/// As shares of the words that have letters.
constexpr double kMostGarbledWords = 0.06;
constexpr double kMostOddWords = 0.15;

bool isTamilOrKannada(char32_t point) {
  return (point >= 0x0b80 && point <= 0x0bff) || (point >= 0x0c80 && point <= 0x0cff);
}

int categoryOf(char32_t point) { return u_charType(static_cast<UChar32>(point)); }

bool isGarbled(const std::u32string& word) {
  const auto isSign = [](char32_t point) {
    return isTamilOrKannada(point) && (categoryOf(point) == U_NON_SPACING_MARK ||
                                       categoryOf(point) == U_COMBINING_SPACING_MARK);
  };
  constexpr std::u32string_view kAfterAnySign = U"ஂಂಃ";
  // A bullet is often one private character.
  for (std::size_t i = 0; word.size() > 1 && i < word.size(); ++i) {
    if (word[i] == U'\ufffd' || categoryOf(word[i]) == U_PRIVATE_USE_CHAR ||
        categoryOf(word[i]) == U_CONTROL_CHAR)
      return true;
    if (isSign(word[i]) &&
        (i == 0 || (isSign(word[i - 1]) && kAfterAnySign.find(word[i]) == kAfterAnySign.npos)))
      return true;
    // A font's joined shapes come out as whatever letter has their number.
    if (i > 0 && isTamilOrKannada(word[i - 1]) && word[i] > 0xbf && !isTamilOrKannada(word[i]) &&
        u_isalpha(static_cast<UChar32>(word[i])) != 0)
      return true;
  }
  return false;
}

bool isOddLatin(const std::u32string& word) {
  if (word.size() < 3 || std::ranges::any_of(word, isTamilOrKannada)) return false;
  const auto count = [&](const auto& test) { return std::ranges::count_if(word, test); };
  const auto isSmall = [](char32_t point) { return point >= 'a' && point <= 'z'; };
  if (count([](char32_t point) { return point > 0xa0 && point <= 0xff; }) > 1) return true;
  for (std::size_t i = 1; i < word.size(); ++i) {
    if ((isSmall(word[i - 1]) && word[i] >= 'A' && word[i] <= 'Z') || word[i] == ';') return true;
  }
  return count(isSmall) > 2 && word.find_first_of(U"aeiouyAEIOUY") == word.npos;
}

}  // namespace

Soundness soundnessOf(const TrueText& text) {
  double words = 0;
  double garbled = 0;
  double odd = 0;
  for (const TrueWord& given : text) {
    const std::u32string word = toCodePoints(nfc(given.text));
    if (std::ranges::all_of(word, [](char32_t point) { return point >= ' ' && point < 'A'; }))
      continue;
    ++words;
    garbled += isGarbled(word) ? 1 : 0;
    odd += isOddLatin(word) ? 1 : 0;
  }
  return garbled > kMostGarbledWords * words ? Soundness::Garbled
         : odd > kMostOddWords * words       ? Soundness::Suspect
                                             : Soundness::Sound;
}

bool coversTheWriting(const TrueText& text, const Picture& page) {
  constexpr int kExtentJudged = 1500;
  // In pixels at that size.
  constexpr int kLargestLetter = 60;
  constexpr double kSmallestLetter = 4;
  constexpr int kLeastDarkness = 80;
  const int factor = page[1].extent() / kExtentJudged + 1;
  const Plane darkness = darknessOf(shrunk(page[1], factor), kLargestLetter / 4);
  Plane covered(darkness.width, darkness.height);
  const auto within = [&](double at, int size) {
    return static_cast<int>(std::clamp(at / factor, 0.0, 1.0 * size));
  };
  for (const TrueWord& word : text) {
    for (int y = within(word.box.top, covered.height); y < within(word.box.bottom, covered.height);
         ++y)
      std::fill(covered.row(y) + within(word.box.left, covered.width),
                covered.row(y) + within(word.box.right, covered.width), 1);
  }
  double lead = 0;
  for (const Blot& blot : blotsOf(darkness, kLeastDarkness)) {
    if (std::min(blot.box.width(), blot.box.height()) < kSmallestLetter ||
        blot.box.height() > kLargestLetter)
      continue;
    const bool isCovered =
        covered.row(static_cast<int>(blot.box.midY()))[static_cast<int>(blot.box.midX())] != 0;
    lead += (isCovered ? 1 : -1) * std::min<double>(blot.box.width(), kLargestLetter);
  }
  return lead >= 0;
}

}  // namespace olai
