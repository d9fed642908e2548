#pragma once

#include "core/script/script.h"

namespace olai {

/// What a written word has held so far. The language model sees only its runs of letters; this
/// small automaton prices the way from letters to digits to punctuation.
enum class Token : std::uint8_t {
  Start,
  Letters,
  Number,
  /// In the script's own numerals, which are not mixed with 0 to 9.
  NativeNumber,
  Opening,
  MarkAfterLetters,
  MarkAfterNumber
};

struct TokenStep {
  Token next;
  /// In nats.
  float cost;
};

/// With `numeric`, for a field that holds only numbers, letters are ruled out and digits are free.
std::optional<TokenStep> stepToken(Token token, const Form& form, bool numeric);

}  // namespace olai
