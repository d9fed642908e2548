#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/reading/note_hand.h"

namespace olai {

/// Learns hands on a thread that gives way to everything else.
class HandLearner {
 public:
  struct Lessons {
    Recognizer recognizer;
    Profile profile;
    /// The profile's hand is kept beside this file, if it is there.
    Path file;
    NoteToLearn note;
    /// Lessons with another number make what is being learnt useless.
    std::uint64_t round = 0;
  };
  struct Result {
    std::uint64_t round = 0;
    HandOfNote learnt{};
    std::string failure{};
  };

  /// `report` is called on that thread.
  explicit HandLearner(std::function<void(Result)> report);
  ~HandLearner();
  HandLearner(const HandLearner&) = delete;
  HandLearner& operator=(const HandLearner&) = delete;

  /// Returns at once. What it is learning in the same round is finished first.
  void learn(Lessons lessons);
  /// It stops within a few milliseconds, and later goes on from where it was.
  void pause(bool paused);

 private:
  void run();
  /// Waits while it is paused.
  bool mustGiveUp(std::uint64_t round);

  std::function<void(Result)> report_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::optional<Lessons> next_;
  std::uint64_t round_ = 0;
  bool paused_ = false;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace olai
