#include "core/picture/filters.h"

#include "tests/support.h"

namespace olai::test {
namespace {

Plane anyPlane(Random& random) {
  Plane plane(static_cast<int>(random.uniform(1, 80)), static_cast<int>(random.uniform(1, 80)));
  for (std::uint8_t& value : plane.values) value = toByte(random.uniform(0, 256));
  return plane;
}

int greatestDifference(const Plane& one, const Plane& other) {
  return std::ranges::max(
      combined(one, other, [](int a, int b) { return std::abs(a - b); }).values);
}

TEST(Filters, TransposingAndCountingMissNoPixel) {
  forSeeds(20, [](Random& random) {
    const Plane plane = anyPlane(random);
    const Plane turned = transposed(plane);
    std::array<std::size_t, kFullByte + 1> counts{};
    for (int y = 0; y < plane.height; ++y) {
      for (int x = 0; x < plane.width; ++x) {
        ASSERT_EQ(turned.row(x)[y], plane.row(y)[x]);
        ++counts[plane.row(y)[x]];
      }
    }
    EXPECT_EQ(histogramOf(plane), counts);
  });
}

TEST(Filters, ALevelPartIsStretchedAsAnyOtherIs) {
  forSeeds(20, [](Random& random) {
    const Plane plane = anyPlane(random);
    const Quad level = quadOf(plane.box());
    Quad askew = level;
    askew[2].x -= 1e-9;
    const int width = plane.width + static_cast<int>(random.uniform(1, 60));
    EXPECT_LE(greatestDifference(warped(plane, level, width, 97), warped(plane, askew, width, 97)),
              1);
  });
}

TEST(Filters, WorkAcrossAsTheyDoDownward) {
  forSeeds(20, [](Random& random) {
    const Plane plane = anyPlane(random);
    const int length = static_cast<int>(random.uniform(1, 40));
    EXPECT_EQ(dilated(plane, olai::Run{{1, 0}, length}).values,
              transposed(dilated(transposed(plane), olai::Run{{0, 1}, length})).values);
    EXPECT_LE(greatestDifference(blurred(plane, 1.5), transposed(blurred(transposed(plane), 1.5))),
              1);
  });
}

}  // namespace
}  // namespace olai::test
