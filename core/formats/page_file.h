#pragma once

#include "core/base/files.h"
#include "core/document/sheet.h"
#include "core/formats/ink_file.h"

namespace olai {

/// One page of a document as InkML. docs/formats.md describes it.

Trace traceOf(const DrawnStroke& stroke);
Brush brushOf(const Trace& trace);

/// The ink with one WORD segment for each word, and Olai's annotations.
InkFile inkFileOf(const NotePage& page);
/// All that a document's file says besides its pages' own.
InkFile documentHeading(const Script& script, const std::vector<std::string>& sheetIds = {},
                        const std::string& noteId = {});
bool isOlaiDocument(const InkFile& file);
bool isSheetId(std::string_view text);
/// The ids of its pages, some of them empty if it has none for them. Throws Error for a later
/// version.
std::vector<std::string> sheetIdsOf(const InkFile& file, const Path& path);
/// A document from before version 3 names none, and gets one that is the same each time.
std::string noteIdOf(const InkFile& file);

/// One page of a document. `id` may be empty, and `path` names the file in errors.
NotePage pageOf(const InkFile& file, std::size_t number, const std::string& id, const Path& path);

StoredPage storedPageOf(const NotePage& page, const std::string& id);
/// A page whose strokes have yet to find their words, on the paper of `blank`.
StoredPage storedPageOf(const NotePage& blank, const Drawing& strokes, const std::string& id);
/// Of a text that one of those gave.
SharedSheet sheetIn(std::string text, const Path& path);
/// The sheet keeps it for the next time.
StoredPage ensureStored(const Sheet& sheet);

}  // namespace olai
