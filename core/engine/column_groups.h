#pragma once

#include "core/script/script.h"
#include "core/segment/parts.h"

namespace olai {

/// A symbol that the word network saw.
struct PlacedSymbol {
  /// Near its middle, in pixels.
  double x = 0;
  /// In print, against the others'.
  double width = 1;
  FormKind kind = FormKind::Letter;
};

/// Divides a word's ink among its symbols, cutting a stroke only where letters share it. `pixels`
/// is the same ink as the network saw it.
std::vector<Parts> groupsAround(const Ink& ink, const Ink& pixels,
                                const std::vector<PlacedSymbol>& symbols);

}  // namespace olai
