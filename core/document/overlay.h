#pragma once

#include <cstdint>
#include <string>

#include "core/layout/region.h"

namespace olai {

/// Ties a written word to a place in the user's own text; see Word::anchor. 0 is none.
using Anchor = std::uint32_t;

/// A stretch of the text as the user has arranged it.
struct Passage {
  enum class Kind { Paragraph, Verse, Heading, Bullet, Numbered, Task, Table, Labels };
  /// A written word, or else text that has no ink. A space parts each from the next.
  struct Piece {
    Anchor anchor = 0;
    std::string typed{};

    /// These stand in the place of that space. Only verse and tables have several lines.
    static Piece noSpace() { return {}; }
    static Piece lineEnd() { return {0, "\n"}; }
    static Piece cellEnd() { return {0, "\t"}; }

    bool operator==(const Piece&) const = default;
  };

  Kind kind = Kind::Paragraph;
  std::vector<Piece> pieces{};
  /// It continues the last passage of the page before.
  bool goesOn = false;

  bool operator==(const Passage&) const = default;
};

/// Traced ink that has left the page, in the pixels of its photo.
struct LiftedInk {
  Ink ink;
  /// It is a word that the corners leave out for now. Else the user deleted it, or moved it away.
  bool isBeyondCorners = false;
  std::string correction{};

  bool operator==(const LiftedInk&) const = default;
};

/// What the user has done to a page that none of its words can hold. Reading never changes it.
struct Overlay {
  /// Both in the user's order. If there are passages, a word whose anchor none of them names has
  /// been deleted from the text, and one without an anchor has been written since.
  std::vector<Passage> passages{};
  std::vector<Region> regions{};
  std::vector<LiftedInk> lifted{};

  bool operator==(const Overlay&) const = default;
};

}  // namespace olai
