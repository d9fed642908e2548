#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "core/document/tidy.h"
#include "core/engine/recognizer.h"
#include "core/reading/hand_learner.h"
#include "core/reading/jobs.h"
#include "core/reading/reader.h"

namespace olai {

/// Runs the recogniser on a thread of its own. No method waits for it but the destructor, which
/// lets the word in hand finish and drops the rest. It has no Qt in it, so that ThreadSanitizer
/// can see all of its locking.
class Worker {
 public:
  struct Answer {
    Job job;
    /// What setUp() had last returned when the job began.
    std::uint64_t setup = 0;
    /// What loading the setup had to say, once, and what went wrong with the job.
    std::vector<std::string> notes{};
  };
  /// All are called on the worker's thread.
  struct Listener {
    std::function<void(Answer)> answered;
    /// That setup could not be loaded, and jobs wait for the next.
    std::function<void(std::uint64_t setup, std::string message)> failed;
    /// What the note is read with from now on.
    std::function<void(const std::string& note, HandOfNote)> learnt = [](const std::string&,
                                                                         const HandOfNote&) {};
  };

  explicit Worker(Listener listener);
  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  /// Drops the waiting jobs.
  std::uint64_t setUp(ReadingSetup setup);
  void setProfile(Profile profile, Path file = {});
  /// The open note, whose hand is judged and learnt.
  void setNote(NoteToLearn note);
  void pauseLearning(bool paused) { handLearner_.pause(paused); }
  /// An urgent job goes before those that wait.
  void submit(Job job, bool urgent);
  /// Drops the waiting jobs that only concern how the word is shown.
  void cancel(WordId word);
  /// Forgets all ink and text that it has read.
  void forgetInk();

 private:
  /// What has come since the worker's thread last looked.
  struct News {
    std::optional<ReadingSetup> setup;
    std::optional<std::pair<Profile, Path>> profile;
    std::optional<NoteToLearn> note;
    std::vector<HandLearner::Result> hands;
    bool forgetsInk = false;

    bool empty() const { return !setup && !profile && !note && hands.empty() && !forgetsInk; }
  };

  void run();
  void load(const ReadingSetup& setup);
  void takeNews(News news, std::uint64_t setup);
  void renewReader(const std::optional<ReadingSetup>& setup, std::uint64_t number);
  Context context() const;
  Answer answer(Job job, std::uint64_t setup);
  void work(TidyJob& job);
  void work(ReviewJob& job);
  void work(CompleteJob& job) const;
  void work(AlignJob& job) const;
  void work(ProposeJob& job);
  void work(InspectJob& job) const;
  void work(TurnJob& job);

  Listener listener_;

  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  std::uint64_t setups_ = 0;
  News news_;
  std::deque<Job> jobs_;
  /// An urgent job has come since the one in hand began.
  std::atomic<bool> isWanted_ = false;

  // Only the worker's thread touches these.
  std::optional<Recognizer> recognizer_;
  std::optional<Reader> asSetUp_;
  Profile profile_;
  Path profileFile_;
  NoteToLearn note_;
  HandOfNote hand_;
  std::optional<PersonalLayer> personal_;
  ScoreCache profileCache_;
  PageReader reader_;
  /// Of the word that was last asked about.
  std::optional<std::pair<WordId, Proposer>> proposer_;
  std::vector<std::string> notes_;
  /// See HandLearner::Lessons.
  std::uint64_t round_ = 0;
  HandLearner handLearner_;

  std::thread thread_;
};

}  // namespace olai
