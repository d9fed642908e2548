#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace olai {

/// 32-bit hashes with two bytes each. It holds statistics, and none of the words behind them.
struct PackedTable {
  struct Entry {
    std::uint32_t key;
    std::uint8_t first;
    std::uint8_t second;
  };

  /// From each key to the next in sorted order, which compresses better than the keys do.
  std::vector<std::uint32_t> gaps;
  std::vector<std::uint8_t> firsts;
  std::vector<std::uint8_t> seconds;

  static PackedTable of(std::vector<Entry> entries);
  static void fields(auto& io, auto& self) { io(self.gaps, self.firsts, self.seconds); }
  void validate() const;
};

class HashedTable {
 public:
  explicit HashedTable(const PackedTable& packed);

  /// Null when absent.
  const PackedTable::Entry* find(std::uint32_t key) const {
    if ((filter_[key >> kFilterShift] & filterBits(key)) != filterBits(key)) return nullptr;
    const std::uint32_t bucket = key >> kBucketShift;
    for (std::uint32_t i = starts_[bucket]; i < starts_[bucket + 1]; ++i) {
      if (entries_[i].key == key) return &entries_[i];
    }
    return nullptr;
  }

 private:
  static constexpr int kBucketShift = 14;
  static constexpr int kFilterShift = 16;
  static std::uint64_t filterBits(std::uint32_t key) {
    return std::uint64_t{1} << key % 64 | std::uint64_t{1} << key / 64 % 64;
  }

  /// A Bloom filter. Most keys that are asked for are absent, and this stays in the cache.
  std::vector<std::uint64_t> filter_;
  std::vector<PackedTable::Entry> entries_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace olai
