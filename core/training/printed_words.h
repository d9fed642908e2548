#pragma once

#include "core/base/random.h"
#include "core/training/typeface.h"

namespace olai {

/// Prints words in many fonts, scans them badly, and traces them as Olai traces a picture. Not
/// thread-safe.
class PrintedWords {
 public:
  /// Uses those of its families that are installed. Throws Error if none is.
  explicit PrintedWords(const Script& script);

  /// The families that lessons are set in. Print is measured on others.
  static const std::vector<std::string>& families(const Script& script);

  /// In pixels. Empty now and then, as when the font lacks a letter or the scan is too poor.
  Ink print(const std::string& word, Random& random) const;

 private:
  /// What stands beside each word, so that the tracer can judge the size of the print.
  std::string specimen_;
  /// For each family, the regular ones first.
  std::vector<std::vector<Typeface>> faces_;
};

}  // namespace olai
