#include "core/base/flusher.h"

#include <gtest/gtest.h>

#include <latch>

namespace olai {
namespace {

TEST(Flusher, FlushesOnceMoreForAllThatCameDuringAFlush) {
  std::latch begun(1);
  std::latch mayEnd(1);
  int flushes = 0;
  {
    Flusher flusher(
        [&] {
          if (++flushes == 1) begun.count_down();
          mayEnd.wait();
        },
        {});
    flusher.request();
    begun.wait();
    for (int i = 0; i < 3; ++i) flusher.request();
    mayEnd.count_down();
  }
  EXPECT_EQ(flushes, 2);
}

}  // namespace
}  // namespace olai
