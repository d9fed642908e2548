#pragma once

#include "core/decode/layout.h"
#include "core/training/symbol_bank.h"

namespace olai {

/// How a composed word is written. Lengths are in x-heights; the rest are chances.
struct Handwriting {
  double gap = 0.22;
  /// Of size, baseline and gaps; 1 is an ordinary hand.
  double unevenness = 1;
  double slant = 0;
  double tilt = 0;
  double joins = 0;
  double overwriting = 0;
  double strayTaps = 0;
  double underline = 0;

  static Handwriting ordinary(Random& random);
  static Handwriting hurried(Random& random);
};

/// Lays isolated symbols out as words, one x-height to the unit, on the baseline y = 0.
class Composer {
 public:
  /// The bank must outlive the composer. `layout` lists every form, in the script's order.
  Composer(const SymbolBank& bank, LayoutModel layout);

  bool canWrite(const Symbols& forms) const;
  /// Precondition: canWrite(forms). A sample with joined letters has no parts.
  Sample write(const Symbols& forms, const Handwriting& hand, Random& random) const;
  /// One sample of the form at its size and height in the line, starting at x = 0.
  Ink place(Symbol form, const Ink& ink, double unevenness, Random& random) const;

 private:
  const SymbolBank* bank_;
  LayoutModel layout_;
};

}  // namespace olai
