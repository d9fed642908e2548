#pragma once

#include "core/base/file_watch.h"
#include "core/document/notebook.h"
#include "core/formats/erasures.h"
#include "core/formats/page_file.h"

#include <iosfwd>

namespace olai {

FileWatch saveDocument(const Notebook& notebook, const Path& path);
/// All the pages' ink and words, for other formats.
InkFile inkFileOf(const Notebook::Sheets& sheets);

/// Gives the pages of a file that is just as Olai saved it one by one, none of them laid out yet,
/// and returns the file's digest. Any other file gives none and has to be parsed whole.
std::optional<std::uint64_t> forEachUntouchedSheet(const Path& path,
                                                   const std::function<void(SharedSheet)>& use);
/// The same for a stream, which `path` names in errors.
std::optional<std::uint64_t> forEachUntouchedSheet(std::istream& file, const Path& path,
                                                   const std::function<void(SharedSheet)>& use);
/// Precondition: isOlaiDocument(file). `path` names it in errors.
Notebook::Sheets sheetsOf(const InkFile& file, const Path& path);
/// Either of those. Throws Error if the file is no document.
Notebook::Sheets loadSheets(const Path& path);

/// Another program's pages, with their colours and highlights, scaled so that letters are `height`
/// high. With a height of 0 the ink stays where it is.
Notebook::Sheets importedSheets(const InkFile& file, const Script& script, double height);
/// One such page.
SharedSheet importedSheet(Drawing strokes, const Script& script, double height,
                          const std::string& id);
/// A line for each sample. Precondition: `height` is not 0.
SharedSheet importedSheet(const std::vector<Sample>& samples, const Script& script, double height,
                          const std::string& id);
Drawing visibleStrokesOn(const PagedFile& file, std::size_t page);

}  // namespace olai
