#pragma once

#include <functional>
#include <optional>

#include "core/document/note_text.h"
#include "core/export/text_options.h"
#include "core/pdf/printed_page.h"
#include "core/picture/picture_file.h"

class QPDF;

namespace olai {

/// Prints pages as they look. One that came from a file goes on its original, if that is still
/// there: a PDF's own page, or a picture as it was coded.
class ScanPrinter {
 public:
  struct Options {
    TextOptions text{};
    /// A photo gives only its sheet, flat and on white.
    bool cleans = false;
    /// The pages are for a printer, which takes only JPEG.
    bool isForPrinter = false;
    /// Told once of each original that has gone or changed. The note's own copy stands in for it.
    std::function<void(const Path&)> missed{};
  };

  explicit ScanPrinter(Options options) : options_(std::move(options)) {}

  /// The sheets that are done. The last may wait, since the two pages of a spread share one.
  std::vector<PrintedPage> add(const ShownPage& page);
  std::vector<PrintedPage> finish();

 private:
  /// Whether the page's original is the open file, once it has been opened if need be.
  bool findOriginal(const Photo& photo);
  PrintedPage sheetUnder(const Photo& photo) const;
  /// Whether the text that the original has must give way to the page's.
  bool replacesText(const ShownPage& page, const TrueText& own) const;
  bool liesOnWaitingSheet(const Photo& photo) const;
  PackedPicture cleanedPictureOf(const Photo& photo);

  Options options_;
  /// The last that was asked for; its file is null if it has gone.
  Original asked_;
  std::unique_ptr<PictureFile> file_;
  /// The same file, if it is a PDF that text can be added to.
  std::shared_ptr<QPDF> pdf_;
  std::optional<PrintedPage> waiting_;
  std::shared_ptr<const Photo> waitingPhoto_;
};

}  // namespace olai
