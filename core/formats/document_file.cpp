#include "core/formats/document_file.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/formats/inkml.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

constexpr long kDocumentVersion = 1;
constexpr const char* kVersionNote = "olai-version";
constexpr const char* kScriptNote = "olai-script";
constexpr const char* kWordNote = "olai-word";

/// Labelled sets draw every sample in the same place, so each gets a line of its own.
std::vector<Ink> sheetsOf(const InkFile& file) {
  if (file.format != InkFormat::Unipen || file.segments.empty()) return file.writing();
  std::vector<Ink> sheets;
  for (Sample& sample : samplesOf(file)) sheets.push_back(std::move(sample.ink));
  return sheets;
}

}  // namespace

InkFile inkFileOf(const Document& document) {
  InkFile file;
  file.hasTime = file.hasPressure = true;
  file.notes = {{kVersionNote, std::to_string(kDocumentVersion)},
                {kScriptNote, document.script().name()}};
  const std::vector<TraceRange> ranges = file.add(document.ink());
  std::vector<std::uint64_t> serials;
  std::vector<SharedWord> words;
  for (const std::vector<SharedWord>& line : document.lines())
    words.insert(words.end(), line.begin(), line.end());
  for (const auto& [id, word] : document.words()) {
    serials.insert(serials.end(), word->serials.begin(), word->serials.end());
    if (word->drawing) words.push_back(word);
  }
  std::sort(serials.begin(), serials.end());
  for (const SharedWord& word : words) {
    Segment segment{"WORD", document.textOf(*word), {}};
    for (const std::uint64_t serial : word->serials)
      segment.ranges.push_back(
          ranges[std::lower_bound(serials.begin(), serials.end(), serial) - serials.begin()]);
    segment.notes[kWordNote] =
        dumped(stateToJson(*word, document.readings(word->id), document.script()));
    file.segments.push_back(std::move(segment));
  }
  file.completeHierarchy();
  return file;
}

FileWatch saveDocument(const Document& document, const Path& path) {
  const std::string bytes = writeInkMl(inkFileOf(document));
  writeFileAtomically(path, bytes);
  return {path, bytes};
}

bool isOlaiDocument(const InkFile& file) { return file.notes.contains(kVersionNote); }

Document documentOf(const InkFile& file, const Path& path) {
  Document document(*readingJson(path, [&] {
    const std::size_t version = parseIndex(file.notes.at(kVersionNote)).value_or(0);
    requireVersion(static_cast<long>(version), kDocumentVersion, "document");
    return &Script::named(file.notes.contains(kScriptNote) ? file.notes.at(kScriptNote) : "");
  }));
  std::vector<bool> used(file.traces.size());
  for (const Segment& segment : file.segments) {
    if (!segment.notes.contains(kWordNote)) continue;
    readingJson(fmt::format("{}: word {}", path.string(), document.words().size() + 1), [&] {
      Word word;
      for (const TraceRange& range : segment.ranges) {
        if (used[range.trace]) throw Error("it shares a stroke with another word");
        used[range.trace] = true;
        word.ink.push_back(file.traces[range.trace].points);
        word.serials.push_back(range.trace);
      }
      if (word.ink.empty()) throw Error("it has no ink");
      auto readings =
          stateFromJson(parseJson(segment.notes.at(kWordNote)), word, document.script());
      const WordId id = document.restore(std::move(word))->id;
      if (readings) document.setReadings(id, std::move(*readings));
    });
  }
  document.arrange();
  // Strokes that another program added belong to no word yet.
  Ink added;
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (!used[i] && file.traces[i].tool == Tool::Pen) added.push_back(file.traces[i].points);
  }
  addInk(document, added);
  return document;
}

Document importedDocument(const InkFile& file, const Script& script, double height) {
  Document scratch(script);
  double top = height;
  for (const Ink& sheet : sheetsOf(file)) {
    if (height == 0) addInk(scratch, sheet);
    if (height == 0 || sheet.empty()) continue;
    const Box box = boundsOf(sheet);
    const double scale = height / std::max(placeOf(sheet).unit, box.extent() / 1000);
    addInk(scratch,
           transformed(sheet, scale, scale, height - box.left * scale, top - box.top * scale));
    top += box.height() * scale + 2 * height;
  }
  // Opening is not a step to undo.
  Document document(script);
  for (const auto& entry : scratch.words()) document.restore(*entry.second);
  document.arrange();
  return document;
}

}  // namespace olai
