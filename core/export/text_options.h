#pragma once

#include <map>
#include <string>

#include "core/script/script.h"

namespace olai {

enum class TextFormat { Plain, Html, Odt, Csv, Json, Markdown, Docx };

/// By the usual extension, without its dot.
const std::map<std::string, TextFormat>& textFormatNames();

struct TextOptions {
  /// Latin letters by ISO 15919.
  bool transliterate = false;
  /// ஶ்ரீ, as Unicode now recommends, for ஸ்ரீ, which more fonts join.
  bool shriWithSha = false;
  /// How many readings of each word CSV and JSON list.
  std::size_t candidates = 5;
  /// All but CSV and JSON run the lines of a paragraph together.
  bool joinLines = false;
};

/// The text as the options ask for it.
std::string spelt(const std::string& text, const Script& script, const TextOptions& options);

}  // namespace olai
