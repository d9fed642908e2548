#include "core/formats/read_ink.h"

#include "core/base/text.h"
#include "core/formats/archive.h"
#include "core/formats/hp_labs.h"
#include "core/formats/inkml.h"
#include "core/formats/unipen.h"
#include "core/formats/xml.h"
#include "core/formats/xournal.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

bool hasUnipenKeyword(std::string_view text) {
  for (std::size_t dot = 0; (dot = text.find('.', dot)) != text.npos; ++dot) {
    const std::string word = asciiLower(std::string(text.substr(dot + 1, 7)));
    if (word == "version" || word == "pen_dow" || word == "segment" || word == "include")
      return true;
  }
  return false;
}

/// For a Xournal notebook that stops before its end; empty for anything else.
std::optional<InkFile> intactPagesOf(std::string_view text, const Path& path) {
  constexpr std::size_t kLongestPreamble = 400;
  const std::string_view closing = "</page>";
  const std::size_t lastPage = text.rfind(closing);
  if (text.substr(0, kLongestPreamble).find("<xournal") == text.npos || lastPage == text.npos ||
      text.find("</xournal>", lastPage) != text.npos)
    return std::nullopt;
  const std::string whole = std::string(text.substr(0, lastPage + closing.size())) + "</xournal>";
  InkFile file = parseXournal(XmlFile(whole, path));
  file.warnings.push_back(utf8Of(path) + ": the file is cut short, so only its first " +
                          counted(file.pageCount(), "page") + " could be read");
  return file;
}

}  // namespace

bool hasInkExtension(const Path& path) {
  constexpr std::string_view kKnown[] = {".unp", ".unipen", ".dat", ".inkml",
                                         ".ink", ".xopp",   ".xoj"};
  return std::ranges::count(kKnown, extensionOf(path)) > 0;
}

bool isInkFileName(const Path& path) {
  if (hasInkExtension(path)) return true;
  const std::string extension = extensionOf(path);
  if (extension != ".txt" && extension != ".xml") return false;
  // These also name notes and licences, so the content has to say.
  const std::string text = decodeText(readFile(path));
  return text.find(".PEN_DOWN") != text.npos || text.find("/2003/InkML") != text.npos;
}

InkFile readInk(const Path& path) { return parseInk(readFile(path), path); }

InkFile parseInk(std::string bytes, const Path& path) {
  std::string damage;
  try {
    if (bytes.starts_with("\x1f\x8b")) {
      bytes = gunzip(bytes, &damage);
    } else if (bytes.starts_with("PK\x03\x04")) {
      bytes = unzipEntry(bytes, "content.xml");
    }
  } catch (const Error& error) {
    throw Error(path, error.what());
  }
  const std::string text = decodeText(std::move(bytes));
  if (std::optional<InkFile> pages = intactPagesOf(text, path)) return std::move(*pages);
  if (!damage.empty()) throw Error(path, damage);
  if (trim(text).empty()) throw Error(path, "the file is empty");
  if (trim(text).starts_with('<')) {
    const XmlFile xml(text, path);
    const std::string_view root = localName(xml.root());
    if (root == "ink") return parseInkMl(xml);
    if (root == "xournal" || root == "MrWriter") return parseXournal(xml);
    throw xml.errorAt(xml.root(), "the XML is " + excerpt(root) + ", not InkML or Xournal");
  }
  if (text.find('\0') != text.npos || !hasUnipenKeyword(text)) {
    throw Error(path, "this is not ink that Olai reads: InkML, UNIPEN or Xournal");
  }
  return parseUnipen(text, path);
}

std::vector<Sample> labelledSamplesOf(const InkFile& file, const Path& path) {
  std::vector<Sample> samples = samplesOf(file);
  const bool unlabelled =
      std::all_of(samples.begin(), samples.end(), [](const Sample& s) { return s.label.empty(); });
  if (const std::optional<std::string> label = hpLabsLabel(path); label && unlabelled) {
    return {{*label, file.writing().front(), {}, true, utf8Of(path.parent_path().filename())}};
  }
  std::erase_if(samples, [](const Sample& sample) { return sample.label.empty(); });
  return samples;
}

std::vector<Sample> readLabelledSamples(const Path& path) {
  InkFile file = readInk(path);
  if (file.notes["y-axis"] == "up") file.turnUpright();
  return labelledSamplesOf(file, path);
}

std::vector<Path> inkFilesIn(const std::vector<Path>& paths) {
  std::vector<Path> files;
  for (const Path& path : paths) {
    if (std::error_code unknown; !std::filesystem::is_directory(path, unknown)) {
      files.push_back(path);
      continue;
    }
    const std::ptrdiff_t first = std::ssize(files);
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
      const bool hidden = utf8Of(entry.path().filename()).starts_with('.');
      if (entry.is_regular_file() && !hidden && isInkFileName(entry.path()))
        files.push_back(entry.path());
    }
    if (std::ssize(files) == first) throw Error(path, "this folder holds no ink files");
    std::sort(files.begin() + first, files.end());
  }
  return files;
}

}  // namespace olai
