#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/base/files.h"
#include "core/page/adapting.h"

namespace olai {

/// Retrains the word network's last layers on a thread that gives way to everything else.
class HandLearner {
 public:
  struct Lessons {
    Recognizer recognizer;
    Profile profile;
    /// What the profile alone teaches is kept beside this file, if it is there.
    Path file;
    /// Of the open document.
    std::vector<Profile::WordSample> words;
  };
  struct Result {
    /// Empty if learning failed.
    std::optional<AdaptedLayer> learnt;
    std::string failure{};
  };

  /// `learnt` is called on that thread.
  explicit HandLearner(std::function<void(Result)> learnt);
  ~HandLearner();
  HandLearner(const HandLearner&) = delete;
  HandLearner& operator=(const HandLearner&) = delete;

  /// Returns at once, and abandons whatever it was learning.
  void learn(Lessons lessons);

 private:
  void run();
  AdaptedLayer learnFrom(const Lessons& lessons);

  std::function<void(Result)> learnt_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::optional<Lessons> next_;
  bool stopping_ = false;
  std::atomic<bool> outdated_ = false;

  // Only its own thread touches these.
  std::optional<Recognizer> recognizer_;
  std::optional<HandTrainer> trainer_;
  std::vector<Profile::WordSample> profilesWords_;
  std::optional<PersonalLayer> profilesHand_;

  std::thread thread_;
};

}  // namespace olai
