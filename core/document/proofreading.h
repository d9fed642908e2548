#pragma once

#include "core/document/note_page.h"
#include "core/page/proposals.h"

namespace olai {

/// Precondition: the word is on the page.
WordToCorrect wordToCorrect(const NotePage& page, const Word& word);

/// What proofreading needs to know of a page without laying it out.
class ProofSheet {
 public:
  explicit ProofSheet(const NotePage& page);

  std::size_t doubts() const { return doubts_; }
  bool hasCorrections() const { return hasCorrections_; }
  /// How many wordsReadAs() would find.
  std::size_t countOf(const std::string& text) const;

 private:
  std::size_t doubts_ = 0;
  bool hasCorrections_ = false;
  /// The keyOfWord() of each untouched word.
  std::vector<std::uint64_t> texts_;
};

/// The words with that text, punctuation aside, of which the user has said nothing.
std::vector<SharedWord> wordsReadAs(const NotePage& page, const std::string& text);
/// Corrects them all in one step. Each keeps its own punctuation.
Change correctWordsReadAs(NotePage& page, const std::string& misread, const std::string& right);

/// As the text has them: without those that the user has deleted from it.
std::vector<SharedWord> wordsInOrder(const NotePage& page);

}  // namespace olai
