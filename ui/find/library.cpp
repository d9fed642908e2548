#include "ui/find/library.h"

#include <QDir>

#include "core/base/error.h"
#include "core/import/folders.h"
#include "ui/common/qt_text.h"
#include "ui/library/note_folder.h"

namespace olai::ui {

Library::Library(Session& session, const Settings& settings, QObject* parent)
    : QObject(parent), session_(session), settings_(settings) {
  constexpr int kRestMs = 15'000;
  rest_.setSingleShot(true);
  rest_.setInterval(kRestMs);
  connect(&rest_, &QTimer::timeout, this, &Library::update);
}

void Library::updateSoon() { rest_.start(); }

std::function<std::vector<Path>()> Library::lister() const {
  return [recent = settings_.recentFiles, near = settings_.noteFolders,
          added = settings_.searchedFolders, own = NoteFolder(settings_).root()] {
    QStringList names = recent;
    for (const NoteFolder::Note& note : NoteFolder::contentsOf(own).notes) names << note.path;
    for (const QDir folder : near) {
      for (const QString& name : folder.entryList({"*.inkml"}, QDir::Files))
        names << folder.filePath(name);
    }
    for (const QString& folder : added) {
      try {
        for (const Path& file : writingFilesIn({toPath(folder)})) names << toQt(file);
      } catch (const Error&) {
        continue;  // It holds nothing to search yet.
      }
    }
    names.removeDuplicates();
    std::vector<Path> files;
    for (const QString& name : names) {
      if (QFileInfo(name).isFile()) files.push_back(toPath(name));
    }
    return files;
  };
}

void Library::update() {
  session_.background().run(
      this, false,
      [files = lister()](Errands::Bench& bench) {
        bool isWhole = true;
        bench.index().update(files(),
                             {.goOn = [&](std::size_t) { return isWhole = !bench.isWanted(); }});
        return isWhole;
      },
      [this](std::optional<bool> isWhole) {
        if (isWhole == false) updateSoon();
      });
}

}  // namespace olai::ui
