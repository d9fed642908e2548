#pragma once

#include "core/document/transcript.h"
#include "core/export/text_options.h"

namespace olai {

std::string lineText(const TranscriptLine& line, const Script& script, const TextOptions& options);
/// The bytes of the file.
std::string exportText(const Transcript& transcript, TextFormat format, const TextOptions& options);

}  // namespace olai
