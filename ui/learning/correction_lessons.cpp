#include "ui/learning/correction_lessons.h"

namespace olai::ui {

Profile CorrectionLessons::of(WordId word) const {
  const auto found = lessons_.find(word);
  return found != lessons_.end() ? found->second : Profile();
}

void CorrectionLessons::record(const Script& script, const Change& correction, Profile lesson) {
  if (correction.empty() || !learner_.learnsFromCorrections) return;
  const WordId word = correction.added.front()->id;
  lessons_[word] = std::move(lesson);
  replaced_[word] = correction.removed.front()->id;
  exchange(script, replaced_[word], word);
}

void CorrectionLessons::extend(const Script& script, WordId word, const Profile& more) {
  if (!lessons_.contains(word) || (more.letters.empty() && more.written.empty())) return;
  lessons_[word].learn(more);
  if (heldBack_) return;
  learner_.update(script, [&](Profile& profile) { profile.learn(more); });
}

void CorrectionLessons::follow(const Script& script, const Change& change) {
  const auto replaces = [&](WordId later, WordId earlier) {
    return replaced_.contains(later) && replaced_[later] == earlier;
  };
  for (const SharedWord& from : change.removed) {
    for (const SharedWord& to : change.added) {
      if (replaces(from->id, to->id) || replaces(to->id, from->id))
        exchange(script, from->id, to->id);
    }
  }
}

void CorrectionLessons::forget() {
  lessons_.clear();
  replaced_.clear();
}

void CorrectionLessons::exchange(const Script& script, WordId from, WordId to) {
  if (heldBack_) return;
  learner_.update(script, [&](Profile& profile) {
    profile.forget(of(from));
    profile.learn(of(to));
  });
}

}  // namespace olai::ui
