#pragma once

#include <string>
#include <vector>

namespace olai {

/// A word as it is compared: composed, in small letters, and without joiners or the punctuation at
/// its ends.
std::string searchKeyOf(std::string_view word);

/// One word of a query. It matches words that begin with it, and its forms with the usual endings
/// of Tamil, Kannada and English.
class QueryWord {
 public:
  explicit QueryWord(std::string key);

  const std::string& key() const { return key_; }
  /// `key` is a searchKeyOf().
  bool matches(std::string_view key) const;

 private:
  std::string key_;
  /// What it may be without its endings.
  std::vector<std::string> bases_;
  /// What it becomes before any ending, such as மரத்த.
  std::vector<std::string> stems_;
  /// All its forms begin with this.
  std::string start_;
};

}  // namespace olai
