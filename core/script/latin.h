#pragma once

#include "core/script/script.h"

namespace olai {

constexpr Symbol kLatinLetters = 26;

/// Every script lists a to z and then A to Z. Other symbols stay as they are.
inline Symbol lowerCase(const Script& script, Symbol symbol) {
  const Form& form = script.form(symbol);
  return form.latin && form.text[0] < 'a' ? static_cast<Symbol>(symbol - kLatinLetters) : symbol;
}

inline Symbol upperCase(const Script& script, Symbol symbol) {
  return script.form(symbol).latin ? static_cast<Symbol>(lowerCase(script, symbol) + kLatinLetters)
                                   : symbol;
}

/// The same symbol of english(). Precondition: it has one.
inline Symbol inEnglish(const Script& script, Symbol symbol) {
  static const Symbol firstLetter = english().find("a").value();
  const Form& form = script.form(lowerCase(script, symbol));
  return form.latin ? static_cast<Symbol>(firstLetter + form.text[0] - 'a')
                    : english().find(form.text).value();
}

}  // namespace olai
