#pragma once

#include "core/script/script.h"

namespace olai {

/// What a written word has held so far. The language model sees only its runs of letters; this
/// small automaton prices the way from letters to digits to punctuation.
enum class Token : std::uint8_t {
  Start,
  Letters,
  Latin,
  Number,
  /// In the script's own numerals, which are not mixed with 0 to 9.
  NativeNumber,
  Opening,
  /// A dot after a few letters, and any other dot.
  Initial,
  Stop,
  MarkAfterLetters,
  MarkAfterLatin,
  MarkAfterNumber,
  /// Latin letters straight after a digit, as in 3B or 10th, which no language model prices.
  Code,
};

struct TokenStep {
  Token next;
  /// In nats.
  float cost;
};

/// With `numeric`, for a field that holds only numbers, letters are ruled out and digits are free.
/// `run` counts the symbols of the token so far.
std::optional<TokenStep> stepToken(Token token, std::size_t run, const Form& form, bool numeric);

/// What the step from `last` to `next` gets back, in nats, where it fits the usual codes, such as
/// 3B, B12, 2nd and 5kg, and not a misread word such as 0f or 5o. Each is the first byte of a
/// symbol's text, in small letters.
float codeBonus(Token token, std::size_t run, char last, char next);

/// What a word gets back, in nats, once it has spelt a piece of an address, a dialling code or a
/// formula, whose marks and digits are no surprise there. `tail` holds the first byte of each of
/// its last eight symbols, the last of them lowest.
float idiomBonus(std::uint64_t tail);

/// Whether the text, in small letters, is a web or e-mail address.
bool isAddress(std::string_view text);

}  // namespace olai
