#include "core/formats/document_file.h"

#include <fmt/core.h>
#include <deque>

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

/// Labelled sets draw every sample in the same place, so each gets a line of its own.
Drawing stackedSamplesOf(const InkFile& file, double height) {
  Drawing strokes;
  double top = height;
  for (const Sample& sample : samplesOf(file)) {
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
    const std::string_view text = ensureStored(*notebook.sheets()[number]).text;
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
  Digest digest;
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

Notebook::Sheets untouchedSheetsIn(const std::shared_ptr<const std::string>& bytes,
                                   const Path& path) {
  const std::string_view text = *bytes;
  const std::string ending = std::string(kContentsEnd).append(kInkMlClosing);
  const std::size_t contents = text.ends_with(ending) ? text.rfind(kContentsStart) : text.npos;
  if (contents == text.npos || contents + kContentsStart.size() + ending.size() > text.size())
    return {};
  std::string_view numbers = text.substr(contents + kContentsStart.size());
  numbers.remove_suffix(ending.size());
  std::string_view rest = text.substr(0, contents);
  if (takeToken(numbers) != std::to_string(Digest(rest).value())) return {};
  const auto next = [&] {
    const std::string_view part =
        rest.substr(0, parseIndex(takeToken(numbers)).value_or(rest.size()));
    rest.remove_prefix(part.size());
    return part;
  };
  const std::string opening = std::string(next()).append(kInkMlClosing);
  Notebook::Sheets sheets;
  for (const std::string& id : sheetIdsOf(readInkMl(XmlFile(opening, path)), path)) {
    if (sheets.emplace_back(std::make_shared<Sheet>(sheetIn(bytes, next(), path)))->id() != id)
      return {};
  }
  return rest.empty() ? sheets : Notebook::Sheets();
}

Notebook::Sheets sheetsOf(const InkFile& file, const Path& path) {
  Notebook::Sheets sheets;
  for (const std::string& id : sheetIdsOf(file, path))
    sheets.push_back(std::make_shared<Sheet>(pageOf(file, sheets.size(), id, path), id));
  return sheets;
}

Notebook::Sheets readSheets(const Path& path) {
  const auto bytes = std::make_shared<const std::string>(readFile(path));
  if (Notebook::Sheets sheets = untouchedSheetsIn(bytes, path); !sheets.empty()) return sheets;
  const InkFile file = parseInk(*bytes, path);
  if (!isOlaiDocument(file)) throw Error(path, "this is no document of Olai's");
  return sheetsOf(file, path);
}

Drawing visibleStrokesOn(const PagedFile& file, std::size_t page) {
  Drawing strokes;
  for (const TraceRange& range : file.shownOn(page))
    strokes.push_back({file.pointsOf(range), brushOf(file.file().traces[range.trace])});
  return strokes;
}

Notebook::Sheets importedSheets(const InkFile& file, const Script& script, double height) {
  const bool stacks = isReadBySegment(file) && height > 0;
  Notebook::Sheets sheets;
  const PagedFile pages(file);
  while (sheets.size() < (stacks ? 1 : pages.count())) {
    Drawing strokes =
        stacks ? stackedSamplesOf(file, height) : visibleStrokesOn(pages, sheets.size());
    if (!stacks && height > 0) scaleToLetters(strokes, height);
    const std::string id = Sheet::newId();
    sheets.push_back(std::make_shared<Sheet>(storedPageOf(Document(script), strokes, id), id));
  }
  return sheets;
}

}  // namespace olai
