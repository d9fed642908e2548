#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <tuple>

#include "core/engine/recognizer.h"

namespace olai::ui {

/// Retrains the word network's last layers on a thread that gives way to everything else.
class HandLearner {
 public:
  struct Result {
    /// Empty if learning failed.
    std::optional<PersonalLayer> layer;
    std::string failure{};
  };

  /// `learnt` is called on that thread.
  explicit HandLearner(std::function<void(Result)> learnt);
  ~HandLearner();
  HandLearner(const HandLearner&) = delete;
  HandLearner& operator=(const HandLearner&) = delete;

  /// Returns at once, and abandons whatever it was learning. What it learns is kept beside the
  /// profile's `file`, if there is one.
  void learn(Recognizer recognizer, Profile profile, Path file);

 private:
  void run();

  std::function<void(Result)> learnt_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::optional<std::tuple<Recognizer, Profile, Path>> next_;
  bool stopping_ = false;
  std::atomic<bool> outdated_ = false;
  std::thread thread_;
};

}  // namespace olai::ui
