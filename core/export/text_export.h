#pragma once

#include "core/document/note_text.h"
#include "core/export/text_options.h"

namespace olai {

class PictureFrame;

/// The bytes of the file. Precondition: for CSV and JSON, the words have their readings.
std::string exportText(const NoteText& note, TextFormat format, const TextOptions& options);

/// CSV and JSON a page at a time, between their opening and any closing. `lines` counts those that
/// the file has so far. Without the byte-order mark, Excel reads CSV in a legacy code page.
constexpr const char* kCsvOpening =
    "\ufeffline,word,text,confidence_percent,corrected,alternatives,file\r\n";
std::string csvRowsOf(const WrittenText& page, const TextOptions& options, std::size_t& lines);

std::string jsonSizeOf(const WrittenText& page, const PictureFrame& frame);
std::string jsonOpening(const Script& script, const std::vector<std::string>& sizes);
/// With a frame, lines and words also get their boxes in that.
std::string jsonLinesOf(const WrittenText& page, const TextOptions& options,
                        const PictureFrame* frame, std::size_t& lines);
constexpr const char* kJsonClosing = "\n]}\n";

/// Each line is followed by its runners-up, each after a tab. The same precondition holds.
std::string plainWithCandidates(const WrittenText& page, const TextOptions& options);

}  // namespace olai
