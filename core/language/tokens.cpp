#include "core/language/tokens.h"

namespace olai {
namespace {

bool inNumber(Token token) { return token == Token::Number || token == Token::NativeNumber; }

TokenStep stepLetter(Token token) {
  const bool free = token == Token::Start || token == Token::Letters || token == Token::Opening;
  return {Token::Letters, free ? 0 : 4.0F};
}

TokenStep stepDigit(Token token, const Form& digit) {
  constexpr float kDigit = 2;
  const Token next = digit.text.size() == 1 ? Token::Number : Token::NativeNumber;
  if (token == next || token == Token::MarkAfterNumber) return {next, kDigit};
  // Of two digits with one shape, the script's own is the likelier by itself.
  const float first = kDigit + (next == Token::Number ? 3.0F : 1.5F);
  if (token == Token::Start || token == Token::Opening) return {next, first};
  return {next, first + (token == Token::MarkAfterLetters ? 2.0F : 7.0F)};
}

TokenStep stepMark(Token token, char mark) {
  if (mark == '(') return {Token::Opening, token == Token::Start ? 4.0F : 8.0F};
  const bool common = mark == '.' || mark == ',';
  if (inNumber(token)) {
    return {Token::MarkAfterNumber,
            common || mark == '/' || mark == '-' || mark == ':' ? 3.0F : 5.5F};
  }
  if (token == Token::Letters) return {Token::MarkAfterLetters, (common ? 0 : 2.0F) + 3.5F};
  return {Token::MarkAfterLetters, token == Token::Start ? 7.0F : 5.0F};
}

}  // namespace

std::optional<TokenStep> stepToken(Token token, const Form& form, bool numeric) {
  if (numeric) {
    if (form.kind != FormKind::Digit) return std::nullopt;
    const TokenStep step = stepDigit(token, form);
    return TokenStep{step.next, token == Token::Start || token == step.next ? 0 : step.cost};
  }
  if (form.kind == FormKind::Digit) return stepDigit(token, form);
  if (form.kind == FormKind::Punctuation) return stepMark(token, form.text[0]);
  return stepLetter(token);
}

}  // namespace olai
