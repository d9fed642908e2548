#pragma once

#include <functional>
#include <optional>

#include "core/base/files.h"
#include "core/document/note_text.h"
#include "core/export/text_options.h"
#include "core/pdf/pdf_writer.h"

namespace olai {

/// The one way from pages to a file of text, a PDF or a print. It keeps of each page only what its
/// format needs, so that a long note is never held whole.
class Exporter {
 public:
  struct Options {
    /// "pdf", or one of textFormatNames(). Any other name gives plain text.
    std::string format;
    TextOptions text{};
    /// Stands for the whole if no page has any text.
    const Script* script = &tamil();
    /// Whether a PDF is of the text, and not of the pages as they look.
    bool typesets = false;
    /// In plain text, each line is followed by its runners-up.
    bool listsCandidates = false;
    /// If set, it gets plain text page by page, and finish() gives none.
    std::function<void(const std::string&)> stream{};
    /// If set, it gets a PDF's pages instead, and finish() gives nothing.
    std::function<void(std::vector<PrintedPage>)> printer{};
  };

  /// The path's extension, without its dot.
  static std::string formatNamedBy(const Path& path);
  static bool knows(const std::string& format);

  explicit Exporter(Options options);

  /// Whether the photos under the pages will show.
  bool needsPictures() const { return isPaper() && !options_.typesets; }
  void add(ShownPage page);
  /// The bytes of the file.
  std::string finish() &&;

 private:
  bool isPaper() const { return options_.format == "pdf"; }
  void print(std::vector<PrintedPage> pages);
  void addPlain(WrittenText page);
  void lighten(TextWord& word) const;

  Options options_;
  TextFormat format_ = TextFormat::Plain;
  NoteText note_;
  bool hasText_ = false;
  std::optional<PdfWriter> pdf_;
  std::string plain_;
  /// Set while the plain text's last line lacks its end, since the next page of this file may go on
  /// with it.
  std::optional<std::string> openSource_;
};

}  // namespace olai
