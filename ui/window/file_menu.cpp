#include "ui/window/file_menu.h"

#include <QApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>

#include "core/base/text.h"
#include "core/engine/model_store.h"
#include "core/formats/read_ink.h"
#include "core/import/folders.h"
#include "core/picture/picture_file.h"
#include "core/reading/open_file.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/notebook/photo_import.h"
#include "ui/page/canvas.h"

namespace olai::ui {
namespace {

/// A named note is saved once it has been left alone this long, or so many times as long as its
/// last save took.
constexpr int kSavingPauseMs = 2500;
constexpr int kPausesInASave = 40;

constexpr const char* kInkEndings = "*.inkml *.ink *.xopp *.xoj *.unp *.unipen";
constexpr const char* kPictureEndings =
    "*.jpg *.jpeg *.png *.webp *.tif *.tiff *.heic *.heif *.pdf";

/// Imported letters get this share of the ruling, and at least this many pixels.
constexpr double kHeightOfRuling = 0.4;
constexpr double kLeastHeight = 22;

}  // namespace

FileMenu::FileMenu(Session& session, Settings& settings, Canvas& canvas, QWidget* window)
    : QMenu(tr("&File"), window), session_(session), settings_(settings), canvas_(canvas) {
  addCommand(this, "new", tr("New"), QKeySequence::New, [this] {
    if (!mayLeaveDocument()) return;
    sources_.clear();
    session_.adopt(NotePage(session_.script(), settings_.newPageLength()), {});
  });
  addCommand(this, "notes", tr("Notes"), QKeySequence("Ctrl+Shift+O"),
             [this] { emit shelfWanted(); });
  addCommand(this, "open", tr("Open…"), QKeySequence::Open, [this] {
    open(askOpenPaths(parentWidget(), tr("Open…"), QFileInfo(suggestedPath()).path(),
                      {tr("Ink and pictures") + " (" + kInkEndings + " " + kPictureEndings + ")"}));
  });
  QMenu* recent = addMenu(tr("Open recent"));
  recent->setObjectName("recent");
  connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
  addCommand(this, "addPhotos", tr("Add photos…"), {}, [this] {
    add(askOpenPaths(parentWidget(), tr("Add photos…"), QFileInfo(suggestedPath()).path(),
                     {tr("Pictures") + " (" + kPictureEndings + ")"}));
  })->setIconText(tr("Photos"));
  addCommand(this, "example", tr("Open the example page"), {}, [this] { openExample(); });
  addCommand(this, "examplePhoto", tr("Open the example photo"), {},
             [this] { attempt([this] { open({toQt(dataFolder("examples") / "photo.jpg")}); }); });
  addSeparator();
  addCommand(this, "save", tr("Save"), QKeySequence::Save, [this] { save(false); });
  addCommand(this, "saveAs", tr("Save as…"), QKeySequence("Ctrl+Shift+S"), [this] { save(true); });
  addCommand(this, "export", tr("Export…"), QKeySequence("Ctrl+E"), [this] {
    exportOrPrint(false);
  })->setIconText(tr("Export"));
  addCommand(this, "print", tr("Print…"), QKeySequence::Print, [this] { exportOrPrint(true); });
  addSeparator();
  addCommand(this, "quit", tr("Quit"), QKeySequence("Ctrl+Q"), [window] { window->close(); });

  savingPause_.setSingleShot(true);
  savingPause_.setInterval(kSavingPauseMs);
  connect(&savingPause_, &QTimer::timeout, this, &FileMenu::saveByItself);
  const auto putOff = [this] {
    if (!session_.path().empty() && session_.notebook().isModified()) savingPause_.start();
  };
  connect(&session, &Session::changed, this, putOff);
  connect(&session, &Session::pagesChanged, this, putOff);
}

bool FileMenu::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::exception& error) {
    showProblem(parentWidget(), error.what());
    return false;
  }
}

QString FileMenu::documentName() const {
  if (!session_.path().empty()) return toQt(session_.path().filename());
  return sources_.empty() ? tr("Untitled") : QFileInfo(sources_.front()).completeBaseName();
}

QString FileMenu::suggestedPath() const {
  const QString near =
      session_.path().empty() ? settings_.recentFiles.value(0) : toQt(session_.path());
  const QDir folder = near.isEmpty() ? QDir::home() : QFileInfo(near).dir();
  return folder.filePath(QFileInfo(documentName()).completeBaseName());
}

QString FileMenu::suggestedDocumentPath() const {
  const QString plain = suggestedPath();
  QString path = plain + ".inkml";
  for (int number = 1; QFile::exists(path); ++number)
    path =
        plain + (number == 1 ? QString(" (Olai).inkml") : QString(" (Olai %1).inkml").arg(number));
  return path;
}

