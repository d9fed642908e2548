#pragma once

#include "core/training/practice_texts.h"
#include "core/training/word_composer.h"

namespace olai {

/// A number, a date, a code such as 3B or an e-mail address, of which recorded words hold too few.
/// `composer` writes English, and `words` are recorded ones of small letters.
WrittenWord writeCode(const WordComposer& composer, const std::vector<WrittenWord>& words,
                      Random& random);

/// The text of such a code, with one of `words` wherever it has a word.
std::string codeText(const PracticeTexts& words, Random& random);

}  // namespace olai
