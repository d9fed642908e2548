#pragma once

#include "core/ink/ink.h"

namespace olai {

class Script;

/// What the user has said of an area of the page.
struct Region {
  enum class Kind { Text, Table, Figure, Ignored };

  Box area;
  Kind kind = Kind::Text;
  /// Null for the page's own.
  const Script* script = nullptr;

  bool operator==(const Region&) const = default;
};

}  // namespace olai
