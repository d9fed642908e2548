#pragma once

#include "core/engine/recognizer.h"

namespace olai {

/// What became of one thing that the user was asked to write.
struct Taught {
  std::string prompt;
  Profile lesson{};
  /// The words of the prompt that its ink does not show.
  std::vector<std::string> missed{};
};

/// Finds the prompt's letter, word or words in the ink. Precondition: the recognizer reads whole
/// words.
Taught teach(const std::string& prompt, const Ink& ink, const Recognizer& recognizer);

/// A taught word or letter as it was read before teaching, and as it is now.
struct Rereading {
  std::string text;
  std::string before;
  std::string after;
};

std::vector<Rereading> readBack(const Profile& lesson, const Recognizer& recognizer,
                                const PersonalLayer& before, const PersonalLayer& after);

}  // namespace olai
