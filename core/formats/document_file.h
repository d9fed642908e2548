#pragma once

#include "core/base/file_watch.h"
#include "core/document/notebook.h"
#include "core/formats/erasures.h"
#include "core/formats/page_file.h"

#include <iosfwd>

namespace olai {

/// A page at a time, so that a note may be of any length.
FileWatch saveDocument(const NoteSnapshot& note, const Path& path);
inline FileWatch saveDocument(const Notebook& notebook, const Path& path) {
  return saveDocument(notebook.snapshot(), path);
}
/// All the pages' ink and words, for other formats.
InkFile inkFileOf(const Notebook::Sheets& sheets);

struct UntouchedNote {
  std::string id;
  FileWatch file;
};

/// Gives the pages of a file that is just as Olai saved it one by one, none of them laid out yet.
/// Any other file gives none and has to be parsed whole.
std::optional<UntouchedNote> forEachUntouchedSheet(const Path& path,
                                                   const std::function<void(SharedSheet)>& use);
/// The same for a stream, which `path` names in errors.
std::optional<UntouchedNote> forEachUntouchedSheet(std::istream& file, const Path& path,
                                                   const std::function<void(SharedSheet)>& use);
/// Precondition: isOlaiDocument(file). `path` names it in errors.
Notebook::Sheets sheetsOf(const InkFile& file, const Path& path);

struct LoadedNote {
  std::string id;
  Notebook::Sheets sheets;
};
/// Either of those. Throws Error if the file is no document.
LoadedNote loadNote(const Path& path);
inline Notebook::Sheets loadSheets(const Path& path) { return loadNote(path).sheets; }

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
