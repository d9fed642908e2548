#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>

#include "ui/session/session.h"

namespace olai::ui {

class Canvas;

/// Finds a typed or written query in the open note, marks the hits and steps through them.
class FindBar : public QWidget {
  Q_OBJECT

 public:
  FindBar(Session& session, Canvas& canvas, QWidget* window);

  /// Shows the bar, ready to be typed in.
  void start();
  /// Shows the bar with this query, at the hit that is nearest to that line of the open page.
  void findAt(const QString& query, std::uint32_t line);
  void step(bool forward);

 signals:
  void allNotesWanted(const QString& query);

 protected:
  void hideEvent(QHideEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  struct PageHit {
    std::string sheet;
    Hit hit;
  };
  /// Each page's index, with the sheet that it is of.
  using Indexes =
      std::map<std::string,
               std::pair<std::weak_ptr<const Sheet>, std::shared_ptr<const std::string>>>;

  void search();
  void gather();
  void goToCurrent();
  void mark();

  Session& session_;
  Canvas& canvas_;
  QLineEdit* query_;
  QLabel* count_;
  /// The field and the buttons, which stand under it where the bar is narrow.
  QBoxLayout* parts_;
  Indexes indexes_;
  std::vector<PageHit> hits_;
  std::size_t current_ = 0;
  /// Set until the view has gone to a hit of the query: the line to prefer on the open page.
  std::optional<std::uint32_t> wantedLine_;
  bool indexing_ = false;
  QTimer rest_;
};

}  // namespace olai::ui
