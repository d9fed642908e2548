#pragma once

#include <cstdint>
#include <random>

namespace olai {

/// Seeded randomness for training and tests.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double uniform(double low, double high) {
    return std::uniform_real_distribution<>(low, high)(engine_);
  }
  double within(double bound) { return uniform(-bound, bound); }
  double normal(double deviation) { return deviation * normal_(engine_); }
  bool chance(double probability) { return uniform(0, 1) < probability; }
  /// Precondition: count > 0.
  std::size_t below(std::size_t count) { return engine_() % count; }

  template <typename Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }
  std::mt19937_64& engine() { return engine_; }

 private:
  std::mt19937_64 engine_;
  std::normal_distribution<> normal_;
};

}  // namespace olai
