#pragma once

#include <optional>

#include "core/base/files.h"
#include "core/pdf/pdf_objects.h"
#include "core/pdf/printed_page.h"

namespace olai {

/// What is to be added to a page of another PDF.
struct Graft {
  PrintedPage::Original original;
  /// Of the sheet that the commands draw on.
  Point size;
  /// Deflated. Empty if the page stays just as it is.
  std::optional<Stash> commands{};
  /// They draw ink, which must lie over the page.
  bool shows = false;
};

/// Quietly, and mending what viewers mend. Throws Error.
std::unique_ptr<QPDF> openForGrafting(const Path& path);

/// Whether an earlier reading has left text on it that is drawn unseen.
bool hasHiddenText(const PdfObject& page);

/// Leaves the page's own content, pictures and annotations as they are. `resources` are those that
/// the commands use.
void addGraft(QPDF& pdf, PdfObject page, const Graft& graft, const PdfObject& resources);

}  // namespace olai
