#pragma once

#include <torch/torch.h>

#include <mutex>

#include "core/training/word_lessons.h"

namespace olai {

struct WordBatch {
  torch::Tensor pictures;
  std::vector<WordLesson> lessons;
};

/// Lessons in batches of words of about one width. A batch depends on its number alone, so training
/// can stop anywhere. Thread-safe.
class WordBatches {
 public:
  /// The lessons must outlive it.
  WordBatches(const WordLessons& lessons, std::uint64_t seed) : lessons_(lessons), seed_(seed) {}

  WordBatch at(int number);

 private:
  void deal(int round);

  const WordLessons& lessons_;
  std::uint64_t seed_;
  std::mutex mutex_;
  int round_ = -1;
  std::vector<std::vector<WordLesson>> dealt_;
};

}  // namespace olai
