#pragma once

#include <map>

#include "core/script/beginning.h"
#include "core/script/glyphs.h"

namespace olai {

/// A Beginning as the search meets it, one glyph at a time. It finds its states as they are asked
/// for, and so serves one thread.
class GlyphGuide {
 public:
  using State = std::uint32_t;
  /// From here on anything goes.
  static constexpr State kFree = 0;
  static constexpr State kFirst = 1;

  GlyphGuide(const Beginning& beginning, const GlyphTable& table);

  /// The glyphs by which the given letters go on.
  const Glyphs& wanted(State state) const { return states_[state].wanted; }
  /// Whether they are all there, so that the word may end, or go on as the ink says.
  bool isThrough(State state) const { return states_[state].isThrough; }
  /// Empty if the glyph does not fit them. It may or may not be the first of a letter.
  std::optional<State> next(State state, Glyph glyph, bool opensLetter);

 private:
  using Nodes = std::vector<std::size_t>;
  struct Known {
    Nodes nodes;
    Glyphs wanted;
    bool isThrough = false;
  };

  State stateOf(Nodes nodes);

  std::multimap<std::size_t, std::pair<Glyph, std::size_t>> edges_;
  std::vector<Known> states_{{{}, {}, true}};
  std::map<Nodes, State> numbers_;
};

}  // namespace olai
