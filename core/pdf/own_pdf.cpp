#include "core/pdf/own_pdf.h"

#include <fmt/core.h>
#include <algorithm>
#include <fstream>
#include <qpdf/QPDF.hh>
#include <set>

#include "core/base/digest.h"

namespace olai {
namespace {

bool hasJustKeys(QPDFObjectHandle object, const std::set<std::string>& keys) {
  return object.isDictionary() && object.getKeys() == keys;
}

/// A program that writes a PDF again keeps the first half of its id, and changes the second.
bool isFirstEdition(QPDFObjectHandle trailer) {
  if (!hasJustKeys(trailer, {"/ID", "/Root", "/Size"})) return false;
  QPDFObjectHandle id = trailer.getKey("/ID");
  return id.getArrayItem(0).unparse() == id.getArrayItem(1).unparse();
}

constexpr std::string_view kSealMark = "%olai ";
/// The seal and all that follows it lie within so many bytes of the end.
constexpr std::size_t kSealedTailBytes = 128;

/// Passes bytes on, but for the last few.
class TailKeeper {
 public:
  explicit TailKeeper(ByteSink sink) : sink_(std::move(sink)) {}

  void add(std::string_view bytes) {
    tail_ += bytes;
    passOn(tail_.size() - std::min(tail_.size(), kSealedTailBytes));
  }
  /// Passes on what comes before the last such mark, and gives the rest.
  std::string from(std::string_view mark) {
    passOn(std::min(tail_.rfind(mark), tail_.size()));
    return tail_;
  }

 private:
  void passOn(std::size_t count) {
    sink_(std::string_view(tail_).substr(0, count));
    tail_.erase(0, count);
  }

  ByteSink sink_;
  std::string tail_;
};

std::string sealOf(const Path& source, const Digest& content) {
  std::error_code unknown;
  const Path full =
      std::filesystem::weakly_canonical(std::filesystem::absolute(source, unknown), unknown);
  return fmt::format("{}{:016x} {:016x}\n", kSealMark, Digest(utf8Of(full)).value(),
                     content.value());
}

}  // namespace

void writeSealed(const Path& source, const ByteSink& sink,
                 const std::function<void(const ByteSink&)>& write) {
  Digest content;
  TailKeeper keeper([&](std::string_view bytes) {
    content.add(bytes);
    sink(bytes);
  });
  write([&](std::string_view bytes) { keeper.add(bytes); });
  // No offset in the file points past this.
  const std::string end = keeper.from("startxref");
  sink(sealOf(source, content) + end);
}

bool isSealedCopyOf(const Path& path, const std::vector<Path>& sources) {
  Digest content;
  TailKeeper keeper([&](std::string_view bytes) { content.add(bytes); });
  std::ifstream file(path, std::ios::binary);
  for (std::string block(1 << 16, '\0'); file.read(block.data(), std::ssize(block)).gcount() > 0;)
    keeper.add(std::string_view(block).substr(0, file.gcount()));
  const std::string end = keeper.from(kSealMark);
  // The seal, "startxref", its offset and the end mark.
  constexpr std::ptrdiff_t kLastLines = 4;
  return std::ranges::count(end, '\n') == kLastLines && end.ends_with("%%EOF\n") &&
         std::ranges::any_of(
             sources, [&](const Path& source) { return end.starts_with(sealOf(source, content)); });
}

bool isOlaisPdf(const Path& path) try {
  if (extensionOf(path) != ".pdf" || !std::filesystem::is_regular_file(path)) return false;
  QPDF pdf;
  pdf.setSuppressWarnings(true);
  pdf.setAttemptRecovery(false);
  pdf.processFile(utf8Of(path).c_str());
  if (!isFirstEdition(pdf.getTrailer()) ||
      !hasJustKeys(pdf.getRoot(), {"/Lang", "/Pages", "/Type"}))
    return false;
  // Each PDF of Olai's has one blank font for all its hidden text.
  std::set<QPDFObjGen> fonts;
  for (QPDFObjectHandle page : pdf.getAllPages()) {
    if (!hasJustKeys(page, {"/Contents", "/MediaBox", "/Parent", "/Resources", "/Type"}))
      return false;
    QPDFObjectHandle font = page.getKey("/Resources").getKey("/Font").getKey("/Text");
    if (!font.isDictionary() || !font.getKey("/BaseFont").isNameAndEquals("/OlaiBlank"))
      return false;
    fonts.insert(font.getObjGen());
  }
  return fonts.size() == 1;
} catch (const std::exception&) {
  return false;
}

}  // namespace olai
