#pragma once

#include "app/cli/commands.h"
#include "core/document/notebook.h"
#include "core/formats/ink_file.h"

namespace olai::cli {

/// Whether a command reads the text file beside each of its inputs.
enum class Labels { Unread, Read };

/// Throws UsageError if writing text to `path` would destroy handwriting, a picture or one of the
/// command's own inputs, unless the arguments force it. Throws Error if it cannot be written.
void guardOutput(const Path& path, const Arguments& arguments, Labels labels = Labels::Unread);

/// Writes the arguments' output under the same guard. Ink may be replaced only if the same command
/// made it from the same inputs, or if none of its strokes is lost.
void writeInk(InkFile file, std::string (*writer)(const InkFile&), const std::string& command,
              const Arguments& arguments, Labels labels = Labels::Unread);

/// The same for a note. `make` gets the maker, from which its pages take their ids.
void writeNote(const std::function<Notebook::Sheets(const std::string& maker)>& make,
               const std::string& command, const Arguments& arguments);

}  // namespace olai::cli
