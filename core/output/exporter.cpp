#include "core/output/exporter.h"

#include <utility>

#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/pdf/print_ink.h"
#include "core/pdf/print_text.h"

namespace olai {

std::string Exporter::formatNamedBy(const Path& path) {
  const std::string extension = extensionOf(path);
  return extension.substr(extension.empty() ? 0 : 1);
}

bool Exporter::knows(const std::string& format) {
  return format == "pdf" || textFormatNames().contains(format);
}

Exporter::Exporter(Options options) : options_(std::move(options)), note_{options_.script} {
  if (textFormatNames().contains(options_.format)) format_ = textFormatNames().at(options_.format);
  if (isPaper() && !options_.printer) pdf_.emplace();
}

void Exporter::print(std::vector<PrintedPage> pages) {
  if (pdf_) return pdf_->add(pages);
  options_.printer(std::move(pages));
}

void Exporter::lighten(TextWord& word) const {
  if (format_ != TextFormat::Csv && format_ != TextFormat::Json) return word.read.reset();
  TranscriptWord light = *word.read;
  if (format_ == TextFormat::Csv) light.ink = Ink();
  for (std::size_t i = format_ == TextFormat::Csv ? 0 : 1; i < light.readings.size(); ++i)
    light.readings[i].symbols = std::vector<SymbolReading>();
  word.read = std::make_shared<const TranscriptWord>(std::move(light));
}

void Exporter::addPlain(WrittenText page) {
  const bool isOfNote = !page.passages.empty() ||
                        (!page.lines.empty() && !page.lines[0].empty() && page.lines[0][0].id != 0);
  const bool goesOn = !page.passages.empty() && page.passages[0].goesOn &&
                      openSource_ == page.source && !options_.listsCandidates;
  std::string source = page.source;
  std::string text = options_.listsCandidates
                         ? plainWithCandidates(page, options_.text)
                         : exportText({note_.script, {std::move(page)}}, format_, options_.text);
  if (text.empty()) return;
  if (std::exchange(openSource_, {})) text.insert(0, goesOn ? " " : "\n");
  if (isOfNote) {
    text.pop_back();
    openSource_ = std::move(source);
  }
  if (options_.stream) return options_.stream(text);
  plain_ += text;
}

void Exporter::add(ShownPage page) {
  if (!page.text.lines.empty() && !std::exchange(hasText_, true)) note_.script = page.text.script;
  if (needsPictures()) return print(printedInk(page, options_.text));
  if (format_ == TextFormat::Plain && !isPaper()) return addPlain(std::move(page.text));
  for (TextLine& line : note_.pages.emplace_back(std::move(page.text)).lines) {
    for (TextWord& word : line) lighten(word);
  }
}

std::string Exporter::finish() && {
  if (openSource_ && options_.stream) options_.stream("\n");
  if (openSource_ && !options_.stream) plain_ += '\n';
  if (!isPaper())
    return format_ == TextFormat::Plain ? std::move(plain_)
                                        : exportText(note_, format_, options_.text);
  const Typescript text(note_.pages, *note_.script, options_.text);
  if (options_.typesets) print(printedText(text));
  return pdf_ ? std::move(*pdf_).finish(text.languageOf(*note_.script)) : "";
}

}  // namespace olai
