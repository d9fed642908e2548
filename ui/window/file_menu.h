#pragma once

#include <QMenu>

#include "ui/files/note_opener.h"
#include "ui/window/file_exports.h"

namespace olai::ui {

class FileMenu : public QMenu {
  Q_OBJECT

 public:
  FileMenu(const Settings& settings, const NoteNames& names, NoteOpener& opener, NoteSaver& saver,
           NoteExporter& exporter, QWidget* window);

 signals:
  void libraryWanted();
  void renamingWanted();
};

}  // namespace olai::ui
