#pragma once

#include <map>

#include "core/base/files.h"
#include "core/document/sheet.h"
#include "core/engine/hand_training.h"
#include "core/engine/recognizer.h"

namespace olai {

/// A note as its hand is learnt from it. Any thread may use it.
struct NoteToLearn {
  std::string id{};
  /// Empty for a draft, of which nothing is kept.
  Path file{};
  std::vector<SharedSheet> sheets{};
  /// The user has written in it with the pen, and so it is in their hand unless it looks otherwise.
  bool isByUser = false;
  /// Otherwise its words only tell whether it is in the profile's hand.
  bool teaches = false;
};

/// The network that a note is best read with.
struct HandOfNote {
  enum class News { None, Corrections, WholeHand };

  /// Null for the shipped one.
  SharedHand hand{};
  /// Empty if that cannot be told.
  std::optional<bool> isProfilesHand{};
  /// What has just been learnt, and so may read the note better than it has been.
  News news = News::None;
  bool isLearning = false;
};

/// Keeps the hands of a profile and of the open note up to date, and on disk. It serves one thread
/// and one engine.
class NoteHand {
 public:
  /// Precondition: it reads whole words.
  explicit NoteHand(Recognizer recognizer) : recognizer_(std::move(recognizer)) {}
  const Recognizer& recognizer() const { return recognizer_; }

  /// Mostly there is nothing to learn, and it returns soon. Otherwise it first tells `meanwhile`
  /// what to read with until then. The result is of no use if `giveUp` has said so.
  HandOfNote update(const Profile& profile, const Path& profileFile, const NoteToLearn& note,
                    const std::function<void(const HandOfNote&)>& meanwhile,
                    const std::function<bool()>& giveUp);

 private:
  const WordEngine& engine() const { return *recognizer_.wordEngine(); }
  std::vector<Profile::WordSample> wordsOf(const NoteToLearn& note,
                                           const std::function<bool()>& giveUp);
  SharedHand bestStartFor(const HandLessons& lessons, bool mayBeProfiles) const;
  void keep(const Profile& profile, const Path& profileFile, const NoteToLearn& note, bool isUsers);

  Recognizer recognizer_;
  SharedHand ofProfile_;
  std::string note_;
  SharedHand ofNote_;
  /// The one that is in the note's place on disk.
  SharedHand keptOfNote_;
  std::map<std::weak_ptr<const Sheet>, std::vector<Profile::WordSample>, std::owner_less<>> words_;
};

/// The profile's words and, if it is that hand, its letters, with that network. It learns nothing.
PersonalLayer layerFor(const Recognizer& recognizer, const Profile& profile, const HandOfNote& hand,
                       ScoreCache* cache = nullptr);

/// The profile's hand, which takes seconds to learn unless it is kept beside its file.
SharedHand handOfProfile(const WordEngine& engine, const Profile& profile, const Path& file,
                         const std::function<bool()>& giveUp = {});

}  // namespace olai
