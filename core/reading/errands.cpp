#include "core/reading/errands.h"

#include "core/base/system.h"

namespace olai {

Errands::~Errands() {
  stop();
  if (thread_.joinable()) thread_.join();
}

void Errands::stop() {
  const std::lock_guard lock(mutex_);
  stopping_ = true;
  wake_.notify_one();
}

void Errands::add(Errand errand, bool waitedFor) {
  const std::lock_guard lock(mutex_);
  queue_.insert(waitedFor ? queue_.begin() + waitedFor_++ : queue_.end(), std::move(errand));
  if (!thread_.joinable()) thread_ = std::thread([this] { run(); });
  wake_.notify_one();
}

void Errands::run() {
  constexpr std::chrono::seconds kBenchKept(30);
  lowerThreadPriority();
  std::optional<Bench> bench;
  while (true) {
    std::unique_lock lock(mutex_);
    const auto hasWork = [this] { return stopping_ || !queue_.empty(); };
    if (bench && !wake_.wait_for(lock, kBenchKept, hasWork)) {
      lock.unlock();
      bench.reset();
      continue;
    }
    wake_.wait(lock, hasWork);
    if (stopping_) return;
    const Errand errand = std::move(queue_.front());
    queue_.pop_front();
    if (waitedFor_ > 0) --waitedFor_;
    lock.unlock();
    errand(bench ? *bench : bench.emplace(*this));
  }
}

}  // namespace olai
