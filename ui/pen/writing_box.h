#pragma once

#include <QWidget>

#include "core/ink/ink.h"

namespace olai::ui {

class PalmGuard;

/// A box to write one thing in.
class WritingBox : public QWidget {
  Q_OBJECT

 public:
  explicit WritingBox(const PalmGuard& guard);
  const Ink& ink() const { return ink_; }
  void setInk(Ink ink);
  /// What it says while it is empty.
  void setHint(const QString& hint) { hint_ = hint; }

 signals:
  /// The pen has been lifted.
  void written();

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  Ink ink_;
  QString hint_;
};

}  // namespace olai::ui
