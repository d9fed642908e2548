#include "core/formats/hp_labs.h"

#include "core/base/text.h"
#include "core/script/script.h"

namespace olai {
namespace {

/// The set's numbering, which follows the script's own order of consonants.
std::vector<std::string> hpLabsClasses() {
  std::vector<std::string> classes{"அ", "ஆ", "இ", "ஈ", "உ", "ஊ", "எ", "ஏ", "ஐ", "ஒ", "ஓ", "ஃ"};
  constexpr std::size_t kNative = 18;
  constexpr std::size_t kAll = 23;
  const auto addRow = [&](const char* sign, std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) classes.push_back(tamil().palette()[1][i] + sign);
  };
  for (const char* sign : {"", "ி", "ீ"}) addRow(sign, 0, kAll);
  for (const char* sign : {"ு", "ூ"}) addRow(sign, 0, kNative);
  classes.insert(classes.end(), {"ா", "ெ", "ே", "ை", "ஸ்ரீ"});
  for (const char* sign : {"ு", "ூ"}) addRow(sign, kNative, kAll);
  addRow("்", 0, kAll);
  classes.emplace_back("ஔ");
  return classes;
}

}  // namespace

std::optional<std::string> hpLabsLabel(const Path& path) {
  static const std::vector<std::string> classes = hpLabsClasses();
  const std::string stem = asciiLower(utf8Of(path.stem()));
  const std::vector<std::string_view> parts = split(stem, 't');
  if (extensionOf(path) != ".txt" || parts.size() != 2 || parts[0].size() < 3 ||
      !parseIndex(parts[1]))
    return std::nullopt;
  const std::size_t number = parseIndex(parts[0]).value_or(classes.size());
  if (number >= classes.size()) return std::nullopt;
  return classes[number];
}

}  // namespace olai
