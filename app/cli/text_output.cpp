#include "app/cli/text_output.h"

#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/export/typeset.h"
#include "core/pdf/print_ink.h"
#include "core/pdf/print_text.h"

namespace olai::cli {
namespace {

std::string formatNamedBy(const Path& path) {
  const std::string extension = extensionOf(path);
  return extension.substr(extension.empty() ? 0 : 1);
}

/// With --top, a line is followed by its runners-up, each after a tab.
std::string withCandidates(ReadSheet sheet, const TextOptions& options) {
  std::vector<const TranscriptWord*> words;
  WrittenText& page = sheet.shown.text;
  for (std::size_t row = 0; row < page.lines.size(); ++row) {
    for (std::size_t column = 0; column < page.lines[row].size(); ++column) {
      page.lines[row][column].id = words.size();
      words.push_back(&sheet.lines.at(row).words.at(column));
    }
  }
  std::string text;
  for (const Block& block : structureOf(page, options.joinLines)) {
    for (const TextLine& line : block.lines) {
      for (std::size_t rank = 0; rank < options.candidates; ++rank) {
        std::string variant;
        bool any = rank == 0;
        for (const TextWord& word : line) {
          const std::vector<WordReading>& readings = words[word.id]->readings;
          any = any || rank < readings.size();
          variant += (&word == line.data() || word.joinsOn ? "" : " ") +
                     spelt(rank > 0 && rank < readings.size() ? readings[rank].text : word.text,
                           *page.script, options);
        }
        if (any) text += (rank > 0 ? "\t" : "") + variant;
      }
      text += "\n";
    }
  }
  return text;
}

}  // namespace

bool TextOutput::isNamedBy(const Path& path) {
  return formatNamedBy(path) == "pdf" || textFormatNames().contains(formatNamedBy(path));
}

TextOutput::TextOutput(const Arguments& arguments, Pdf pdf)
    : arguments_(arguments),
      kind_(pdf),
      options_(arguments.text),
      transcript_{&arguments.chosenScript(), {}} {
  const std::string name =
      arguments.json ? "json" : arguments.format.value_or(formatNamedBy(arguments.output));
  if (name == "pdf") pdf_.emplace();
  if (textFormatNames().contains(name)) format_ = textFormatNames().at(name);
  if ((pdf_ || format_ == TextFormat::Odt || format_ == TextFormat::Docx) &&
      arguments.output.empty())
    throw UsageError("--format " + name + " needs --output FILE");
  options_.candidates = arguments.top.value_or(options_.candidates);
  options_.joinLines |= pdf_ || format_ == TextFormat::Docx || format_ == TextFormat::Markdown;
}

void TextOutput::add(ReadSheet sheet) {
  // The first page's script stands for the whole.
  if (!sheet.lines.empty() && std::exchange(isFirst_, false))
    transcript_.script = sheet.shown.text.script;
  if (needsPictures()) return pdf_->add(printedInk(sheet.shown, options_));
  if (format_ == TextFormat::Plain && !pdf_) {
    const std::string text =
        arguments_.top
            ? withCandidates(std::move(sheet), options_)
            : plainOf(Typescript({std::move(sheet.shown.text)}, *transcript_.script, options_));
    if (arguments_.output.empty()) return print(text);
    plain_ += text;
  } else if (format_ == TextFormat::Json || format_ == TextFormat::Csv) {
    for (TranscriptLine& line : sheet.lines) {
      for (TranscriptWord& word : line.words) lighten(word);
      transcript_.lines.push_back(std::move(line));
    }
  } else {
    pages_.push_back(std::move(sheet.shown.text));
  }
}

/// A long notebook would otherwise be held twice over.
void TextOutput::lighten(TranscriptWord& word) const {
  if (format_ == TextFormat::Csv) word.ink = {};
  for (std::size_t i = format_ == TextFormat::Csv ? 0 : 1; i < word.readings.size(); ++i)
    word.readings[i].symbols = {};
}

std::string TextOutput::bytes() {
  if (pdf_) {
    const Typescript text(pages_, *transcript_.script, options_);
    if (kind_ == Pdf::Typeset) pdf_->add(printedText(text));
    return std::move(*pdf_).finish(text.languageOf(*transcript_.script));
  }
  if (format_ == TextFormat::Plain) return std::move(plain_);
  if (format_ == TextFormat::Json || format_ == TextFormat::Csv)
    return exportText(transcript_, format_, options_);
  return exportText(pages_, *transcript_.script, format_, options_);
}

void TextOutput::finish() {
  if (arguments_.output.empty()) return print(bytes());
  writeFileAtomically(arguments_.output, bytes());
}

}  // namespace olai::cli
