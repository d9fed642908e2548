#pragma once

#include <QPointF>

#include "core/base/files.h"
#include "core/ink/ink.h"

namespace olai::test {

/// One of the devices of on-private-tablet. Places are in the screen's pixels. Each call returns
/// once the X server has the event.
class RigDevice {
 public:
  static RigDevice& stylus();
  static RigDevice& mouse();
  static RigDevice& touchScreen();

  /// Pressure runs from 0 to 1.
  void move(QPointF to, double pressure = 0) const;
  void hold(bool held) const;
  enum class Touch { Begin, Update, End };
  void touch(Touch phase, QPointF at, unsigned finger) const;

 private:
  /// The socket stays open, since a second connection would hang.
  explicit RigDevice(const std::string& name);

  template <typename Event>
  void send(Event event, int type) const;

  FileDescriptor socket_;
};

/// Says that the stylus is near, or away, as the driver of a Wacom tablet does.
void reportProximity(bool near);

enum class Tip { Stylus, Finger, Mouse };

/// At 200 points a second, while the application goes on. The ink is in the screen's pixels.
void writeWith(Tip tip, const Ink& ink);

}  // namespace olai::test
