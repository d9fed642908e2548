#pragma once

#include "core/engine/recognizer.h"
#include "core/engine/word_view.h"
#include "core/page/page_text.h"

namespace olai {

struct GlyphReading;

/// A word that the user wants to correct. It shares nothing with its page.
struct WordToCorrect {
  Ink ink;
  WordFrame frame{};
  /// The ink of the next word on its line, if that may be the rest of this one.
  Ink next{};
  std::string previousWord{};
  /// See Page::sureWords.
  std::vector<std::uint64_t> sureWords{};
};

/// What the user has said of it so far.
struct Clues {
  /// Its first letters, whole. They may hold spaces.
  std::string fixed{};
  /// What follows those; see Beginning.
  std::string typed{};
  /// Its first letters or all of it, written again. This counts only while the others are empty.
  Ink again{};

  bool operator==(const Clues&) const = default;
};

struct Proposal {
  /// It has a space where the ink is two words.
  std::string text;
  /// It is the text of this word and the next together.
  bool takesNext = false;

  bool operator==(const Proposal&) const = default;
};

/// Reads one word again and again as the user gives clues, after Toselli, Romero and Vidal
/// (Computer assisted transcription of handwritten text images). It serves one thread.
class Proposer {
 public:
  static constexpr std::size_t kWords = 12;
  static constexpr std::size_t kLetters = 8;

  /// What the context points to must outlive it. Precondition: the recognizer reads whole words,
  /// and there is ink.
  Proposer(Recognizer recognizer, Context context, WordToCorrect word);

  /// The likeliest first, then real words, then the rest.
  std::vector<Proposal> words(const Clues& clues, std::size_t count = kWords) const;
  /// The likeliest letters after those that are `fixed`, other than the `wrong` one. A space may be
  /// among them.
  std::vector<std::string> lettersAfter(const std::string& fixed, const std::string& wrong) const;
  /// The likeliest to have been overlooked between these two parts of the text.
  std::vector<std::string> lettersBetween(const std::string& before,
                                          const std::string& after) const;

 private:
  /// Whole words that have been fixed, the columns that they leave, and the letters fixed there.
  struct Remainder {
    std::string before;
    Columns columns;
    std::string fixed;
  };

  std::shared_ptr<const WordView> viewOf(const Ink& ink) const;
  Remainder remainderOf(const Columns& columns, const std::string& fixed) const;
  std::vector<GlyphReading> search(const Columns& columns, const std::string& fixed,
                                   const std::string& typed) const;
  std::vector<GlyphReading> searchWith(const Ink& again) const;
  std::vector<WordReading> inTwoWords(const Clues& clues) const;
  std::vector<WordReading> withNext(const Clues& clues) const;
  WordReading readingOf(const GlyphReading& reading, const std::string& fixed) const;

  Recognizer recognizer_;
  const WordEngine& engine_;
  Context context_;
  SearchSettings settings_;
  WordToCorrect word_;
  std::shared_ptr<const WordView> view_;
  /// Of this word and the next together, and what the next is worth alone, in nats.
  std::shared_ptr<const WordView> joined_;
  float nextAlone_ = 0;
};

}  // namespace olai
