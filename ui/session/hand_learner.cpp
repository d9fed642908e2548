#include "ui/session/hand_learner.h"

#include <sys/resource.h>
#include <unistd.h>

#include <utility>

#include "core/formats/head_file.h"

namespace olai::ui {

HandLearner::HandLearner(std::function<void(Result)> learnt)
    : learnt_(std::move(learnt)), thread_([this] { run(); }) {}

HandLearner::~HandLearner() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = outdated_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

void HandLearner::learn(Recognizer recognizer, Profile profile, Path file) {
  const std::lock_guard lock(mutex_);
  next_.emplace(std::move(recognizer), std::move(profile), std::move(file));
  outdated_ = true;
  wake_.notify_one();
}

void HandLearner::run() {
  constexpr int kNiceness = 10;
  ::setpriority(PRIO_PROCESS, ::gettid(), kNiceness);
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return stopping_ || next_; });
    if (stopping_) return;
    const auto [recognizer, profile, file] = *std::exchange(next_, {});
    outdated_ = false;
    lock.unlock();
    Result result;
    try {
      result.layer =
          personaliseKeepingHead(recognizer, {.script = profile.script, .written = profile.written},
                                 file, [&] { return outdated_.load(); });
    } catch (const std::exception& error) {
      result.failure = std::string("your handwriting could not be learnt: ") + error.what();
    }
    if (!outdated_) learnt_(std::move(result));
  }
}

}  // namespace olai::ui
