#include "core/pdf/pdf_objects.h"

#include <fmt/core.h>
#include <zlib.h>
#include <qpdf/Pipeline.hh>

namespace olai {
namespace {

PdfObject stashedStream(QPDF& pdf, const std::string& entries, const Stash& bytes,
                        const char* filter, const std::string& parameters = "null") {
  PdfObject made = PdfObject::newStream(&pdf);
  made.replaceDict(PdfObject::parse("<< " + entries + " >>"));
  const std::function<void(Pipeline*)> give = [bytes](Pipeline* to) {
    to->writeString(bytes.bytes());
    to->finish();
  };
  made.replaceStreamData(give, PdfObject::newName(filter), PdfObject::parse(parameters));
  return made;
}

std::string colourSpaceOf(const PackedPicture& picture) {
  const std::size_t colours = picture.palette.size() / 3;
  if (colours == 0) return picture.channels == 1 ? "/DeviceGray" : "/DeviceRGB";
  return fmt::format("[/Indexed /DeviceRGB {} {}]", colours - 1,
                     PdfObject::newString(picture.palette.substr(0, 3 * colours)).unparseBinary());
}

}  // namespace

std::string deflated(const std::string& bytes) {
  // Higher levels take three times as long, and save a twentieth.
  constexpr int kPackingLevel = 4;
  uLongf size = compressBound(bytes.size());
  std::string small(size, '\0');
  compress2(reinterpret_cast<Bytef*>(small.data()), &size,
            reinterpret_cast<const Bytef*>(bytes.data()), bytes.size(), kPackingLevel);
  return small.substr(0, size);
}

PdfObject deflatedStream(QPDF& pdf, const std::string& entries, const Stash& deflatedBytes) {
  return stashedStream(pdf, entries, deflatedBytes, "/FlateDecode");
}

PdfObject pictureStream(QPDF& pdf, const PackedPicture& picture) {
  const std::string entries =
      fmt::format("/Subtype /Image /Width {} /Height {} /ColorSpace {} /BitsPerComponent {}",
                  picture.width, picture.height, colourSpaceOf(picture), picture.bits);
  const Stash bytes(picture.bytes);
  switch (picture.coding) {
    case PackedPicture::Coding::Jpeg2000:
      return stashedStream(pdf, entries, bytes, "/JPXDecode");
    case PackedPicture::Coding::Fax:
      return stashedStream(
          pdf, entries, bytes, "/CCITTFaxDecode",
          fmt::format("<< /K -1 /Columns {} /Rows {} >>", picture.width, picture.height));
    case PackedPicture::Coding::PngRows:
      return stashedStream(
          pdf, entries, bytes, "/FlateDecode",
          fmt::format("<< /Predictor 15 /Columns {} /Colors {} /BitsPerComponent {} >>",
                      picture.width, picture.channels, picture.bits));
    case PackedPicture::Coding::Jpeg:
      break;
  }
  return stashedStream(pdf, entries, bytes, "/DCTDecode");
}

}  // namespace olai
