#include "ui/window/export_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/common/dialogs.h"
#include "ui/common/style.h"
#include "ui/window/exports.h"

namespace olai::ui {

std::vector<ExportDialog::Format> ExportDialog::formats() {
  using enum PaperShows;
  return {{tr("The pages as they look"), "pdf", Pages},
          {tr("The text, typeset"), "pdf", Text},
          {tr("The pages, with photos flat and cleaned"), "pdf", CleanedPages},
          {"Word", "docx", Text},
          {"OpenDocument", "odt", Text},
          {"Markdown", "md", Text},
          {tr("Web page"), "html", Text},
          {tr("Plain text"), "txt", Text},
          {tr("Picture"), "png", Pages},
          {tr("Drawing"), "svg", Pages},
          {tr("Table of words"), "csv", Text},
          {tr("Words and their places"), "json", Text},
          {"hOCR", "hocr", Text},
          {"ALTO", "alto", Text}};
}

ExportDialog::ExportDialog(std::size_t pageCount, std::size_t openPage, bool forPrinting,
                           QWidget* window)
    : QDialog(window), format_(new QComboBox), from_(new QSpinBox), to_(new QSpinBox) {
  setWindowTitle(tr("Export or print"));
  format_->setObjectName("format");
  format_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  for (const Format& format : formats())
    format_->addItem(format.text + " (" + QString(format.ending).toUpper() + ")",
                     format.ending + QString::number(static_cast<int>(format.shows)));
  const int pages = static_cast<int>(pageCount);
  auto* range = new QHBoxLayout;
  auto* onlyOpen = new QPushButton(tr("This page"));
  onlyOpen->setObjectName("thisPage");
  onlyOpen->setAutoDefault(false);
  for (QSpinBox* box : {from_, to_}) box->setRange(1, pages);
  to_->setValue(pages);
  connect(onlyOpen, &QPushButton::clicked, this, [this, openPage] {
    for (QSpinBox* box : {from_, to_}) box->setValue(static_cast<int>(openPage) + 1);
  });
  for (QWidget* part : std::initializer_list<QWidget*>{from_, new QLabel("–"), to_})
    range->addWidget(part, qobject_cast<QLabel*>(part) != nullptr ? 0 : 1);
  for (const auto& [widget, name] : {std::pair<QWidget*, QString>(format_, tr("Format")),
                                     {from_, tr("First page")},
                                     {to_, tr("Last page")},
                                     {onlyOpen, onlyOpen->text()}}) {
    widget->setAccessibleName(name);
  }
  auto* buttons = new QDialogButtonBox;
  QPushButton* save = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
  QPushButton* print = buttons->addButton(tr("Print…"), QDialogButtonBox::ActionRole);
  buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
  print->setObjectName("print");
  emphasise(*(forPrinting ? print : save), Emphasis::Main);
  connect(print, &QPushButton::clicked, this, [this] {
    prints_ = true;
    accept();
  });
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  auto* form = new QFormLayout(this);
  form->setRowWrapPolicy(QFormLayout::WrapAllRows);
  form->addRow(tr("Format"), format_);
  form->addRow(tr("Pages"), range);
  form->addRow(onlyOpen);
  form->addRow(buttons);
  (forPrinting ? print : save)->setDefault(true);
  resizeWithinScreen(*this, {440, sizeHint().height()});
}

PaperShows ExportDialog::shows() const { return formats()[format_->currentIndex()].shows; }

void ExportDialog::warn(const QString& text) {
  auto* label = new QLabel(text);
  QPalette colours = palette();
  colours.setColor(QPalette::WindowText, warningColour(colours));
  label->setPalette(colours);
  static_cast<QFormLayout*>(layout())->insertRow(0, label);
}

QStringList ExportDialog::filters() const {
  std::vector<Format> all = formats();
  std::rotate(all.begin(), all.begin() + format_->currentIndex(), all.end());
  QStringList endings;
  QStringList filters;
  for (const Format& format : all) {
    if (!endings.contains(format.ending)) filters << format.text + " (*." + format.ending + ")";
    endings << format.ending;
  }
  return filters;
}

}  // namespace olai::ui
