#pragma once

#include "core/base/files.h"

namespace olai {

/// What Olai asks of POSIX, Linux and XDG, apart from files and their locks.

enum class UserFiles { Settings, Data, State, Cache, Sockets };
/// Olai's own folder for them, which may not be there yet.
Path userFolder(UserFiles kind);
/// Of the running program.
Path programFolder();
/// Where what was installed with it may lie, the likeliest first.
std::vector<Path> installedFolders();

/// Makes the calling thread give way to the others.
void lowerThreadPriority();
/// The processor time that the calling thread has used.
double threadMilliseconds();
/// Keeps freed memory for the process, for one that would else spend its time asking for it again.
void keepFreedMemory();

}  // namespace olai
