#pragma once

#include "core/base/files.h"

namespace olai {

/// What is bound to POSIX or XDG, apart from files.h and file_watch.h.

/// Makes the calling thread give way to the others.
void lowerThreadPriority();

}  // namespace olai
