#include <QApplication>
#include <QCommandLineParser>
#include <QProcess>
#include <QTimer>
#include <iostream>

#include "app/desktop/pad_program.h"
#include "ui/common/appearance.h"
#include "ui/common/qt_text.h"
#include "ui/window/main_window.h"

namespace {

using namespace olai::ui;

/// Answers --help and --version, and refuses bad usage, without needing a display.
std::optional<int> parse(QCommandLineParser& parser, int argc, char** argv) {
  const QCoreApplication application(argc, argv);
  parser.setApplicationDescription("Turns Tamil, Kannada and English handwriting into text.");
  parser.addPositionalArgument(
      "FILE", "An Olai document; InkML, UNIPEN or Xournal ink; or pictures of paper.", "[FILE...]");
  parser.addOptions(
      {{{"h", "help"}, "Show this help."},
       {"version", "Show the version."},
       {"pad", "Open the pad, which writes into other programs; if it is open, show or hide it."},
       {"restore-input", "Put back the input method and keys that a crashed pad had borrowed."}});
  if (!parser.parse(QCoreApplication::arguments())) {
    std::cerr << parser.errorText().toStdString() << '\n' << parser.helpText().toStdString();
    return 2;
  }
  if (!parser.isSet("help") && !parser.isSet("version")) return std::nullopt;
  std::cout << (parser.isSet("help") ? parser.helpText().toStdString() : "olai " OLAI_VERSION "\n");
  return 0;
}

int runWindow(Settings& settings, Learner& learner, const QStringList& files) {
  if (!files.empty() && Presence::call(Presence::nameOf(toPath(files.front())))) return 0;
  MainWindow window(settings, learner);
  QObject::connect(qApp, &QApplication::lastWindowClosed, quitOnceNothingIsLost);
  QObject::connect(&window, &MainWindow::padWanted,
                   [] { QProcess::startDetached(QApplication::applicationFilePath(), {"--pad"}); });
  window.show();
  QTimer::singleShot(0, &window, [&] {
    files.empty() ? window.resume() : window.open(files);
    window.recover();
  });
  return QApplication::exec();
}

}  // namespace

int main(int argc, char** argv) {
  QCommandLineParser parser;
  if (const std::optional<int> status = parse(parser, argc, argv)) return *status;
  if (parser.isSet("restore-input")) return restoreInput();
  // A Wayland window cannot refuse the focus, or choose its place.
  if (parser.isSet("pad") && qEnvironmentVariableIsSet("WAYLAND_DISPLAY") &&
      qEnvironmentVariableIsSet("DISPLAY"))
    qputenv("QT_QPA_PLATFORM", "xcb");

  const QApplication application(argc, argv);
  QApplication::setQuitOnLastWindowClosed(false);
  Settings settings = Settings::load();
  prepareApplication(settings.language);
  Learner learner;
  return parser.isSet("pad") ? runPad(settings, learner)
                             : runWindow(settings, learner, parser.positionalArguments());
}
