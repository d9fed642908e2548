#pragma once

#include "app/cli/commands.h"
#include "core/output/exporter.h"
#include "core/reading/transcription.h"

namespace olai::cli {

/// How the arguments ask for pages to be read, and to be written in that format.
Transcription::Options readingAskedBy(const Arguments& arguments);
Exporter::Options exportAskedBy(const Arguments& arguments, const std::string& format,
                                bool typesets);

/// What recognize does with --out-dir.
int recognizeIntoFolder(const Arguments& arguments);

}  // namespace olai::cli
