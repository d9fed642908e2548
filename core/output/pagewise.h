#pragma once

#include "core/base/saving.h"
#include "core/base/stash.h"
#include "core/document/note_text.h"
#include "core/export/text_options.h"

namespace olai {

/// Writes the formats that list every word: CSV, JSON, hOCR and ALTO. Each page is put into its
/// final form at once, and set aside.
class PagewiseWriter {
 public:
  static bool knows(const std::string& format);

  PagewiseWriter(std::string format, const TextOptions& options)
      : format_(std::move(format)), options_(options) {}

  void add(const ShownPage& page);
  /// `script` stands for the whole.
  void finish(const Script& script, const ByteSink& sink);

 private:
  std::string format_;
  TextOptions options_;
  std::vector<Stash> pages_;
  std::string firstSource_;
  std::size_t lines_ = 0;
  /// JSON's entry for each page.
  std::vector<std::string> sizes_;
};

}  // namespace olai
