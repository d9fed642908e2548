#include "core/formats/document_file.h"

#include <fmt/core.h>
#include <fstream>

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/saving.h"
#include "core/base/text.h"
#include "core/formats/erasures.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/formats/xml.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// A comment before the closing tag: the digest of all before it, then the lengths of the opening
/// and of each page.
constexpr std::string_view kContentsStart = "<!-- olai-contents ";
constexpr std::string_view kContentsEnd = " -->\n";
/// Before the digest, unless that is version 2's.
constexpr std::string_view kNewDigestMark = "xxh3:";
constexpr std::size_t kBlockBytes = std::size_t{1} << 20;
/// In letter heights: the widest and tallest that an imported page becomes.
constexpr double kLargestImport = 1000;
constexpr double kThinnestImportedLine = 1.5;

std::string bytesAt(std::istream& file, std::size_t place, std::size_t count) {
  std::string bytes(count, '\0');
  file.seekg(static_cast<std::streamoff>(place)).read(bytes.data(), std::ssize(bytes));
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  return bytes;
}

struct Contents {
  Indices lengths;
  std::uint64_t fileDigest;
};

/// Of the whole file, if that of its first `size` bytes is as stated. `rest` follows them.
template <typename Kind>
std::optional<std::uint64_t> provenDigest(std::istream& file, std::size_t size,
                                          std::string_view stated, std::string_view rest) {
  Kind digest;
  for (std::size_t at = 0; at < size; at += kBlockBytes)
    digest.add(bytesAt(file, at, std::min(kBlockBytes, size - at)));
  if (stated != std::to_string(digest.value())) return std::nullopt;
  digest.add(rest);
  return digest.value();
}

/// Empty unless the file ends with a table of contents that is true of it.
std::optional<Contents> contentsOf(std::istream& file) {
  const auto size = static_cast<std::size_t>(file.seekg(0, std::ios::end).tellg());
  if (!file) return std::nullopt;
  const std::string tail =
      bytesAt(file, size - std::min(size, kBlockBytes), std::min(size, kBlockBytes));
  const std::string ending = std::string(kContentsEnd).append(kInkMlClosing);
  const std::size_t start = tail.ends_with(ending) ? tail.rfind(kContentsStart) : tail.npos;
  if (start == tail.npos || start + kContentsStart.size() + ending.size() > tail.size())
    return std::nullopt;
  std::string_view numbers = std::string_view(tail).substr(start + kContentsStart.size());
  numbers.remove_suffix(ending.size());
  std::size_t left = size - (tail.size() - start);
  const std::string_view stated = takeToken(numbers);
  const std::string_view rest = std::string_view(tail).substr(start);
  const std::optional<std::uint64_t> digest =
      stated.starts_with(kNewDigestMark)
          ? provenDigest<Digest>(file, left, stated.substr(kNewDigestMark.size()), rest)
          : provenDigest<OldDigest>(file, left, stated, rest);
  if (!digest) return std::nullopt;
  Contents contents{{}, *digest};
  for (std::optional<std::size_t> length;
       (length = parseIndex(takeToken(numbers))) && *length <= std::min(left, limits::kFileBytes);
       left -= *length)
    contents.lengths.push_back(*length);
  return left == 0 && contents.lengths.size() > 1 ? std::optional(std::move(contents))
                                                  : std::nullopt;
}

/// Labelled sets draw every sample in the same place, so each gets a line of its own.
Drawing stackedSamplesOf(const std::vector<Sample>& samples, double height) {
  Drawing strokes;
  double top = height;
  for (const Sample& sample : samples) {
    if (sample.ink.empty()) continue;
    const Box box = boundsOf(sample.ink);
    const double scale = height / std::max(placeOf(sample.ink).unit, box.extent() / kLargestImport);
    for (Stroke& stroke :
         transformed(sample.ink, scale, scale, height - box.left * scale, top - box.top * scale))
      strokes.push_back({std::move(stroke)});
    top += box.height() * scale + 2 * height;
  }
  return strokes;
}

void scaleToLetters(Drawing& page, double height) {
  Ink writing;
  Box box;
  for (const DrawnStroke& stroke : page) {
    box.add(boundsOf(stroke.points));
    if (stroke.brush.kind == Brush::Kind::Writing) writing.push_back(stroke.points);
  }
  const double scale =
      writing.empty() ? 1 : height / std::max(placeOf(writing).unit, box.extent() / kLargestImport);
  // Further digits would only swell the file.
  const auto placed = [&](double offset) {
    return std::round((height + offset * scale) * 100) / 100;
  };
  for (auto& [points, brush] : page) {
    for (Point& point : points)
      std::tie(point.x, point.y) = std::pair(placed(point.x - box.left), placed(point.y - box.top));
    if (brush.width > 0)
      brush.width =
          std::clamp(std::round(brush.width * scale * 10) / 10, kThinnestImportedLine, kWidestLine);
  }
}

}  // namespace

