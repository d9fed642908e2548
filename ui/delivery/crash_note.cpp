#include "ui/delivery/crash_note.h"

#include <algorithm>
#include <fstream>

#include "core/base/error.h"

namespace olai::ui {

CrashNote::CrashNote(const Path& folder, const std::string& name) {
  const char* display = std::getenv("DISPLAY");
  std::string file = name + (display != nullptr ? display : "");
  std::ranges::replace(file, '/', '_');
  path_ = folder / file;
}

std::string CrashNote::read() const {
  std::string text;
  std::getline(std::ifstream(path_), text);
  return text;
}

void CrashNote::write(const std::string& text) const {
  try {
    makePrivateFolder(path_.parent_path());
  } catch (const Error&) {
    return;  // Typing goes on without this safeguard.
  }
  // It has to outlive the process, not the machine, so it need not wait for the disk.
  std::ofstream(path_) << text << '\n';
}

void CrashNote::clear() const {
  std::error_code absent;
  std::filesystem::remove(path_, absent);
}

}  // namespace olai::ui
