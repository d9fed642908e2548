#include "core/base/system.h"

#include <sys/resource.h>
#include <unistd.h>

namespace olai {

void lowerThreadPriority() {
  constexpr int kNiceness = 10;
  ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), kNiceness);
}

}  // namespace olai
