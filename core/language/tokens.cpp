#include "core/language/tokens.h"

#include <algorithm>
#include <utility>

namespace olai {
namespace {

/// All costs are in nats.
constexpr float kDigit = 2;
constexpr float kCommonMark = 3;
constexpr float kRareMark = 5;
/// For letters straight after a digit or a mark, and after the dot of an initial.
constexpr float kLettersAgain = 4;
constexpr float kNextInitial = 0.3F;
/// For a Tamil or Kannada ending on an English word, and for the other way round.
constexpr float kEndingOnLatin = 3;
constexpr float kLatinInsideWord = 8;
constexpr float kFirstLetterOfCode = 5.5F;
constexpr float kLetterOfCode = 3;
constexpr float kNumberAfterLatinMark = 4;
/// Given back by codeBonus().
constexpr float kLetterAfterNumber = 3.8F;
constexpr float kLetterAfterLoneZero = -3;
constexpr float kUsualEnding = 3.5F;
/// Tamil and Kannada put their own plural on an English word.
constexpr float kEndingOnPlural = -3;
constexpr float kNumberAfterLetter = 3;
constexpr float kNumberAfterLetters = 4;
constexpr std::size_t kMostLettersBeforeNumber = 2;
/// A run of up to this many symbols before a dot may be an initial or an abbreviation.
constexpr std::size_t kLongestInitial = 3;

bool inNumber(Token token) { return token == Token::Number || token == Token::NativeNumber; }

/// From 0 to 1: how safe a digit is from being taken for a letter, or a letter for a digit.
float unlikeness(char symbol) {
  if (symbol == '0' || symbol == 'o') return 0;
  return std::string_view("159ils").find(symbol) == std::string_view::npos ? 1 : 0.5F;
}

TokenStep stepLetter(Token token, bool latin) {
  const Token next = latin ? Token::Latin : Token::Letters;
  if (token == next || token == Token::Start || token == Token::Opening) return {next, 0};
  if (token == Token::Initial) return {next, kNextInitial};
  if (token == Token::Number && latin) return {Token::Code, kFirstLetterOfCode};
  if (token == Token::Code)
    return latin ? TokenStep{Token::Code, kLetterOfCode} : TokenStep{next, kEndingOnLatin};
  if (token == Token::Latin || token == Token::MarkAfterLatin)
    return {next, latin ? kNextInitial + 1 : kEndingOnLatin};
  return {next, token == Token::Letters ? kLatinInsideWord : kLettersAgain};
}

TokenStep stepDigit(Token token, std::size_t run, const Form& digit) {
  const Token next = digit.text.size() == 1 ? Token::Number : Token::NativeNumber;
  if (token == next) return {next, kDigit};
  if (token == Token::MarkAfterNumber) return {next, kDigit + digit.rarity};
  if (token == Token::Code || (token == Token::Latin && run == 1)) return {next, kLetterOfCode};
  if (token == Token::MarkAfterLatin && next == Token::Number) return {next, kNumberAfterLatinMark};
  // Of two digits with one shape, the script's own is the likelier by itself.
  const float first = kDigit + (next == Token::Number ? 3.0F : 1.5F) + digit.rarity;
  if (token == Token::Start || token == Token::Opening) return {next, first};
  const bool afterLetter = token == Token::Letters || inNumber(token);
  return {next, first + (afterLetter ? 7.0F : 2.0F)};
}

TokenStep stepMark(Token token, std::size_t run, std::string_view mark) {
  const auto among = [&](std::string_view marks) { return marks.find(mark) != marks.npos; };
  if (token == Token::Start && among("(\"'-₹$#*")) return {Token::Opening, 4};
  if (mark == "(") return {Token::Opening, 8};
  if (inNumber(token))
    return {Token::MarkAfterNumber, among(".,/-:%") ? kCommonMark : kRareMark + 0.5F};
  // The English model knows words such as don't.
  if (token == Token::Latin && mark == "'") return {Token::Latin, 0};
  if (token == Token::Latin || token == Token::Code)
    return {Token::MarkAfterLatin, among(".,-@") ? kCommonMark : kRareMark};
  if (token == Token::Letters && mark == ".")
    return {run <= kLongestInitial ? Token::Initial : Token::Stop, kCommonMark};
  if (token == Token::Letters)
    return {Token::MarkAfterLetters, among(",-") ? kCommonMark + 0.5F : kRareMark + 0.5F};
  if (mark == "." && token != Token::Start)
    return {Token::Stop, token == Token::Stop && run > 1 ? 1.5F : kCommonMark + 0.5F};
  return {Token::MarkAfterLetters, token == Token::Start ? 7.0F : kRareMark};
}

}  // namespace

float codeBonus(Token token, std::size_t run, char last, char next) {
  if (token == Token::Latin && last == 's' && (next & 0x80) != 0) return kEndingOnPlural;
  if (token == Token::Code && run == 1) {
    constexpr std::string_view kEndings = "th st nd rd am pm kg km cm mm ml mg";
    return kEndings.find(std::string{last, next}) != std::string_view::npos ? kUsualEnding : 0;
  }
  if (token == Token::Number && next >= 'a' && next <= 'z') {
    if (run == 1 && last == '0') return kLetterAfterLoneZero;
    return kLetterAfterNumber * unlikeness(next) * (run > 1 ? 1 : unlikeness(last));
  }
  if (token != Token::Latin || run > kMostLettersBeforeNumber || next < '0' || next > '9') return 0;
  return (run == 1 ? kNumberAfterLetter : kNumberAfterLetters) * unlikeness(next);
}

std::optional<TokenStep> stepToken(Token token, std::size_t run, const Form& form, bool numeric) {
  if (numeric) {
    if (form.kind != FormKind::Digit || form.rarity > 0) return std::nullopt;
    const TokenStep step = stepDigit(token, run, form);
    return TokenStep{step.next, token == Token::Start || token == step.next ? 0 : step.cost};
  }
  if (form.kind == FormKind::Digit) return stepDigit(token, run, form);
  if (form.kind == FormKind::Punctuation) return stepMark(token, run, form.text);
  return stepLetter(token, form.latin);
}

float idiomBonus(std::uint64_t tail) {
  // A zero byte stands for the start of the word.
  using namespace std::string_view_literals;
  static constexpr std::pair<std::string_view, float> kIdioms[] = {
      {"\0www."sv, 8}, {"http:", 4},   {"https:", 4}, {"p:/", 7},  {"ps:/", 7}, {"://", 9},
      {".com", 8},     {".org", 8},    {".net", 6},   {".gov", 8}, {".edu", 6}, {".tn.", 7},
      {"v.in", 6},     {"o.in", 5},    {"c.in", 5},   {"com/", 6}, {"org/", 6}, {".in/", 6},
      {"\0+91"sv, 9},  {"\0h2o"sv, 7}, {"\0co2"sv, 4}};
  if ((tail & 0x80) != 0) return 0;
  for (const auto& [idiom, bonus] : kIdioms) {
    std::uint64_t rest = tail;
    const auto matches = [&](char letter) {
      return static_cast<char>(std::exchange(rest, rest >> 8)) == letter;
    };
    if (std::all_of(idiom.rbegin(), idiom.rend(), matches)) return bonus;
  }
  return 0;
}

bool isAddress(std::string_view text) {
  return text.starts_with("www.") || text.find("://") != text.npos ||
         text.find('.', text.find('@')) != text.npos;
}

}  // namespace olai
