#include "core/engine/learnt_hand.h"

#include <algorithm>
#include <set>

#include "core/engine/decoder.h"
#include "core/ink/ink_hash.h"

namespace olai {

Syllabus::Keys keysAdded(const Syllabus::Keys& before, const Syllabus::Keys& now) {
  Syllabus::Keys added;
  std::ranges::set_difference(now, before, std::back_inserter(added));
  return added;
}

std::uint64_t Syllabus::keyOf(const Profile::WordSample& word) {
  return mixHash(hashOf(word.ink), keyOfWord(word.text));
}

Syllabus Syllabus::of(const HandLessons& lessons) {
  Syllabus syllabus{.note = lessons.note};
  std::set<std::uint64_t> doubted;
  std::set<std::uint64_t> vouchedFor;
  std::set<std::string> notes;
  for (const bool ofNote : {false, true}) {
    for (const Profile::WordSample& word : ofNote ? lessons.ofNote : lessons.ofProfile) {
      const std::uint64_t text = keyOfWord(word.text);
      (word.doubtful ? doubted : vouchedFor).insert(text);
      if (word.guessed) {
        syllabus.guessed.push_back(text);
        notes.insert(ofNote ? lessons.note : word.note);
      } else if (ofNote) {
        syllabus.corrected.push_back(text);
      } else {
        syllabus.taught.push_back(keyOf(word));
      }
    }
  }
  for (Keys* keys : {&syllabus.taught, &syllabus.corrected, &syllabus.guessed})
    std::ranges::sort(*keys);
  std::ranges::set_difference(doubted, vouchedFor, std::back_inserter(syllabus.doubted));
  syllabus.guessedNotes.assign(notes.begin(), notes.end());
  return syllabus;
}

bool Syllabus::isOutlivedBy(const Syllabus& now) const {
  return !std::ranges::includes(now.taught, taught) ||
         (note == now.note && !std::ranges::includes(now.corrected, corrected)) ||
         hasNotesBeyond(now);
}

bool Syllabus::hasNotesBeyond(const Syllabus& now) const {
  return !std::ranges::includes(now.guessedNotes, guessedNotes);
}

}  // namespace olai
