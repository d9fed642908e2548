#pragma once

#include "core/ink/geometry.h"

namespace olai {

/// Numbers from 0, which are joined two at a time into groups.
class Groups {
 public:
  explicit Groups(std::size_t count) : parents_(allIndices(count)) {}

  /// The least number of its group.
  std::size_t firstOf(std::size_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }
  void join(std::size_t one, std::size_t other) {
    one = firstOf(one);
    other = firstOf(other);
    parents_[std::max(one, other)] = std::min(one, other);
  }
  /// Each in rising order, and in the order of their firsts.
  std::vector<Indices> all() {
    std::vector<Indices> groups(parents_.size());
    for (std::size_t item = 0; item < parents_.size(); ++item)
      groups[firstOf(item)].push_back(item);
    std::erase(groups, Indices());
    return groups;
  }

 private:
  Indices parents_;
};

}  // namespace olai
