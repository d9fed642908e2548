#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>
#include <iostream>

#include "ui/common/appearance.h"
#include "ui/pad/pad.h"
#include "ui/window/main_window.h"

namespace {

/// Answers --help and --version, and refuses bad usage, without needing a display.
std::optional<int> parse(QCommandLineParser& parser, int argc, char** argv) {
  const QCoreApplication application(argc, argv);
  parser.setApplicationDescription("Turns Tamil and Kannada pen handwriting into text.");
  parser.addPositionalArgument("FILE", "An Olai document, or InkML, UNIPEN or Xournal ink.",
                               "[FILE]");
  parser.addOptions({{{"h", "help"}, "Show this help."},
                     {"version", "Show the version."},
                     {"pad", "Open only the small always-on-top pad."}});
  if (!parser.parse(QCoreApplication::arguments()) || parser.positionalArguments().size() > 1) {
    std::cerr << parser.errorText().toStdString() << '\n' << parser.helpText().toStdString();
    return 2;
  }
  if (!parser.isSet("help") && !parser.isSet("version")) return std::nullopt;
  std::cout << (parser.isSet("help") ? parser.helpText().toStdString() : "olai " OLAI_VERSION "\n");
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  using namespace olai::ui;
  QCommandLineParser parser;
  if (const std::optional<int> status = parse(parser, argc, argv)) return *status;
  const QApplication application(argc, argv);
  Settings settings = Settings::load();
  prepareApplication(settings.language);
  Learner learner;
  if (parser.isSet("pad")) {
    learner.learnsFromCorrections = settings.learns;
    Pad pad(learner, settings.reading, settings.text);
    (new Theme(&pad))->choose(settings.theme);
    pad.show();
    return QApplication::exec();
  }
  MainWindow window(settings, learner);
  window.show();
  QTimer::singleShot(0, &window, [&] {
    if (!parser.positionalArguments().isEmpty()) window.open(parser.positionalArguments().front());
    window.recover();
  });
  return QApplication::exec();
}
