#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QStackedWidget>

#include "ui/correcting/word_inquiry.h"

class QPushButton;

namespace olai::ui {

class Canvas;
class ChoiceRow;
class PalmGuard;
class WritingBox;

/// Corrects the selected word: by a candidate, a letter, a second writing, or its first letters.
class CorrectingPanel : public QFrame {
  Q_OBJECT

 public:
  CorrectingPanel(Session& session, const Canvas& canvas, const PalmGuard& guard);

  WordInquiry& inquiry() { return inquiry_; }
  /// A button for the action, over the candidates or beside the strip.
  void addStep(QAction* action);
  void addCommand(QAction* action);
  void setHeading(const QString& text) { heading_->setText(text); }
  void chooseCandidate(std::size_t index);
  void startTyping() { field_->setFocus(); }

 signals:
  void dismissed();

 protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  QLayout* letterColumn();
  QLayout* candidateColumn();
  QLayout* clueRow(const PalmGuard& guard);
  QPushButton* addButton(QLayout* row, const char* name, const QString& text,
                         const std::function<void()>& act);
  void togglePalette(const Script& script);
  void fitWidth();
  void showWord();
  void refresh();

  Session& session_;
  const Canvas& canvas_;
  WordInquiry inquiry_;
  QBoxLayout* columns_;
  QHBoxLayout* steps_;
  QHBoxLayout* commands_;
  QLabel* picture_;
  QLabel* heading_;
  ChoiceRow* letters_;
  ChoiceRow* standIns_;
  QStackedWidget* mending_;
  std::vector<ChoiceRow*> candidates_;
  QLineEdit* field_;
  WritingBox* strip_ = nullptr;
  /// The strip, or a palette in its place.
  QStackedWidget* ways_;
  const Script* palette_ = nullptr;
  /// The word whose picture is shown.
  WordId pictured_ = 0;
};

}  // namespace olai::ui
