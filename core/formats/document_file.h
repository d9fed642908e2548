#pragma once

#include "core/base/file_watch.h"
#include "core/document/document.h"
#include "core/formats/ink_file.h"

namespace olai {

/// The ink with one WORD segment for each word, and Olai's annotations.
InkFile inkFileOf(const Document& document);
FileWatch saveDocument(const Document& document, const Path& path);

bool isOlaiDocument(const InkFile& file);
/// Precondition: isOlaiDocument(file). `path` names it in errors.
Document documentOf(const InkFile& file, const Path& path);

/// Another program's writing as a new document: scaled so that letters are `height` high, with
/// its pages one under another. With a height of 0 the ink stays where it is.
Document importedDocument(const InkFile& file, const Script& script, double height);

}  // namespace olai
