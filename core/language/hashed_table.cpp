#include "core/language/hashed_table.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/base/binary.h"

namespace olai {

PackedTable PackedTable::of(std::vector<Entry> entries) {
  std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
    return std::tie(a.key, a.first, a.second) < std::tie(b.key, b.first, b.second);
  });
  PackedTable table;
  std::uint32_t last = 0;
  for (const Entry& entry : entries) {
    table.gaps.push_back(entry.key - last);
    table.firsts.push_back(entry.first);
    table.seconds.push_back(entry.second);
    last = entry.key;
  }
  return table;
}

void PackedTable::validate() const {
  requireIntact(firsts.size() == gaps.size() && seconds.size() == gaps.size() &&
                    std::accumulate(gaps.begin(), gaps.end(), std::uint64_t{0}) <= UINT32_MAX,
                "a table's keys do not fit");
}

HashedTable::HashedTable(const PackedTable& packed)
    : filter_((UINT32_MAX >> kFilterShift) + 1), starts_((UINT32_MAX >> kBucketShift) + 2) {
  entries_.reserve(packed.gaps.size());
  std::uint32_t key = 0;
  for (std::size_t i = 0; i < packed.gaps.size(); ++i) {
    key += packed.gaps[i];
    entries_.push_back({key, packed.firsts[i], packed.seconds[i]});
    filter_[key >> kFilterShift] |= filterBits(key);
    ++starts_[(key >> kBucketShift) + 1];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
}

}  // namespace olai
