#include "ui/window/file_menu.h"

#include <QDir>
#include <QFileInfo>

#include "core/base/text.h"
#include "core/engine/model_store.h"
#include "core/formats/document_file.h"
#include "core/formats/erasures.h"
#include "core/formats/overwriting.h"
#include "core/formats/read_ink.h"
#include "core/formats/transcribe.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/session/exports.h"
#include "ui/window/await_reading.h"

namespace olai::ui {
namespace {

Document import(InkFile file, const Script& script, int ruling) {
  // Imported letters get this share of the ruling, and at least this many pixels.
  constexpr double kHeightOfRuling = 0.4;
  constexpr double kLeastHeight = 22;
  std::optional<Recognizer> judge;
  turnUprightIfNeeded(file, [&]() -> const Recognizer& {
    return judge.emplace(EngineOptions{.script = &script, .language = LanguageKind::None});
  });
  return importedDocument(file, script, std::max(kHeightOfRuling * ruling, kLeastHeight));
}

}  // namespace

FileMenu::FileMenu(Session& session, Settings& settings, QWidget* window)
    : QMenu(tr("&File"), window), session_(session), settings_(settings) {
  addCommand(this, "new", tr("New"), QKeySequence::New, [this] {
    if (!mayLeaveDocument()) return;
    source_.clear();
    session_.adopt(Document(session_.script()), {});
  });
  addCommand(this, "open", tr("Open…"), QKeySequence::Open, [this] {
    const QString path = askOpenPath(parentWidget(), tr("Open…"), QFileInfo(suggestedPath()).path(),
                                     {tr("Ink") + " (*.inkml *.ink *.xopp *.xoj *.unp *.unipen)"});
    if (!path.isEmpty()) open(path);
  });
  QMenu* recent = addMenu(tr("Open recent"));
  recent->setObjectName("recent");
  connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
  addCommand(this, "example", tr("Open the example page"), {}, [this] { openExample(); });
  addSeparator();
  addCommand(this, "save", tr("Save"), QKeySequence::Save, [this] { save(false); });
  addCommand(this, "saveAs", tr("Save as…"), QKeySequence("Ctrl+Shift+S"), [this] { save(true); });
  addCommand(this, "exportText", tr("Export text…"), QKeySequence("Ctrl+E"), [this] {
    exportAs(tr("Export text…"), {tr("UTF-8 text") + " (*.txt)", "OpenDocument (*.odt)",
                                  "HTML (*.html)", "CSV (*.csv)", "JSON (*.json)"});
  });
  addCommand(this, "exportInk", tr("Export ink…"), QKeySequence("Ctrl+Shift+E"), [this] {
    exportAs(tr("Export ink…"), {"PDF (*.pdf)", "PNG (*.png)", "SVG (*.svg)", "UNIPEN (*.unp)"});
  });
  addSeparator();
  addCommand(this, "quit", tr("Quit"), QKeySequence("Ctrl+Q"), [window] { window->close(); });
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
  return source_.isEmpty() ? tr("Untitled") : QFileInfo(source_).completeBaseName();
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

void FileMenu::open(const QString& path) {
  attempt([&] {
    const Path file = std::filesystem::absolute(toPath(path));
    if (session_.store().file().watches(file)) {
      session_.store().lookAtFile();
      if (session_.store().fileState() == FileWatch::State::Changed) resolveConflict();
    } else if (Presence::call(Presence::nameOf(file))) {
      emit notice(tr("%1 is open in another window.").arg(path));
    } else {
      // A file that cannot be read must not cost the open page a question.
      if (const InkFile ink = readInk(file);
          isOlaiDocument(ink) && session_.document().isModified())
        documentOf(ink, file);
      if (mayLeaveDocument()) load(file);
    }
  });
}

void FileMenu::load(const Path& file) {
  const std::string bytes = readFile(file);
  InkFile ink = parseInk(bytes, file);
  std::vector<std::string> notes = ink.warnings;
  for (const std::string& note : unreadInk(ink)) notes.push_back(file.string() + ": " + note);
  // Another program's file holds more than Olai keeps, so saving must never go over it. Nor may it
  // go over a document that has since got such things.
  const bool own = isOlaiDocument(ink);
  const bool whole = own && notes.empty();
  Document document =
      own ? documentOf(ink, file) : import(std::move(ink), session_.script(), settings_.ruling);
  source_ = whole ? QString() : toQt(file);
  session_.adopt(std::move(document), whole ? FileWatch(file, bytes) : FileWatch());
  remember(toQt(file));
  if (!own) session_.reading().submit(TurnJob{session_.document().ink()}, true);
  if (!notes.empty()) {
    showProblem(parentWidget(), toQt(printable(join(notes, "\n"))));
  } else if (session_.document().words().empty()) {
    emit notice(tr("This file holds no pen strokes."));
  }
}

void FileMenu::openExample() {
  attempt([&] {
    const InkFile ink = readInk(dataFolder("examples") / (session_.script().name() + ".inkml"));
    if (!mayLeaveDocument()) return;
    source_.clear();
    session_.adopt(importedDocument(ink, session_.script(), 0), {});
    session_.selectNeighbour(true);
  });
}

bool FileMenu::mayWriteOver(const QString& path, bool exporting) {
  if (std::error_code absent; std::filesystem::equivalent(toPath(path), toPath(source_), absent) ||
                              (exporting && session_.store().file().watches(toPath(path)))) {
    showProblem(parentWidget(), tr("%1 is the file that this page came from, and holds things that "
                                   "would be lost. Choose another name.")
                                    .arg(path));
    return false;
  }
  return !exporting || !holdsHandwriting(toPath(path)) ||
         holdsOnly(toPath(path), session_.document().ink()) ||
         ask(parentWidget(), tr("%1 holds handwriting, which would be destroyed.").arg(path),
             {tr("Replace"), tr("Cancel")}) == 0;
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
  remember(path);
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
  if (answer == 1) return attempt([&] { load(file); });
  return answer == 2 && saveTo(toQt(file), true);
}

void FileMenu::exportAs(const QString& title, const QStringList& filters) {
  const QString path = askSavePath(parentWidget(), title, suggestedPath(), filters);
  if (path.isEmpty() || !mayWriteOver(path, true) || !awaitReading(session_, parentWidget()))
    return;
  if (attempt([&] { exportDocument(session_.document(), toPath(path), settings_.text); }))
    emit notice(tr("Saved %1").arg(path));
}

bool FileMenu::mayLeaveDocument() {
  session_.store().lookAtFile();
  const Document& document = session_.document();
  if (!document.isModified() || (document.words().empty() && session_.path().empty())) return true;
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
                               .arg(name, QString::number(found.document.words().size())),
                           {tr("Recover"), tr("Discard"), tr("Later")});
    if (answer == 1) found.discard();
    if (answer == 0) wanted.push_back(std::move(found));
  }
  for (const std::string& problem : problems) showProblem(parentWidget(), toQt(problem));
  return wanted;
}

void FileMenu::remember(const QString& path) {
  constexpr int kMostRecent = 10;
  settings_.recentFiles.removeAll(path);
  settings_.recentFiles.prepend(path);
  settings_.recentFiles = settings_.recentFiles.mid(0, kMostRecent);
  settings_.save();
}

void FileMenu::fillRecent(QMenu* menu) {
  menu->clear();
  for (const QString& path : settings_.recentFiles)
    addCommand(menu, {}, literal(path), {}, [this, path] { open(path); });
  if (menu->isEmpty()) menu->addAction(tr("No recent files"))->setEnabled(false);
}

}  // namespace olai::ui
