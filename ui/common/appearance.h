#pragma once

#include <QObject>
#include <QPalette>

namespace olai::ui {

/// Installs the translation, style, fonts and icon. Call it before any window is made.
void prepareApplication(const QString& language);

/// Keeps the application's palette light or dark.
class Theme : public QObject {
  Q_OBJECT

 public:
  explicit Theme(QObject* parent);
  /// "system", "light" or "dark".
  void choose(const QString& name);

 private:
  QString chosen_ = "system";
  bool desktopPrefersDark_;
};

}  // namespace olai::ui
