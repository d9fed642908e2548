#pragma once

#include "core/script/script.h"

namespace olai {

/// A letter of a script that a stretch of Latin letters may stand for.
struct SoundedLetter {
  std::size_t from = 0;
  std::size_t to = 0;
  std::string text;
  /// The Latin letters end within it, so it may have more consonants.
  bool isOpen = false;
};

/// Every such letter in the start of a word that is typed by its sound, in small letters and in no
/// fixed scheme: l is any of ல, ள and ழ, a vowel is short or long, and a consonant may be doubled.
/// Some of them may be no letters of the script.
std::vector<SoundedLetter> lettersBySound(const Script& script, std::string_view latin,
                                          bool opensWord);

}  // namespace olai
