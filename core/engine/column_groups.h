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

/// A word's ink as the network saw it, and each stroke of that as the sorted x of evenly spaced
/// points.
struct ProbedInk {
  /// The ink must outlive it.
  explicit ProbedInk(const Ink& seen);

  const Ink& pixels;
  std::vector<std::vector<double>> probes;
};

/// Divides a word's ink among its symbols, cutting a stroke only where letters share it.
std::vector<Parts> groupsAround(const Ink& ink, const ProbedInk& seen,
                                const std::vector<PlacedSymbol>& symbols);

}  // namespace olai
