#include "ui/library/note_folder.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTextBoundaryFinder>

#include "core/base/error.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

QString freePathLike(const QString& wanted) {
  const QFileInfo file(wanted);
  const bool isNote = wanted.endsWith(kNoteEnding);
  return NoteFolder::freePath(file.path(), isNote ? file.completeBaseName() : file.fileName(),
                              isNote ? kNoteEnding : "");
}

}  // namespace

NoteFolder::NoteFolder(const Settings& settings)
    : root_(QDir::cleanPath(
          settings.libraryFolder.isEmpty()
              ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Olai"
              : QDir(settings.libraryFolder).absolutePath())) {}

NoteFolder::Contents NoteFolder::contentsOf(const QString& folder) {
  Contents contents;
  for (QDirIterator entry(folder, QDir::AllEntries | QDir::NoDotAndDotDot,
                          QDirIterator::Subdirectories);
       entry.hasNext();) {
    const QFileInfo file = entry.nextFileInfo();
    if (file.isDir()) {
      contents.folders << file.filePath();
    } else if (file.fileName().endsWith(kNoteEnding)) {
      contents.notes.push_back({file.filePath(), file.lastModified()});
    }
  }
  contents.folders.sort(Qt::CaseInsensitive);
  return contents;
}

QString NoteFolder::safeName(const QString& text) {
  // Tamil takes three bytes for each, and a name may have 255.
  constexpr qsizetype kLongestName = 60;
  static const QRegularExpression unsafe(
      R"([/\\:*?"<>|\x{0}-\x{1f}\x{7f}\x{202a}-\x{202e}\x{25cc}])");
  static const QRegularExpression ends(R"(^[. ]+|[., ]+$)");
  QString name = QString(text).replace(unsafe, " ").simplified();
  if (name.size() > kLongestName) {
    QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, name);
    letters.setPosition(kLongestName + 1);
    const qsizetype space = name.lastIndexOf(' ', kLongestName);
    name.truncate(space > kLongestName / 2 ? space : letters.toPreviousBoundary());
  }
  return name.remove(ends);
}

QString NoteFolder::freePath(const QString& folder, const QString& name, const QString& ending,
                             const QString& own) {
  QString path = folder + '/' + name + ending;
  for (int number = 2; path != own && (QFileInfo::exists(path) || QFileInfo(path).isSymLink());
       ++number)
    path = folder + '/' + name + ' ' + QString::number(number) + ending;
  return path;
}

QString NoteFolder::pathInBin(const QString& path) const {
  return freePathLike(bin() + '/' +
                      (holds(path) ? root_.relativeFilePath(path) : QFileInfo(path).fileName()));
}

QString NoteFolder::pathOutOfBin(const QString& path) const {
  return freePathLike(root_.filePath(QDir(bin()).relativeFilePath(path)));
}

void NoteFolder::makeFolder(const QString& path) {
  std::error_code cause;
  std::filesystem::create_directories(toPath(path), cause);
  if (cause) throw Error(toPath(path), cause.message());
}

void NoteFolder::move(const QString& from, const QString& to) {
  makeFolder(QFileInfo(to).path());
  if (QFile file(from); !file.rename(to))
    throw Error(toPath(from), file.errorString().toStdString());
}

void NoteFolder::duplicate(const QString& note) {
  if (QFile file(note); !file.copy(freePathLike(note)))
    throw Error(toPath(note), file.errorString().toStdString());
}

void NoteFolder::erase(const QString& path) {
  std::error_code cause;
  std::filesystem::remove_all(toPath(path), cause);
  if (cause) throw Error(toPath(path), cause.message());
}

}  // namespace olai::ui
