#pragma once

#include <functional>
#include <optional>

#include "core/base/files.h"
#include "core/document/note_text.h"
#include "core/export/text_options.h"
#include "core/output/pagewise.h"
#include "core/pdf/pdf_writer.h"
#include "core/pdf/print_scans.h"

namespace olai {

/// The one way from pages to a file of text, a PDF or a print. It keeps of each page only what its
/// format needs, so that a long note is never held whole.
class Exporter {
 public:
  struct Options {
    /// "pdf", "hocr", "alto", or one of textFormatNames(). Any other name gives plain text.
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
    /// In plain text, a form feed follows each page.
    bool marksPages = false;
    /// See ScanPrinter for these two.
    bool cleansPhotos = false;
    std::function<void(const Path&)> missed{};
  };

  /// The path's extension, without its dot.
  static std::string formatNamedBy(const Path& path);
  static bool knows(const std::string& format);

  explicit Exporter(Options options);

  /// Whether it wants each photo's own JPEG. A PDF goes back to the original instead.
  bool needsPictures() const { return options_.printer && !options_.typesets; }
  /// Whether it lays text on the original pictures, or says where that lies in them.
  bool followsOriginals() const {
    return (isPaper() && !options_.typesets) || options_.format == "hocr" ||
           options_.format == "alto";
  }
  void add(ShownPage page);
  /// The bytes of the file.
  void finish(const ByteSink& sink) &&;
  std::string finish() &&;

 private:
  bool isPaper() const { return options_.format == "pdf"; }
  void print(std::vector<PrintedPage> pages);
  void addPlain(WrittenText page);
  void putPlain(const std::string& text);

  Options options_;
  TextFormat format_ = TextFormat::Plain;
  NoteText note_;
  bool hasText_ = false;
  std::optional<PagewiseWriter> pagewise_;
  ScanPrinter scans_;
  std::optional<PdfWriter> pdf_;
  std::string plain_;
  /// Set while the plain text's last line lacks its end, since the next page of this file may go on
  /// with it.
  std::optional<std::string> openSource_;
};

}  // namespace olai
