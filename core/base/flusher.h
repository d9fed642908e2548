#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <memory>

namespace olai {

/// Flushes in the background, so that a writer never waits for the disk. A flush begins after every
/// request, and requests that come close together share one. It finishes them before it dies.
class Flusher {
 public:
  Flusher() = default;
  /// Each flush first waits `delay` for more requests.
  Flusher(std::function<void()> flush, std::chrono::milliseconds delay);

  void request();

 private:
  std::function<void()> flush_;
  std::chrono::milliseconds delay_{};
  /// A flush has yet to begin.
  std::shared_ptr<std::atomic<bool>> due_ = std::make_shared<std::atomic<bool>>(false);
  std::future<void> last_;
};

}  // namespace olai
