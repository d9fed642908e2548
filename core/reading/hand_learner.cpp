#include "core/reading/hand_learner.h"

#include <utility>

#include "core/base/system.h"
#include "core/formats/hand_file.h"

namespace olai {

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

void HandLearner::learn(Lessons lessons) {
  const std::lock_guard lock(mutex_);
  next_ = std::move(lessons);
  outdated_ = true;
  wake_.notify_one();
}

AdaptedLayer HandLearner::learnFrom(const Lessons& lessons) {
  const auto giveUp = [this] { return outdated_.load(); };
  const Profile& profile = lessons.profile;
  if (!recognizer_ || &recognizer_->engine() != &lessons.recognizer.engine()) {
    profilesHand_.reset();
    trainer_.emplace(*recognizer_.emplace(lessons.recognizer).wordEngine());
  }
  if (!profilesHand_ || profilesWords_ != profile.written) {
    profilesHand_.reset();
    PersonalLayer hand =
        personaliseKeepingHead(*recognizer_, {.script = profile.script, .written = profile.written},
                               lessons.file, giveUp, &*trainer_);
    if (giveUp()) return {std::move(hand)};
    profilesHand_ = std::move(hand);
    profilesWords_ = profile.written;
  }
  return adaptTo(lessons.words, *recognizer_, *trainer_, profile, *profilesHand_, giveUp);
}

void HandLearner::run() {
  lowerThreadPriority();
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return stopping_ || next_; });
    if (stopping_) return;
    const Lessons lessons = *std::exchange(next_, {});
    outdated_ = false;
    lock.unlock();
    Result result;
    try {
      result.learnt = learnFrom(lessons);
    } catch (const std::exception& error) {
      result.failure = std::string("your handwriting could not be learnt: ") + error.what();
    }
    if (!outdated_) learnt_(std::move(result));
  }
}

}  // namespace olai
