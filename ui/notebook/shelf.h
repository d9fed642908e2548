#pragma once

#include <QListWidget>

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// The recent notes, each with a thumbnail and its first lines.
class Shelf : public QWidget {
  Q_OBJECT

 public:
  /// The commands get a button each.
  Shelf(Session& session, const Settings& settings, const QList<QAction*>& commands);

  void fill();

 signals:
  void chosen(const QString& path);
  void left();

 private:
  void preview(const QString& path);

  Session& session_;
  const Settings& settings_;
  QListWidget* list_;
};

}  // namespace olai::ui
