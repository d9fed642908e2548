#pragma once

#include "core/base/files.h"
#include "core/document/document.h"
#include "core/formats/text_export.h"

namespace olai::ui {

/// False, and the clipboard is left alone, when there is no text.
bool copyText(const Document& document, const TextOptions& options);

/// Text or ink, by the path's extension. Throws Error.
void exportDocument(const Document& document, const Path& path, const TextOptions& options);

}  // namespace olai::ui
