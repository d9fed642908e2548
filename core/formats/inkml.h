#pragma once

#include "core/formats/ink_file.h"

namespace olai {

class XmlFile;

InkFile parseInkMl(const XmlFile& xml);
std::string writeInkMl(const InkFile& file);

/// For a file that is put together from pages that were written apart. All that comes before them:
std::string inkMlOpening(const InkFile& file);
/// The file's notes, brushes, traces and segments as one page, with `prefix` before each id.
std::string inkMlPage(const InkFile& file, const std::string& prefix);
/// What stands before the page's number, which is 0 in what inkMlPage() gives.
constexpr std::string_view kInkMlPageMark = "<annotation type=\"olai-page\">";
constexpr std::string_view kInkMlClosing = "</ink>\n";

}  // namespace olai
