#include "core/formats/text_export.h"

#include "core/base/text.h"
#include "core/export/text_export.h"

namespace olai {

std::string lineText(const TranscriptLine& line, const Script& script, const TextOptions& options) {
  std::vector<std::string> words;
  for (const TranscriptWord& word : line.words)
    words.push_back(spelt(word.text(), script, options));
  return join(words, " ");
}

std::string exportText(const Transcript& transcript, TextFormat format,
                       const TextOptions& options) {
  const bool listsWords = format == TextFormat::Csv || format == TextFormat::Json;
  NoteText note{transcript.script};
  for (const TranscriptLine& line : transcript.lines) {
    const Script* script = line.script != nullptr ? line.script : transcript.script;
    if (note.pages.empty() || note.pages.back().number != line.page ||
        note.pages.back().source != line.source ||
        (listsWords && note.pages.back().script != script))
      note.pages.push_back({.script = script, .source = line.source, .number = line.page});
    TextLine& words = note.pages.back().lines.emplace_back();
    for (const TranscriptWord& word : line.words) words.push_back(textWordOf(word, word.ink));
  }
  return exportText(note, format, options);
}

}  // namespace olai
