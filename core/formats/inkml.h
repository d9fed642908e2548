#pragma once

#include "core/formats/ink_file.h"

namespace olai {

class XmlFile;

InkFile readInkMl(const XmlFile& xml);
std::string writeInkMl(const InkFile& file);

}  // namespace olai
