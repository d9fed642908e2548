#pragma once

#include <memory>
#include <optional>

#include "core/base/files.h"

namespace olai {

struct FontFile {
  std::string family;
  Path file;
  /// Upright, and of the usual weight and width.
  bool isRegular = false;
};

/// The outline fonts that are installed, as fontconfig knows them. Not thread-safe.
class SystemFonts {
 public:
  SystemFonts();
  ~SystemFonts();

  /// The TrueType font that comes nearest to that family and has the letter, if any has it.
  std::optional<FontFile> nearest(const std::string& family, bool bold, char32_t letter) const;
  /// Those that cover the language of that tag, in the order of their files' names.
  std::vector<FontFile> covering(const std::string& language) const;

 private:
  struct Catalogue;
  std::unique_ptr<Catalogue> catalogue_;
};

}  // namespace olai
