#include "core/reading/hand_learner.h"

#include <utility>

#include "core/base/system.h"

namespace olai {

HandLearner::HandLearner(std::function<void(Result)> report)
    : report_(std::move(report)), thread_([this] { run(); }) {}

HandLearner::~HandLearner() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

void HandLearner::learn(Lessons lessons) {
  const std::lock_guard lock(mutex_);
  round_ = lessons.round;
  next_ = std::move(lessons);
  wake_.notify_one();
}

void HandLearner::pause(bool paused) {
  const std::lock_guard lock(mutex_);
  paused_ = paused;
  if (!paused) wake_.notify_one();
}

bool HandLearner::mustGiveUp(std::uint64_t round) {
  std::unique_lock lock(mutex_);
  const auto isUseless = [&] { return stopping_ || round != round_; };
  wake_.wait(lock, [&] { return !paused_ || isUseless(); });
  return isUseless();
}

void HandLearner::run() {
  lowerThreadPriority();
  std::optional<NoteHand> hands;
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return stopping_ || (next_ && !paused_); });
    if (stopping_) return;
    const Lessons lessons = *std::exchange(next_, {});
    lock.unlock();
    if (!hands || &hands->recognizer().engine() != &lessons.recognizer.engine())
      hands.emplace(lessons.recognizer);
    Result result{lessons.round};
    try {
      result.learnt = hands->update(
          lessons.profile, lessons.file, lessons.note,
          [&](const HandOfNote& meanwhile) {
            report_({lessons.round, meanwhile});
          },
          [&] { return mustGiveUp(lessons.round); });
    } catch (const std::exception& error) {
      result.failure = std::string("your handwriting could not be learnt: ") + error.what();
    }
    report_(std::move(result));
  }
}

}  // namespace olai
