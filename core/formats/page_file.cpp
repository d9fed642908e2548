#include "core/formats/page_file.h"

#include <fmt/core.h>
#include <set>

#include "core/base/base64.h"
#include "core/base/digest.h"
#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/formats/archive.h"
#include "core/formats/inkml.h"
#include "core/formats/word_json.h"
#include "core/formats/xml.h"

namespace olai {
namespace {

constexpr long kDocumentVersion = 3;
constexpr const char* kVersionNote = "olai-version";
constexpr const char* kIdNote = "olai-note";
constexpr const char* kScriptNote = "olai-script";
constexpr const char* kSheetsNote = "olai-sheets";
constexpr const char* kSheetNote = "olai-sheet-";
constexpr const char* kWordNote = "olai-word";

StoredPage storedAs(InkFile file, const Json& paper, const std::string& id) {
  file.hasTime = file.hasPressure = true;
  file.notes = {{kSheetNote + id, dumped(paper)}};
  return sheetIn(inkMlPage(file, id), "the page")->stored().value();
}

/// With `packed`, the readings go there, and each word says which are its own.
InkFile inkWithWords(const NotePage& page, Json* packed) {
  InkFile file = documentHeading(page.script());
  for (const DrawnStroke& stroke : page.strokes()) file.traces.push_back(traceOf(stroke));
  std::vector<std::uint64_t> serials;
  std::vector<SharedWord> words;
  for (const std::vector<SharedWord>& line : page.lines())
    words.insert(words.end(), line.begin(), line.end());
  for (const auto& [id, word] : page.words()) {
    serials.insert(serials.end(), word->serials.begin(), word->serials.end());
    if (word->drawing) words.push_back(word);
  }
  std::sort(serials.begin(), serials.end());
  for (const SharedWord& word : words) {
    Segment segment{"WORD", page.textOf(*word), {}};
    for (const std::uint64_t serial : word->serials) {
      const auto trace =
          static_cast<std::size_t>(std::ranges::lower_bound(serials, serial) - serials.begin());
      segment.ranges.push_back({trace, 0, file.traces[trace].points.size()});
    }
    const std::vector<WordReading>* readings = page.readings(word->id);
    Json state = stateToJson(*word, packed != nullptr ? nullptr : readings, page.script());
    if (packed != nullptr && readings != nullptr) {
      state["packed"] = packed->size();
      packed->push_back(readingsToJson(*readings, page.script()));
    }
    if (packed != nullptr && page.untidyPlaces().empty())
      state["at"] = placementToJson(page.placementOf(word->id));
    segment.notes[kWordNote] = dumped(state);
    file.segments.push_back(std::move(segment));
  }
  file.completeHierarchy();
  return file;
}

/// Returns whether the word knew its place in the text.
bool restoreWord(const Segment& segment, const InkFile& file, const Json& packed,
                 std::set<std::size_t>& used, NotePage& page) {
  Word word;
  for (const TraceRange& range : segment.ranges) {
    if (!used.insert(range.trace).second) throw Error("it shares a stroke with another word");
    word.ink.push_back(file.traces[range.trace].points);
    word.serials.push_back(range.trace);
    word.brushes.push_back(brushOf(file.traces[range.trace]));
  }
  if (word.ink.empty()) throw Error("it has no ink");
  const Json state = parseJson(segment.notes.at(kWordNote));
  auto readings = stateFromJson(state, word, page.script());
  // If another program has dropped the page's annotation, its words are read again.
  if (state.contains("packed") && state.at("packed").is_number_unsigned() && !packed.is_null())
    readings =
        readingsFromJson(packed.at(state.at("packed").get<std::size_t>()), word.ink, page.script());
  const WordId id = page.restore(std::move(word))->id;
  if (readings) page.setReadings(id, std::move(*readings));
  if (state.contains("at")) page.place(id, placementFromJson(state.at("at")));
  return state.contains("at");
}

}  // namespace

bool isSheetId(std::string_view text) {
  return text.starts_with('p') && text.find_first_not_of("0123456789abcdef", 1) == text.npos;
}

Trace traceOf(const DrawnStroke& stroke) {
  const Brush& brush = stroke.brush;
  // Other programs know neither Olai's yellow nor its width.
  if (brush.isHighlighter())
    return {stroke.points, Tool::Highlighter, fmt::format("#{:06x}", brush.rgb()),
            brush.lineWidth()};
  return {stroke.points,
          Tool::Pen,
          brush.colour,
          brush.width,
          0,
          brush.isTraced,
          brush.kind == Brush::Kind::Drawing};
}

Brush brushOf(const Trace& trace) {
  return {trace.tool == Tool::Highlighter ? Brush::Kind::Highlighter
          : trace.isDrawing               ? Brush::Kind::Drawing
                                          : Brush::Kind::Writing,
          trace.colour, std::min(trace.width, kWidestLine), trace.isTraced};
}

InkFile inkFileOf(const NotePage& page) { return inkWithWords(page, nullptr); }

InkFile documentHeading(const Script& script, const std::vector<std::string>& sheetIds,
                        const std::string& noteId) {
  InkFile file;
  file.hasTime = file.hasPressure = true;
  file.hierarchy = {"WORD"};
  file.notes = {{kVersionNote, std::to_string(kDocumentVersion)}, {kScriptNote, script.name()}};
  if (sheetIds.empty()) return file;
  file.notes[kIdNote] = noteId;
  file.notes[kSheetsNote] = join(sheetIds, " ");
  file.notes[kPagesNote] = std::to_string(sheetIds.size());
  return file;
}

bool isOlaiDocument(const InkFile& file) { return file.notes.contains(kVersionNote); }

std::vector<std::string> sheetIdsOf(const InkFile& file, const Path& path) {
  readingJson(utf8Of(path), [&] {
    const auto stated = file.notes.find(kVersionNote);
    requireVersion(
        static_cast<long>(stated != file.notes.end() ? parseIndex(stated->second).value_or(0) : 0),
        kDocumentVersion, "document");
  });
  std::vector<std::string> ids;
  std::set<std::string_view> seen;
  if (const auto listed = file.notes.find(kSheetsNote); listed != file.notes.end()) {
    for (const std::string_view id : split(listed->second, ' '))
      ids.emplace_back(isSheetId(id) && seen.insert(id).second ? id : "");
  }
  ids.resize(file.pageCount());
  return ids;
}

std::string noteIdOf(const InkFile& file) {
  for (const char* note : {kIdNote, kSheetsNote}) {
    const auto found = file.notes.find(note);
    if (found == file.notes.end()) continue;
    std::string id = found->second.substr(0, found->second.find(' '));
    if (isSheetId(id)) return id;
  }
  Digest ink;
  for (const Trace& trace : file.traces) {
    for (const Point& point : trace.points) ink.add(file.valuesOf(point));
  }
  return fmt::format("p{:016x}", ink.value());
}

NotePage pageOf(const InkFile& file, std::size_t number, const std::string& id, const Path& path) {
  Json packed;
  NotePage page = readingJson(utf8Of(path), [&] {
    if (const auto note = file.notes.find(kSheetNote + id); note != file.notes.end()) {
      const Json paper = parseJson(note->second);
      if (paper.contains("readings"))
        packed = parseJson(gunzip(fromBase64(paper.at("readings").get<std::string>())));
      return paperFromJson(paper);
    }
    return NotePage(
        Script::named(file.notes.contains(kScriptNote) ? file.notes.at(kScriptNote) : ""));
  });
  const auto isHere = [&](std::size_t trace) { return file.traces[trace].page == number; };
  std::set<std::size_t> used;
  bool hasLines = true;
  for (const Segment& segment : file.segments) {
    if (!segment.notes.contains(kWordNote) ||
        !std::ranges::all_of(segment.ranges, isHere, &TraceRange::trace))
      continue;
    readingJson(fmt::format("{}: word {}", utf8Of(path), page.words().size() + 1),
                [&] { hasLines &= restoreWord(segment, file, packed, used, page); });
  }
  hasLines ? page.markUnreadLines() : page.arrange();
  // Strokes that another program added, or that were imported, belong to no word yet.
  Drawing added;
  for (std::size_t i = 0; i < file.traces.size(); ++i) {
    const Trace& trace = file.traces[i];
    if (isHere(i) && !used.contains(i) &&
        (trace.tool == Tool::Pen || trace.tool == Tool::Highlighter))
      added.push_back({trace.points, brushOf(trace)});
  }
  if (!added.empty()) addInk(page, added);
  return page;
}

StoredPage storedPageOf(const NotePage& page, const std::string& id) {
  Json packed = Json::array();
  InkFile file = inkWithWords(page, &packed);
  Json paper = paperToJson(page);
  if (!packed.empty()) paper["readings"] = toBase64(gzip(dumped(packed)));
  return storedAs(std::move(file), paper, id);
}

StoredPage storedPageOf(const NotePage& blank, const Drawing& strokes, const std::string& id) {
  InkFile file;
  for (const DrawnStroke& stroke : strokes) file.traces.push_back(traceOf(stroke));
  Json paper = paperToJson(blank);
  paper["read"] = strokes.empty();
  return storedAs(std::move(file), paper, id);
}

SharedSheet sheetIn(std::string text, const Path& path) {
  const std::string opening = std::string("<annotation type=\"") + kSheetNote;
  const std::size_t end = text.find('"', opening.size());
  if (!text.starts_with(opening) || end == text.npos || text.find(kInkMlPageMark) == text.npos ||
      !isSheetId(text.substr(opening.size(), end - opening.size())))
    throw Error(path, "a page is damaged");
  const std::string id(text.substr(opening.size(), end - opening.size()));
  const auto parse = [id, path](std::string_view own) {
    const std::string whole =
        inkMlOpening(documentHeading(tamil())).append(own).append(kInkMlClosing);
    InkFile file = parseInkMl(XmlFile(whole, path));
    for (Trace& trace : file.traces) trace.page = 0;
    return pageOf(file, 0, id, path);
  };
  // The page's JSON starts with these two.
  constexpr std::size_t kFlagBytes = 32;
  const std::string flags = text.substr(end, kFlagBytes);
  return std::make_shared<Sheet>(
      StoredPage{Stash(std::move(text)), parse, flags.starts_with(R"(">{"read":true)"),
                 flags.find(R"(,"special":true)") != flags.npos},
      id);
}

StoredPage ensureStored(const Sheet& sheet) {
  if (!sheet.stored()) sheet.keep(storedPageOf(*sheet.page(), sheet.id()));
  return sheet.stored().value();
}

}  // namespace olai
