#pragma once

#include <algorithm>
#include <memory>

#include "core/classify/word_network.h"
#include "core/engine/profile.h"

namespace olai {

/// The words from which one hand is learnt.
struct HandLessons {
  std::vector<Profile::WordSample> ofProfile{};
  /// Those of the note in hand, and its identity if it has one.
  std::vector<Profile::WordSample> ofNote{};
  std::string note{};

  bool operator==(const HandLessons&) const = default;
};

/// What a hand was learnt from, as sorted hashes, which keep neither the words nor their order.
struct Syllabus {
  using Keys = std::vector<std::uint64_t>;

  /// Each of the profile's words that the user has taught, by text and ink.
  Keys taught{};
  /// By keyOfWord(), since a note's ink is rounded when it is saved: the note's corrections, and
  /// Olai's own readings.
  Keys corrected{};
  Keys guessed{};
  /// The texts for which nothing spoke but a doubtful reading.
  Keys doubted{};
  /// The note that was in hand, and all those whose readings were lessons.
  std::string note{};
  std::vector<std::string> guessedNotes{};

  static Syllabus of(const HandLessons& lessons);
  /// Its key among `taught`.
  static std::uint64_t keyOf(const Profile::WordSample& word);
  /// Whether it holds what the user has since taken back: a lesson, or the readings of a note.
  bool isOutlivedBy(const Syllabus& now) const;
  bool hasNotesBeyond(const Syllabus& now) const;
  /// In words. A correction is mostly among the taught ones too.
  std::size_t size() const { return std::max(taught.size(), corrected.size()) + guessed.size(); }

  bool operator==(const Syllabus&) const = default;
  static void fields(auto& io, auto& self) {
    io(self.taught, self.corrected, self.guessed, self.doubted, self.note, self.guessedNotes);
  }
};

/// The word network as one person's words have retrained it.
struct LearntHand {
  WordNetwork network;
  Syllabus syllabus;
  /// How often corrections have been added since it was learnt from the shipped network.
  std::uint32_t additions = 0;
};
using SharedHand = std::shared_ptr<const LearntHand>;

/// The keys that `now` has more often than `before`.
Syllabus::Keys keysAdded(const Syllabus::Keys& before, const Syllabus::Keys& now);

}  // namespace olai
