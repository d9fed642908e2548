#pragma once

#include "core/reading/jobs.h"
#include "ui/learning/correction_lessons.h"

namespace olai::ui {

class Session;

/// Corrects a session's selected word, and learns from that.
class Corrector {
 public:
  Corrector(Session& session, CorrectionLessons& lessons) : session_(session), lessons_(lessons) {}

  void choose(std::size_t candidate);
  /// False if there is no such completion.
  bool complete(std::size_t completion);
  /// With `takesNext`, it is the text of this word and the next together.
  void type(const std::string& text, bool takesNext = false);
  void pin(Symbol form);
  /// The second half of type().
  void learnTypedLetters(const AlignJob& job);
  /// What correcting the word has taught.
  Profile lessonOf(WordId word) const { return lessons_.of(word); }

 private:
  void record(const Change& correction, Profile lesson);
  const WordReading* engineReading(const Word& word) const;

  Session& session_;
  CorrectionLessons& lessons_;
};

}  // namespace olai::ui
