#pragma once

#include <QObject>

class QDBusVariant;

namespace olai::ui {

/// The desktop's preferences, which Qt 6.4 does not hear by itself. It asks over D-Bus, and says
/// nothing where there is no portal.
class DesktopPortal : public QObject {
  Q_OBJECT

 public:
  explicit DesktopPortal(QObject* parent);

 signals:
  /// Soon after it is made, and at each change.
  void prefersDark(bool dark);

 private slots:
  void settingChanged(const QString& group, const QString& key, const QDBusVariant& value);
};

}  // namespace olai::ui
