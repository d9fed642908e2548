#pragma once

#include <optional>

#include "core/base/files.h"

namespace olai {

/// Files that one process holds, with a lock that the system frees however that process ends.

/// Makes a private file, open for appending, that gets its name only once it is locked and has
/// these bytes. Empty, with errno set, if it cannot.
FileDescriptor createLocked(const Path& path, std::string_view bytes);
/// Adds all of the bytes or, with errno set and false, none if it can help it.
bool appendWhole(const FileDescriptor& file, std::string_view bytes);
/// Replaces what lies at `to` in one step, and keeps the lock. False, with errno set, if it cannot.
bool renameLocked(const Path& from, const Path& to);
/// Says nothing if it cannot.
void removeLocked(const Path& path);
/// Returns once the disk has what was written.
void flushToDisk(int descriptor);

/// Empty if the file is not there, or another process holds it.
FileDescriptor lockIfAbandoned(const Path& path);
/// Makes the file if need be. No value if another process holds it, and an empty one if there can
/// be no such lock here. Its holder may remove the file.
std::optional<FileDescriptor> claimLock(const Path& path);

}  // namespace olai
