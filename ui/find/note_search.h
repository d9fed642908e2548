#pragma once

#include <QLabel>
#include <QListWidget>

#include "ui/find/library.h"

namespace olai::ui {

/// Searches the whole library, and shows each hit as a strip of its ink.
class NoteSearch : public QWidget {
  Q_OBJECT

 public:
  NoteSearch(Session& session, Settings& settings, const Library& library);
  ~NoteSearch() override;

  /// The files are listed anew after an empty one.
  void setQuery(const QString& query);

 signals:
  void chosen(const olai::NoteHit& hit);

 private:
  struct Found {
    std::vector<NoteHit> hits;
    /// For the first of them.
    std::vector<QImage> strips;
    std::size_t files = 0;
    /// Empty if all have been searched.
    std::optional<std::size_t> filesDone;
  };

  /// What is indexed answers first. Each later round reads for a few seconds more.
  void search(bool reads);
  void present(const Found& found);
  void chooseFolders();

  Session& session_;
  Settings& settings_;
  const Library& library_;
  QString query_;
  QLabel* state_;
  QListWidget* list_;
  std::vector<NoteHit> hits_;
  /// Listed by the first search, and after that only when the folders change. Only errands, which
  /// share one thread, look inside.
  std::shared_ptr<std::optional<std::vector<Path>>> files_;
  /// Set to end the search that is under way.
  std::shared_ptr<std::atomic<bool>> outdated_ = std::make_shared<std::atomic<bool>>();
};

}  // namespace olai::ui
