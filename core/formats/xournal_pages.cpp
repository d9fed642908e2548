#include <zlib.h>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/xml.h"
#include "core/formats/xournal.h"

namespace olai {
namespace {

/// In bytes, unpacked.
constexpr unsigned kLongNotebook = 8 << 20;
constexpr std::size_t kLongestXmlHead = 400;
constexpr std::string_view kPageEnd = "</page>";

}  // namespace

bool forEachXournalPage(const Path& path, const std::function<void(const InkFile&)>& use) {
  if (std::error_code unknown; !std::filesystem::is_regular_file(path, unknown)) return false;
  FileDescriptor opened = openToRead(path);
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzdopen(opened.get(), "r"), gzclose);
  if (!file) return false;
  opened.release();
  std::string text;
  std::size_t total = 0;
  const auto readOn = [&](unsigned count) {
    const std::size_t size = text.size();
    text.resize(size + count);
    text.resize(size +
                static_cast<std::size_t>(std::max(gzread(file.get(), &text[size], count), 0)));
    if ((total += text.size() - size) > limits::kFileBytes)
      throw Error(path, "it unpacks past the limit of " + std::to_string(limits::kFileBytes >> 20) +
                            " MiB");
    return text.size() - size == count;
  };
  if (!readOn(kLongestXmlHead) || text.find("<xournal") == text.npos || !readOn(kLongNotebook) ||
      text.find(kPageEnd) == text.npos)
    return false;
  std::size_t pages = 0;
  for (bool hasMore = true; hasMore || text.find(kPageEnd) != text.npos;) {
    const std::size_t end = text.find(kPageEnd);
    if (end == text.npos) {
      hasMore = readOn(kLongNotebook);
      continue;
    }
    const std::size_t start = std::min(text.find("<page"), end);
    const std::string part =
        "<xournal>" + text.substr(start, end + kPageEnd.size() - start) + "</xournal>";
    text.erase(0, end + kPageEnd.size());
    const InkFile own =
        parseXournal(XmlFile(part, utf8Of(path) + ": page " + std::to_string(pages + 1)));
    pages += own.pageCount();
    use(own);
  }
  if (text.find("</xournal>") != text.npos) return true;
  InkFile rest;
  rest.warnings = {utf8Of(path) + ": the file is cut short, so only its first " +
                   counted(pages, "page") + " could be read"};
  use(rest);
  return true;
}

}  // namespace olai
