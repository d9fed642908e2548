#pragma once

#include <QStringList>

#include "core/formats/text_export.h"
#include "ui/session/worker.h"

namespace olai::ui {

/// What is remembered between runs, in $XDG_CONFIG_HOME/olai/settings.ini.
struct Settings {
  static constexpr int kVersion = 1;

  /// A value that is missing or makes no sense keeps its default.
  static Settings load();
  /// Keys that a later version added are left in the file.
  void save() const;

  ReadingSetup reading;
  TextOptions text;
  /// "system", "light" or "dark".
  QString theme = "system";
  /// "system", "en" or "ta".
  QString language = "system";
  bool showGroups = true;
  bool learns = true;
  double zoom = 1;
  QStringList recentFiles;
  QByteArray geometry;
  QByteArray layout;
};

}  // namespace olai::ui
