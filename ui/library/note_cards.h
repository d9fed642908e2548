#pragma once

#include <QCache>
#include <QListView>
#include <QStringListModel>

#include "ui/library/note_folder.h"
#include "ui/session/session.h"

namespace olai::ui {

/// Notes as cards. A card's cover is made only once it is in sight.
class NoteCards : public QListView {
  Q_OBJECT

 public:
  explicit NoteCards(Session& session);

  void setNotes(std::vector<NoteFolder::Note> notes);
  /// What it says when there are none.
  void setHint(const QString& hint);
  void paintCard(QPainter& painter, const QRect& area, const QModelIndex& card);

 signals:
  void chosen(const QString& path);
  void menuWanted(const QString& path, const QPoint& globalPlace);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;

 private:
  struct Cover {
    QImage picture;
    /// 0 for a file that cannot be read; opening it will say why.
    std::size_t pages = 0;
    QDateTime changed{};
  };

  void makeCover(const NoteFolder::Note& note);

  Session& session_;
  std::vector<NoteFolder::Note> notes_;
  QStringListModel names_;
  QCache<QString, Cover> covers_;
  bool isMakingCover_ = false;
  QString hint_;
};

}  // namespace olai::ui
