#include "ui/common/dialogs.h"

#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>

#include "ui/common/field_pen.h"
#include "ui/common/qt_text.h"
#include "ui/common/style.h"

namespace olai::ui {
namespace {

struct Dialogs {
  Q_DECLARE_TR_FUNCTIONS(Dialogs)
};

/// Qt's own file dialog, unlike a desktop's, can be made to fit and to take a pen.
void fitForTablet(QFileDialog& dialog) {
  constexpr QSize kUsualDialog(820, 560);
  auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
  auto* grid = qobject_cast<QGridLayout*>(dialog.layout());
  if (name == nullptr || grid == nullptr) return;
  const bool isNarrow = dialog.screen()->availableSize().width() < kUsualDialog.width();
  const auto hideAll = [&](std::initializer_list<const char*> parts) {
    for (const char* part : parts) {
      if (auto* widget = dialog.findChild<QWidget*>(part)) widget->hide();
    }
  };
  dialog.setViewMode(QFileDialog::List);
  dialog.setSizeGripEnabled(false);
  hideAll({"forwardButton", "listModeButton", "detailModeButton"});
  if (isNarrow) hideAll({"sidebar", "lookInLabel", "fileNameLabel", "fileTypeLabel", "backButton"});
  name->setAccessibleName(Dialogs::tr("Name"));
  for (QComboBox* box : dialog.findChildren<QComboBox*>()) {
    box->setAccessibleName(box->objectName() == "lookInCombo" ? Dialogs::tr("Folder")
                                                              : Dialogs::tr("Format"));
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  }
  if (dialog.acceptMode() == QFileDialog::AcceptSave) {
    const FieldPen pen = FieldPens::penFor(*name, dialog);
    auto* row = new QHBoxLayout;
    grid->removeWidget(name);
    row->addWidget(name, 1);
    row->addWidget(pen.button);
    constexpr int kRowOfName = 2;
    grid->addLayout(row, kRowOfName, 1);
    grid->addWidget(pen.strip, grid->rowCount(), 0, 1, -1);
  }
  resizeWithinScreen(dialog, kUsualDialog);
}

QStringList askExisting(QWidget* parent, const QString& title, const QString& near,
                        const QStringList& filters, QFileDialog::FileMode mode) {
  QFileDialog dialog(parent, title, near);
  dialog.setFileMode(mode);
  dialog.setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
  if (!filters.empty())
    dialog.setNameFilters(filters + QStringList(Dialogs::tr("All files") + " (*)"));
  fitForTablet(dialog);
  return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

/// Side by side, they might not fit.
void stackButtonsIfNarrow(QMessageBox& box) {
  auto* buttons = box.findChild<QDialogButtonBox*>();
  if (buttons != nullptr &&
      buttons->sizeHint().width() + 2 * kFingerSize > box.screen()->availableSize().width())
    buttons->setOrientation(Qt::Vertical);
}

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
  stackButtonsIfNarrow(*box);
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
  stackButtonsIfNarrow(box);
  box.exec();
  const qsizetype chosen = buttons.indexOf(box.clickedButton());
  return static_cast<int>(chosen >= 0 ? chosen : buttons.size() - 1);
}

QString askName(QWidget* parent, const QString& title, const QString& name) {
  constexpr int kUsualWidth = 640;
  QDialog dialog(parent);
  dialog.setWindowTitle(title);
  auto* field = new QLineEdit(name, &dialog);
  field->setObjectName("name");
  field->setAccessibleName(title);
  field->setPlaceholderText(Dialogs::tr("Name"));
  field->selectAll();
  const FieldPen pen = FieldPens::penFor(*field, dialog);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  emphasise(*buttons->button(QDialogButtonBox::Ok), Emphasis::Main);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  auto* grid = new QGridLayout(&dialog);
  grid->addWidget(field, 0, 0);
  grid->addWidget(pen.button, 0, 1);
  grid->addWidget(pen.strip, 1, 0, 1, 2);
  grid->addWidget(buttons, 2, 0, 1, 2);
  resizeWithinScreen(dialog, {kUsualWidth, dialog.sizeHint().height()});
  return dialog.exec() == QDialog::Accepted ? field->text() : QString();
}

QString askFolder(QWidget* parent, const QString& title, const QString& near) {
  return askExisting(parent, title, near, {}, QFileDialog::Directory).value(0);
}

QString endingOf(const QString& filter) {
  return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters) {
  QFileDialog dialog(parent, title, suggestion);
  if (FieldPens::isStylusUsedIn(dialog)) dialog.setOption(QFileDialog::DontUseNativeDialog);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  dialog.setDefaultSuffix(endingOf(filters.front()));
  QObject::connect(&dialog, &QFileDialog::filterSelected,
                   [&](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
  fitForTablet(dialog);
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
  return askExisting(parent, title, near, filters, QFileDialog::ExistingFile).value(0);
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QString& near,
                         const QStringList& filters) {
  return askExisting(parent, title, near, filters, QFileDialog::ExistingFiles);
}

}  // namespace olai::ui
