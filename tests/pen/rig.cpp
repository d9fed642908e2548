#include "tests/pen/rig.h"

#include <sys/socket.h>
#include <sys/un.h>
#include <xorg/xf86-input-inputtest-protocol.h>

#include <QTest>

#include "core/base/error.h"
#include "tests/support.h"

namespace olai::test {
namespace {

constexpr QSizeF kScreen(1280, 900);
constexpr double kAxisRange = 65535;
constexpr double kFullPressure = 1000;
constexpr int kPressureAxis = 4;
constexpr int kSampleMs = 5;
constexpr int kLiftMs = 40;
/// XInput's number for the beginning of a touch; its update and its end follow.
constexpr unsigned kTouchBegin = 18;

xf86ITValuatorData axesAt(QPointF place, std::optional<double> pressure) {
  xf86ITValuatorData axes{};
  axes.mask[0] = pressure ? 0b11 | 1 << kPressureAxis : 0b11;
  axes.valuators[0] = place.x() / kScreen.width() * kAxisRange;
  axes.valuators[1] = place.y() / kScreen.height() * kAxisRange;
  axes.valuators[kPressureAxis] = pressure.value_or(0) * kFullPressure;
  return axes;
}

template <typename Answer>
void await(const FileDescriptor& socket) {
  Answer answer{};
  if (::recv(socket.get(), &answer, sizeof answer, MSG_WAITALL) != sizeof answer)
    throw Error("the X server does not answer for its device");
}

}  // namespace

template <typename Event>
void RigDevice::send(Event event, int type) const {
  event.header = {sizeof event, static_cast<xf86ITEventType>(type)};
  socket_.writeAll({reinterpret_cast<const char*>(&event), sizeof event});
  if (type == XF86IT_EVENT_CLIENT_VERSION) return await<xf86ITResponseServerVersion>(socket_);
  if (type == XF86IT_EVENT_WAIT_FOR_SYNC) return await<xf86ITResponseSyncFinished>(socket_);
  send(xf86ITEventWaitForSync{}, XF86IT_EVENT_WAIT_FOR_SYNC);
}

RigDevice::RigDevice(const std::string& name)
    : socket_(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  const std::string folder = qgetenv("OLAI_RIG").toStdString();
  if (folder.empty()) throw Error("start this with tests/pen/on-private-tablet");
  sockaddr_un address{AF_UNIX, {}};
  (folder + "/" + name).copy(address.sun_path, sizeof address.sun_path - 1);
  if (::connect(socket_.get(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0)
    throw Error(name, systemCause());
  send(xf86ITEventClientVersion{{}, XF86IT_PROTOCOL_VERSION_MAJOR, XF86IT_PROTOCOL_VERSION_MINOR},
       XF86IT_EVENT_CLIENT_VERSION);
}

RigDevice& RigDevice::stylus() {
  static RigDevice device("rig-stylus");
  return device;
}

RigDevice& RigDevice::mouse() {
  static RigDevice device("mouse");
  return device;
}

RigDevice& RigDevice::touchScreen() {
  static RigDevice device("touch");
  return device;
}

void RigDevice::move(QPointF to, double pressure) const {
  send(
      xf86ITEventMotion{
          {}, 1, axesAt(to, this == &stylus() ? std::optional(pressure) : std::nullopt)},
      XF86IT_EVENT_MOTION);
}

void RigDevice::hold(bool held) const {
  send(xf86ITEventButton{{}, 1, 1, held ? 1U : 0U, {}}, XF86IT_EVENT_BUTTON);
}

void RigDevice::touch(Touch phase, QPointF at, unsigned finger) const {
  send(xf86ITEventTouch{{}, finger, kTouchBegin + static_cast<unsigned>(phase), axesAt(at, {})},
       XF86IT_EVENT_TOUCH);
}

void reportProximity(bool near) {
  runCommand(
      std::string(
          "xinput set-prop rig-stylus --type=int --format=32 'Wacom Serial IDs' 1 77 2050 ") +
      (near ? "77 2050" : "0 0"));
}

void writeWith(Tip tip, const Ink& ink) {
  const RigDevice& device = tip == Tip::Stylus   ? RigDevice::stylus()
                            : tip == Tip::Finger ? RigDevice::touchScreen()
                                                 : RigDevice::mouse();
  static unsigned finger = 100;
  for (const Stroke& stroke : ink) {
    ++finger;
    for (std::size_t i = 0; i <= stroke.size(); ++i) {
      const bool lifts = i == stroke.size();
      const Point& point = stroke[lifts ? i - 1 : i];
      const QPointF place(point.x, point.y);
      if (tip == Tip::Finger) {
        using enum RigDevice::Touch;
        device.touch(i == 0 ? Begin : lifts ? End : Update, place, finger);
      } else {
        const double share = static_cast<double>(i) / static_cast<double>(stroke.size());
        device.move(place, lifts ? 0 : 0.25 + 2 * share * (1 - share));
        if (i == 0 || lifts) device.hold(!lifts);
      }
      QTest::qWait(lifts ? kLiftMs : kSampleMs);
    }
  }
}

}  // namespace olai::test
