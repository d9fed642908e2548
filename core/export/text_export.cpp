#include "core/formats/text_export.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/export/typeset.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"
#include "core/script/transliterate.h"

namespace olai {
namespace {

const Script& scriptOfLine(const TranscriptLine& line, const Transcript& transcript) {
  return line.script != nullptr ? *line.script : *transcript.script;
}

std::string csvCell(const std::string& text) {
  // Quotes alone do not stop a spreadsheet from running a formula; an apostrophe does.
  const bool formula = trim(text).find_first_of("=+-@") == 0;
  std::string cell = formula ? "\"'" : "\"";
  for (const char letter : printable(text)) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + "\"";
}

std::string csvOf(const Transcript& transcript, const TextOptions& options) {
  // Without the byte-order mark, Excel reads the file in a legacy code page.
  std::string csv = "\ufeffline,word,text,confidence_percent,corrected,alternatives,file\r\n";
  for (std::size_t row = 0; row < transcript.lines.size(); ++row) {
    const TranscriptLine& line = transcript.lines[row];
    for (std::size_t column = 0; column < line.words.size(); ++column) {
      const TranscriptWord& word = line.words[column];
      std::vector<std::string> others;
      for (std::size_t i = 1; i < std::min(word.readings.size(), options.candidates); ++i) {
        others.push_back(spelt(word.readings[i].text, *transcript.script, options));
      }
      csv += fmt::format("{},{},{},{:.0f},{},{},{}\r\n", row + 1, column + 1,
                         csvCell(spelt(word.text(), *transcript.script, options)),
                         word.readings.empty() ? 0 : 100 * word.readings[0].confidence,
                         word.corrected ? "yes" : "no", csvCell(join(others, " ")),
                         csvCell(line.source));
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

std::string jsonOf(const Transcript& transcript, const TextOptions& options) {
  // A line at a time, so that a long notebook is never held as one tree.
  std::string text =
      fmt::format(R"({{"version":1,"script":"{}","lines":[)", transcript.script->name());
  for (const TranscriptLine& line : transcript.lines) {
    Json entry{{"text", lineText(line, *transcript.script, options)},
               {"file", line.source},
               {"page", line.page + 1},
               {"words", Json::array()}};
    for (const TranscriptWord& word : line.words)
      entry["words"].push_back(jsonOf(word, scriptOfLine(line, transcript), options));
    text += (&line == transcript.lines.data() ? "\n" : ",\n") + dumped(entry);
  }
  return text + "\n]}\n";
}

}  // namespace

const std::map<std::string, TextFormat>& textFormatNames() {
  static const std::map<std::string, TextFormat> names{
      {"txt", TextFormat::Plain},   {"html", TextFormat::Html}, {"odt", TextFormat::Odt},
      {"md", TextFormat::Markdown}, {"docx", TextFormat::Docx}, {"csv", TextFormat::Csv},
      {"json", TextFormat::Json}};
  return names;
}

std::string spelt(const std::string& text, const Script& /*script*/, const TextOptions& options) {
  std::string result = text;
  const std::string_view old = "ஸ்ரீ";
  for (std::size_t at = 0; options.shriWithSha && (at = result.find(old, at)) != result.npos;) {
    result.replace(at, old.size(), "ஶ்ரீ");
  }
  return options.transliterate ? toIso15919(result) : result;
}

std::string lineText(const TranscriptLine& line, const Script& script, const TextOptions& options) {
  std::vector<std::string> words;
  for (const TranscriptWord& word : line.words)
    words.push_back(spelt(word.text(), script, options));
  return join(words, " ");
}

std::string exportText(const Transcript& transcript, TextFormat format,
                       const TextOptions& options) {
  if (format == TextFormat::Csv) return csvOf(transcript, options);
  if (format == TextFormat::Json) return jsonOf(transcript, options);
  return exportText(writtenTextsOf(transcript), *transcript.script, format, options);
}

}  // namespace olai
