#pragma once

#include "core/base/file_watch.h"
#include "core/document/notebook.h"
#include "core/formats/erasures.h"
#include "core/formats/page_file.h"

namespace olai {

FileWatch saveDocument(const Notebook& notebook, const Path& path);
/// All the pages' ink and words, for other formats.
InkFile inkFileOf(const Notebook::Sheets& sheets);

/// The pages of a file that is just as Olai saved it, none of them laid out yet. None for any other
/// file, which has to be parsed whole.
Notebook::Sheets untouchedSheetsIn(const std::shared_ptr<const std::string>& bytes,
                                   const Path& path);
/// Precondition: isOlaiDocument(file). `path` names it in errors.
Notebook::Sheets sheetsOf(const InkFile& file, const Path& path);
/// Either of those. Throws Error if the file is no document.
Notebook::Sheets readSheets(const Path& path);

/// Another program's pages, with their colours and highlights, scaled so that letters are `height`
/// high. With a height of 0 the ink stays where it is.
Notebook::Sheets importedSheets(const InkFile& file, const Script& script, double height);
Drawing visibleStrokesOn(const PagedFile& file, std::size_t page);

}  // namespace olai
