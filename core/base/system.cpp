#include "core/base/system.h"

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>
#include <cstdlib>
#include <ctime>

namespace olai {
namespace {

Path baseFolder(const char* variable, const Path& otherwise) {
  const char* chosen = std::getenv(variable);
  // The specification says to ignore a relative path.
  return chosen != nullptr && chosen[0] == '/' ? Path(chosen) / "olai" : otherwise;
}

}  // namespace

Path userFolder(UserFiles kind) {
  const char* given = std::getenv("HOME");
  const Path home = given != nullptr ? given : ".";
  switch (kind) {
    case UserFiles::Settings:
      return baseFolder("XDG_CONFIG_HOME", home / ".config/olai");
    case UserFiles::Data:
      return baseFolder("XDG_DATA_HOME", home / ".local/share/olai");
    case UserFiles::State:
      return baseFolder("XDG_STATE_HOME", home / ".local/state/olai");
    case UserFiles::Cache:
      return baseFolder("XDG_CACHE_HOME", home / ".cache/olai");
    case UserFiles::Sockets:
      break;
  }
  // A socket's path must be short, which the home folder's may not be.
  return baseFolder("XDG_RUNTIME_DIR", userFolder(UserFiles::State) / "windows");
}

Path programFolder() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
}

std::vector<Path> installedFolders() {
  const Path programs = programFolder();
  return {programs, programs.parent_path() / "share/olai", "/usr/local/share/olai",
          "/usr/share/olai"};
}

void keepFreedMemory() {
  mallopt(M_TRIM_THRESHOLD, 2'000'000'000);
  mallopt(M_MMAP_MAX, 0);
}

void lowerThreadPriority() {
  constexpr int kNiceness = 10;
  ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), kNiceness);
}

double threadMilliseconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

}  // namespace olai
