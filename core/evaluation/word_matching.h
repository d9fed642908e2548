#pragma once

#include <optional>
#include <string>
#include <vector>

namespace olai {

/// A word as pages are scored: without punctuation or joiners, and perhaps in small letters.
std::string bareWord(std::string_view word, bool caseAside = false);

struct WordMatch {
  /// For each word read, the word of the label that it is.
  std::vector<std::optional<std::size_t>> labelOf;
  /// The label's words that count, and those of them that were read.
  std::size_t counted = 0;
  std::size_t right = 0;
};

/// The longest common subsequence. A label with a leading question mark is unsure: it may stand for
/// any word read, and is not counted. Nor is one that is all punctuation.
WordMatch matchWords(const std::vector<std::string>& labels, const std::vector<std::string>& read,
                     bool caseAside = false);

std::vector<std::string> wordsIn(std::string_view text);

}  // namespace olai
