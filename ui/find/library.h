#pragma once

#include "ui/session/session.h"
#include "ui/session/settings.h"

namespace olai::ui {

/// All the user's notes: the library's, the recent ones, Olai's documents in the folders where any
/// were kept, and all ink and pictures in the folders that the user has added. It keeps them
/// indexed while nothing else is to be done.
class Library : public QObject {
  Q_OBJECT

 public:
  Library(Session& session, const Settings& settings, QObject* parent);

  /// Indexes what has changed, after a while.
  void updateSoon();
  /// Gives the files when it is called, on any thread.
  std::function<std::vector<Path>()> lister() const;

 private:
  void update();

  Session& session_;
  const Settings& settings_;
  QTimer rest_;
};

}  // namespace olai::ui
