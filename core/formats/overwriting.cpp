#include "core/formats/overwriting.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/unipen.h"

namespace olai {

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

bool isConvertedCopy(const Path& path) {
  try {
    const std::string bytes = readFile(path);
    const InkFile file = parseInk(bytes, path);
    return !isOlaiDocument(file) &&
           bytes == (file.format == InkFormat::Unipen ? writeUnipen(file) : writeInkMl(file));
  } catch (const Error&) {
    return false;
  }
}

}  // namespace olai
