#pragma once

#include "core/base/saving.h"
#include "core/pdf/printed_page.h"

namespace olai {

/// Writes pages as a PDF whose text copies out as it was given. Letters are drawn as shapes, and
/// the text lies over them unseen. A page is kept only in its packed form. If the pages lie on all
/// those of one PDF, in their order, the result is that very document with the text added.
class PdfWriter {
 public:
  PdfWriter();
  ~PdfWriter();

  void add(const PrintedPage& page);
  void add(const std::vector<PrintedPage>& pages);
  /// `language` is a tag such as "ta". With no page added, it has a blank one.
  void finish(const std::string& language, const ByteSink& sink) &&;
  std::string finish(const std::string& language) &&;

 private:
  class Builder;
  std::unique_ptr<Builder> builder_;
};

}  // namespace olai
