#include "core/script/transliterate.h"

#include <algorithm>
#include <map>

#include "core/base/text.h"
#include "core/script/letters.h"

namespace olai {
namespace {

/// The tables go by the place of a letter in its block.
constexpr char32_t kNukta = 0x3c;
constexpr char32_t kZeroPlace = 0x66;

using Spellings = std::map<char32_t, std::string_view>;

const Spellings kIsoVowels{{0x05, "a"}, {0x06, "ā"},  {0x07, "i"},  {0x08, "ī"},
                           {0x09, "u"}, {0x0a, "ū"},  {0x0b, "r̥"},  {0x0c, "l̥"},
                           {0x0e, "e"}, {0x0f, "ē"},  {0x10, "ai"}, {0x12, "o"},
                           {0x13, "ō"}, {0x14, "au"}, {0x60, "r̥̄"},  {0x61, "l̥̄"}};
const Spellings kIsoSigns{{0x3e, "ā"},  {0x3f, "i"},  {0x40, "ī"}, {0x41, "u"},
                          {0x42, "ū"},  {0x43, "r̥"},  {0x44, "r̥̄"}, {0x46, "e"},
                          {0x47, "ē"},  {0x48, "ai"}, {0x4a, "o"}, {0x4b, "ō"},
                          {0x4c, "au"}, {0x62, "l̥"},  {0x63, "l̥̄"}, {block::kVirama, ""}};
const Spellings kIsoConsonants{
    {0x15, "k"}, {0x16, "kh"}, {0x17, "g"},  {0x18, "gh"}, {0x19, "ṅ"},  {0x1a, "c"}, {0x1b, "ch"},
    {0x1c, "j"}, {0x1d, "jh"}, {0x1e, "ñ"},  {0x1f, "ṭ"},  {0x20, "ṭh"}, {0x21, "ḍ"}, {0x22, "ḍh"},
    {0x23, "ṇ"}, {0x24, "t"},  {0x25, "th"}, {0x26, "d"},  {0x27, "dh"}, {0x28, "n"}, {0x29, "ṉ"},
    {0x2a, "p"}, {0x2b, "ph"}, {0x2c, "b"},  {0x2d, "bh"}, {0x2e, "m"},  {0x2f, "y"}, {0x30, "r"},
    {0x31, "ṟ"}, {0x32, "l"},  {0x33, "ḷ"},  {0x34, "ḻ"},  {0x35, "v"},  {0x36, "ś"}, {0x37, "ṣ"},
    {0x38, "s"}, {0x39, "h"},  {0x5e, "ḻ"}};
const Spellings kIsoWithNukta{{0x15, "q"}, {0x1c, "z"}, {0x2b, "f"}};
const Spellings kIsoOthers{{0x01, "m̐"},  {0x02, "ṁ"}, {0x03, "ḥ"}, {0x3d, "’"},
                           {0x50, "ōm"}, {0x71, "ẖ"}, {0x72, "ḫ"}};

/// Whether the two would read as one letter, and so need a colon between them.
bool runTogether(std::string_view before, bool beforeIsConsonant, std::string_view next,
                 bool nextIsVowel) {
  if (!beforeIsConsonant) return before == "a" && (next == "i" || next == "u");
  const std::string aspirate = std::string(before) + "h";
  return nextIsVowel || (next == "h" && std::ranges::any_of(kIsoConsonants, [&](const auto& entry) {
                           return entry.second == aspirate;
                         }));
}

}  // namespace

std::string toIso15919(std::string_view text) {
  std::u32string points = toCodePoints(nfc(text));
  for (std::size_t i = points.size(); i-- > 1;) {
    if ((points[i] == U'\u200c' || points[i] == U'\u200d') && block::placeOf(points[i - 1]) != 0)
      points.erase(i, 1);
  }
  const auto placeAt = [&](std::size_t i) {
    return i < points.size() ? block::placeOf(points[i]) : 0;
  };
  std::string latin;
  std::string_view last;
  bool lastIsConsonant = false;
  const auto add = [&](std::string_view letter, bool consonant, bool vowel) {
    if (runTogether(last, lastIsConsonant, letter, vowel)) latin += ':';
    latin += last = letter;
    lastIsConsonant = consonant;
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    const char32_t place = placeAt(i);
    if (kIsoConsonants.contains(place)) {
      const bool dotted = placeAt(i + 1) == kNukta;
      i += dotted ? 1 : 0;
      add((dotted && kIsoWithNukta.contains(place) ? kIsoWithNukta : kIsoConsonants).at(place),
          true, false);
      const std::string_view vowel =
          kIsoSigns.contains(placeAt(i + 1)) ? kIsoSigns.at(placeAt(++i)) : "a";
      if (!vowel.empty()) add(vowel, false, false);
    } else if (kIsoVowels.contains(place)) {
      add(kIsoVowels.at(place), false, true);
    } else if (kIsoOthers.contains(place) || kIsoSigns.contains(place)) {
      add(points[i] == U'ஃ' ? "ḵ" : (kIsoOthers.contains(place) ? kIsoOthers : kIsoSigns).at(place),
          false, false);
    } else {
      add("", false, false);
      const bool digit = place >= kZeroPlace && place < kZeroPlace + 10;
      latin += toUtf8(std::u32string(1, digit ? U'0' + place - kZeroPlace : points[i]));
    }
  }
  return nfc(latin);
}

}  // namespace olai
