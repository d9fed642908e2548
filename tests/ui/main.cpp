#include <gtest/gtest.h>

#include <QApplication>
#include <QTemporaryFile>

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  // Such as 1024x600, in the screen's own pixels.
  const QStringList size = qEnvironmentVariable("OLAI_TEST_SCREEN", "1600x1200").split('x');
  QTemporaryFile screens;
  screens.open();
  screens.write(QString(R"({"screens": [{"name": "test", "width": %1, "height": %2}]})")
                    .arg(size.front(), size.back())
                    .toUtf8());
  screens.flush();
  qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.fileName().toUtf8());
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  // The tests must not follow, or touch, the desktop that they run on.
  for (const char* way : {"DISPLAY", "WAYLAND_DISPLAY"}) qunsetenv(way);
  for (const char* bus : {"DBUS_SESSION_BUS_ADDRESS", "IBUS_ADDRESS"}) qputenv(bus, "disabled:");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  const QApplication application(argc, argv);
  return RUN_ALL_TESTS();
}
