#include <gtest/gtest.h>

#include <QApplication>

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  // The tests must not follow, or touch, the desktop that they run on.
  for (const char* way : {"DISPLAY", "WAYLAND_DISPLAY"}) qunsetenv(way);
  for (const char* bus : {"DBUS_SESSION_BUS_ADDRESS", "IBUS_ADDRESS"}) qputenv(bus, "disabled:");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  const QApplication application(argc, argv);
  return RUN_ALL_TESTS();
}
