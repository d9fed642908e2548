#pragma once

#include "core/base/files.h"
#include "core/formats/ink_file.h"

namespace olai {

class XmlFile;

/// The XML of Xournal and Xournal++, once unpacked.
InkFile parseXournal(const XmlFile& xml);

/// Gives the pages of a long plain or gzipped notebook one at a time, each as a file of its own, so
/// that it is never all in memory. False, and it gives none, for a short one or any other file.
bool forEachXournalPage(const Path& path, const std::function<void(const InkFile&)>& use);

}  // namespace olai