FileWatch saveDocument(const NoteSnapshot& note, const Path& path) {
  std::vector<std::string> ids;
  for (const SharedSheet& sheet : note.sheets) ids.push_back(sheet->id());
  if (ids.size() > limits::kPages)
    throw Error(path, fmt::format("the note has more pages than the limit of {}", limits::kPages));
  Digest digest;
  writeStreamAtomically(path, [&](const ByteSink& sink) {
    std::string lengths;
    const auto add = [&](const std::string& part) {
      if (part.size() > limits::kFileBytes)
        throw Error(path, fmt::format("one page would pass the limit of {} MiB; move some of its "
                                      "ink to another",
                                      limits::kFileBytes >> 20));
      sink(part);
      digest.add(part);
      lengths += " " + std::to_string(part.size());
    };
    add(inkMlOpening(documentHeading(*note.script, ids, note.id)));
    for (std::size_t number = 0; number < ids.size(); ++number) {
      std::string text = ensureStored(*note.sheets[number]).text.bytes();
      const std::size_t mark = text.find(kInkMlPageMark) + kInkMlPageMark.size();
      add(text.replace(mark, text.find('<', mark) - mark, std::to_string(number)));
    }
    add(fmt::format("{}{}{}{}{}{}", kContentsStart, kNewDigestMark, digest.value(), lengths,
                    kContentsEnd, kInkMlClosing));
  });
  return {path, digest.value()};
}

InkFile inkFileOf(const Notebook::Sheets& sheets) {
  InkFile all = inkFileOf(sheets.front()->copy());
  for (std::size_t number = 1; number < sheets.size(); ++number)
    appendPages(all, inkFileOf(sheets[number]->copy()));
  return all;
}

std::optional<UntouchedNote> forEachUntouchedSheet(std::istream& file, const Path& path,
                                                   const std::function<void(SharedSheet)>& use) {
  const std::optional<Contents> contents = contentsOf(file);
  if (!contents) return std::nullopt;
  std::size_t place = contents->lengths.front();
  const std::string opening = bytesAt(file, 0, place).append(kInkMlClosing);
  const InkFile heading = parseInkMl(XmlFile(opening, path));
  const std::vector<std::string> ids = sheetIdsOf(heading, path);
  if (ids.size() + 1 != contents->lengths.size()) return std::nullopt;
  for (std::size_t page = 0; page < ids.size(); place += contents->lengths[++page]) {
    SharedSheet sheet = sheetIn(bytesAt(file, place, contents->lengths[page + 1]), path);
    if (sheet->id() != ids[page] || !file) throw Error(path, "a page is damaged");
    use(std::move(sheet));
  }
  return UntouchedNote{noteIdOf(heading), {path, contents->fileDigest}};
}

std::optional<UntouchedNote> forEachUntouchedSheet(const Path& path,
                                                   const std::function<void(SharedSheet)>& use) {
  // Anything else can be read only once.
  if (std::error_code unknown; !std::filesystem::is_regular_file(path, unknown))
    return std::nullopt;
  std::ifstream file(path, std::ios::binary);
  return forEachUntouchedSheet(file, path, use);
}

Notebook::Sheets sheetsOf(const InkFile& file, const Path& path) {
  Notebook::Sheets sheets;
  for (const std::string& id : sheetIdsOf(file, path))
    sheets.push_back(std::make_shared<Sheet>(pageOf(file, sheets.size(), id, path), id));
  return sheets;
}

LoadedNote loadNote(const Path& path) {
  Notebook::Sheets sheets;
  if (const auto note = forEachUntouchedSheet(
          path, [&](SharedSheet sheet) { sheets.push_back(std::move(sheet)); }))
    return {note->id, std::move(sheets)};
  const InkFile file = readInk(path);
  if (!isOlaiDocument(file)) throw Error(path, "this is no document of Olai's");
  return {noteIdOf(file), sheetsOf(file, path)};
}

Drawing visibleStrokesOn(const PagedFile& file, std::size_t page) {
  Drawing strokes;
  for (const TraceRange& range : file.shownOn(page))
    strokes.push_back({file.pointsOf(range), brushOf(file.file().traces[range.trace])});
  return strokes;
}

SharedSheet importedSheet(Drawing strokes, const Script& script, double height,
                          const std::string& id) {
  if (height > 0) scaleToLetters(strokes, height);
  return std::make_shared<Sheet>(storedPageOf(NotePage(script), strokes, id), id);
}

SharedSheet importedSheet(const std::vector<Sample>& samples, const Script& script, double height,
                          const std::string& id) {
  return importedSheet(stackedSamplesOf(samples, height), script, 0, id);
}

Notebook::Sheets importedSheets(const InkFile& file, const Script& script, double height) {
  if (isReadBySegment(file) && height > 0)
    return {importedSheet(samplesOf(file), script, height, Sheet::newId())};
  Notebook::Sheets sheets;
  for (const PagedFile pages(file); sheets.size() < pages.count();)
    sheets.push_back(
        importedSheet(visibleStrokesOn(pages, sheets.size()), script, height, Sheet::newId()));
  return sheets;
}

}  // namespace olai
