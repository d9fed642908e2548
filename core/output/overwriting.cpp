#include "core/output/overwriting.h"

#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/unipen.h"
#include "core/ink/ink_hash.h"

namespace olai {

namespace {

/// Empty unless the file is byte for byte what Olai would write for its ink, and is no document.
std::optional<InkFile> plainInkIn(const Path& path) {
  try {
    const std::string bytes = readFile(path);
    InkFile file = parseInk(bytes, path);
    if (!isOlaiDocument(file) &&
        bytes == (file.format == InkFormat::Unipen ? writeUnipen(file) : writeInkMl(file)))
      return file;
    return std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

bool holdsHandwriting(const Path& path) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(path, unknown) ||
      std::filesystem::file_size(path, unknown) == 0)
    return false;
  try {
    const std::string text = decodeText(readFile(path));
    if (text.starts_with("\x1f\x8b") || text.starts_with("PK\x03\x04")) {
      readInk(path);
      return true;
    }
    const std::string_view start = trim(text);
    const auto has = [&](std::string_view mark) { return text.find(mark) != text.npos; };
    if (start.starts_with('<'))
      return has("<ink") || has(":ink") || has("<xournal") || has("<MrWriter");
    if (start.starts_with('{')) return has("\"olai-profile\":") || has("\"olai-journal\":");
    return ("\n" + asciiLower(text)).find("\n.pen_down") != text.npos || has(".PEN_DOWN");
  } catch (const Error&) {
    return hasInkExtension(path);
  }
}

std::string makerOf(const std::string& command, const std::vector<Path>& inputs) {
  std::uint64_t hash = 0;
  for (const Path& input : inputs) {
    std::error_code unknown;
    for (const char byte :
         std::filesystem::weakly_canonical(std::filesystem::absolute(input, unknown), unknown)
                 .string() +
             '\n')
      hash = mixHash(hash, static_cast<unsigned char>(byte));
  }
  return command + "-" + std::to_string(hash);
}

bool isMadeBy(const Path& path, const std::string& maker) {
  std::optional<InkFile> file = plainInkIn(path);
  return file && file->notes[kMadeByNote] == maker;
}

bool holdsOnly(const Path& path, const Ink& ink) {
  const std::optional<InkFile> file = plainInkIn(path);
  std::set<std::uint64_t> strokes;
  for (const Stroke& stroke : ink) strokes.insert(hashOf(stroke));
  return file && std::ranges::all_of(file->traces, [&](const Trace& trace) {
           return strokes.contains(hashOf(trace.points));
         });
}

}  // namespace olai
