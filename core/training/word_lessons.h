#pragma once

#include <map>

#include "core/classify/ctc.h"
#include "core/training/practice_texts.h"
#include "core/training/printed_words.h"
#include "core/training/word_composer.h"

namespace olai {

/// A word as the network is to learn it.
struct WordLesson {
  /// In the pixels of its picture.
  Ink ink;
  Glyphs glyphs;
  /// One for each glyph.
  std::vector<ColumnSpan> spans;
};

/// An endless supply of words in every script: composed afresh, recorded, printed, and cut from
/// real pages. Not thread-safe.
class WordLessons {
 public:
  struct Mix {
    /// Each script's share of the lessons, against the others'.
    std::map<std::string, double> scripts;
    /// The share of a script's lessons that are its real words, and that are recombined of their
    /// letters.
    double real = 0.2;
    double recombined = 0.15;
    /// The share of the English lessons that are print. The other scripts, whose print looks more
    /// like their handwriting, get a part of that.
    double printed = 0;
  };

  /// Reads the corpora of models/README.md. `realWords` are from pages, and may be none.
  WordLessons(const Path& corpora, Mix mix, const std::vector<WrittenWord>& realWords);

  WordLesson next(Random& random) const;

 private:
  struct Supply {
    WordComposer composer;
    PracticeTexts texts;
    GlyphTable glyphs;
    PrintedWords printer;
    std::vector<WrittenWord> real{};
    /// Runs of symbols cut from the real words, by their text.
    std::map<Symbols, std::vector<WrittenWord>> cuttings{};
  };

  const Supply& supplyOf(const Script& script) const { return supplies_.at(script.name()); }
  WrittenWord composed(const Supply& supply, const Symbols& symbols, Random& random) const;
  WrittenWord recombined(const Supply& supply, Random& random) const;
  WrittenWord printed(const Supply& supply, Random& random) const;
  WrittenWord englishWord(Random& random) const;
  WrittenWord indicWord(const Supply& supply, Random& random) const;

  Mix mix_;
  std::map<std::string, Supply> supplies_;
  /// Of the recorded English words.
  std::vector<WrittenWord> recordedNumbers_;
  std::vector<WrittenWord> shortWords_;
};

}  // namespace olai
