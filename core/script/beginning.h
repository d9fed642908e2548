#pragma once

#include "core/script/script.h"

namespace olai {

/// All the ways in which a word may begin, given its first letters: a graph whose paths from node 0
/// spell them.
class Beginning {
 public:
  /// Where a path ends: with its last letter whole, or open to more signs.
  static constexpr std::size_t kWhole = -1;
  static constexpr std::size_t kOpen = -2;

  struct Step {
    std::size_t from = 0;
    std::size_t to = 0;
    Symbols symbols;
  };

  /// Exactly these letters of the script, and then what was `typed`: more of the script's, the last
  /// of which may still lack its sign, or Latin ones by sound, as people chat. Latin ones may also
  /// be those of an English word.
  Beginning(const Script& script, const std::string& fixed, const std::string& typed = {});
  /// Any one of these, the last letter of which may be unfinished.
  explicit Beginning(const std::vector<Symbols>& starts);

  /// None if the script cannot spell it, or if it is empty.
  const std::vector<Step>& steps() const { return steps_; }
  /// What was given in the script's own letters. Signs can reorder and combine them, so a word that
  /// follows a path must still be checked against this.
  const std::string& text() const { return text_; }

 private:
  void addText(const Script& script, const std::string& text, std::size_t to);
  void addUnfinished(const Script& script, const std::string& text);

  std::vector<Step> steps_;
  std::string text_;
};

/// Whether the text is all ASCII letters.
bool isLatinWord(std::string_view text);

}  // namespace olai
