#pragma once

#include "core/document/word.h"
#include "ui/learning/learner.h"

namespace olai::ui {

/// Remembers what each corrected word taught, so that correcting it again or undoing takes the
/// lesson back.
class CorrectionLessons {
 public:
  /// If `heldBack`, the learner is told nothing.
  CorrectionLessons(Learner& learner, bool heldBack) : learner_(learner), heldBack_(heldBack) {}

  /// What the word has taught so far.
  Profile of(WordId word) const;
  /// `correction` replaced one word by another, which teaches `lesson` in place of the old one's.
  void record(const Script& script, const Change& correction, Profile lesson);
  /// Adds to the lesson of a word that record() has seen.
  void extend(const Script& script, WordId word, const Profile& more);
  /// What has been taught stays so.
  void forget();
  /// For a step of undo or redo.
  void follow(const Script& script, const Change& change);

 private:
  void exchange(const Script& script, WordId from, WordId to);

  Learner& learner_;
  bool heldBack_;
  std::map<WordId, Profile> lessons_;
  /// For each corrected word, the word that it replaced.
  std::map<WordId, WordId> replaced_;
};

}  // namespace olai::ui
