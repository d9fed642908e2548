#include "core/formats/document_file.h"

#include <fmt/core.h>
#include <deque>
#include <fstream>

#include "core/base/error.h"
#include "core/base/limits.h"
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

/// Empty unless the file ends with a table of contents that is true of it.
std::optional<Contents> contentsOf(std::istream& file) {
  constexpr std::size_t kBlock = std::size_t{1} << 20;
  const auto size = static_cast<std::size_t>(file.seekg(0, std::ios::end).tellg());
  if (!file || size > limits::kFileBytes) return std::nullopt;
  const std::string tail = bytesAt(file, size - std::min(size, kBlock), std::min(size, kBlock));
  const std::string ending = std::string(kContentsEnd).append(kInkMlClosing);
  const std::size_t start = tail.ends_with(ending) ? tail.rfind(kContentsStart) : tail.npos;
  if (start == tail.npos || start + kContentsStart.size() + ending.size() > tail.size())
    return std::nullopt;
  std::string_view numbers = std::string_view(tail).substr(start + kContentsStart.size());
  numbers.remove_suffix(ending.size());
  std::size_t left = size - (tail.size() - start);
  OldDigest digest;
  for (std::size_t at = 0; at < left; at += kBlock)
    digest.add(bytesAt(file, at, std::min(kBlock, left - at)));
  if (takeToken(numbers) != std::to_string(digest.value())) return std::nullopt;
  digest.add(std::string_view(tail).substr(start));
  Contents contents{{}, digest.value()};
  for (std::optional<std::size_t> length;
       (length = parseIndex(takeToken(numbers))) && *length <= left; left -= *length)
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

FileWatch saveDocument(const Notebook& notebook, const Path& path) {
  std::vector<std::string> ids;
  for (const SharedSheet& sheet : notebook.sheets()) ids.push_back(sheet->id());
  std::deque<std::string> made{inkMlOpening(documentHeading(notebook.page().script(), ids))};
  std::vector<std::string_view> pieces{made.front()};
  std::string lengths = std::to_string(made.front().size());
  std::size_t size = 0;
  for (std::size_t number = 0; number < ids.size(); ++number) {
    const std::string_view text = *ensureStored(*notebook.sheets()[number]).text;
    const std::size_t mark = text.find(kInkMlPageMark) + kInkMlPageMark.size();
    const std::string_view rest = text.substr(std::min(text.find('<', mark), text.size()));
    pieces.insert(pieces.end(),
                  {text.substr(0, mark), made.emplace_back(std::to_string(number)), rest});
    lengths += " " + std::to_string(mark + made.back().size() + rest.size());
    size += text.size();
  }
  constexpr std::size_t kRoomForTheRest = std::size_t{4} << 20;
  if (size + kRoomForTheRest > limits::kFileBytes)
    throw Error(
        path,
        fmt::format("the note would pass the limit of {} MiB; move some pages to another note",
                    limits::kFileBytes >> 20));
  OldDigest digest;
  for (const std::string_view piece : pieces) digest.add(piece);
  pieces.push_back(made.emplace_back(fmt::format("{}{} {}{}{}", kContentsStart, digest.value(),
                                                 lengths, kContentsEnd, kInkMlClosing)));
  digest.add(pieces.back());
  writePiecesAtomically(path, pieces);
  return {path, digest.value()};
}

InkFile inkFileOf(const Notebook::Sheets& sheets) {
  InkFile all = inkFileOf(sheets.front()->copy());
  for (std::size_t number = 1; number < sheets.size(); ++number)
    appendPages(all, inkFileOf(sheets[number]->copy()));
  return all;
}

std::optional<std::uint64_t> forEachUntouchedSheet(std::istream& file, const Path& path,
                                                   const std::function<void(SharedSheet)>& use) {
  const std::optional<Contents> contents = contentsOf(file);
  if (!contents) return std::nullopt;
  std::size_t place = contents->lengths.front();
  const std::string opening = bytesAt(file, 0, place).append(kInkMlClosing);
  const std::vector<std::string> ids = sheetIdsOf(parseInkMl(XmlFile(opening, path)), path);
  if (ids.size() + 1 != contents->lengths.size()) return std::nullopt;
  for (std::size_t page = 0; page < ids.size(); place += contents->lengths[++page]) {
    auto sheet =
        std::make_shared<Sheet>(sheetIn(bytesAt(file, place, contents->lengths[page + 1]), path));
    if (sheet->id() != ids[page] || !file) throw Error(path, "a page is damaged");
    use(std::move(sheet));
  }
  return contents->fileDigest;
}

std::optional<std::uint64_t> forEachUntouchedSheet(const Path& path,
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

Notebook::Sheets loadSheets(const Path& path) {
  Notebook::Sheets sheets;
  if (forEachUntouchedSheet(path, [&](SharedSheet sheet) { sheets.push_back(std::move(sheet)); }))
    return sheets;
  const InkFile file = readInk(path);
  if (!isOlaiDocument(file)) throw Error(path, "this is no document of Olai's");
  return sheetsOf(file, path);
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
