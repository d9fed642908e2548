#pragma once

#include <limits>

#include "core/decode/layout.h"
#include "core/language/language_model.h"
#include "core/language/lexicon.h"

namespace olai {

class Beginning;

struct SearchSettings {
  const LanguageModel* language = nullptr;
  /// For runs of Latin letters, in the symbols of english(). Null rules them out.
  const LanguageModel* latinLanguage = nullptr;
  /// In nats, for a word that begins in Latin letters.
  float latinCost = 0;
  /// In nats, off the price of a mark that is too large to be a speck.
  float largeMarkBonus = 0;
  float languageWeight = 1;
  /// Added for each symbol, against the language model's liking for short words.
  float symbolBonus = 0;
  /// For an independent vowel inside a word, when there is no language model to price it.
  float innerVowelCost = 0;
  /// Null ignores size and place.
  const Layout* layout = nullptr;
  /// Takes the place of the language model, and of the costs of digits and punctuation.
  const Lexicon* lexicon = nullptr;
  const Lexicon* ownWords = nullptr;
  bool numeric = false;
  bool allowUnfinished = false;
  /// For pins that no well-formed word can satisfy.
  bool allowIllFormed = false;
  /// Forms tried for each group, and how far below the best they may be.
  std::size_t alternatives = 8;
  float margin = 10;
  /// How much worse than the best a path's shapes may fit, before the language is even asked.
  float slack = std::numeric_limits<float>::infinity();
  /// Paths kept at each node. With 1, each symbol is decided before the next is looked at.
  std::size_t beam = 24;
  std::size_t results = 10;
  /// The rest are for the search over columns. How the word begins; null if that is unknown.
  const Beginning* beginning = nullptr;
  /// Keeps even what is far behind, and looks for glyphs in columns that are nearly blank.
  bool isWide = false;
  /// Of the prefixes with one and the same letter after the beginning; 0 for any number.
  std::size_t mostWithOneLetter = 0;
};

}  // namespace olai
