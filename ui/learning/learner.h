#pragma once

#include <QFileSystemWatcher>
#include <functional>

#include "core/base/files.h"
#include "core/engine/profile.h"
#include "core/language/phrases.h"
#include "core/script/script.h"

namespace olai::ui {

/// The user's profiles, one for each script, shared by every window and kept on disk.
class Learner : public QObject {
  Q_OBJECT

 public:
  Learner();

  const Profile& profile(const Script& script);
  /// If the file cannot be read or saved, the change holds until the program ends.
  void update(const Script& script, const std::function<void(Profile&)>& change);
  /// Removes the file too, even a damaged one.
  void erase(const Script& script);
  /// Takes back all that was learnt unasked from that note, or from those whose files have gone.
  void forgetNote(const std::string& note);
  void forgetDeletedNotes();

  /// Read anew each time, since the pad is another process. None if the file cannot be read.
  static Phrases phrases();
  void changePhrases(const std::function<void(Phrases&)>& change);

  bool learnsFromCorrections = true;

 signals:
  void changed();
  void failed(const QString& message);

 private:
  /// Takes up what another process has taught.
  void reload();
  void forgetGuessesOfLostNotes();

  QFileSystemWatcher watcher_;
  std::map<std::string, std::filesystem::file_time_type> savedAt_;
  std::map<std::string, Profile> profiles_;
  bool warned_ = false;
};

}  // namespace olai::ui
