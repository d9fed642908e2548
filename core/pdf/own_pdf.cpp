#include "core/pdf/own_pdf.h"

#include <qpdf/QPDF.hh>
#include <set>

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

}  // namespace

bool isOlaisPdf(const Path& path) try {
  if (extensionOf(path) != ".pdf" || !std::filesystem::is_regular_file(path)) return false;
  QPDF pdf;
  pdf.setSuppressWarnings(true);
  pdf.setAttemptRecovery(false);
  pdf.processFile(path.c_str());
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
