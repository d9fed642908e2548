#pragma once

#include <QObject>
#include <map>
#include <set>

#include "core/reading/note_hand.h"

namespace olai::ui {

class Learner;
class Session;

/// Offers the open note to be learnt from, has it read again with what comes of that, and settles
/// what the profile keeps of it.
class NoteLearning : public QObject {
  Q_OBJECT

 public:
  NoteLearning(Session& session, Learner& learner);

  /// Until this is called, the note's words are not even looked at.
  void setLearnsUnasked(bool learns);
  void startNote();
  void startPage();
  void offerIfGrown();
  /// Adds the sure words that the pen has written in a saved note to the profile, unless they are
  /// in another hand.
  void keepGuesses();
  /// The same, unless the note is being discarded. What it has taught unasked then goes with it.
  void leaveNote();
  void forgetDeletedNotes();

  const HandOfNote& hand() const { return hand_; }
  /// Whether the word's ink may teach the profile.
  bool isInUsersHand(const Word& word) const;
  /// The words of the open page whose text the last learning has changed.
  const std::set<WordId>& changedWords() const { return changed_; }

 signals:
  void startedOrStopped();
  void wordsChanged(const std::vector<olai::SharedWord>& words);

 private:
  /// What the note is offered again for: much more writing, a correction, a page, or a file.
  struct Extent {
    std::size_t words = 0;
    std::multiset<std::string> corrections{};
    std::size_t pagesRead = 0;
    Path file{};
  };

  void offer();
  void take(const std::string& note, const HandOfNote& hand);
  void showChanges(const NotePage& before);
  std::uint64_t firstOwnSerial(const Sheet& sheet) const;

  Session& session_;
  Learner& learner_;
  std::optional<bool> learnsUnasked_;
  /// By page: strokes with lower serials came with it.
  std::map<std::string, std::uint64_t> firstOwnSerials_;
  bool isByUser_ = false;
  std::optional<Extent> offered_;
  HandOfNote hand_;
  std::set<WordId> changed_;
};

}  // namespace olai::ui
