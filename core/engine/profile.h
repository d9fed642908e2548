#pragma once

#include <map>
#include <string>

#include "core/ink/ink.h"

namespace olai {

/// What one user has taught Olai of one script. It keeps ink, so it outlives any model.
struct Profile {
  static constexpr std::size_t kMostSamplesOfAForm = 12;
  static constexpr std::size_t kMostWrittenWords = 400;

  struct LetterSample {
    std::string form;
    Ink ink;
    /// Of the word that it came from; 0 if it was written alone.
    double letterHeight = 0;

    bool operator==(const LetterSample&) const = default;
  };

  /// A whole word as it was written.
  struct WordSample {
    std::string text;
    Ink ink;
    /// Of the writing around it; 0 if that is unknown.
    double letterHeight = 0;
    /// The text is Olai's own sure reading, and not the user's word.
    bool guessed = false;
    /// That reading was not even sure, so no profile keeps it.
    bool doubtful = false;
    /// The identity of the note in which it was read, with which it goes; empty if that is unknown.
    std::string note{};

    bool operator==(const WordSample&) const = default;
  };

  std::string script;
  /// By their forms, and each form's oldest first.
  std::vector<LetterSample> letters{};
  /// How often each was chosen.
  std::map<std::string, int> words{};
  /// In an order that says nothing of that in which they were written.
  std::vector<WordSample> written{};

  /// The same ink is kept once, under its latest label; a form's oldest sample makes room.
  void learnLetter(LetterSample sample);
  /// A guess never takes the place of what the user has taught, and is the first to make room.
  void learnWord(WordSample sample);
  /// Takes back what `lesson` taught, as when its correction is undone.
  void forget(const Profile& lesson);
  void learn(const Profile& lesson);
  /// Takes back what was learnt unasked from that note.
  void forgetNote(const std::string& note);
  /// Brings samples that were put in directly into the orders above.
  void forgetOrder();

  bool operator==(const Profile&) const = default;
};

}  // namespace olai
