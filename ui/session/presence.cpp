#include "ui/session/presence.h"

#include <QCryptographicHash>
#include <QLocalSocket>

#include "core/base/error.h"
#include "core/base/locked_file.h"
#include "core/base/system.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

Path socketPathFor(const std::string& name) {
  const Path state = userFolder(UserFiles::State);
  const QByteArray digest = QCryptographicHash::hash(
      QByteArray::fromStdString(utf8Of(state) + name), QCryptographicHash::Sha256);
  return userFolder(UserFiles::Sockets) / digest.toHex().left(16).toStdString();
}

}  // namespace

std::string Presence::nameOf(const Path& file) {
  std::error_code unknown;
  return "file " + utf8Of(std::filesystem::weakly_canonical(
                       std::filesystem::absolute(file, unknown), unknown));
}

std::unique_ptr<Presence> Presence::claim(const std::string& name) {
  std::unique_ptr<Presence> presence(new Presence);
  const Path socket = socketPathFor(name);
  const Path lockPath = utf8Of(socket) + ".lock";
  try {
    makePrivateFolder(socket.parent_path());
  } catch (const Error&) {
    return presence;
  }
  std::optional<FileDescriptor> lock = claimLock(lockPath);
  if (!lock || !*lock) return lock ? std::move(presence) : nullptr;
  presence->lock_ = std::move(*lock);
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
  if (!lockPath_.empty()) removeLocked(lockPath_);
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
