#pragma once

#include <qpdf/QPDF.hh>
#include <string>

#include "core/base/stash.h"
#include "core/picture/packed_picture.h"

namespace olai {

using PdfObject = QPDFObjectHandle;

/// As a PDF's FlateDecode wants it.
std::string deflated(const std::string& bytes);

/// Their bytes are fetched only when the file is written, so a long one needs little memory.
/// `entries` are those of the stream's dictionary.
PdfObject deflatedStream(QPDF& pdf, const std::string& entries, const Stash& deflatedBytes);
PdfObject pictureStream(QPDF& pdf, const PackedPicture& picture);

inline PdfObject streamOf(QPDF& pdf, const std::string& entries, const std::string& bytes) {
  return deflatedStream(pdf, entries, Stash(deflated(bytes)));
}

}  // namespace olai
