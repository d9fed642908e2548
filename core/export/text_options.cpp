#include "core/export/text_options.h"

#include "core/script/transliterate.h"

namespace olai {

const std::map<std::string, TextFormat>& textFormatNames() {
  static const std::map<std::string, TextFormat> names{
      {"txt", TextFormat::Plain},   {"html", TextFormat::Html}, {"odt", TextFormat::Odt},
      {"md", TextFormat::Markdown}, {"docx", TextFormat::Docx}, {"csv", TextFormat::Csv},
      {"json", TextFormat::Json}};
  return names;
}

std::string spelt(const std::string& text, const Script& /*script*/, const TextOptions& options) {
  std::string result = text;
  const std::string_view old = "ஸ்ரீ";
  for (std::size_t at = 0; options.shriWithSha && (at = result.find(old, at)) != result.npos;) {
    result.replace(at, old.size(), "ஶ்ரீ");
  }
  return options.transliterate ? toIso15919(result) : result;
}

}  // namespace olai