void FileMenu::open(const QStringList& paths) { openFiles(paths, false); }

void FileMenu::add(const QStringList& paths) { openFiles(paths, true); }

void FileMenu::openFiles(const QStringList& paths, bool addsPictures) {
  attempt([&] {
    std::vector<Path> given;
    for (const QString& path : paths) given.push_back(std::filesystem::absolute(toPath(path)));
    std::vector<Path> files = writingFilesIn(given);
    const auto isInk = [](const Path& file) {
      return !isPictureFile(file) && !hasPictureExtension(file);
    };
    if (!files.empty() && std::ranges::all_of(files, isInk)) return openInkFile(files.front());
    std::erase_if(files, isInk);
    if (files.empty()) return;
    const PhotoImport import = PhotoImport::ofFiles(session_, parentWidget(), files);
    if (import.sheets.empty() || addsPictures || mayLeaveDocument()) {
      if (!import.sheets.empty() && !addsPictures) sources_.clear();
      for (std::size_t i = 0; i < files.size() && !import.sheets.empty(); ++i)
        sources_ << toQt(files[i]);
      take(import, addsPictures);
    }
  });
}

void FileMenu::addPicture(const QImage& picture) {
  take(PhotoImport::ofImage(session_, parentWidget(), picture), true);
}

void FileMenu::take(const PhotoImport& import, bool adds) {
  if (!import.problems.empty()) showProblem(parentWidget(), import.problems.join('\n'));
  if (import.sheets.empty()) return;
  if (adds) {
    session_.editPages([&](Notebook& notebook) {
      const std::size_t blank = notebook.page().words().empty() && !notebook.page().photo() ? 1 : 0;
      notebook.splice(notebook.pageNumber() + 1 - blank, blank, import.sheets);
    });
  } else {
    session_.adopt(Notebook(import.sheets), {});
  }
  emit(import.hasAdvice() ? advice(import.report()) : notice(import.report()));
}

void FileMenu::openInkFile(const Path& file) {
  if (session_.store().file().watches(file)) {
    session_.store().lookAtFile();
    if (session_.store().fileState() == FileWatch::State::Changed) resolveConflict();
  } else if (Presence::call(Presence::nameOf(file))) {
    emit notice(tr("%1 is open in another window.").arg(toQt(file)));
  } else {
    load(file, true);
  }
}

void FileMenu::load(const Path& file, bool asks) {
  const QStringList place = settings_.places.value(toQt(file)).toString().split(' ');
  Recognizers judges;
  OpenedInk opened = openInk(file, session_.script(),
                             std::max(kHeightOfRuling * settings_.ruling, kLeastHeight), judges);
  Notebook notebook(std::move(opened.sheets), place.front().toUInt());
  if (opened.isUntouched) notebook.markSaved();
  // Only now, since a file that cannot be read must not cost the open note a question.
  if (asks && !mayLeaveDocument()) return;
  // Another program's file holds more than Olai keeps, so saving must never go over it. Nor may it
  // go over a document that has since got such things.
  sources_ = opened.file.path().empty() ? QStringList(toQt(file)) : QStringList();
  session_.adopt(std::move(notebook), opened.file);
  if (place.size() > 1) canvas_.holdAt({canvas_.shownArea().left(), place[1].toDouble()}, {});
  remember(toQt(file));
  if (!opened.losses.empty()) {
    showProblem(parentWidget(), toQt(printable(join(opened.losses, "\n"))));
  } else if (session_.notebook().isBlank()) {
    emit notice(tr("This file holds no pen strokes."));
  }
}

void FileMenu::openExample() {
  attempt([&] {
    const InkFile ink = readInk(dataFolder("examples") / (session_.script().name() + ".inkml"));
    if (!mayLeaveDocument()) return;
    sources_.clear();
    session_.adopt(Notebook(importedSheets(ink, session_.script(), 0)), {});
    session_.selectNeighbour(true);
  });
}

void FileMenu::saveByItself() {
  if (!settings_.savesItself || session_.path().empty() || !session_.notebook().isModified())
    return;
  if (canvas_.isPenDown() || !session_.reading().isDone() ||
      QApplication::activeModalWidget() != nullptr)
    return savingPause_.start();
  QElapsedTimer taken;
  taken.start();
  try {
    session_.store().lookAtFile();
    // What another program has changed or deleted waits for the user's word.
    if (session_.store().fileState() != FileWatch::State::Same ||
        !session_.store().save(session_.path(), false))
      return;
    savingHasFailed_ = false;
    emit saved();
  } catch (const std::exception& error) {
    if (!std::exchange(savingHasFailed_, true)) emit advice(error.what());
  }
  savingPause_.setInterval(
      std::max(kSavingPauseMs, kPausesInASave * static_cast<int>(taken.elapsed())));
}

