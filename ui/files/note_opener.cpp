#include "ui/files/note_opener.h"

#include "core/base/text.h"
#include "core/engine/model_store.h"
#include "core/formats/read_ink.h"
#include "core/import/folders.h"
#include "core/picture/picture_file.h"
#include "core/reading/open_file.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/notebook/photo_import.h"
#include "ui/page/canvas.h"
#include "ui/window/await_reading.h"

namespace olai::ui {
namespace {

/// Imported letters get this share of the ruling, and at least this many pixels.
constexpr double kHeightOfRuling = 0.4;
constexpr double kLeastHeight = 22;

}  // namespace

NoteOpener::NoteOpener(Session& session, Settings& settings, NoteNames& names, NoteSaver& saver,
                       Canvas& canvas)
    : QObject(canvas.window()),
      session_(session),
      settings_(settings),
      names_(names),
      saver_(saver),
      canvas_(canvas) {
  connect(&saver, &NoteSaver::reloadWanted, this,
          [this] { attempt([this] { load(Path(session_.path()), false); }); });
}

void NoteOpener::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::exception& error) {
    showProblem(canvas_.window(), error.what());
  }
}

bool NoteOpener::closeNote() {
  if (!saver_.mayLeaveNote()) return false;
  names_.sources.clear();
  session_.adopt(NotePage(session_.script(), settings_.newPageLength()), {});
  return true;
}

void NoteOpener::openBlank() {
  if (closeNote()) emit opened();
}

void NoteOpener::openFiles(const QStringList& paths, bool addsPictures) {
  attempt([&] {
    std::vector<Path> given;
    for (const QString& path : paths) given.push_back(std::filesystem::absolute(toPath(path)));
    std::vector<PassedOver> inFolders;
    std::vector<Path> files = writingFilesIn(given, &inFolders);
    std::vector<Path> passed;
    for (const PassedOver& other : inFolders) passed.push_back(other.file);
    const auto isInk = [](const Path& file) {
      return !isPictureFile(file) && !hasPictureExtension(file);
    };
    if (!files.empty() && std::ranges::all_of(files, isInk)) {
      openInkFile(files.front());
      passed.insert(passed.end(), files.begin() + 1, files.end());
      if (const QString names = namePassed(passed); !names.isEmpty()) emit advice(names);
      return;
    }
    std::ranges::copy_if(files, std::back_inserter(passed), isInk);
    std::erase_if(files, isInk);
    if (files.empty()) return;
    const PhotoImport import = PhotoImport::ofFiles(session_, canvas_.window(), files);
    if (import.sheets.empty() || addsPictures || saver_.mayLeaveNote()) {
      if (!import.sheets.empty() && !addsPictures) names_.sources.clear();
      for (std::size_t i = 0; i < files.size() && !import.sheets.empty(); ++i)
        names_.sources << toQt(files[i]);
      take(import, addsPictures, passed);
    }
  });
}

void NoteOpener::addPicture(const QImage& picture) {
  if (isNoteHidden() && !closeNote()) return;
  take(PhotoImport::ofImage(session_, canvas_.window(), picture), true);
}

QString NoteOpener::namePassed(const std::vector<Path>& passed) {
  constexpr qsizetype kMostNamesInNotice = 5;
  QStringList names;
  for (const Path& file : passed) names << toQt(printable(utf8Of(file.filename())));
  QString sentence = names.empty() ? QString() : tr("Passed over: %1.").arg(names.join(", "));
  if (names.size() <= kMostNamesInNotice) return sentence;
  showProblem(canvas_.window(), sentence);
  return {};
}

void NoteOpener::take(const PhotoImport& import, bool adds, const std::vector<Path>& passed) {
  if (!import.problems.empty()) showProblem(canvas_.window(), import.problems.join('\n'));
  const QString report = (import.report() + " " + namePassed(passed)).trimmed();
  if (adds && !import.sheets.empty()) {
    session_.editPages([&](Notebook& notebook) {
      const std::size_t blank = notebook.page().words().empty() && !notebook.page().photo() ? 1 : 0;
      notebook.splice(notebook.pageNumber() + 1 - blank, blank, import.sheets);
    });
  } else if (!import.sheets.empty()) {
    session_.adopt(Notebook(import.sheets), {});
  }
  if (!import.sheets.empty()) emit opened();
  if (!report.isEmpty())
    emit(import.hasAdvice() || !passed.empty() ? advice(report) : notice(report));
}

void NoteOpener::openInkFile(const Path& file) {
  if (session_.store().file().watches(file)) {
    saver_.awaitFile();
    if (session_.store().fileState() == FileWatch::State::Changed) saver_.resolveConflict();
  } else if (Presence::call(Presence::nameOf(file))) {
    emit notice(tr("%1 is open in another window.").arg(toQt(file)));
  } else {
    load(file, true);
  }
}

void NoteOpener::load(const Path& file, bool asks) {
  const QStringList place = settings_.places.value(toQt(file)).toString().split(' ');
  const double height = std::max(kHeightOfRuling * settings_.ruling, kLeastHeight);
  OpenedInk opened;
  std::optional<Notebook> notebook;
  awaitWork(canvas_.window(), tr("Opening the note…"), [&, script = &session_.script()] {
    Recognizers judges;
    opened = openInk(file, *script, height, judges);
    notebook.emplace(std::move(opened.sheets), place.front().toUInt(), opened.noteId);
    if (opened.isUntouched) notebook->markSaved();
  });
  // Only now, since a file that cannot be read must not cost the open note a question.
  if (asks && !saver_.mayLeaveNote()) return;
  // Another program's file holds more than Olai keeps, so saving must never go over it. Nor may it
  // go over a document that has since got such things.
  names_.sources = opened.file.path().empty() ? QStringList(toQt(file)) : QStringList();
  session_.adopt(std::move(*notebook), opened.file);
  if (place.size() > 1) canvas_.holdAt({canvas_.shownArea().left(), place[1].toDouble()}, {});
  emit this->opened();
  names_.remember(toQt(file));
  if (!opened.losses.empty()) {
    showProblem(canvas_.window(), toQt(printable(join(opened.losses, "\n"))));
  } else if (session_.notebook().isBlank()) {
    emit notice(tr("This file holds no pen strokes."));
  }
}

void NoteOpener::openExample() {
  attempt([&] {
    const InkFile ink = readInk(dataFolder("examples") / (session_.script().name() + ".inkml"));
    if (!saver_.mayLeaveNote()) return;
    names_.sources.clear();
    session_.adopt(Notebook(importedSheets(ink, session_.script(), 0)), {});
    emit opened();
    session_.selectNeighbour(true);
  });
}

void NoteOpener::openExamplePhoto() {
  attempt([this] { open({toQt(dataFolder("examples") / "photo.jpg")}); });
}

}  // namespace olai::ui
