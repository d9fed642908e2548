#pragma once

#include <map>

#include "core/base/random.h"
#include "core/ink/ink.h"
#include "core/script/script.h"

namespace olai {

/// The Tamil ligatures from before the script reform: ணா றா னா, and ணை னை லை ளை.
class OldLetters {
 public:
  /// Empty for a script that has none. Otherwise it needs the font Lohit Tamil Classical.
  explicit OldLetters(const Script& script);

  /// Which of these two symbols is the consonant, if they were once written as one.
  std::optional<Symbol> consonantOf(Symbol first, Symbol second) const;
  /// The ligature, from the font or grafted onto `consonant`, which stands on y = 0.
  Ink write(Symbol first, Symbol second, Ink consonant, Random& random) const;

 private:
  const Script* script_;
  std::map<std::pair<Symbol, Symbol>, Ink> printed_;
};

}  // namespace olai
