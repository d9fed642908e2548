#pragma once

#include <string>

#include "core/base/files.h"
#include "core/language/language_model.h"

namespace olai {

/// A word list as a trie of symbols. As a language model it allows its words and nothing else.
/// Latin letters are held as small ones.
class Lexicon final : public LanguageModel {
 public:
  using Node = std::uint32_t;
  static constexpr Node kRoot = 0;
  struct Branch {
    Symbol symbol;
    Node node;
  };

  Lexicon(const Script& script, const std::vector<std::string>& words);
  /// Throws Error when the script can spell none of the file's words.
  static Lexicon read(const Script& script, const Path& path);

  std::size_t size() const { return words_.size(); }
  /// The entries that the script cannot spell.
  const std::vector<std::string>& skipped() const { return skipped_; }

  /// What read() has to say of its file: which column it took, and what it passed over.
  const std::vector<std::string>& notes() const { return notes_; }
  /// In any one entry.
  std::size_t mostSpaces() const { return mostSpaces_; }
  std::size_t nodeCount() const { return nodes_.size(); }
  const std::vector<Branch>& branches(Node node) const { return nodes_[node].branches; }
  std::optional<Node> follow(Node node, Symbol symbol) const;
  /// The entry that ends here, spelt as the list has it; null if there is none.
  const std::string* wordAt(Node node) const;
  /// The entries fewest edits away, nearest first.
  std::vector<std::string> nearest(const Symbols& symbols, std::size_t count) const;

  float score(const LanguageState& in, Symbol symbol, LanguageState& out) const override;
  float finish(const LanguageState& in) const override;

 private:
  struct Entry {
    std::vector<Branch> branches;
    std::optional<std::uint32_t> word;
  };

  std::vector<Entry> nodes_{1};
  std::vector<std::string> words_;
  std::vector<Symbols> spellings_;
  std::vector<std::string> skipped_;
  std::vector<std::string> notes_;
  std::size_t mostSpaces_ = 0;
};

/// Insertions, deletions and substitutions from one to the other.
std::size_t editDistance(const Symbols& a, const Symbols& b);

}  // namespace olai
