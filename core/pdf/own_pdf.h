#pragma once

#include "core/base/files.h"

namespace olai {

/// Whether the file is a PDF just as PdfWriter wrote it. One that has since been merged, annotated
/// or rearranged may be the only copy of something. Only its outline is read, not its content.
bool isOlaisPdf(const Path& path);

}  // namespace olai
