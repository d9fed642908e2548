#pragma once

#include <QObject>
#include <array>

#include "ui/session/session.h"

namespace olai::ui {

/// The state of correcting the selected word: the clues that the user has given, and what the
/// engine makes of the word with them. Nothing changes the note but choose() and confirm().
class WordInquiry : public QObject {
  Q_OBJECT

 public:
  explicit WordInquiry(Session& session);

  /// While it is not active it asks the engine nothing.
  void setActive(bool active);
  /// Null if no word of the text is selected.
  const SharedWord& word() const { return word_; }
  const std::vector<Proposal>& proposals() const { return proposals_; }
  /// Those of the word as it stands, with the clues.
  std::vector<std::string> letters() const;
  /// The one that the user has tapped. It is letters().size() for the word's end.
  std::optional<std::size_t> wrongLetter() const { return wrong_; }
  const std::vector<Proposal>& standIns() const { return standIns_; }
  bool isWaiting() const { return awaited_[0] != 0 || awaited_[1] != 0; }

  void tapLetter(std::size_t index);
  /// These three are for the wrong letter.
  void putLetter(const std::string& letter);
  void dropLetter();
  void askWhatIsMissing();
  /// What is typed follows on the letters before the wrong one, or on those fixed so far.
  void setTyped(const std::string& typed);
  void setSecondInk(Ink ink);

  void choose(const Proposal& proposal);
  /// Takes the word as it stands.
  void confirm();
  /// Takes the letters as they were typed, unless they only stand for sounds.
  void takeTyped();

 signals:
  void changed();
  /// The clues are empty again, or have been replaced by a tap on a letter.
  void cluesCleared();
  void chosen();

 private:
  void followSelection();
  void fix(const std::string& letters, std::string spelt, bool endsThere = false);
  void ask(ProposeJob::Wanted wanted, const Clues& clues, const std::string& after = {});
  void receive(const Job& job);
  std::string lettersFrom(std::size_t first, std::size_t end) const;

  Session& session_;
  bool isActive_ = false;
  SharedWord word_;
  /// Its text in the note.
  std::string present_;
  Clues clues_;
  /// What the user's last step makes of the word by itself, which is offered whatever the ink says.
  std::string spelt_;
  bool endsThere_ = false;
  std::vector<Proposal> proposals_;
  std::optional<std::size_t> wrong_;
  bool isInserting_ = false;
  std::vector<Proposal> standIns_;
  /// The numbers of the jobs for words and for letters; 0 once answered.
  std::array<std::uint64_t, 2> awaited_{};
};

}  // namespace olai::ui
