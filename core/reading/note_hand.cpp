#include "core/reading/note_hand.h"

#include <algorithm>
#include <utility>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/document/review.h"
#include "core/formats/hand_file.h"
#include "core/page/adapting.h"
#include "core/reading/kept_hands.h"

namespace olai {
namespace {

/// A long note teaches by so many pages from all over it, and by as many of those in use.
constexpr std::size_t kMostPagesThatTeach = 12;

std::vector<SharedSheet> sheetsThatTeach(std::vector<SharedSheet> sheets) {
  std::erase_if(sheets, [](const SharedSheet& sheet) { return !sheet->isRead(); });
  // By their identities, so that they stay the same as the note grows.
  std::ranges::sort(sheets, {},
                    [](const SharedSheet& sheet) { return Digest(sheet->id()).value(); });
  std::vector<SharedSheet> chosen;
  for (const SharedSheet& sheet : sheets) {
    if (chosen.size() < (sheet->laidOut() ? 2 : 1) * kMostPagesThatTeach) chosen.push_back(sheet);
  }
  return chosen;
}

HandLessons lessonsOf(const Profile& profile, bool isProfilesHand, const NoteToLearn& note,
                      std::vector<Profile::WordSample> words) {
  HandLessons lessons{.note = note.id};
  if (isProfilesHand) lessons.ofProfile = profile.written;
  if (note.teaches) lessons.ofNote = lessonsAmong(std::move(words));
  if (std::ranges::any_of(lessons.ofNote, &Profile::WordSample::guessed))
    std::erase_if(lessons.ofProfile, [&](const Profile::WordSample& word) {
      return word.guessed && word.note == note.id;
    });
  return lessons;
}

}  // namespace

PersonalLayer layerFor(const Recognizer& recognizer, const Profile& profile, const HandOfNote& hand,
                       ScoreCache* cache) {
  Profile plain{profile.script, {}, profile.words};
  if (hand.isProfilesHand.value_or(true)) plain.letters = profile.letters;
  return withHand(recognizer.personalise(plain, cache), hand.hand, recognizer.engine());
}

SharedHand handOfProfile(const WordEngine& engine, const Profile& profile, const Path& file,
                         const std::function<bool()>& giveUp) {
  const SharedHand kept = loadHand(handPathOf(file), engine);
  SharedHand hand = learnHand(engine, {profile.written}, kept, giveUp);
  if ((hand != kept || !hand) && !(giveUp && giveUp())) keepHandOfProfile(file, hand, engine);
  return hand;
}

std::vector<Profile::WordSample> NoteHand::wordsOf(const NoteToLearn& note,
                                                   const std::function<bool()>& giveUp) {
  std::erase_if(words_, [](const auto& entry) { return entry.first.expired(); });
  std::vector<Profile::WordSample> all;
  for (const SharedSheet& sheet : sheetsThatTeach(note.sheets)) {
    if (giveUp()) break;
    const auto [known, isNew] = words_.try_emplace(sheet);
    try {
      if (const SharedPage page = isNew ? sheet->page() : nullptr;
          page && &page->script() == &recognizer_.script() && !page->isReadSpecially())
        known->second = samplesOf(*page);
    } catch (const Error&) {
      // A damaged page says so when it is opened.
    }
    all.insert(all.end(), known->second.begin(), known->second.end());
  }
  return all;
}

SharedHand NoteHand::bestStartFor(const HandLessons& lessons, bool mayBeProfiles) const {
  const Syllabus now = Syllabus::of(lessons);
  SharedHand start;
  for (const SharedHand& hand : {ofNote_, mayBeProfiles ? ofProfile_ : nullptr}) {
    if (!hand || hand->syllabus.hasNotesBeyond(now)) continue;
    if (!isWorthLearning(lessons, hand)) return hand;
    if (!start) start = hand;
  }
  return start;
}

HandOfNote NoteHand::update(const Profile& profile, const Path& profileFile,
                            const NoteToLearn& note,
                            const std::function<void(const HandOfNote&)>& meanwhile,
                            const std::function<bool()>& giveUp) {
  if (std::exchange(note_, note.id) != note.id) ofNote_ = keptOfNote_ = nullptr;
  if (!ofNote_ && !note.file.empty()) ofNote_ = keptOfNote_ = loadHandOfNote(note.id, engine());
  if (!ofProfile_) ofProfile_ = loadHand(handPathOf(profileFile), engine());
  if (profile.written.empty() ||
      (ofProfile_ && ofProfile_->syllabus.hasNotesBeyond(Syllabus::of({profile.written}))))
    ofProfile_.reset();
  const std::vector<Profile::WordSample> words = wordsOf(note, giveUp);
  // The profile may only now have got the words from which the note's hand was learnt.
  if (!ofProfile_ && note.isByUser) keep(profile, profileFile, note, true);
  if (!ofProfile_ && profile.written.size() >= kLeastLessonsToJudgeBy) {
    meanwhile({bestStartFor(lessonsOf(profile, true, note, words), false), {}, {}, true});
    ofProfile_ = handOfProfile(engine(), profile, profileFile, giveUp);
  }
  HandOfNote result{.isProfilesHand = isSameHand(engine(), ofProfile_, words)};
  const bool mayBeProfiles = result.isProfilesHand.value_or(true);
  const HandLessons lessons = lessonsOf(profile, mayBeProfiles, note, words);
  result.hand = bestStartFor(lessons, mayBeProfiles);
  if (isWorthLearning(lessons, result.hand)) {
    meanwhile({result.hand, result.isProfilesHand, {}, true});
    result.hand = learnHand(engine(), lessons, result.hand, giveUp);
    if (result.hand)
      result.news =
          result.hand->additions > 0 ? HandOfNote::News::Corrections : HandOfNote::News::WholeHand;
  }
  if (giveUp()) return result;
  ofNote_ = result.hand;
  keep(profile, profileFile, note, result.isProfilesHand.value_or(note.isByUser || words.empty()));
  return result;
}

void NoteHand::keep(const Profile& profile, const Path& profileFile, const NoteToLearn& note,
                    bool isUsers) {
  if (!ofNote_) return;
  // It serves the profile only while that holds what it was learnt from, and so can take it back.
  if (isUsers && ofNote_ != ofProfile_ && !profile.written.empty() &&
      !ofNote_->syllabus.isOutlivedBy(Syllabus::of({profile.written}))) {
    ofProfile_ = ofNote_;
    keepHandOfProfile(profileFile, ofProfile_, engine());
  }
  if (note.file.empty() || !note.teaches || ofNote_->syllabus.note != note.id ||
      std::exchange(keptOfNote_, ofNote_) == ofNote_)
    return;
  rememberNote(note.id, note.file);
  keepHandOfNote(note.id, *ofNote_, engine());
}

}  // namespace olai
