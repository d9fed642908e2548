#pragma once

#include <QComboBox>
#include <QDialog>
#include <QSpinBox>

namespace olai::ui {

enum class PaperShows;

/// Asks what to hand over, of which pages, and whether to a file or to the printer.
class ExportDialog : public QDialog {
  Q_OBJECT

 public:
  ExportDialog(std::size_t pageCount, std::size_t openPage, bool forPrinting, QWidget* window);

  /// By its ending, and what it shows.
  QString format() const { return format_->currentData().toString(); }
  void setFormat(const QString& format) {
    format_->setCurrentIndex(std::max(format_->findData(format), 0));
  }
  /// Of words that are yet to be checked.
  void warn(const QString& text);
  bool prints() const { return prints_; }
  PaperShows shows() const;
  /// For the file dialog, the chosen format's first.
  QStringList filters() const;
  std::size_t firstPage() const {
    return static_cast<std::size_t>(std::min(from_->value(), to_->value())) - 1;
  }
  std::size_t endPage() const {
    return static_cast<std::size_t>(std::max(from_->value(), to_->value()));
  }

 private:
  struct Format {
    QString text;
    const char* ending;
    PaperShows shows;
  };
  static std::vector<Format> formats();

  QComboBox* format_;
  QSpinBox* from_;
  QSpinBox* to_;
  bool prints_ = false;
};

}  // namespace olai::ui
