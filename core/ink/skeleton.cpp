#include "core/ink/skeleton.h"

#include <array>
#include <bit>
#include <tuple>
#include <utility>

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Offsets of the eight neighbours, clockwise from north.
std::array<int, 8> ringOf(const Bitmap& bitmap) {
  const int w = bitmap.width;
  return {-w, -w + 1, 1, w + 1, w, w - 1, -1, -w - 1};
}

/// A bit for each of them that is set.
inline unsigned neighboursOf(const std::uint8_t* pixel, const std::array<int, 8>& ring) {
  unsigned set = 0;
#pragma GCC unroll 8
  for (unsigned i = 0; i < 8; ++i) set |= (pixel[ring[i]] != 0 ? 1U : 0U) << i;
  return set;
}

/// By a pixel's neighbours: whether clearing it neither breaks a line, opens a hole nor shortens an
/// end.
constexpr std::array<bool, 256> kIsRemovable = [] {
  std::array<bool, 256> table{};
  for (unsigned neighbours = 0; neighbours < table.size(); ++neighbours) {
    const auto set = [&](unsigned i) { return (neighbours >> i % 8 & 1) != 0; };
    int crossings = 0;
    for (unsigned i = 0; i < 8; i += 2) crossings += !set(i) && (set(i + 1) || set(i + 2)) ? 1 : 0;
    table[neighbours] = crossings == 1 && std::popcount(neighbours) > 1;
  }
  return table;
}();

/// A diagonal step counts only where no two straight steps go round its corner.
std::uint8_t linksOf(unsigned neighbours) {
  const auto straight = static_cast<std::uint8_t>(neighbours & 0x55);
  return static_cast<std::uint8_t>(neighbours & ~(std::rotl(straight, 1) | std::rotr(straight, 1)));
}

Point placeOfPixel(const Bitmap& bitmap, int pixel) {
  const auto [row, column] = std::div(pixel, bitmap.width);
  return {static_cast<double>(column), static_cast<double>(row)};
}

/// Moore's boundary following. Precondition: the pixel to the left of `start` is blank.
Stroke outlineFrom(const Bitmap& bitmap, int start) {
  const std::array<int, 8> ring = ringOf(bitmap);
  Stroke outline;
  int firstStep = -1;
  for (int pixel = start, from = 6; outline.size() < 4 * bitmap.pixels.size();) {
    int turn = 0;
    while (turn < 8 && bitmap.pixels[pixel + ring[(from + turn) % 8]] == 0) ++turn;
    const int step = (from + turn) % 8;
    if (pixel == start && step == firstStep) break;
    outline.push_back(placeOfPixel(bitmap, pixel));
    if (turn == 8) break;
    if (firstStep < 0) firstStep = step;
    pixel += ring[step];
    from = (step + 5) % 8;
  }
  return outline;
}

std::size_t degreeAt(const Ink& branches, const Point& node) {
  std::size_t degree = 0;
  for (const Stroke& branch : branches) {
    degree += (branch.front() == node ? 1 : 0) + (branch.back() == node ? 1 : 0);
  }
  return degree;
}

/// Thinning turns a crossing into two close junctions, and a sharp corner into a twig.
Ink tidyBranches(const Ink& branches, double twigLength) {
  Ink kept;
  Ink bridges;
  for (const Stroke& branch : branches) {
    const bool frontJoins = degreeAt(branches, branch.front()) > 2;
    const bool backJoins = degreeAt(branches, branch.back()) > 2;
    if (lengthOf(branch) >= twigLength || (!frontJoins && !backJoins)) {
      kept.push_back(branch);
    } else if (frontJoins && backJoins) {
      bridges.push_back({branch.front(), branch.back()});
    }
  }
  for (std::size_t i = 0; i < bridges.size(); ++i) {
    const Stroke ends = bridges[i];
    for (Ink* lines : {&kept, &bridges}) {
      for (Stroke& line : *lines) {
        for (Point* end : {&line.front(), &line.back()}) {
          if (*end == ends[0] || *end == ends[1]) *end = interpolate(ends[0], ends[1], 0.5);
        }
      }
    }
  }
  return kept.empty() ? branches : kept;
}

/// The angle of the way from the start of a line to its point about `reach` further on.
template <typename Iterator>
double headingOf(Iterator begin, Iterator end, double reach) {
  const Iterator ahead = std::find_if(
      begin, end - 1, [&](const Point& point) { return distance(*begin, point) >= reach; });
  return std::atan2(ahead->y - begin->y, ahead->x - begin->x);
}

/// Removes the branch at `node` that `merit` likes best, and returns it leading away from there.
template <typename Merit>
Stroke takeBranch(Ink& branches, const Point& node, double reach, const Merit& merit) {
  auto best = branches.end();
  bool backwards = false;
  double bestMerit = -std::numeric_limits<double>::infinity();
  for (auto branch = branches.begin(); branch != branches.end(); ++branch) {
    for (const bool reversed : {false, true}) {
      if ((reversed ? branch->back() : branch->front()) != node) continue;
      const double value = merit(reversed ? headingOf(branch->rbegin(), branch->rend(), reach)
                                          : headingOf(branch->begin(), branch->end(), reach));
      if (value > bestMerit)
        std::tie(best, backwards, bestMerit) = std::tuple(branch, reversed, value);
    }
  }
  if (best == branches.end()) return {};
  Stroke taken = std::move(*best);
  branches.erase(best);
  if (backwards) std::reverse(taken.begin(), taken.end());
  return taken;
}

