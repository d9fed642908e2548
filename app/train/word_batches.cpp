#include "app/train/word_batches.h"

#include "core/base/hash.h"
#include "core/ink/word_picture.h"

namespace olai {
namespace {

/// A batch has this many pixels of width in all. So many batches are sorted by width together.
constexpr int kBatchWidth = 6400;
constexpr int kBatchesInRound = 40;
constexpr int kWidthStep = 8;

}  // namespace

void WordBatches::deal(int round) {
  Random random(mixHash(seed_, round));
  std::multimap<int, WordLesson> byWidth;
  int total = 0;
  while (total < kBatchWidth * kBatchesInRound) {
    WordLesson lesson = lessons_.next(random);
    const int width = pictureWidthFor(lesson.ink);
    byWidth.emplace(width, std::move(lesson));
    total += width;
  }
  dealt_.assign(kBatchesInRound, {});
  int before = 0;
  for (auto& [width, lesson] : byWidth) {
    dealt_[before * kBatchesInRound / total].push_back(std::move(lesson));
    before += width;
  }
  std::ranges::shuffle(dealt_, random.engine());
  round_ = round;
}

WordBatch WordBatches::at(int number) {
  std::unique_lock lock(mutex_);
  if (number / kBatchesInRound != round_) deal(number / kBatchesInRound);
  std::vector<WordLesson> lessons = dealt_[number % kBatchesInRound];
  lock.unlock();
  const int width =
      (pictureWidthFor(lessons.back().ink) + kWidthStep - 1) / kWidthStep * kWidthStep;
  const torch::Tensor pictures =
      torch::empty({std::ssize(lessons), kWordPictureHeight, width, kRasterChannels});
  auto* next = pictures.data_ptr<float>();
  for (const WordLesson& lesson : lessons)
    next = std::ranges::copy(drawWord(lesson.ink, width).pixels, next).out;
  return {pictures, std::move(lessons)};
}

}  // namespace olai
