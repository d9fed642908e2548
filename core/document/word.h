#pragma once

#include <cstdint>
#include <memory>

#include "core/decode/reading.h"
#include "core/segment/page.h"

namespace olai {

/// A word never changes. An edit makes a new word with a new id, so an answer that arrives for an
/// old id is plainly stale.
using WordId = std::uint64_t;

struct Word {
  WordId id = 0;
  Ink ink;
  /// For each stroke, its place in the order in which the page was written.
  std::vector<std::uint64_t> serials;
  std::vector<Pin> pins{};
  /// What the user chose or typed.
  std::optional<WordReading> correction{};
  /// The user drew its borders, so new ink never merges it with another word.
  bool sealed = false;
  /// Shown until its own reading arrives.
  std::string formerText{};
  /// Derived from the ink.
  WordPlace place{};
};

using SharedWord = std::shared_ptr<const Word>;

/// One step of the history.
struct Change {
  std::vector<SharedWord> removed;
  std::vector<SharedWord> added;

  bool empty() const { return removed.empty() && added.empty(); }
  Change reversed() const { return {added, removed}; }
};

}  // namespace olai
