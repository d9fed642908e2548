#pragma once

#include <span>
#include "core/decode/layout.h"
#include "core/training/hand_style.h"
#include "core/training/lessons.h"
#include "core/training/old_letters.h"

namespace olai {

/// A word with its text, about one x-height to the unit, on the baseline y = 0.
struct WrittenWord {
  const Script* script = nullptr;
  Symbols symbols{};
  Ink ink{};
  /// For each symbol the strokes that show it, which it may share; none where that is unknown.
  std::vector<Indices> strokes{};

  /// Puts the other word's ink to the right of this one's.
  void extend(const WrittenWord& other, double gap);
};

/// Writes words of isolated letters in hands as varied as those of real pages.
class WordComposer {
 public:
  /// Precondition: there is a source, and all are of one script.
  explicit WordComposer(std::vector<Lessons::Source> sources);

  const Script& script() const { return sources_.front().bank.script(); }
  bool canWrite(Symbol form) const;
  /// Precondition: it can write every symbol.
  WrittenWord write(const Symbols& symbols, const HandStyle& style, Random& random) const;

 private:
  Ink letter(Symbol form, const HandStyle& style, Random& random) const;
  /// The ink of the first one or two symbols, and how many it shows.
  std::pair<Ink, std::size_t> nextGroup(std::span<const Symbol> rest, const HandStyle& style,
                                        Random& random) const;

  std::vector<Lessons::Source> sources_;
  LayoutModel layout_;
  OldLetters oldLetters_;
  std::map<std::pair<Symbol, Symbol>, Symbol> compounds_;
};

}  // namespace olai
