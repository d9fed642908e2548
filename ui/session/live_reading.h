#pragma once

#include <QObject>
#include <QTimer>
#include <deque>
#include <set>

#include "core/document/notebook.h"
#include "core/reading/worker.h"

namespace olai::ui {

/// Keeps the open page read. It has the worker tidy each place where the ink has changed and then,
/// while the pen rests, read the doubtful words again with care.
class LiveReading : public QObject {
  Q_OBJECT

 public:
  /// The notebook must outlive it.
  explicit LiveReading(Notebook& notebook);

  void setUp(const ReadingSetup& setup);
  void setProfile(Profile profile, Path file) {
    worker_.setProfile(std::move(profile), std::move(file));
  }
  /// What the writing follows on, if it is to go into other text.
  void setPreviousWord(std::string word) { previousWord_ = std::move(word); }
  /// Another page has taken the place of the last, of which nothing is kept.
  void startOver();
  void follow(const Change& change);
  /// Asks the worker for nothing more.
  void stop() {
    isStopped_ = true;
    worker_.pauseLearning(true);
  }
  /// Nothing is learnt while the pen is down, and no careful pass begins, so that neither is in the
  /// way when it lifts.
  void setPenDown(bool down);
  void setNote(NoteToLearn note) { worker_.setNote(std::move(note)); }
  /// Reads the page again with a new hand, a line at a time while the pen rests.
  void reread();
  /// The user has proofread so many of that page's lines, so no new hand may change them.
  void markProofread(const Sheet& sheet, std::size_t lines = -1);
  bool isPartlyProofread(const Sheet& sheet) const { return linesProofread_.contains(sheet.id()); }
  /// For when they were read with the wrong hand.
  void forgetUntouchedReadings();
  /// For the jobs that are none of its own.
  void submit(Job job, bool urgent) { worker_.submit(std::move(job), urgent); }

  /// The setup could not be loaded, and words are found by their gaps alone.
  bool isBroken() const { return broken_; }
  bool isSettled() const { return notebook_.page().untidyPlaces().empty(); }
  /// Settled, and with no doubtful word left to read again.
  bool isDone() const { return isSettled() && !reviewing_ && (reviewed_ || broken_); }
  /// Does the careful pass at once, and runs `action` after it.
  void whenDone(std::function<void()> action);

 signals:
  void regrouped(const olai::Regrouping& regrouping, const olai::Change& change);
  void reviewed(const olai::SharedWord& word);
  void answered(const olai::Job& job);
  /// There is nothing left to read.
  void done();
  void learnt(const std::string& note, const olai::HandOfNote& hand);
  /// reread() is through with the page that was so.
  void readAnew(const olai::NotePage& before);
  /// Every word is being read anew.
  void startedAgain();
  void notice(const QString& message);
  void engineFailed(const QString& message);

 private:
  void goOn();
  void reviewNext();
  bool isProofread(std::uint64_t line) const;
  void receive(const Worker::Answer& answer);
  /// False if its words have changed meanwhile.
  bool take(const Regrouping& regrouping);
  void takeReread(const TidyJob& job);

  Notebook& notebook_;
  std::string previousWord_;
  std::uint64_t setupNumber_ = 0;
  bool isSpecial_ = false;
  bool isStopped_ = false;
  bool broken_ = false;
  bool tidying_ = false;
  bool reviewing_ = false;
  bool reviewed_ = true;
  bool penIsDown_ = false;
  /// By page.
  std::map<std::string, std::size_t> linesProofread_;
  /// The lines that reread() has yet to do, and the page as it found it.
  std::deque<std::uint64_t> linesToReread_;
  std::optional<NotePage> beforeRereading_;
  /// The words that have had the careful pass since they were last read.
  std::set<WordId> carefullyRead_;
  std::vector<Doubt> doubts_;
  QTimer rest_;
  std::vector<std::function<void()>> waiting_;
  /// Last, so that its thread stops before anything that it reports to is gone.
  Worker worker_;
};

}  // namespace olai::ui
