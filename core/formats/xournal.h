#pragma once

#include "core/formats/ink_file.h"

namespace olai {

class XmlFile;

/// The XML of Xournal and Xournal++, once unpacked.
InkFile readXournal(const XmlFile& xml);

}  // namespace olai
