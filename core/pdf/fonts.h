#pragma once

#include <map>

#include "core/pdf/printed_page.h"
#include "core/script/script.h"

namespace olai {

/// Shapes text with the fonts that are installed. Throws Error if none has a letter's script.
class Fonts {
 public:
  Fonts();
  ~Fonts();

  /// In ems, from the origin.
  struct Shaped {
    std::vector<PrintedPage::Letter> letters;
    double width = 0;
  };
  Shaped shape(const std::string& text, const Script& script, bool bold);

  /// A TrueType font whose glyph 1 is blank.
  std::string blankFont();

 private:
  struct Face;
  struct Library;
  Face& faceWith(char32_t point, const Script& script, bool bold);

  std::unique_ptr<Library> library_;
};

}  // namespace olai
