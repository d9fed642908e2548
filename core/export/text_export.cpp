#include "core/export/text_export.h"

#include <fmt/core.h>

#include <utility>

#include "core/base/text.h"
#include "core/document/arrangement.h"
#include "core/export/typeset.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

std::string csvCell(const std::string& text) {
  // Quotes alone do not stop a spreadsheet from running a formula; an apostrophe does.
  const bool formula = trim(text).find_first_of("=+-@") == 0;
  std::string cell = formula ? "\"'" : "\"";
  for (const char letter : printable(text)) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + "\"";
}

std::string csvRowOf(const TranscriptWord& word, const WrittenText& page,
                     const TextOptions& options) {
  std::vector<std::string> others;
  for (std::size_t i = 1; i < std::min(word.readings.size(), options.candidates); ++i)
    others.push_back(spelt(word.readings[i].text, *page.script, options));
  return fmt::format("{},{:.0f},{},{},{}", csvCell(spelt(word.text(), *page.script, options)),
                     word.readings.empty() ? 0 : 100 * word.readings[0].confidence,
                     word.corrected ? "yes" : "no", csvCell(join(others, " ")),
                     csvCell(page.source));
}

std::string csvOf(const NoteText& note, const TextOptions& options) {
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  std::string csv = "\ufeffline,word,text,confidence_percent,corrected,alternatives,file\r\n";
  std::size_t row = 0;
  for (const WrittenText& page : note.pages) {
    for (const TextLine& line : editedLines(page)) {
      ++row;
      for (std::size_t column = 0; column < line.size(); ++column)
        csv += fmt::format("{},{},{}\r\n", row, column + 1,
                           csvRowOf(*line[column].read, page, options));
    }
  }
  return csv;
}

double rounded(double value) { return std::round(value * 1e4) / 1e4; }

Json jsonOf(const Box& box) {
  if (box.empty()) return nullptr;
  return {{"x", box.left},
          {"y", box.top},
          {"width", rounded(box.width())},
          {"height", rounded(box.height())}};
}

Json jsonOf(const TranscriptWord& word, const Script& script, const TextOptions& options) {
  const WordReading none;
  const WordReading& best = word.readings.empty() ? none : word.readings.front();
  Json entry{{"text", spelt(word.text(), script, options)},
             {"language", scriptOf(word.text(), script).languageTag()},
             {"confidence", rounded(best.confidence)},
             {"sure", best.isSure()},
             {"corrected", word.corrected},
             {"strokes", word.strokes},
             {"box", jsonOf(boundsOf(word.ink))},
             {"candidates", Json::array()},
             {"symbols", Json::array()}};
  for (std::size_t i = 0; i < std::min(word.readings.size(), options.candidates); ++i) {
    entry["candidates"].push_back({{"text", spelt(word.readings[i].text, script, options)},
                                   {"confidence", rounded(word.readings[i].confidence)}});
  }
  for (const SymbolReading& symbol : best.symbols) {
    Json strokes = Json::array();
    for (const std::size_t stroke : strokesOf(symbol.parts))
      strokes.push_back(word.strokes[stroke]);
    Json alternatives = Json::array();
    for (const Alternative& other : symbol.alternatives) {
      alternatives.push_back(
          {{"text", script.form(other.form).text}, {"confidence", rounded(other.probability)}});
    }
    entry["symbols"].push_back({{"text", script.form(symbol.form).text},
                                {"confidence", rounded(symbol.confidence)},
                                {"strokes", strokes},
                                {"box", jsonOf(boundsOf(inkOf(word.ink, symbol.parts)))},
                                {"alternatives", alternatives}});
  }
  return entry;
}

Json jsonOf(const TextLine& line, const WrittenText& page, const TextOptions& options) {
  std::string text;
  Json words = Json::array();
  for (const TextWord& word : line) {
    if (!words.empty() && !word.joinsOn) text += ' ';
    text += spelt(word.joinsOn ? word.text : word.read->text(), *page.script, options);
    words.push_back(jsonOf(*word.read, *page.script, options));
  }
  return {{"text", text},
          {"file", page.source},
          {"page", page.number + 1},
          {"words", std::move(words)}};
}

std::string jsonOf(const NoteText& note, const TextOptions& options) {
  // A line at a time, so that a long notebook is never held as one tree.
  std::string text = fmt::format(R"({{"version":1,"script":"{}","lines":[)", note.script->name());
  const char* parting = "\n";
  for (const WrittenText& page : note.pages) {
    for (const TextLine& line : editedLines(page))
      text += std::exchange(parting, ",\n") + dumped(jsonOf(line, page, options));
  }
  return text + "\n]}\n";
}

/// Empty if no word has a reading of that rank.
std::optional<std::string> lineAtRank(const TextLine& line, std::size_t rank, const Script& script,
                                      const TextOptions& options) {
  std::string variant;
  bool any = rank == 0;
  for (const TextWord& word : line) {
    const std::vector<WordReading>& readings = word.read->readings;
    const bool hasOwn = rank > 0 && rank < readings.size();
    any |= hasOwn;
    variant += (&word == line.data() || word.joinsOn ? "" : " ") +
               spelt(hasOwn ? readings[rank].text : word.text, script, options);
  }
  return any ? std::optional(variant) : std::nullopt;
}

}  // namespace

std::string exportText(const NoteText& note, TextFormat format, const TextOptions& options) {
  const auto typeset = [&] { return Typescript(note.pages, *note.script, options); };
  switch (format) {
    case TextFormat::Csv:
      return csvOf(note, options);
    case TextFormat::Json:
      return jsonOf(note, options);
    case TextFormat::Html:
      return htmlOf(typeset());
    case TextFormat::Markdown:
      return markdownOf(typeset());
    case TextFormat::Odt:
      return odtOf(typeset());
    case TextFormat::Docx:
      return docxOf(typeset());
    case TextFormat::Plain:
      break;
  }
  return plainOf(typeset());
}

std::string plainWithCandidates(const WrittenText& page, const TextOptions& options) {
  std::string text;
  for (const Block& block : structureOf(page, options.joinLines)) {
    for (const TextLine& line : block.lines) {
      for (std::size_t rank = 0; rank < options.candidates; ++rank) {
        if (const auto variant = lineAtRank(line, rank, *page.script, options))
          text += (rank > 0 ? "\t" : "") + *variant;
      }
      text += "\n";
    }
  }
  return text;
}

}  // namespace olai
