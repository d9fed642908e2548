#include "core/picture/blots.h"

namespace olai {
namespace {

std::size_t rootOf(Indices& parents, std::size_t item) {
  while (parents[item] != item) item = parents[item] = parents[parents[item]];
  return item;
}

/// The first pixel from `x` on that is at least `least`, or else the row's width.
int nextAtLeast(const std::uint8_t* row, int x, int width, int least) {
  // Most of a page is bare, and the processor takes the greatest of so many at once.
  constexpr int kStretch = 32;
  for (; x + kStretch <= width; x += kStretch) {
    std::uint8_t peak = 0;
    for (int i = 0; i < kStretch; ++i) peak = std::max(peak, row[x + i]);
    if (peak >= least) break;
  }
  while (x < width && row[x] < least) ++x;
  return x;
}

}  // namespace

double Blot::thickness() const {
  double outline = 0;
  for (std::size_t i = 0, above = 0; i < rows.size(); ++i) {
    outline += 2 + 2 * (rows[i].right - rows[i].left);
    while (rows[above].y < rows[i].y - 1 ||
           (rows[above].y < rows[i].y && rows[above].right <= rows[i].left))
      ++above;
    for (std::size_t j = above; rows[j].y < rows[i].y && rows[j].left < rows[i].right; ++j)
      outline -=
          2 * (std::min(rows[j].right, rows[i].right) - std::max(rows[j].left, rows[i].left));
  }
  // Steps along the pixels' edges are longer than the curve that they follow.
  constexpr double kStepsOfCurve = 1.27;
  return 2 * area * kStepsOfCurve / outline;
}

int Blot::peakIn(const Plane& plane) const {
  std::uint8_t peak = 0;
  for (const Row& row : rows)
    peak = std::max(peak,
                    *std::max_element(plane.row(row.y) + row.left, plane.row(row.y) + row.right));
  return peak;
}

void Blot::paint(Plane& plane, std::uint8_t value, int right, int down) const {
  for (const Row& row : rows)
    std::fill_n(plane.row(row.y + down) + (row.left + right), row.right - row.left, value);
}

std::vector<Blot> blotsOf(const Plane& plane, int least) {
  std::vector<Blot::Row> rows;
  Indices parents;
  std::size_t above = 0;
  for (int y = 0; y < plane.height; ++y) {
    const std::size_t first = rows.size();
    const std::uint8_t* values = plane.row(y);
    for (int x = 0; (x = nextAtLeast(values, x, plane.width, least)) < plane.width;) {
      const int left = x;
      while (x < plane.width && values[x] >= least) ++x;
      parents.push_back(rows.size());
      rows.push_back({y, left, x});
      while (above < first && rows[above].right < left) ++above;
      for (std::size_t j = above; j < first && rows[j].left <= x; ++j) {
        const std::size_t own = rootOf(parents, rows.size() - 1);
        const std::size_t other = rootOf(parents, j);
        parents[std::max(own, other)] = std::min(own, other);
      }
    }
    above = first;
  }
  std::vector<Blot> blots;
  Indices places(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::size_t root = rootOf(parents, i);
    if (root == i) {
      places[i] = blots.size();
      blots.emplace_back();
    }
    Blot& blot = blots[places[root]];
    const Blot::Row& row = blot.rows.emplace_back(rows[i]);
    blot.box.add(Box{1.0 * row.left, 1.0 * row.y, 1.0 * row.right, row.y + 1.0});
    blot.area += row.right - row.left;
  }
  return blots;
}

}  // namespace olai
