#pragma once

#include <string>
#include <vector>

namespace olai {

/// Which words the user has written after which, for offering the next.
struct Phrases {
  static constexpr std::size_t kMostPairs = 3000;

  struct Pair {
    std::string first;
    std::string next;
    int count = 1;
    bool operator==(const Pair&) const = default;
  };

  /// The one that was written longest ago comes first, and is the first to make room.
  std::vector<Pair> pairs{};

  /// Each word of the text after the one before it. Numbers and the ends of sentences are left out.
  void learn(std::string_view previous, std::string_view text);
  /// The commonest first, and of those the latest.
  std::vector<std::string> after(std::string_view word, std::size_t count) const;
  bool operator==(const Phrases&) const = default;
};

}  // namespace olai