/// The leftmost loose end, or failing that the leftmost junction.
Point startOfWalk(const Ink& branches) {
  Point start;
  std::pair<bool, double> best(true, std::numeric_limits<double>::infinity());
  for (const Stroke& branch : branches) {
    for (const Point& end : {branch.front(), branch.back()}) {
      const std::pair rank(degreeAt(branches, end) % 2 == 0, end.x + 0.3 * end.y);
      if (rank < best) std::tie(best, start) = std::pair(rank, end);
    }
  }
  return start;
}

}  // namespace

void thin(Bitmap& bitmap) {
  std::uint8_t* pixels = bitmap.pixels.data();
  const std::array<int, 8> ring = ringOf(bitmap);
  const auto isRemovable = [&](int pixel) {
    return kIsRemovable[neighboursOf(pixels + pixel, ring)];
  };
  // The lists are filled without a branch, which could not be foreseen.
  std::vector<int> inked(bitmap.pixels.size() + 1);
  std::size_t count = 0;
  for (int pixel = 0, size = bitmap.width * bitmap.height; pixel < size; ++pixel) {
    inked[count] = pixel;
    count += pixels[pixel] != 0 ? 1 : 0;
  }
  std::vector<int> border(count + 1);
  const auto keepIf = [](const std::vector<int>& from, std::size_t size, std::vector<int>& to,
                         const auto& test) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const int pixel = to[kept] = from[i];
      kept += test(pixel) ? 1 : 0;
    }
    return kept;
  };
  for (std::size_t before = 0; count != before;) {
    // One side at a time, so that the line ends up in the middle.
    for (const int side : {-bitmap.width, bitmap.width, -1, 1}) {
      std::size_t open = keepIf(inked, count, border, [&](int pixel) {
        return (pixels[pixel] != 0) > (pixels[pixel + side] != 0);
      });
      open = keepIf(border, open, border, isRemovable);
      for (std::size_t i = 0; i < open; ++i) {
        if (isRemovable(border[i])) pixels[border[i]] = 0;
      }
    }
    before = std::exchange(
        count, keepIf(inked, count, inked, [&](int pixel) { return pixels[pixel] != 0; }));
  }
}

Ink outlinesOf(Bitmap bitmap) {
  const std::array<int, 8> ring = ringOf(bitmap);
  Ink outlines;
  for (int x = 0; x < bitmap.width; ++x) {
    for (int start = x; start < bitmap.width * bitmap.height; start += bitmap.width) {
      if (bitmap.pixels[start] == 0) continue;
      outlines.push_back(outlineFrom(bitmap, start));
      bitmap.pixels[start] = 0;
      for (std::vector<int> figure{start}; !figure.empty();) {
        const int pixel = figure.back();
        figure.pop_back();
        for (const int step : ring) {
          if (std::exchange(bitmap.pixels[pixel + step], 0) != 0) figure.push_back(pixel + step);
        }
      }
    }
  }
  return outlines;
}

Ink branchesOf(const Bitmap& skeleton, double twigLength) {
  const auto pointOf = [&](int pixel) { return placeOfPixel(skeleton, pixel); };
  const std::array<int, 8> ring = ringOf(skeleton);
  // For each pixel, a bit for each of its links.
  std::vector<std::uint8_t> unwalked(skeleton.pixels.size());
  std::vector<int> nodes;
  std::vector<int> others;
  for (int x = 0; x < skeleton.width; ++x) {
    for (int pixel = x; pixel < skeleton.width * skeleton.height; pixel += skeleton.width) {
      if (skeleton.pixels[pixel] == 0) continue;
      unwalked[pixel] = linksOf(neighboursOf(&skeleton.pixels[pixel], ring));
      (std::popcount(unwalked[pixel]) == 2 ? others : nodes).push_back(pixel);
    }
  }
  Ink branches;
  std::vector<bool> isNode(skeleton.pixels.size());
  for (const int node : nodes) {
    isNode[node] = true;
    if (unwalked[node] == 0) branches.push_back({pointOf(node)});
  }
  // What is left after the nodes is rings, which start at their leftmost pixel.
  nodes.insert(nodes.end(), others.begin(), others.end());
  for (const int start : nodes) {
    while (unwalked[start] != 0) {
      Stroke& branch = branches.emplace_back(1, pointOf(start));
      int pixel = start;
      do {
        const int link = 7 - std::countl_zero(unwalked[pixel]);
        const int next = pixel + ring[link];
        unwalked[pixel] &= static_cast<std::uint8_t>(~(1U << link));
        unwalked[next] &= static_cast<std::uint8_t>(~(1U << (link + 4) % 8));
        branch.push_back(pointOf(pixel = next));
      } while (!isNode[pixel] && pixel != start);
    }
  }
  return tidyBranches(branches, twigLength);
}

Ink walkBranches(const Ink& branches, double lookAhead) {
  Ink left = branches;
  Ink strokes;
  while (!left.empty()) {
    Stroke stroke = takeBranch(left, startOfWalk(left), lookAhead,
                               [](double heading) { return -std::sin(heading); });
    while (stroke.size() > 1) {
      const double back = headingOf(stroke.rbegin(), stroke.rend(), lookAhead);
      const Stroke next = takeBranch(left, stroke.back(), lookAhead,
                                     [&](double heading) { return -std::cos(heading - back); });
      if (next.empty()) break;
      stroke.insert(stroke.end(), next.begin() + 1, next.end());
    }
    strokes.push_back(std::move(stroke));
  }
  return strokes;
}

}  // namespace olai
