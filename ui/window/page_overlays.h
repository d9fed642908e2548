#pragma once

#include <QBoxLayout>
#include <QToolButton>

#include "ui/session/session.h"

namespace olai::ui {

class CandidateBar;
class Canvas;

/// Places what floats over the page. Messages gather at its foot. The candidates stand above the
/// line in hand, where neither the hand nor the next stroke goes, or else at the foot too.
class PageOverlays : public QObject {
  Q_OBJECT

 public:
  PageOverlays(Session& session, Canvas& canvas, CandidateBar& bar, QAction* addPage);

  /// Under those that are there.
  void addToFoot(QWidget* widget, Qt::Alignment alignment = {});

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void placeBar();
  void placeEnd();

  Session& session_;
  Canvas& canvas_;
  CandidateBar& bar_;
  QBoxLayout* foot_;
  /// After the last page.
  QToolButton* end_;
  /// The top of the line that the bar was last placed for, in the viewport.
  std::optional<double> lineTop_;
};

}  // namespace olai::ui
