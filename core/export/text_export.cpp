#include "core/export/text_export.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/document/arrangement.h"
#include "core/export/page_boxes.h"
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
  std::string csv = kCsvOpening;
  std::size_t lines = 0;
  for (const WrittenText& page : note.pages) csv += csvRowsOf(page, options, lines);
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

Json jsonOf(const TextLine& line, const WrittenText& page, const TextOptions& options,
            const PictureFrame* frame) {
  std::string text;
  Box whole;
  Json words = Json::array();
  for (const TextWord& word : line) {
    if (!words.empty() && !word.joinsOn) text += ' ';
    text += spelt(word.joinsOn ? word.text : word.read->text(), *page.script, options);
    words.push_back(jsonOf(*word.read, *page.script, options));
    if (frame == nullptr) continue;
    const Box box = word.isTyped ? Box() : (*frame)(word);
    words.back()["pictureBox"] = jsonOf(box);
    whole.add(box);
  }
  Json entry{{"text", text}, {"file", page.source}, {"page", page.number + 1}};
  if (frame != nullptr) entry["pictureBox"] = jsonOf(whole);
  entry["words"] = std::move(words);
  return entry;
}

std::string jsonOf(const NoteText& note, const TextOptions& options) {
  std::string text = jsonOpening(*note.script, {});
  std::size_t lines = 0;
  for (const WrittenText& page : note.pages) text += jsonLinesOf(page, options, nullptr, lines);
  return text + kJsonClosing;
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

std::string csvRowsOf(const WrittenText& page, const TextOptions& options, std::size_t& lines) {
  std::string csv;
  for (const TextLine& line : editedLines(page)) {
    ++lines;
    for (std::size_t column = 0; column < line.size(); ++column)
      csv += fmt::format("{},{},{}\r\n", lines, column + 1,
                         csvRowOf(*line[column].read, page, options));
  }
  return csv;
}

std::string jsonSizeOf(const WrittenText& page, const PictureFrame& frame) {
  return dumped({{"file", page.source},
                 {"page", page.number + 1},
                 {"script", page.script->name()},
                 {"width", std::lround(frame.size().x)},
                 {"height", std::lround(frame.size().y)}});
}

std::string jsonOpening(const Script& script, const std::vector<std::string>& sizes) {
  return fmt::format(R"({{"version":1,"script":"{}",{}"lines":[)", script.name(),
                     sizes.empty() ? "" : "\"pages\":[" + join(sizes, ",") + "],");
}

std::string jsonLinesOf(const WrittenText& page, const TextOptions& options,
                        const PictureFrame* frame, std::size_t& lines) {
  std::string text;
  for (const TextLine& line : editedLines(page))
    text += (lines++ == 0 ? "\n" : ",\n") + dumped(jsonOf(line, page, options, frame));
  return text;
}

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
  for (Block& block : structureOf(page, options.joinLines)) {
    // Tabs part the candidates here, so a table's row is a plain line.
    for (; block.kind == Block::Kind::Row && block.lines.size() > 1; block.lines.pop_back())
      std::ranges::move(block.lines.back(), std::back_inserter(block.lines.end()[-2]));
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
