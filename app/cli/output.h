#pragma once

#include "app/cli/commands.h"

namespace olai::cli {

enum class Content { Text, Ink };

/// Throws UsageError if writing to `path` would destroy handwriting or one of the command's own
/// inputs, unless the arguments force it. Ink may take the place of an earlier converted copy.
void guardOutput(const Path& path, Content content, const Arguments& arguments);

}  // namespace olai::cli
