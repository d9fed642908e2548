#pragma once

#include <QRect>
#include <QStringList>
#include <QVariant>

#include "core/export/text_options.h"
#include "core/reading/worker.h"

namespace olai::ui {

/// What is remembered between runs, in $XDG_CONFIG_HOME/olai/settings.ini.
struct Settings {
  static constexpr int kVersion = 1;

  /// A value that is missing or makes no sense keeps its default.
  static Settings load();
  /// Writes only what has changed, so that the window and the pad do not undo each other's
  /// settings. The first failure goes to `failed`.
  void save();
  PageLength newPageLength() const {
    return pageLength == "endless" ? PageLength::Endless : PageLength::A4;
  }
  bool fingersDraw() const { return fingers == "draw" || (fingers != "scroll" && !stylusSeen); }

  ReadingSetup reading;
  TextOptions text{.joinLines = true};
  /// "system", "light" or "dark".
  QString theme = "system";
  /// "system", "en" or "ta".
  QString language = "system";
  bool showGroups = true;
  bool coloursGroups = false;
  /// Whether the transcript shows beside a wide page, and under an upright one.
  bool showsText = true;
  bool showsTextUpright = false;
  bool labelsAllWords = false;
  /// In pixels at zoom 1; 0 for a blank page.
  int ruling = 60;
  /// "auto", "draw" or "scroll".
  QString fingers = "auto";
  bool stylusSeen = false;
  /// "erase" or "lasso".
  QString barrel = "erase";
  bool leftHanded = false;
  bool learns = true;
  bool learnsUnasked = true;
  double zoom = 1;
  QStringList recentFiles;
  /// The note that was open when Olai was closed, and for each recent one its page and the height
  /// on that.
  QString lastNote;
  QVariantMap places;
  bool opensLastNote = true;
  bool savesItself = true;
  /// Whether a new note saves itself in the library, and where that is if not in the usual place.
  bool keepsNewNotes = true;
  QString libraryFolder;
  /// "newest", "oldest" or "name".
  QString libraryOrder = "newest";
  /// The one that was last chosen.
  QString exportFormat;
  /// Where notes have been kept, and where the user wants all ink and pictures searched.
  QStringList noteFolders;
  QStringList searchedFolders;
  /// Of new pages: "a4" or "endless".
  QString pageLength = "a4";
  /// As in Brush.
  QString penColour;
  QString highlightColour;
  double penWidth = 0;
  bool showsPhotos = true;
  bool hintedGestures = false;
  QByteArray geometry;
  QByteArray layout;
  /// In milliseconds; 0 sends only on a tap.
  int padPause = 900;
  /// "free", "top" or "bottom".
  QString padDock = "free";
  QRect padPlace;
  /// Whether the pad learns where it cannot tell a password field from any other.
  bool padLearnsAnywhere = false;

  std::function<void(const QString& message)> failed;
  /// As the file had them.
  QVariantMap stored;
};

}  // namespace olai::ui
