#pragma once

#include <QWidget>

#include "ui/session/session.h"

class QListWidget;

namespace olai::ui {

/// Shows how the papers' stages saw the selected word.
class Inspector : public QWidget {
  Q_OBJECT

 public:
  explicit Inspector(Session& session, QWidget* parent = nullptr);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void showEvent(QShowEvent* event) override;

 private:
  void request();
  void present(const SharedWord& word, const Inspection& inspection);
  static QString describe(const Suspicion& suspicion);

  Session& session_;
  QListWidget* notes_;
  SharedWord word_;
  Inspection inspection_;
};

}  // namespace olai::ui