bool FileMenu::save(bool askName) {
  if (!askName && !session_.path().empty()) return saveTo(toQt(session_.path()), false);
  const QString path =
      askSavePath(parentWidget(), tr("Save as…"), suggestedDocumentPath(), {"InkML (*.inkml)"});
  return !path.isEmpty() && mayWriteOver(path, false) && saveTo(path, false);
}

bool FileMenu::saveTo(const QString& path, bool replace) {
  try {
    if (!session_.save(toPath(path), replace)) return resolveConflict();
  } catch (const std::exception& error) {
    showProblem(parentWidget(), error.what(), tr("Save as…"), [this] { save(true); });
    return false;
  }
  session_.keepHand();
  remember(path);
  emit saved();
  emit notice(tr("Saved %1").arg(path));
  return true;
}

bool FileMenu::resolveConflict() {
  const Path file = session_.path();
  const int answer = ask(parentWidget(),
                         tr("%1 has been changed by another window or program. Reloading it drops "
                            "what is unsaved here, and replacing it drops those changes.")
                             .arg(toQt(file)),
                         {tr("Save a copy"), tr("Reload"), tr("Replace"), tr("Cancel")});
  if (answer == 0) return save(true);
  if (answer == 1) return attempt([&] { load(file, false); });
  return answer == 2 && saveTo(toQt(file), true);
}

void FileMenu::rememberPlace() {
  settings_.lastNote = toQt(session_.path());
  if (!session_.path().empty())
    settings_.places[settings_.lastNote] = QString("%1 %2")
                                               .arg(session_.notebook().pageNumber())
                                               .arg(qRound(canvas_.shownArea().top()));
  settings_.places.removeIf(
      [this](QVariantMap::iterator place) { return !settings_.recentFiles.contains(place.key()); });
  settings_.save();
}

bool FileMenu::mayLeaveDocument() {
  session_.finishTyping();
  session_.store().lookAtFile();
  rememberPlace();
  const Notebook& notebook = session_.notebook();
  if (!notebook.isModified() || (notebook.isBlank() && session_.path().empty())) return true;
  if (settings_.savesItself && !session_.path().empty() &&
      session_.store().fileState() == FileWatch::State::Same) {
    try {
      if (session_.save(session_.path())) return true;
    } catch (const std::exception& error) {
      emit notice(error.what());
    }
  }
  const int answer = ask(parentWidget(), tr("Save the changes to %1?").arg(documentName()),
                         {tr("Save"), tr("Discard"), tr("Cancel")});
  return answer == 1 || (answer == 0 && save(false));
}

std::vector<Recovery> FileMenu::offerRecoveries() {
  std::vector<std::string> problems;
  std::vector<Recovery> wanted;
  for (Recovery& found : Recovery::findAll(recoveryFolder(), problems)) {
    const QString name = found.origin.path().empty() ? tr("Untitled") : toQt(found.origin.path());
    const int answer = ask(parentWidget(),
                           tr("Olai stopped before this page was saved: %1 (words: %2).")
                               .arg(name, QString::number(found.notebook.page().words().size())),
                           {tr("Recover"), tr("Discard"), tr("Later")});
    if (answer == 1) found.discard();
    if (answer == 0 && found.missingPages > 0)
      showProblem(parentWidget(),
                  tr("Your unsaved work is back, but %1 no longer holds its other pages (%2).")
                      .arg(name, QString::number(found.missingPages)));
    if (answer == 0) wanted.push_back(std::move(found));
  }
  for (const std::string& problem : problems) showProblem(parentWidget(), toQt(problem));
  return wanted;
}

void FileMenu::remember(const QString& path) {
  constexpr int kMostRecent = 24;
  settings_.recentFiles.removeAll(path);
  settings_.recentFiles.prepend(path);
  settings_.recentFiles = settings_.recentFiles.mid(0, kMostRecent);
  if (const QString folder = QFileInfo(path).path();
      !session_.path().empty() && !settings_.noteFolders.contains(folder))
    settings_.noteFolders << folder;
  rememberPlace();
}

void FileMenu::fillRecent(QMenu* menu) {
  menu->clear();
  for (const QString& path : settings_.recentFiles)
    addCommand(menu, {}, literal(path), {}, [this, path] { open({path}); });
  if (menu->isEmpty()) menu->addAction(tr("No recent files"))->setEnabled(false);
}

}  // namespace olai::ui
