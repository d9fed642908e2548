#include "ui/delivery/program.h"

#include <sys/mman.h>
#include <unistd.h>

#include "ui/delivery/glib_handles.h"

namespace olai::ui {
namespace {

constexpr const char* kLongestRun = "5s";

/// Unlike a pipe, it neither blocks nor breaks if the program does not read it. -1 on failure.
int fileInMemory(const std::string& content) {
  const int file = memfd_create("olai", MFD_CLOEXEC);
  if (file < 0 || pwrite(file, content.data(), content.size(), 0) == std::ssize(content))
    return file;
  close(file);
  return -1;
}

}  // namespace

std::optional<std::string> runProgram(const std::vector<std::string>& command,
                                      const std::string& input, Output output) {
  const int file = fileInMemory(input);
  if (file < 0) return std::nullopt;
  const GlibObject<GSubprocessLauncher> launcher(
      g_subprocess_launcher_new(output == Output::Wanted ? G_SUBPROCESS_FLAGS_STDOUT_PIPE
                                                         : G_SUBPROCESS_FLAGS_STDOUT_SILENCE));
  g_subprocess_launcher_take_stdin_fd(launcher.get(), file);
  g_subprocess_launcher_set_stderr_file_path(launcher.get(), "/dev/null");
  g_subprocess_launcher_setenv(launcher.get(), "LC_ALL", "C.UTF-8", TRUE);
  std::vector<const char*> arguments{"timeout", kLongestRun};
  for (const std::string& argument : command) arguments.push_back(argument.c_str());
  arguments.push_back(nullptr);
  const GlibObject<GSubprocess> process(
      g_subprocess_launcher_spawnv(launcher.get(), arguments.data(), nullptr));
  char* printed = nullptr;
  const bool ended = process && g_subprocess_communicate_utf8(process.get(), nullptr, nullptr,
                                                              &printed, nullptr, nullptr) != FALSE;
  const std::unique_ptr<char, void (*)(void*)> owned(printed, g_free);
  if (!ended || g_subprocess_get_successful(process.get()) == FALSE) return std::nullopt;
  return printed != nullptr ? printed : "";
}

}  // namespace olai::ui
