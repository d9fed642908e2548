#include "ui/common/dialogs.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>

#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

struct Dialogs {
  Q_DECLARE_TR_FUNCTIONS(Dialogs)
};

}  // namespace

void resizeWithinScreen(QWidget& window, const QSize& wanted) {
  constexpr double kShareInsideFrame = 0.92;
  window.resize(wanted.boundedTo(window.screen()->availableSize() * kShareInsideFrame));
}

bool isBehindDialog(const QWidget& widget) {
  const QWidget* dialog = QApplication::activeModalWidget();
  const auto isWithin = [](const QWidget* inner, const QWidget* outer) {
    while (inner != nullptr && inner != outer) inner = inner->parentWidget();
    return inner != nullptr;
  };
  return dialog != nullptr && !isWithin(&widget, dialog) &&
         (dialog->windowModality() == Qt::ApplicationModal || isWithin(dialog, widget.window()));
}

void showProblem(QWidget* parent, const QString& message, const QString& remedy,
                 const std::function<void()>& tryRemedy) {
  auto* box = new QMessageBox(QMessageBox::Warning, "Olai", {}, QMessageBox::NoButton, parent);
  box->setTextFormat(Qt::PlainText);
  box->setText(message);
  box->addButton(Dialogs::tr("Close"), QMessageBox::RejectRole);
  if (tryRemedy)
    QObject::connect(box->addButton(remedy, QMessageBox::AcceptRole), &QPushButton::clicked, parent,
                     tryRemedy, Qt::QueuedConnection);
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->open();
}

int ask(QWidget* parent, const QString& question, const QStringList& answers) {
  QMessageBox box(QMessageBox::Question, "Olai", {}, QMessageBox::NoButton, parent);
  box.setTextFormat(Qt::PlainText);
  box.setText(question);
  QList<QAbstractButton*> buttons;
  for (const QString& answer : answers) buttons << box.addButton(answer, QMessageBox::ActionRole);
  box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
  box.setEscapeButton(buttons.back());
  box.exec();
  const qsizetype chosen = buttons.indexOf(box.clickedButton());
  return static_cast<int>(chosen >= 0 ? chosen : buttons.size() - 1);
}

QString endingOf(const QString& filter) {
  return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters) {
  QFileDialog dialog(parent, title, suggestion);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  dialog.setDefaultSuffix(endingOf(filters.front()));
  QObject::connect(&dialog, &QFileDialog::filterSelected,
                   [&](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
  if (dialog.exec() != QDialog::Accepted) return {};
  QString path = dialog.selectedFiles().front();
  for (const QString& filter : filters) {
    if (path.endsWith("." + endingOf(filter), Qt::CaseInsensitive)) return path;
  }
  path += "." + dialog.defaultSuffix();
  const bool mayWrite =
      !QFile::exists(path) || ask(parent, Dialogs::tr("%1 exists already. Replace it?").arg(path),
                                  {Dialogs::tr("Replace"), Dialogs::tr("Cancel")}) == 0;
  return mayWrite ? path : QString();
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& near,
                    const QStringList& filters) {
  return QFileDialog::getOpenFileName(
      parent, title, near, (filters + QStringList(Dialogs::tr("All files") + " (*)")).join(";;"));
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QString& near,
                         const QStringList& filters) {
  return QFileDialog::getOpenFileNames(
      parent, title, near, (filters + QStringList(Dialogs::tr("All files") + " (*)")).join(";;"));
}

}  // namespace olai::ui
