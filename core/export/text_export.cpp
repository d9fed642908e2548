#include "core/formats/text_export.h"

#include <fmt/core.h>

#include "core/base/text.h"
#include "core/document/paragraphs.h"
#include "core/formats/archive.h"
#include "core/formats/word_json.h"
#include "core/formats/xml.h"
#include "core/ink/geometry.h"
#include "core/script/transliterate.h"

namespace olai {
namespace {

/// The script of the first letter that belongs to one; for other text, the line's.
const Script& scriptOf(const std::string& text, const Script& line) {
  for (const char32_t point : toCodePoints(text)) {
    for (const Script* script : {&english(), &tamil(), &kannada()}) {
      const std::optional<Symbol> form = script->find(toUtf8({&point, 1}));
      if (form && script->form(*form).isAlphabetic()) return *script;
    }
  }
  return line;
}

const Script& scriptOf(const TranscriptLine& line, const Transcript& transcript) {
  return line.script != nullptr ? *line.script : *transcript.script;
}

std::string languageOf(const Script& script, const TextOptions& options) {
  return script.languageTag() + (options.transliterate && &script != &english() ? "-Latn" : "");
}

/// The lines, or with TextOptions::joinLines the paragraphs.
std::vector<TranscriptLine> blocksOf(const Transcript& transcript, const TextOptions& options) {
  return options.joinLines ? paragraphsOf(transcript.lines) : transcript.lines;
}

/// `tagged` marks up a run of text in another language than the transcript's.
template <typename Tag>
std::string markedUpLines(const Transcript& transcript, const TextOptions& options,
                          const char* open, const char* close, const Tag& tagged) {
  std::string text;
  for (const TranscriptLine& line : blocksOf(transcript, options)) {
    std::vector<std::string> words;
    for (const TranscriptWord& word : line.words) {
      std::vector<std::pair<const Script*, std::string>> runs;
      for (const char32_t point : toCodePoints(word.text())) {
        const std::string letter = toUtf8({&point, 1});
        const Script& script =
            scriptOf(letter, runs.empty() ? scriptOf(word.text(), scriptOf(line, transcript))
                                          : *runs.back().first);
        if (runs.empty() || runs.back().first != &script) runs.emplace_back(&script, "");
        runs.back().second += letter;
      }
      words.emplace_back();
      for (const auto& [script, run] : runs) {
        const std::string escaped = escapeXml(spelt(run, *script, options));
        words.back() += script == transcript.script ? escaped : tagged(*script, escaped);
      }
    }
    text += open + join(words, " ") + close;
  }
  return text;
}

std::string htmlOf(const Transcript& transcript, const TextOptions& options) {
  const std::string title = transcript.lines.empty()
                                ? "Olai"
                                : lineText(transcript.lines[0], *transcript.script, options);
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" "
      "content=\"width=device-width\">\n<title>{}</title>\n</head>\n<body>\n{}</body>\n</html>\n",
      languageOf(*transcript.script, options), escapeXml(title),
      markedUpLines(
          transcript, options, "<p>", "</p>\n", [&](const Script& script, const std::string& text) {
            return fmt::format("<span lang=\"{}\">{}</span>", languageOf(script, options), text);
          }));
}

std::string odtOf(const Transcript& transcript, const TextOptions& options) {
  const std::string type = "application/vnd.oasis.opendocument.text";
  const std::string head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  const std::string urn = "urn:oasis:names:tc:opendocument:xmlns";
  const std::string manifest = fmt::format(
      "<manifest:manifest xmlns:manifest=\"{}:manifest:1.0\" manifest:version=\"1.2\">\n"
      "<manifest:file-entry manifest:full-path=\"/\" manifest:media-type=\"{}\"/>\n"
      "<manifest:file-entry manifest:full-path=\"content.xml\" "
      "manifest:media-type=\"text/xml\"/>\n</manifest:manifest>\n",
      urn, type);
  // Writer keeps one language for Latin letters and another for Indian scripts.
  const auto styleOf = [&](const std::string& name, const char* family, const Script& script) {
    return fmt::format(
        "<style:style style:name=\"{0}\" style:family=\"{1}\"><style:text-properties "
        "{2}/></style:style>",
        name, family,
        &script == &english() ? std::string("fo:language=\"en\" fo:country=\"IN\"")
        : options.transliterate
            ? fmt::format("fo:language=\"{0}\" fo:script=\"Latn\" fo:country=\"IN\" "
                          "style:rfc-language-tag=\"{0}-Latn-IN\"",
                          script.languageTag())
            : "style:language-complex=\"" + script.languageTag() +
                  "\" style:country-complex=\"IN\"");
  };
  std::string styles = styleOf("Line", "paragraph", *transcript.script);
  for (const Script* script : Script::all())
    styles += styleOf(script->languageTag(), "text", *script);
  const std::string content = fmt::format(
      "<office:document-content xmlns:office=\"{0}:office:1.0\" xmlns:style=\"{0}:style:1.0\" "
      "xmlns:text=\"{0}:text:1.0\" xmlns:fo=\"{0}:xsl-fo-compatible:1.0\" "
      "office:version=\"1.2\">\n<office:automatic-styles>{1}</office:automatic-styles>\n"
      "<office:body><office:text>\n{2}</office:text></office:body>\n</office:document-content>\n",
      urn, styles,
      markedUpLines(transcript, options, "<text:p text:style-name=\"Line\">", "</text:p>\n",
                    [](const Script& script, const std::string& text) {
                      return fmt::format("<text:span text:style-name=\"{}\">{}</text:span>",
                                         script.languageTag(), text);
                    }));
  return zipOf({{"mimetype", type},
                {"content.xml", head + content},
                {"META-INF/manifest.xml", head + manifest}});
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
      entry["words"].push_back(jsonOf(word, scriptOf(line, transcript), options));
    text += (&line == transcript.lines.data() ? "\n" : ",\n") + dumped(entry);
  }
  return text + "\n]}\n";
}

}  // namespace

const std::map<std::string, TextFormat>& textFormatNames() {
  static const std::map<std::string, TextFormat> names{{"txt", TextFormat::Plain},
                                                       {"html", TextFormat::Html},
                                                       {"odt", TextFormat::Odt},
                                                       {"csv", TextFormat::Csv},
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
  switch (format) {
    case TextFormat::Html:
      return htmlOf(transcript, options);
    case TextFormat::Odt:
      return odtOf(transcript, options);
    case TextFormat::Csv:
      return csvOf(transcript, options);
    case TextFormat::Json:
      return jsonOf(transcript, options);
    case TextFormat::Plain:
      break;
  }
  std::string text;
  for (const TranscriptLine& line : blocksOf(transcript, options))
    text += lineText(line, *transcript.script, options) + "\n";
  return text;
}

}  // namespace olai
