#pragma once

#include <span>

#include "core/training/composer.h"

namespace olai {

/// Makers of labelled ink that no corpus has. All of it is composed, and the seed fixes it.
class TestSets {
 public:
  /// The bank must outlive this.
  explicit TestSets(const SymbolBank& bank);

  /// One sample for each text that the bank can write, up to `count`.
  std::vector<Sample> words(const std::vector<std::string>& texts, bool hurried, std::size_t count);
  /// Of two to eight digits.
  std::vector<Sample> numbers(std::size_t count);
  /// Dates, amounts, house numbers, numbers with a word's ending, and words with punctuation.
  std::vector<Sample> mixed(const std::vector<std::string>& texts, std::size_t count);
  /// Sloping lines of running text with uneven gaps, its strokes in a random order.
  Sample page(const std::vector<std::string>& texts, std::size_t lines, std::size_t wordsInLine);

 private:
  std::optional<Sample> write(const std::string& text, const Handwriting& hand);
  std::string digits(std::size_t count);

  const Script& script_;
  Composer composer_;
  Random random_{2026};
};

/// The words of running text, in order, without punctuation.
std::vector<std::string> wordsOfText(const Script& script, const Path& path);

/// How a page of given words is laid out, in letter heights but for the height itself.
struct PageSpacing {
  double letterHeight = 20;
  double leastGap = 1.2;
  double mostGap = 1.6;
  double pitch = 4;
};

/// Lays the words out five to a line, in pen order. The page has a part for each word.
Sample pageOf(std::span<const Sample> words, const PageSpacing& spacing, Random& random);

}  // namespace olai
