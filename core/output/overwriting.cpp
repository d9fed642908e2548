#include "core/output/overwriting.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/unipen.h"
#include "core/ink/ink_hash.h"
#include "core/pdf/own_pdf.h"
#include "core/picture/picture_file.h"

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

bool isPlainAndReplaceable(const Path& path, const Replacement& replacement) {
  std::optional<InkFile> file = plainInkIn(path);
  if (!file) return false;
  if (!replacement.maker.empty() && file->notes[kMadeByNote] == replacement.maker) return true;
  if (!replacement.keptInk) return false;
  std::set<std::uint64_t> kept;
  for (const Stroke& stroke : replacement.keptInk()) kept.insert(hashOf(stroke));
  return std::ranges::all_of(
      file->traces, [&](const Trace& trace) { return kept.contains(hashOf(trace.points)); });
}

/// Whether it is that maker's note of photos, which no window has read or written in since.
bool isUnopenedNoteOf(const Path& path, const std::string& maker) try {
  const auto isAsTraced = [](const auto& entry) {
    const Word& word = *entry.second;
    return word.loose && !word.isHeld() && std::ranges::all_of(word.brushes, &Brush::isTraced);
  };
  std::size_t number = 0;
  bool isUnopened = true;
  const auto look = [&](const SharedSheet& sheet) {
    isUnopened = isUnopened && sheet->id() == pageIdFrom(maker, number++);
    if (!isUnopened) return;
    const NotePage page = sheet->copy();
    isUnopened = page.photo() && std::ranges::all_of(page.words(), isAsTraced);
  };
  return !maker.empty() && forEachUntouchedSheet(path, look) && isUnopened;
} catch (const Error&) {
  return false;
}

}  // namespace

Loss lossFromWriting(const Path& path, const Replacement& replacement) {
  std::error_code absent;
  if (!std::filesystem::is_regular_file(path, absent)) return Loss::None;
  if (std::ranges::any_of(replacement.sources, [&](const Path& source) {
        return std::filesystem::equivalent(source, path, absent);
      }))
    return Loss::Source;
  // By its name too, since a picture that Olai cannot open is still a picture.
  if (isPictureFile(path) ||
      (hasPictureExtension(path) && std::filesystem::file_size(path, absent) > 0))
    return isOlaisPdf(path) || isSealedCopyOf(path, replacement.sources) ? Loss::None
                                                                         : Loss::Picture;
  return holdsHandwriting(path) && !isUnopenedNoteOf(path, replacement.maker) &&
                 !isPlainAndReplaceable(path, replacement)
             ? Loss::Ink
             : Loss::None;
}

std::string makerOf(const std::string& command, const std::vector<Path>& inputs) {
  std::uint64_t hash = 0;
  for (const Path& input : inputs) {
    std::error_code unknown;
    for (const char byte : utf8Of(std::filesystem::weakly_canonical(
                               std::filesystem::absolute(input, unknown), unknown)) +
                               '\n')
      hash = mixHash(hash, static_cast<unsigned char>(byte));
  }
  return command + "-" + std::to_string(hash);
}

std::string pageIdFrom(const std::string& maker, std::size_t number) {
  return fmt::format("p{:016x}", Digest(maker + " " + std::to_string(number)).value());
}

}  // namespace olai
