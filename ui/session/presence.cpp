#include "ui/session/presence.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <QCryptographicHash>
#include <QLocalSocket>

#include "core/base/error.h"
#include "core/formats/profile_file.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

/// A socket's path must be short, which the home folder's may not be.
Path socketPathFor(const std::string& name) {
  const Path state = userFolder("XDG_STATE_HOME", ".local/state");
  const char* runtime = std::getenv("XDG_RUNTIME_DIR");
  const Path folder =
      runtime != nullptr && runtime[0] == '/' ? Path(runtime) / "olai" : state / "windows";
  const QByteArray digest = QCryptographicHash::hash(
      QByteArray::fromStdString(state.string() + name), QCryptographicHash::Sha256);
  return folder / digest.toHex().left(16).toStdString();
}

}  // namespace

std::string Presence::nameOf(const Path& file) {
  std::error_code unknown;
  return "file " +
         std::filesystem::weakly_canonical(std::filesystem::absolute(file, unknown), unknown)
             .string();
}

std::unique_ptr<Presence> Presence::claim(const std::string& name) {
  std::unique_ptr<Presence> presence(new Presence);
  const Path socket = socketPathFor(name);
  const Path lockPath = socket.string() + ".lock";
  try {
    makePrivateFolder(socket.parent_path());
  } catch (const Error&) {
    return presence;
  }
  // The last owner removes the file, so a lock counts only if its file is still there.
  for (struct stat status{}; status.st_nlink == 0; ::fstat(presence->lock_.get(), &status)) {
    presence->lock_ = FileDescriptor(::open(lockPath.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (!presence->lock_) return presence;
    if (::flock(presence->lock_.get(), LOCK_EX | LOCK_NB) != 0)
      return errno == EWOULDBLOCK ? nullptr : std::move(presence);
  }
  presence->lockPath_ = lockPath;
  QLocalServer::removeServer(toQt(socket));
  presence->server_.listen(toQt(socket));
  connect(&presence->server_, &QLocalServer::newConnection, presence.get(),
          [self = presence.get()] {
            self->server_.nextPendingConnection()->deleteLater();
            emit self->called();
          });
  return presence;
}

Presence::~Presence() {
  server_.close();
  if (!lockPath_.empty()) ::unlink(lockPath_.c_str());
}

bool Presence::call(const std::string& name) {
  if (claim(name)) return false;
  constexpr int kPatienceMs = 500;
  QLocalSocket socket;
  socket.connectToServer(toQt(socketPathFor(name)));
  socket.waitForConnected(kPatienceMs);
  return true;
}

}  // namespace olai::ui
