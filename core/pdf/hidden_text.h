#pragma once

#include <map>

#include "core/pdf/fonts.h"
#include "core/pdf/pdf_objects.h"

namespace olai {

/// Text that does not show, in a blank font whose codes stand for its characters in order.
class HiddenText {
 public:
  HiddenText();

  /// They call the font /Text.
  std::string commandsFor(const PrintedPage& page);
  /// Makes the font of `font`, an empty dictionary of that PDF, once all the text has been given.
  void describe(QPDF& pdf, PdfObject font);

 private:
  std::size_t codeOf(const std::u32string& unit);
  std::string unicodeMap() const;

  Fonts fonts_;
  /// Of every code, in ems. Some readers drop or move a mark that has no width, and some go by the
  /// blank glyph's own.
  double codeWidth_;
  std::map<std::u32string, std::size_t> codes_;
};

}  // namespace olai
