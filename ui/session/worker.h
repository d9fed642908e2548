#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "core/document/tidy.h"
#include "core/engine/recognizer.h"
#include "ui/session/hand_learner.h"

namespace olai::ui {

struct ReadingSetup {
  EngineOptions engine;
  /// Empty for open vocabulary.
  Path lexicon{};
  bool digitsOnly = false;

  bool operator==(const ReadingSetup&) const = default;
};

/// Runs the recogniser on a thread of its own. No method waits for it but the destructor, which
/// lets the word in hand finish and drops the rest. It has no Qt in it, so that ThreadSanitizer
/// can see all of its locking.
class Worker {
 public:
  struct Job {
    SharedWord word{};
    std::string previousWord{};
    double letterHeight = 0;
    bool inspect = false;
    /// If set, the ink is divided among this text's symbols instead of being read.
    std::string knownText{};
    /// If set, these are completed instead.
    Symbols start{};
    /// If set, these lines are grouped and read, and there is no word.
    std::optional<Surroundings> around{};
  };
  struct Answer {
    Job job;
    /// What setUp() had last returned when the job began.
    std::uint64_t setup = 0;
    std::vector<WordReading> readings{};
    Inspection inspection{};
    std::vector<std::string> completions{};
    Regrouping regrouping{};
    /// What loading the setup had to say, once.
    std::vector<std::string> notes{};
  };

  /// Both are called on the worker's thread. After a failure to load, jobs wait for the next
  /// setUp().
  Worker(std::function<void(Answer)> answered, std::function<void(std::string)> failed);
  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  /// Drops the waiting jobs.
  std::uint64_t setUp(ReadingSetup setup);
  void setProfile(Profile profile, Path file = {});
  /// An urgent job goes before those that wait.
  void submit(Job job, bool urgent);
  void cancel(WordId word);

 private:
  void run();
  void load(const ReadingSetup& setup);
  void personalise(bool wordsChanged, const std::optional<PersonalLayer>& learnt);
  Context context() const;
  Answer answer(Job job, std::uint64_t setup);

  std::function<void(Answer)> answered_;
  std::function<void(std::string)> failed_;

  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  std::uint64_t setups_ = 0;
  std::optional<ReadingSetup> nextSetup_;
  std::optional<std::pair<Profile, Path>> nextProfile_;
  std::optional<PersonalLayer> nextHand_;
  std::deque<Job> jobs_;

  // Only the worker's thread touches these.
  std::optional<Recognizer> recognizer_;
  std::optional<Lexicon> lexicon_;
  bool digitsOnly_ = false;
  Profile profile_;
  Path profileFile_;
  std::optional<PersonalLayer> personal_;
  ScoreCache cache_;
  ScoreCache profileCache_;
  std::optional<LineReader> lineReader_;
  std::vector<std::string> notes_;
  /// The recognizer that the profile's words were last learnt for.
  std::uint64_t learntFor_ = 0;
  HandLearner handLearner_;

  std::thread thread_;
};

}  // namespace olai::ui
