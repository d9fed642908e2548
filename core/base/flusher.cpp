#include "core/base/flusher.h"

#include <thread>
#include <utility>

namespace olai {

Flusher::Flusher(std::function<void()> flush, std::chrono::milliseconds delay)
    : flush_(std::move(flush)), delay_(delay) {}

void Flusher::request() {
  if (due_->exchange(true)) return;
  last_ = std::async(std::launch::async, [flush = flush_, delay = delay_, due = due_,
                                          earlier = std::move(last_)]() mutable {
    std::this_thread::sleep_for(delay);
    if (earlier.valid()) earlier.get();
    *due = false;
    flush();
  });
}

}  // namespace olai
