#pragma once

#include "core/base/saving.h"

namespace olai {

/// Whether the file is a PDF just as PdfWriter wrote it. One that has since been merged, annotated
/// or rearranged may be the only copy of something. Only its outline is read, not its content.
bool isOlaisPdf(const Path& path);

/// Passes on the PDF that `write` gives, with a comment near its end that names the PDF whose pages
/// it has, by a digest, and shows any later change.
void writeSealed(const Path& source, const ByteSink& sink,
                 const std::function<void(const ByteSink&)>& write);
/// Whether the file is just as that left it, for one of these sources.
bool isSealedCopyOf(const Path& path, const std::vector<Path>& sources);

}  // namespace olai
