#pragma once

#include <QDialog>

#include "core/document/teaching.h"
#include "core/engine/recognizer.h"
#include "core/formats/ink_file.h"
#include "ui/learning/learner.h"
#include "ui/pen/writing_box.h"

class QLabel;

namespace olai::ui {

/// Prompts for the lines of a short passage, for letters or for a list's words, learns each as it
/// is given, and can save them all as labelled ink.
class TeachDialog : public QDialog {
  Q_OBJECT

 public:
  TeachDialog(Learner& learner, const Script& script, QWidget* parent);

  /// Throws Error for a list that cannot be read.
  void promptWordsOf(const Path& list);
  void done(int result) override;
  bool hasTaught() const { return learner_.profile(script_) != profileBefore_; }

 private:
  /// What has been written stays, to be saved with the rest.
  void prompt(const std::vector<std::string>& texts, bool areWords);
  const Recognizer& aligner();
  void moveBy(int step);
  /// Keeps and learns what is in the box.
  void keep();
  void finish();
  void save();

  Learner& learner_;
  const Script& script_;
  /// Loaded when first needed, to find the words of a line.
  std::optional<Recognizer> aligner_;
  std::vector<Sample> prompts_;
  /// One for each prompt.
  std::vector<Taught> taught_;
  Profile profileBefore_;
  std::size_t current_ = 0;
  QLabel* prompt_;
  QLabel* progress_;
  QLabel* outcome_;
  WritingBox* box_;
};

}  // namespace olai::ui
