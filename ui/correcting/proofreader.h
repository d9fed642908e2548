#pragma once

#include <QMenu>

#include "ui/correcting/correcting_panel.h"
#include "ui/correcting/proof_walk.h"

namespace olai::ui {

class CandidateBar;
class HintBar;

/// The window's commands for correcting and proofreading. The panel takes the place of the
/// candidates' bar, so it never lies over the word.
class Proofreader : public QObject {
  Q_OBJECT

 public:
  /// Adds its commands to the menu.
  Proofreader(Session& session, Canvas& canvas, CandidateBar& bar, CorrectingPanel& panel,
              HintBar& hints, QMenu& menu);

  ProofWalk& walk() { return walk_; }
  void closePanel();
  /// A walk goes on from a word that was deleted.
  void noteDeletion();

 signals:
  void notice(const QString& message);

 protected:
  /// While the panel is open, the page's letter keys are for typing the word.
  bool eventFilter(QObject* canvas, QEvent* event) override;

 private:
  void addCommands(QMenu& menu);
  void openPanel();
  /// All that lies before the walk's stop, or without one the whole note.
  void markWhatIsPassed(bool hasStop);
  void go(bool forward);
  void showCount();
  void revealWord();
  void offerForLikeWords(const std::string& misread, const std::string& right);

  Session& session_;
  Canvas& canvas_;
  CandidateBar& bar_;
  CorrectingPanel& panel_;
  HintBar& hints_;
  ProofWalk walk_;
  QAction* check_ = nullptr;
  /// After each correction the next doubtful word comes by itself.
  bool isWalking_ = false;
};

}  // namespace olai::ui
