#pragma once

#include <optional>
#include <string>

#include "core/script/script.h"
#include "core/segment/parts.h"

namespace olai {

struct Alternative {
  Symbol form = 0;
  float probability = 0;

  bool operator==(const Alternative&) const = default;
};

struct SymbolReading {
  Symbol form = 0;
  /// Its ink. Stroke numbers count within the word.
  Parts parts;
  /// By shape alone, 0 to 1.
  float confidence = 0;
  /// Best first.
  std::vector<Alternative> alternatives{};

  bool operator==(const SymbolReading&) const = default;
};

struct WordReading {
  /// The confidence from which a word is shown as sure.
  static constexpr float kSure = 0.82F;

  std::string text;
  /// In nats; comparable only among the readings of one word.
  float score = 0;
  /// About the chance that the text is right.
  float confidence = 0;
  /// A sign still waits for its letter.
  bool unfinished = false;
  /// In writing order. Ink that is in none of them was taken for a stray mark.
  std::vector<SymbolReading> symbols{};
  /// Set when the ink looks like another script than the one that it was read as. It is not saved.
  const Script* likelierScript = nullptr;
  /// It was read under the pen without the second opinion that it needs. That is not saved.
  bool isHasty = false;

  bool isSure() const { return confidence >= kSure; }
  bool operator==(const WordReading&) const = default;
};

/// The user's word that this ink is one group and, if `form` is set, which form it is.
struct Pin {
  Parts parts;
  std::optional<Symbol> form{};

  bool operator==(const Pin&) const = default;
};

}  // namespace olai
