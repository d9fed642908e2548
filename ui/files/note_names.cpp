#include "ui/files/note_names.h"

#include <QDir>
#include <QFileInfo>

#include "core/base/error.h"
#include "core/document/draft.h"
#include "core/reading/kept_hands.h"
#include "ui/common/dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/library/note_folder.h"
#include "ui/page/canvas.h"

namespace olai::ui {

QString NoteNames::title() const {
  if (!session_.path().empty()) return toQt(session_.path().filename());
  return sources.empty() ? tr("Untitled") : QFileInfo(sources.front()).completeBaseName();
}

QString NoteNames::nameFromText() const {
  Draft lines;
  try {
    lines = draftOf(*session_.notebook().sheets().front()->page(), false);
  } catch (const Error&) {
    lines.clear();  // Opening that page will say what is wrong.
  }
  constexpr std::size_t kLinesThatName = 3;
  lines.resize(std::min(lines.size(), kLinesThatName));
  std::stable_partition(lines.begin(), lines.end(),
                        [](const DraftLine& line) { return line.kind == Passage::Kind::Heading; });
  for (const DraftLine& line : lines) {
    QString name = NoteFolder::safeName(toQt(line.text()).remove(toQt(std::string(kNotYetRead))));
    if (std::ranges::any_of(name, [](QChar letter) { return letter.isLetterOrNumber(); }))
      return name;
  }
  return sources.empty() ? QDate::currentDate().toString(Qt::ISODate)
                         : QFileInfo(sources.front()).completeBaseName();
}

QString NoteNames::suggestedPath() const {
  const QString near =
      session_.path().empty() ? settings_.recentFiles.value(0) : toQt(session_.path());
  const QDir folder = near.isEmpty() ? QDir::home() : QFileInfo(near).dir();
  return folder.filePath(session_.path().empty() ? title() : QFileInfo(title()).completeBaseName());
}

QString NoteNames::suggestedNotePath() const {
  const QString plain = suggestedPath();
  QString path = plain + ".inkml";
  for (int number = 1; QFile::exists(path); ++number)
    path =
        plain + (number == 1 ? QString(" (Olai).inkml") : QString(" (Olai %1).inkml").arg(number));
  return path;
}

Loss NoteNames::lossAt(const QString& path) const {
  Replacement replacement{{session_.path()}, {}, [this] { return session_.page().ink(); }};
  for (const QString& source : sources) replacement.sources.push_back(toPath(source));
  return lossFromWriting(toPath(path), replacement);
}

bool NoteNames::mayWriteOver(const QString& path, bool exporting) const {
  // Saving replaces the note's own file, and its dialog has asked about any other note.
  if (!exporting && session_.store().file().watches(toPath(path))) return true;
  const Loss loss = lossAt(path);
  if (loss == Loss::Source) {
    showProblem(canvas_.window(),
                tr("%1 is the file that this page came from, and holds things that "
                   "would be lost. Choose another name.")
                    .arg(path));
    return false;
  }
  if (loss == Loss::None || (loss == Loss::Ink && !exporting)) return true;
  const QString warning = loss == Loss::Ink
                              ? tr("%1 holds handwriting, which would be destroyed.")
                              : tr("%1 holds a picture or a scan, which would be destroyed.");
  return ask(canvas_.window(), warning.arg(path), {tr("Replace"), tr("Cancel")}) == 0;
}

void NoteNames::remember(const QString& path) {
  constexpr int kMostRecent = 24;
  settings_.recentFiles.removeAll(path);
  settings_.recentFiles.prepend(path);
  settings_.recentFiles = settings_.recentFiles.mid(0, kMostRecent);
  if (const QString folder = QFileInfo(path).path();
      !session_.path().empty() && !settings_.noteFolders.contains(folder))
    settings_.noteFolders << folder;
  rememberPlace();
}

void NoteNames::follow(const QString& from, const QString& to) {
  const qsizetype place = settings_.recentFiles.indexOf(from);
  if (place >= 0 && (to.isEmpty() || settings_.recentFiles.contains(to))) {
    settings_.recentFiles.removeAt(place);
  } else if (place >= 0) {
    settings_.recentFiles[place] = to;
    settings_.places[to] = settings_.places.take(from);
  }
  if (!to.isEmpty()) followNote(toPath(from), toPath(to));
  settings_.save();
}

void NoteNames::rememberPlace() {
  settings_.lastNote = toQt(session_.path());
  if (!session_.path().empty())
    settings_.places[settings_.lastNote] = QString("%1 %2")
                                               .arg(session_.notebook().pageNumber())
                                               .arg(qRound(canvas_.shownArea().top()));
  settings_.places.removeIf(
      [this](QVariantMap::iterator place) { return !settings_.recentFiles.contains(place.key()); });
  settings_.save();
}

}  // namespace olai::ui
