#include "core/pdf/grafting.h"

#include <fmt/core.h>
#include <qpdf/Pl_String.hh>
#include <qpdf/QPDFPageObjectHelper.hh>

#include "core/base/error.h"
#include "core/pdf/placing.h"

namespace olai {
namespace {

/// Empties the strings that are drawn unseen, which an earlier reading has left.
class HiddenTextRemover : public PdfObject::TokenFilter {
 public:
  void handleToken(const QPDFTokenizer::Token& token) override {
    const std::string& value = token.getValue();
    if (token.getType() == QPDFTokenizer::tt_integer) number_ = value;
    if (token.getType() == QPDFTokenizer::tt_word) {
      if (value == "Tr") isHidden_.back() = number_ == "3";
      if (value == "q") isHidden_.push_back(isHidden_.back());
      if (value == "Q" && isHidden_.size() > 1) isHidden_.pop_back();
    }
    const bool isRemoved = isHidden_.back() && token.getType() == QPDFTokenizer::tt_string;
    hasRemoved |= isRemoved && !value.empty();
    isRemoved ? write("()") : writeToken(token);
  }

  bool hasRemoved = false;

 private:
  std::string number_;
  /// For each graphics state that is saved.
  std::vector<bool> isHidden_{false};
};

std::string withoutHiddenText(const PdfObject& pageOrForm) {
  std::string commands;
  Pl_String sink("commands", nullptr, commands);
  HiddenTextRemover remover;
  QPDFPageObjectHelper(pageOrForm).filterContents(&remover, &sink);
  return commands;
}

/// Text that shows must stay. It is marked as standing for nothing, which most readers heed.
void silenceText(QPDF& pdf, PdfObject page) {
  QPDFPageObjectHelper(page).forEachFormXObject(
      true, [](PdfObject& form, PdfObject&, const std::string&) {
        form.replaceStreamData(deflated(withoutHiddenText(form)),
                               PdfObject::newName("/FlateDecode"), PdfObject::newNull());
      });
  page.replaceKey(
      "/Contents",
      streamOf(pdf, "", "/Span << /ActualText () >> BDC\n" + withoutHiddenText(page) + "\nEMC\n"));
}

/// What a viewer shows of it, with y upward.
Box shownPartOf(QPDFPageObjectHelper& page) {
  const auto boxOf = [](PdfObject given) {
    const PdfObject::Rectangle sides = given.getArrayAsRectangle();
    return Box{sides.llx, sides.lly, sides.urx, sides.ury};
  };
  constexpr Box kLetterPaper{0, 0, 612, 792};
  const Box media = page.getMediaBox().isRectangle() ? boxOf(page.getMediaBox()) : kLetterPaper;
  if (!page.getCropBox().isRectangle()) return media;
  const Box crop = boxOf(page.getCropBox());
  return {std::max(media.left, crop.left), std::max(media.top, crop.top),
          std::min(media.right, crop.right), std::min(media.bottom, crop.bottom)};
}

std::string matrixOnto(QPDFPageObjectHelper& page, const Graft& graft) {
  const Box shown = shownPartOf(page);
  PdfObject rotation = page.getAttribute("/Rotate", false);
  const int quarters =
      graft.original.quarters + (rotation.isInteger() ? rotation.getIntValueAsInt() / 90 : 0);
  return matrixOf([&](const Point& point) {
    const Point share =
        turnedInSquare({point.x / graft.size.x, 1 - point.y / graft.size.y}, -quarters);
    return Point{shown.left + share.x * shown.width(), shown.bottom - share.y * shown.height()};
  });
}

}  // namespace

std::unique_ptr<QPDF> openForGrafting(const Path& path) try {
  auto pdf = std::make_unique<QPDF>();
  pdf->setSuppressWarnings(true);
  pdf->processFile(utf8Of(path).c_str());
  pdf->getAllPages();
  return pdf;
} catch (const std::exception& error) {
  throw Error(path, std::string("text cannot be added to this PDF: ") + error.what());
}

bool hasHiddenText(const PdfObject& page) try {
  HiddenTextRemover remover;
  QPDFPageObjectHelper helper(page);
  helper.filterContents(&remover);
  helper.forEachFormXObject(true, [&](PdfObject& form, PdfObject&, const std::string&) {
    QPDFPageObjectHelper(form).filterContents(&remover);
  });
  return remover.hasRemoved;
} catch (const std::exception&) {
  return false;
}

void addGraft(QPDF& pdf, PdfObject page, const Graft& graft, const PdfObject& resources) {
  if (!graft.commands) return;
  if (graft.original.replacesText) silenceText(pdf, page);
  QPDFPageObjectHelper helper(page);
  PdfObject form = deflatedStream(
      pdf,
      fmt::format("/Type /XObject /Subtype /Form /BBox [0 0 {:.2f} {:.2f}] /Matrix [{}]",
                  graft.size.x, graft.size.y, matrixOnto(helper, graft)),
      *graft.commands);
  form.getDict().replaceKey("/Resources", resources);
  // Other pages may share these two.
  const auto ownCopyOf = [](PdfObject given) {
    return given.isDictionary() ? given.shallowCopy() : PdfObject::newDictionary();
  };
  PdfObject own = ownCopyOf(helper.getAttribute("/Resources", false));
  PdfObject forms = ownCopyOf(own.getKey("/XObject"));
  std::string name = "/OlaiText";
  while (forms.hasKey(name)) name += "+";
  forms.replaceKey(name, form);
  own.replaceKey("/XObject", forms);
  page.replaceKey("/Resources", own);
  // What comes first depends on nothing that the page's content leaves behind.
  helper.addPageContents(PdfObject::newStream(&pdf, graft.shows ? "q\n" : name + " Do\n"), true);
  if (graft.shows)
    helper.addPageContents(PdfObject::newStream(&pdf, "\nQ " + name + " Do\n"), false);
}

}  // namespace olai
