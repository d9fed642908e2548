#include "ui/window/file_menu.h"

#include <QFileInfo>

#include "core/picture/picture_file.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

constexpr const char* kInkEndings = "*.inkml *.ink *.xopp *.xoj *.unp *.unipen";

QString pictureEndings() {
  QStringList endings;
  for (const std::string& ending : pictureExtensions()) endings << "*" + toQt(ending);
  return endings.join(' ');
}

}  // namespace

FileMenu::FileMenu(const Settings& settings, const NoteNames& names, NoteOpener& opener,
                   NoteSaver& saver, NoteExporter& exporter, QWidget* window)
    : QMenu(tr("&File"), window) {
  const auto askFiles = [&names, window](const QString& title, const QString& filter) {
    return askOpenPaths(window, title, QFileInfo(names.suggestedPath()).path(), {filter});
  };
  addCommand(this, "new", tr("New note"), QKeySequence::New, [&opener] { opener.openBlank(); });
  addCommand(this, "notes", tr("Notes"), QKeySequence("Ctrl+Shift+O"),
             [this] { emit libraryWanted(); });
  addCommand(this, "open", tr("Open…"), QKeySequence::Open, [&opener, askFiles] {
    opener.open(askFiles(
        tr("Open…"), tr("Ink and pictures") + " (" + kInkEndings + " " + pictureEndings() + ")"));
  });
  QMenu* recent = addMenu(tr("Open recent"));
  recent->setObjectName("recent");
  connect(recent, &QMenu::aboutToShow, this, [&settings, &opener, recent] {
    recent->clear();
    for (const QString& path : settings.recentFiles)
      addCommand(recent, {}, literal(path), {}, [&opener, path] { opener.open({path}); });
    if (recent->isEmpty()) recent->addAction(tr("No recent files"))->setEnabled(false);
  });
  addCommand(this, "addPhotos", tr("Add photos…"), {}, [&opener, askFiles] {
    opener.add(askFiles(tr("Add photos…"), tr("Pictures") + " (" + pictureEndings() + ")"));
  })->setIconText(tr("Add photos"));
  addCommand(this, "example", tr("Open the example page"), {}, [&opener] { opener.openExample(); });
  addCommand(this, "examplePhoto", tr("Open the example photo"), {},
             [&opener] { opener.openExamplePhoto(); });
  addSeparator();
  addCommand(this, "save", tr("Save"), QKeySequence::Save, [&saver] { saver.save(); });
  addCommand(this, "saveAs", tr("Save as…"), QKeySequence("Ctrl+Shift+S"),
             [&saver] { saver.saveAs(); });
  addCommand(this, "rename", tr("Rename…"), {}, [this] { emit renamingWanted(); });
  addCommand(this, "export", tr("Export…"), QKeySequence("Ctrl+E"), [&exporter] {
    exporter.exportOrPrint(false);
  })->setIconText(tr("Export"));
  addCommand(this, "print", tr("Print…"), QKeySequence::Print,
             [&exporter] { exporter.exportOrPrint(true); });
  addSeparator();
  addCommand(this, "quit", tr("Quit"), QKeySequence("Ctrl+Q"), [window] { window->close(); });
}

}  // namespace olai::ui
