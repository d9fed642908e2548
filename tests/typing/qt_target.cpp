// A Qt program to type into. It prints its text, ended by a zero byte, whenever that changes.

#include <QApplication>
#include <QPlainTextEdit>
#include <cstdio>

int main(int argc, char** argv) {
  QApplication application(argc, argv);
  QPlainTextEdit field;
  const auto report = [&] {
    std::printf("%s%c", field.toPlainText().toUtf8().constData(), 0);
    std::fflush(stdout);
  };
  QObject::connect(&field, &QPlainTextEdit::textChanged, report);
  QObject::connect(&application, &QApplication::focusChanged, report);
  field.setGeometry(20, 40, 600, 200);
  field.show();
  return QApplication::exec();
}
