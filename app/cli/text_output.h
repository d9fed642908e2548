#pragma once

#include "app/cli/transcriber.h"
#include "core/pdf/pdf_writer.h"

namespace olai::cli {

/// Collects what has been read, and keeps of each page only what its format needs.
class TextOutput {
 public:
  /// Which PDF is meant, if the output is one.
  enum class Pdf { Typeset, Ink };

  /// Throws UsageError if the format needs a file and the arguments name none.
  TextOutput(const Arguments& arguments, Pdf pdf);

  /// Whether the path's extension names a format that holds text.
  static bool isNamedBy(const Path& path);
  bool needsPictures() const { return pdf_.has_value() && kind_ == Pdf::Ink; }
  void add(ReadSheet sheet);
  void finish();

 private:
  void lighten(TranscriptWord& word) const;
  std::string bytes();

  const Arguments& arguments_;
  Pdf kind_;
  TextFormat format_ = TextFormat::Plain;
  TextOptions options_;
  std::optional<PdfWriter> pdf_;
  Transcript transcript_;
  std::vector<WrittenText> pages_;
  std::string plain_;
  bool isFirst_ = true;
};

}  // namespace olai::cli
