#pragma once

#include "core/document/note_text.h"
#include "core/export/text_options.h"

namespace olai {

/// The bytes of the file. Precondition: for CSV and JSON, the words have their readings.
std::string exportText(const NoteText& note, TextFormat format, const TextOptions& options);

/// Each line is followed by its runners-up, each after a tab. The same precondition holds.
std::string plainWithCandidates(const WrittenText& page, const TextOptions& options);

}  // namespace olai
