#include "core/output/pagewise.h"

#include "core/export/page_boxes.h"
#include "core/export/text_export.h"

namespace olai {

bool PagewiseWriter::knows(const std::string& format) {
  return format == "csv" || format == "json" || format == "hocr" || format == "alto";
}

void PagewiseWriter::add(const ShownPage& page) {
  if (pages_.empty()) firstSource_ = page.text.source;
  const std::size_t serial = pages_.size() + 1;
  if (format_ == "csv") {
    pages_.emplace_back(csvRowsOf(page.text, options_, lines_));
  } else if (format_ == "json") {
    const PictureFrame frame(page);
    pages_.emplace_back(jsonLinesOf(page.text, options_, &frame, lines_));
    sizes_.push_back(jsonSizeOf(page.text, frame));
  } else {
    pages_.emplace_back((format_ == "hocr" ? hocrOf : altoOf)({page, options_}, serial));
  }
}

void PagewiseWriter::finish(const Script& script, const ByteSink& sink) {
  sink(format_ == "csv"    ? kCsvOpening
       : format_ == "json" ? jsonOpening(script, sizes_)
       : format_ == "hocr" ? hocrOpening(firstSource_, script.languageTag())
                           : altoOpening(firstSource_));
  for (const Stash& page : pages_) sink(page.bytes());
  if (format_ != "csv")
    sink(format_ == "json" ? kJsonClosing : format_ == "hocr" ? kHocrClosing : kAltoClosing);
}

}  // namespace olai
