#pragma once

#include <QDialog>
#include <thread>

#include "core/document/teaching.h"

class QLabel;
class QListWidget;
class QProgressBar;

namespace olai::ui {

/// Learns what has been taught, in the background, and then shows what was learnt, what was not and
/// why, and how the reading has changed.
class TeachReport : public QDialog {
  Q_OBJECT

 public:
  TeachReport(const std::vector<Taught>& taught, const Recognizer& recognizer,
              const Profile& before, const Profile& after, QWidget* parent);

 private:
  void showReadings(const std::vector<Rereading>& readings);

  QLabel* summary_;
  QProgressBar* progress_;
  QListWidget* details_;
  /// Last, so that it stops first.
  std::jthread learning_;
};

}  // namespace olai::ui
