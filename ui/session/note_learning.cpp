#include "ui/session/note_learning.h"

#include <utility>

#include "core/reading/kept_hands.h"
#include "ui/session/session.h"

namespace olai::ui {
namespace {

/// The note is offered again once the page has grown by a fifth, but by so many words at least and
/// at most. So are its pages, as they are read.
constexpr std::size_t kLeastNewWords = 4;
constexpr std::size_t kMostNewWords = 40;

}  // namespace

NoteLearning::NoteLearning(Session& session, Learner& learner)
    : session_(session), learner_(learner) {
  connect(&session.reading(), &LiveReading::done, this, &NoteLearning::offerIfGrown);
  connect(&session.reading(), &LiveReading::learnt, this, &NoteLearning::take);
  connect(&session.reading(), &LiveReading::readAnew, this, &NoteLearning::showChanges);
}

void NoteLearning::setLearnsUnasked(bool learns) {
  if (std::exchange(learnsUnasked_, learns) != learns) offer();
}

void NoteLearning::startNote() {
  firstOwnSerials_.clear();
  isByUser_ = false;
  hand_ = {};
  emit startedOrStopped();
  learner_.forgetDeletedNotes();
  offer();
}

void NoteLearning::startPage() {
  firstOwnSerials_.try_emplace(session_.notebook().sheet()->id(), session_.page().nextSerial());
  changed_.clear();
  offered_.reset();
}

std::uint64_t NoteLearning::firstOwnSerial(const Sheet& sheet) const {
  const auto known = firstOwnSerials_.find(sheet.id());
  return known != firstOwnSerials_.end() ? known->second : -1;
}

void NoteLearning::offerIfGrown() {
  if (!learnsUnasked_) return;
  Extent now{session_.page().words().size(),
             {},
             session_.notebook().sheets().size() - session_.otherPages().unread(),
             session_.path()};
  for (const auto& [id, word] : session_.page().words()) {
    if (word->correction) now.corrections.insert(word->correction->text);
    isByUser_ |= !word->brushes.front().isTraced && isInUsersHand(*word);
  }
  if (offered_ && now.corrections == offered_->corrections && now.file == offered_->file &&
      now.pagesRead == offered_->pagesRead &&
      now.words < offered_->words + std::clamp(offered_->words / 5, kLeastNewWords, kMostNewWords))
    return;
  offered_ = std::move(now);
  offer();
}

void NoteLearning::offer() {
  session_.reading().setNote({session_.noteId(), session_.path(),
                              learnsUnasked_ ? session_.notebook().sheets() : Notebook::Sheets(),
                              isByUser_, learnsUnasked_.value_or(false)});
}

void NoteLearning::take(const std::string& note, const HandOfNote& hand) {
  if (note != session_.noteId() && learnsUnasked_) return;
  const HandOfNote before = std::exchange(hand_, hand);
  if (before.isLearning != hand.isLearning) emit startedOrStopped();
  if (hand.isProfilesHand == false && before.isProfilesHand != false)
    session_.reading().forgetUntouchedReadings();
  if (hand.news == HandOfNote::News::None || !learnsUnasked_) return;
  session_.otherPages().outdateHand(hand.news == HandOfNote::News::WholeHand);
  session_.reading().reread();
}

void NoteLearning::showChanges(const NotePage& before) {
  const std::vector<SharedWord> words = wordsReadOtherwise(before, session_.page());
  if (words.empty()) return;
  changed_.clear();
  for (const SharedWord& word : words) changed_.insert(word->id);
  emit wordsChanged(words);
}

bool NoteLearning::isInUsersHand(const Word& word) const {
  return hand_.isProfilesHand.value_or(
      !word.brushes.front().isTraced &&
      (word.serials.front() >= firstOwnSerial(*session_.notebook().sheet()) ||
       !session_.path().empty()));
}

void NoteLearning::keepGuesses() {
  const Script& script = session_.script();
  const Profile& profile = learner_.profile(script);
  // A profile of nothing but guesses has no owner yet.
  const bool isOwned = !std::ranges::all_of(profile.written, &Profile::WordSample::guessed);
  if (learnsUnasked_ != true || session_.path().empty() ||
      (isOwned && hand_.isProfilesHand == false))
    return;
  constexpr std::size_t kMostGuessesOfANote = 120;
  Profile lesson{script.name()};
  for (const SharedSheet& sheet : session_.notebook().sheets()) {
    const SharedPage page = sheet->laidOut();
    if (page && &page->script() == &script && lesson.written.size() < kMostGuessesOfANote &&
        firstOwnSerial(*sheet) < page->nextSerial())
      lesson.learn(guessesOf(*page, firstOwnSerial(*sheet), session_.noteId()));
  }
  if (lesson.written.empty()) return;
  rememberNote(session_.noteId(), session_.path());
  learner_.update(script, [&](Profile& own) {
    own.forgetNote(session_.noteId());
    own.learn(lesson);
  });
}

void NoteLearning::forgetDeletedNotes() { learner_.forgetDeletedNotes(); }

void NoteLearning::leaveNote() {
  if (session_.path().empty()) return;
  session_.notebook().isModified() ? learner_.forgetNote(session_.noteId()) : keepGuesses();
  learner_.forgetDeletedNotes();
}

}  // namespace olai::ui
