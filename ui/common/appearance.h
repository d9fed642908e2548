#pragma once

#include <QObject>
#include <QPalette>

class QDBusVariant;

namespace olai::ui {

/// Installs the translation, style, fonts and icon. Call it before any window is made.
void prepareApplication(const QString& language);

/// Keeps the application's palette light or dark. Qt 6.4 does not hear the desktop's preference
/// by itself, so this asks the desktop portal.
class Theme : public QObject {
  Q_OBJECT

 public:
  explicit Theme(QObject* parent);
  /// "system", "light" or "dark".
  void choose(const QString& name);

 private slots:
  void settingChanged(const QString& group, const QString& key, const QDBusVariant& value);

 private:
  QString chosen_ = "system";
  bool desktopPrefersDark_;
};

}  // namespace olai::ui
