#pragma once

#include <QString>

#include "core/base/files.h"
#include "core/document/notebook.h"
#include "core/document/written_text.h"
#include "core/export/text_options.h"
#include "core/output/exporter.h"

namespace olai::ui {

/// What a PDF or a print shows.
enum class PaperShows { Pages, CleanedPages, Text };

QString plainTextOf(const std::vector<WrittenText>& pages, const TextOptions& options);

/// Text for the clipboard. With a table in it, it is HTML too, which a spreadsheet pastes as cells
/// of text.
class CopiedText {
 public:
  CopiedText() = default;
  CopiedText(const std::vector<WrittenText>& pages, const TextOptions& options);

  /// False if there is no text.
  bool putOnClipboard() const;

 private:
  QString plain_;
  QString html_;
};

/// Pages on their way out. It shares nothing with their note, so any thread may use it.
struct Handover {
  /// Of the pages from `first` to before `end`.
  Handover(const Notebook& notebook, std::size_t first, std::size_t end,
           const TextOptions& textOptions);

  std::vector<WrittenText> writtenTexts() const;
  std::vector<PrintedPage> printed() const;
  /// Text or ink, by the path's extension. Throws Error.
  std::string bytesFor(const Path& path) const;

  Notebook::Sheets sheets;
  std::size_t firstPage;
  TextOptions options;
  PaperShows shows = PaperShows::Pages;
  /// Told of each scan whose file has gone or changed.
  std::function<void(const Path&)> missed{};
  /// Called before each page; it may throw to give up.
  std::function<void()> step = [] {};

 private:
  void forEachPage(const std::function<void(const NotePage&)>& use) const;
  std::string exported(Exporter::Options how) const;
  std::string png() const;
};

}  // namespace olai::ui
