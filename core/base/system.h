#pragma once

#include "core/base/files.h"

namespace olai {

/// What Olai asks of POSIX, Linux and XDG, apart from files and their locks.

enum class UserFiles { Settings, Data, State, Cache, Sockets };
/// Olai's own folder for them, which may not be there yet.
Path userFolder(UserFiles kind);
/// Of the running program.
Path programFolder();

/// Makes the calling thread give way to the others.
void lowerThreadPriority();
/// The processor time that the calling thread has used.
double threadMilliseconds();

}  // namespace olai
