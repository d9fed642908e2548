#include "core/output/exporter.h"

#include <utility>

#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/output/cuttings.h"
#include "core/pdf/print_text.h"

namespace olai {

std::string Exporter::formatNamedBy(const Path& path) {
  const std::string extension = extensionOf(path);
  return extension.substr(extension.empty() ? 0 : 1);
}

bool Exporter::knows(const std::string& format) {
  return format == "pdf" || PagewiseWriter::knows(format) || textFormatNames().contains(format);
}

Exporter::Exporter(Options options)
    : options_(std::move(options)),
      note_{options_.script},
      scans_({options_.text, options_.cleansPhotos, options_.printer != nullptr, options_.missed}) {
  if (PagewiseWriter::knows(options_.format)) pagewise_.emplace(options_.format, options_.text);
  if (textFormatNames().contains(options_.format)) format_ = textFormatNames().at(options_.format);
  if (isPaper() && !options_.printer) pdf_.emplace();
}

void Exporter::print(std::vector<PrintedPage> pages) {
  if (pdf_) return pdf_->add(pages);
  options_.printer(std::move(pages));
}

void Exporter::putPlain(const std::string& text) {
  if (options_.stream) return options_.stream(text);
  plain_ += text;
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
  if (options_.marksPages) return putPlain(text + '\f');
  if (text.empty()) return;
  if (std::exchange(openSource_, {})) text.insert(0, goesOn ? " " : "\n");
  if (isOfNote) {
    text.pop_back();
    openSource_ = std::move(source);
  }
  putPlain(text);
}

void Exporter::add(ShownPage page) {
  if (!page.text.lines.empty() && !std::exchange(hasText_, true)) note_.script = page.text.script;
  if (pagewise_) return pagewise_->add(page);
  if (isPaper() && !options_.typesets) return print(scans_.add(page));
  if (format_ == TextFormat::Plain && !isPaper()) return addPlain(std::move(page.text));
  if (page.photo) cutOutFigures(*page.photo, page.text);
  for (TextLine& line : note_.pages.emplace_back(std::move(page.text)).lines) {
    for (TextWord& word : line) word.read.reset();
  }
}

void Exporter::finish(const ByteSink& sink) && {
  if (pagewise_) return pagewise_->finish(*note_.script, sink);
  if (openSource_) putPlain("\n");
  if (!isPaper())
    return sink(format_ == TextFormat::Plain ? plain_ : exportText(note_, format_, options_.text));
  const Typescript text(note_.pages, *note_.script, options_.text);
  print(options_.typesets ? printedText(text) : scans_.finish());
  if (pdf_) std::move(*pdf_).finish(text.languageOf(*note_.script), sink);
}

std::string Exporter::finish() && {
  std::string bytes;
  std::move(*this).finish([&](std::string_view more) { bytes += more; });
  return bytes;
}

}  // namespace olai
