// A Qt program to type into. It prints its text, ended by a zero byte, whenever that changes. As a
// login form it has a name and a password, parted by a slash in what it prints, and a line
// of input moves the focus to the other.

#include <QApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSocketNotifier>
#include <QVBoxLayout>
#include <cstdio>

int main(int argc, char** argv) {
  QApplication application(argc, argv);
  const bool login = QApplication::arguments().contains("login");
  QWidget window;
  QPlainTextEdit text;
  QLineEdit name;
  QLineEdit password;
  password.setEchoMode(QLineEdit::Password);
  auto* column = new QVBoxLayout(&window);
  for (QWidget* field : login ? QWidgetList{&name, &password} : QWidgetList{&text}) {
    field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    column->addWidget(field);
  }
  const auto report = [&] {
    const QString all =
        text.toPlainText() + name.text() + (password.text().isEmpty() ? "" : "/" + password.text());
    std::printf("%s%c", all.toUtf8().constData(), 0);
    std::fflush(stdout);
  };
  QObject::connect(&text, &QPlainTextEdit::textChanged, report);
  for (const QLineEdit* field : {&name, &password})
    QObject::connect(field, &QLineEdit::textChanged, report);
  QObject::connect(&application, &QApplication::focusChanged, report);
  if (login) password.setFocus();
  const QSocketNotifier input(0, QSocketNotifier::Read);
  QObject::connect(&input, &QSocketNotifier::activated, [&] {
    if (std::getchar() == EOF) QApplication::quit();
    (name.hasFocus() ? password : name).setFocus();
  });
  window.setGeometry(20, 40, 600, 190);
  window.show();
  return QApplication::exec();
}
