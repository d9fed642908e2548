#pragma once

#include "core/pdf/printed_page.h"

namespace olai {

/// Writes pages as a PDF whose text copies out as it was given. Letters are drawn as shapes, and
/// the text lies over them unseen, in a blank font whose codes stand for its characters in order.
/// A page is kept only in its packed form.
class PdfWriter {
 public:
  PdfWriter();
  ~PdfWriter();

  void add(const PrintedPage& page);
  void add(const std::vector<PrintedPage>& pages);
  /// `language` is a tag such as "ta". With no page added, it has a blank one.
  std::string finish(const std::string& language) &&;

 private:
  class Builder;
  std::unique_ptr<Builder> builder_;
};

}  // namespace olai
