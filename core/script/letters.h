#pragma once

#include "core/script/script.h"

namespace olai {

/// The text as a reader parts it: a consonant with its ottus and its vowel sign is one letter.
/// Kannada's ಂ and ಃ are letters of their own, and so is a space.
std::vector<std::string> lettersOf(std::string_view text);

/// Whether a new one of those letters begins with this symbol.
bool opensLetter(const Script& script, Symbol symbol);

/// Puts ெ, ே or ை after its consonant where it was typed before that, as a hand writes it, and so
/// had none to go with.
std::string withSignsInOrder(std::string_view text);
/// The first letter with a sign that cannot stand so; empty if there is none.
std::string illFormedLetterOf(std::string_view text);

/// The vowels, and each consonant bare and with each sign. Clusters are left out.
std::vector<std::string> plainLettersOf(const Script& script);

/// The orders in which a letter is written, at the start of a word or further on.
std::vector<Symbols> spellingsOfLetter(const Script& script, const std::string& letter,
                                       bool opensWord);

/// Tamil and Kannada keep each letter at the same place in their blocks of Unicode.
namespace block {

constexpr char32_t kSize = 0x80;
constexpr char32_t kAnusvara = 0x02;
constexpr char32_t kVisarga = 0x03;
constexpr char32_t kFirstVowel = 0x05;
constexpr char32_t kFirstConsonant = 0x15;
constexpr char32_t kRa = 0x30;
constexpr char32_t kLastConsonant = 0x39;
constexpr char32_t kFirstSign = 0x3e;
constexpr char32_t kVirama = 0x4d;
constexpr char32_t kTamil = 0x0b80;
constexpr char32_t kKannada = 0x0c80;

/// 0 for a character of any other script.
constexpr char32_t placeOf(char32_t point) {
  const char32_t start = point - point % kSize;
  return start == kTamil || start == kKannada ? point % kSize : 0;
}
constexpr bool isConsonant(char32_t point) {
  return placeOf(point) >= kFirstConsonant && placeOf(point) <= kLastConsonant;
}
/// Empty if the script has no block.
std::string textAt(const Script& script, char32_t place);

}  // namespace block

}  // namespace olai
