#pragma once

#include <QLocalServer>
#include <QObject>
#include <memory>

#include "core/base/files.h"

namespace olai::ui {

/// Lets one window in all of a user's Olai processes stand for a name, such as a file's, and lets
/// the others call it. The system frees the name however the process ends.
class Presence : public QObject {
  Q_OBJECT

 public:
  /// Null if another window has the name. Where the system offers no place for this, every claim
  /// succeeds.
  static std::unique_ptr<Presence> claim(const std::string& name);
  /// False if no window has it.
  static bool call(const std::string& name);
  static std::string nameOf(const Path& file);
  ~Presence() override;

 signals:
  void called();

 private:
  Presence() = default;

  Path lockPath_;
  FileDescriptor lock_;
  QLocalServer server_;
};

}  // namespace olai::ui
