#include "ui/window/file_menu.h"

#include <QDir>
#include <QFileInfo>

#include "core/engine/model_store.h"
#include "core/formats/document_file.h"
#include "core/formats/read_ink.h"
#include "core/formats/transcribe.h"
#include "ui/common/actions.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/session/exports.h"

namespace olai::ui {
namespace {

Document import(InkFile file, const Script& script) {
  std::optional<Recognizer> judge;
  turnUprightIfNeeded(file, [&]() -> const Recognizer& {
    return judge.emplace(EngineOptions{.script = &script, .language = LanguageKind::None});
  });
  return importedDocument(file, script, kUsualLetterHeight);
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
                                     {tr("Ink") + " (*.inkml *.xopp *.xoj *.unp *.unipen)"});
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

void FileMenu::open(const QString& path) {
  attempt([&] {
    const Path file = std::filesystem::absolute(toPath(path));
    const auto read = [&]() -> std::pair<Document, Path> {
      InkFile ink = readInk(file);
      // Another program's file holds more than Olai keeps, so saving must never go over it.
      if (!isOlaiDocument(ink)) return {import(std::move(ink), session_.script()), {}};
      return {documentOf(ink, file), file};
    };
    auto opened = read();
    const bool wasModified = session_.document().isModified();
    if (!mayLeaveDocument()) return;
    if (wasModified && session_.path() == file) opened = read();
    source_ = path;
    session_.adopt(std::move(opened.first), opened.second);
    remember(toQt(file));
    if (session_.document().words().empty()) emit notice(tr("This file holds no pen strokes."));
  });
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

bool FileMenu::save(bool askName) {
  QString path = toQt(session_.path());
  if (askName || path.isEmpty())
    path = askSavePath(parentWidget(), tr("Save as…"), suggestedPath(), {"InkML (*.inkml)"});
  return !path.isEmpty() && attempt([&] {
    session_.save(toPath(path));
    remember(path);
    emit notice(tr("Saved %1").arg(path));
  });
}

void FileMenu::exportAs(const QString& title, const QStringList& filters) {
  const QString path = askSavePath(parentWidget(), title, suggestedPath(), filters);
  if (path.isEmpty()) return;
  session_.whenSettled([this, path] {
    if (attempt([&] { exportDocument(session_.document(), toPath(path), settings_.text); }))
      emit notice(tr("Saved %1").arg(path));
  });
}

bool FileMenu::mayLeaveDocument() {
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
    const QString name = found.origin.empty() ? tr("Untitled") : toQt(found.origin);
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
