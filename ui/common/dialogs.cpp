#include "ui/common/dialogs.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>

#include "ui/common/palette_keys.h"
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

QString askWord(QWidget* parent, const Script& script, const QString& current, const QPixmap& ink,
                const QRect& place) {
  QDialog dialog(parent);
  dialog.setWindowTitle(Dialogs::tr("Type the word"));
  auto* field = new QLineEdit(current);
  field->setAccessibleName(dialog.windowTitle());
  field->setClearButtonEnabled(true);
  QFont large = field->font();
  large.setPixelSize(18);
  field->setFont(large);
  field->setMinimumHeight(44);
  auto* buttons = new QDialogButtonBox;
  buttons->addButton(Dialogs::tr("Use this"), QDialogButtonBox::AcceptRole)->setDefault(true);
  buttons->addButton(Dialogs::tr("Cancel"), QDialogButtonBox::RejectRole);
  QPushButton* backspace =
      buttons->addButton(Dialogs::tr("Backspace"), QDialogButtonBox::ResetRole);
  for (QAbstractButton* button : buttons->buttons()) button->setMinimumSize(110, 44);
  QObject::connect(backspace, &QPushButton::clicked, field, &QLineEdit::backspace);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* layout = new QVBoxLayout(&dialog);
  auto* picture = new QLabel;
  picture->setAccessibleName(Dialogs::tr("The word as it was written"));
  const QSize room = QSize(340, 64) * ink.devicePixelRatio();
  picture->setPixmap(
      ink.scaled(ink.size().boundedTo(room), Qt::KeepAspectRatio, Qt::SmoothTransformation));
  auto* top = new QHBoxLayout;
  top->addWidget(picture);
  top->addWidget(field, 1);
  layout->addLayout(top);
  constexpr int kPaletteColumns = 15;
  layout->addWidget(
      paletteKeys(script, kPaletteColumns, [field](const QString& text) { field->insert(text); }),
      1);
  resizeWithinScreen(dialog, {760, 460});
  layout->addWidget(buttons);
  constexpr int kTitleBar = 40;
  const QRect screen = dialog.screen()->availableGeometry();
  const int left = std::max(screen.left(), std::min(place.left(), screen.right() - dialog.width()));
  for (const int y : {place.top() - dialog.height() - kTitleBar, place.bottom()}) {
    if (y >= screen.top() && y + dialog.height() + kTitleBar <= screen.bottom())
      dialog.move(left, y);
  }
  return dialog.exec() == QDialog::Accepted ? field->text() : QString();
}

}  // namespace olai::ui
