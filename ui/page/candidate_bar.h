#pragma once

#include <QBoxLayout>
#include <QFrame>

#include "ui/page/choice_row.h"
#include "ui/session/session.h"

namespace olai::ui {

/// The selected word's best readings. Under them are its symbols, and either one symbol's
/// alternatives or the words that it may be the start of.
class CandidateBar : public QFrame {
  Q_OBJECT

 public:
  explicit CandidateBar(Session& session, QWidget* parent = nullptr);

  /// A button at the end of the upper row.
  void addCommand(QAction* action);
  /// Puts those buttons at the left.
  void setLeftHanded(bool leftHanded);
  /// From then on it is a card that is no larger than it must be, and shows no symbols while their
  /// word is being written.
  void floatOver(QWidget& page);
  /// Leaves the lower row out.
  void showOnlyWords();
  /// For a floating one.
  void fitInto(int width);
  /// While the correcting panel is open, it is not.
  void setWanted(bool wanted);
  bool isWanted() const { return isWanted_ && !words_->isEmpty(); }
  /// What the upper row offers while no word is selected; see standInChosen().
  void setStandIns(const QStringList& texts, std::optional<std::size_t> current);

  /// What the lower row offers while no word is selected; see nextWordChosen().
  void setNextWords(const QStringList& texts);

 signals:
  /// A candidate or a completion.
  void chosen();
  void standInChosen(std::size_t index);
  void nextWordChosen(std::size_t index);
  void refreshed();

 private:
  void refresh();
  /// Null unless a word with a reading is selected.
  const WordReading* reading() const;
  std::vector<Alternative> alternatives() const;

  Session& session_;
  QBoxLayout* upper_;
  QBoxLayout* lower_;
  bool floats_ = false;
  bool showsOnlyWords_ = false;
  bool isWanted_ = true;
  ChoiceRow* words_;
  ChoiceRow* symbols_;
  ChoiceRow* alternatives_;
  ChoiceRow* completions_;
  QStringList standIns_;
  QStringList nextWords_;
  std::optional<std::size_t> currentStandIn_;
};

}  // namespace olai::ui
