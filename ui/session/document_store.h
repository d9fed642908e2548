#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include "core/formats/journal.h"
#include "ui/session/presence.h"

namespace olai::ui {

Path recoveryFolder();

/// Keeps one open document safe: its file, which others may change, and its journal.
class DocumentStore : public QObject {
  Q_OBJECT

 public:
  /// The notebook must outlive it. Without `journals`, nothing but a save is ever written.
  DocumentStore(Notebook& notebook, bool journals);
  /// Leaves the journal behind if there is unsaved work; see discardChanges().
  ~DocumentStore() override;

  /// Its path is empty for a draft.
  const FileWatch& file() const { return file_; }
  /// As last noticed.
  FileWatch::State fileState() const { return fileState_; }
  /// The document has become another. A file that another window has open
  /// is not taken, and the document is then a draft.
  void startOver(FileWatch file);

  /// Returns false, and writes nothing, if the document's own file has changed and `replace` is not
  /// set. Throws Error, and then nothing has changed.
  bool save(const Path& path, bool replace);
  /// The change is to the open page, and is empty if only the pages have changed.
  void record(const Change& change);
  /// The user has chosen to lose what is unsaved.
  void discardChanges();
  /// Whether the journal holds everything.
  bool isJournalled() const { return journal_ && !journalIsBehind_; }
  void lookAtFile();

 signals:
  void fileStateChanged();
  /// Someone tried to open the file in another window.
  void wanted();
  void failed(const QString& message);

 private:
  void keep(std::unique_ptr<Presence> presence);

  Notebook& notebook_;
  bool journals_;
  FileWatch file_;
  FileWatch::State fileState_ = FileWatch::State::Same;
  /// Of the file when that was noticed.
  std::string stamp_;
  std::unique_ptr<Presence> presence_;
  QFileSystemWatcher watcher_;
  QTimer settling_;
  std::optional<Journal> journal_;
  bool journalIsBehind_ = false;
  bool journalWarned_ = false;
};

}  // namespace olai::ui
