#include "core/engine/context.h"

#include <utility>

namespace olai {

const Scores* ScoreCache::find(std::uint64_t key) const {
  for (const auto* generation : {&recent_, &older_}) {
    if (const auto found = generation->find(key); found != generation->end()) return &found->second;
  }
  return nullptr;
}

void ScoreCache::store(std::uint64_t key, Scores scores) {
  constexpr std::size_t kGeneration = 1500;
  if (recent_.size() >= kGeneration) older_ = std::exchange(recent_, {});
  recent_[key] = std::move(scores);
  ++stored_;
}

std::shared_ptr<const WordView> ScoreCache::findView(std::uint64_t key) const {
  for (const auto& [known, view] : views_) {
    if (known == key) return view;
  }
  return nullptr;
}

void ScoreCache::storeView(std::uint64_t key, std::shared_ptr<const WordView> view) {
  constexpr std::size_t kMostViews = 128;
  if (views_.size() == kMostViews) views_.pop_back();
  views_.emplace_front(key, std::move(view));
}

}  // namespace olai
