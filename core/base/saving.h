#pragma once

#include "core/base/files.h"

namespace olai {

using ByteSink = std::function<void(std::string_view)>;

/// As writeFileAtomically(), for bytes that are never all in memory. `give` passes them to the
/// sink, and the old file stays whole if it throws.
void writeStreamAtomically(const Path& path, const std::function<void(const ByteSink&)>& give);

/// Throws the Error that writing there would, as far as that can be told beforehand.
void requireWritable(const Path& path);

}  // namespace olai
