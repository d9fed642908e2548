#pragma once

#include <QDialog>

#include "ui/learning/learner.h"

class QListWidget;

namespace olai::ui {

/// Shows what has been learnt, to forget, export, import or erase.
class ProfileDialog : public QDialog {
  Q_OBJECT

 public:
  ProfileDialog(Learner& learner, const Script& script, QWidget* parent);

 private:
  void refresh();
  void forgetSelected();
  void exportProfile();
  void importProfile();
  void eraseAll();

  Learner& learner_;
  const Script& script_;
  QListWidget* letters_;
  QListWidget* words_;
  /// As they are listed, after the words.
  Phrases phrases_;
};

}  // namespace olai::ui
