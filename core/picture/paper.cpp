#include "core/picture/paper.h"

#include <tuple>

#include "core/picture/blots.h"
#include "core/picture/filters.h"

namespace olai {
namespace {

/// In pixels: the size at which paper is looked for, and at that size the widest mark and the rim.
constexpr int kPaperExtent = 400;
constexpr int kWidestMarkOnPaper = 13;
constexpr int kPaperRim = 5;
/// Shares of the picture.
constexpr double kSmallestPaper = 0.08;
constexpr double kLargestPaper = 0.97;
/// Shadows look like desks. So a cut is refused if it loses this share of the writing.
constexpr double kMostWritingLost = 0.02;
/// A sheet fills this share of the quad around it.
constexpr double kLeastFill = 0.93;

/// How far a pixel may differ from the paper: as a ratio of brightness, and in its shares of red
/// and blue.
struct Likeness {
  double brightness;
  double colour;
};
constexpr Likeness kFromStrictToLenient[] = {{0.75, 0.03}, {0.5, 0.05}, {0.3, 0.08}, {0.16, 0.12}};

struct Colour {
  double brightness;
  double red;
  double blue;
};

Colour colourAt(const Picture& picture, std::size_t pixel) {
  // Keeps the noise of dark pixels from giving them a colour.
  constexpr double kVeil = 8;
  const double sum =
      picture[0].values[pixel] + picture[1].values[pixel] + picture[2].values[pixel] + 3 * kVeil;
  return {sum, (picture[0].values[pixel] + kVeil) / sum, (picture[2].values[pixel] + kVeil) / sum};
}

/// Of what the writing is on; of the lighter part of that, since a patterned desk has marks too.
std::optional<Colour> colourOfPaper(const Picture& small, const Plane& writing, bool lightOnDark) {
  std::vector<Colour> colours;
  for (std::size_t i = 0; i < writing.values.size(); ++i) {
    if (writing.values[i] > 0) colours.push_back(colourAt(small, i));
  }
  if (colours.empty()) return std::nullopt;
  std::ranges::sort(colours, {}, &Colour::brightness);
  return colours[colours.size() * (lightOnDark ? 2 : 3) / 4];
}

/// The largest area that is like the paper, with its holes filled.
Plane areaLike(const Picture& small, const Colour& paper, const Likeness& likeness,
               bool lightOnDark) {
  Plane like(small[0].width, small[0].height);
  for (std::size_t i = 0; i < like.values.size(); ++i) {
    const Colour own = colourAt(small, i);
    const double ratio =
        lightOnDark ? paper.brightness / own.brightness : own.brightness / paper.brightness;
    like.values[i] =
        ratio > likeness.brightness &&
                std::hypot(own.red - paper.red, own.blue - paper.blue) < likeness.colour
            ? kFullByte
            : 0;
  }
  const std::vector<Blot> blots = blotsOf(dilated(eroded(like, 3), 3), 1);
  Plane rest(like.width, like.height, kFullByte);
  if (!blots.empty()) std::ranges::max_element(blots, {}, &Blot::area)->paint(rest, 0);
  Plane area(like.width, like.height, kFullByte);
  for (const Blot& blot : blotsOf(rest, 1)) {
    if (blot.box.left == 0 || blot.box.top == 0 || blot.box.right == like.width ||
        blot.box.bottom == like.height)
      blot.paint(area, 0);
  }
  return area;
}

double crossOf(const Point& origin, const Point& a, const Point& b) {
  return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

/// Clockwise.
Stroke hullOf(const Blot& blot) {
  Stroke points;
  for (const Blot::Row& row : blot.rows) {
    for (const int y : {row.y, row.y + 1})
      points.insert(points.end(), {{1.0 * row.left, 1.0 * y}, {1.0 * row.right, 1.0 * y}});
  }
  std::ranges::sort(points, {}, [](const Point& point) { return std::pair(point.x, point.y); });
  Stroke hull;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t start = hull.size();
    for (const Point& point : points) {
      while (hull.size() >= start + 2 && crossOf(hull[hull.size() - 2], hull.back(), point) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
  }
  return hull;
}

/// Drops side after side, each time the one whose neighbours meet with the least area added. That
/// restores corners that are folded, rounded or outside the picture.
std::optional<Quad> quadAround(Stroke hull) {
  while (hull.size() > 4) {
    std::tuple<double, std::size_t, Point> best(1e300, 0, {});
    for (std::size_t i = 0; i < hull.size(); ++i) {
      const auto at = [&](std::size_t offset) { return hull[(i + offset) % hull.size()]; };
      const Point in{at(1).x - at(0).x, at(1).y - at(0).y};
      const Point out{at(3).x - at(2).x, at(3).y - at(2).y};
      const double bend = crossOf({}, in, out);
      if (bend <= 0) continue;
      const double along = crossOf({}, {at(2).x - at(1).x, at(2).y - at(1).y}, out) / bend;
      const Point meeting{at(1).x + along * in.x, at(1).y + along * in.y};
      if (const double added = std::abs(crossOf(at(1), meeting, at(2))); added < std::get<0>(best))
        best = {added, i, meeting};
    }
    const auto [added, side, meeting] = best;
    if (added == 1e300) return std::nullopt;
    hull[(side + 1) % hull.size()] = meeting;
    hull.erase(hull.begin() + static_cast<std::ptrdiff_t>((side + 2) % hull.size()));
  }
  if (hull.size() < 4) return std::nullopt;
  Quad quad{hull[0], hull[1], hull[2], hull[3]};
  // The side that runs most nearly to the right is the top.
  const auto rightward = [&](int turns) {
    const Quad turned = turnedByQuarters(quad, turns);
    return (turned[1].x - turned[0].x) / distance(turned[0], turned[1]);
  };
  return turnedByQuarters(quad, std::ranges::max(std::array{0, 1, 2, 3}, {}, rightward));
}

std::optional<Quad> cornersOfSheet(const Blot& sheet, const Box& frame) {
  const std::optional<Quad> quad = quadAround(hullOf(sheet));
  if (!quad || !isConvex(*quad)) return std::nullopt;
  const auto& [a, b, c, d] = *quad;
  if (sheet.area < kLeastFill * (crossOf(a, b, c) + crossOf(a, c, d)) / 2) return std::nullopt;
  // A side along the frame is no edge of the paper, and says nothing of its perspective.
  int framed = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    const Point& from = (*quad)[i];
    const Point& to = (*quad)[(i + 1) % 4];
    framed += frame.grown(-1.5).contains({(from.x + to.x) / 2, (from.y + to.y) / 2}) ? 0 : 1;
  }
  return framed <= 1 ? quad : std::nullopt;
}

double writingOn(const Plane& area, const Plane& writing) {
  const Plane inner = eroded(area, kPaperRim);
  double sum = 0;
  for (std::size_t i = 0; i < inner.values.size(); ++i)
    sum += inner.values[i] > 0 ? writing.values[i] : 0;
  return sum;
}

/// For a sheet with less on it than the desk has: the lightest area, if that is plainly a sheet.
std::optional<Paper> plainSheetIn(const Picture& small, bool lightOnDark) {
  std::vector<Colour> colours;
  for (std::size_t i = 0; i < small[0].values.size(); ++i) colours.push_back(colourAt(small, i));
  const auto typical = colours.begin() + static_cast<std::ptrdiff_t>(
                                             (lightOnDark ? kSmallestPaper : 1 - kSmallestPaper) *
                                             static_cast<double>(colours.size()));
  std::ranges::nth_element(colours, typical, {}, &Colour::brightness);
  const Plane area = areaLike(small, *typical, kFromStrictToLenient[1], lightOnDark);
  const std::vector<Blot> sheets = blotsOf(area, 1);
  if (sheets.size() != 1 ||
      sheets[0].area < 2 * kSmallestPaper * static_cast<double>(colours.size()))
    return std::nullopt;
  const std::optional<Quad> corners = cornersOfSheet(sheets[0], area.box());
  return corners ? std::optional(Paper{eroded(area, kPaperRim), corners}) : std::nullopt;
}

std::optional<Paper> paperUnder(const Plane& marks, const Picture& small, bool lightOnDark) {
  const std::optional<Colour> colour = colourOfPaper(small, marks, lightOnDark);
  if (!colour) return std::nullopt;
  const double allWriting =
      writingOn(areaLike(small, *colour, std::end(kFromStrictToLenient)[-1], lightOnDark), marks);
  std::optional<Paper> found;
  for (const Likeness& likeness : kFromStrictToLenient) {
    const Plane area = areaLike(small, *colour, likeness, lightOnDark);
    const std::vector<Blot> sheets = blotsOf(area, 1);
    if (sheets.empty() || writingOn(area, marks) < (1 - kMostWritingLost) * allWriting) continue;
    const Blot& sheet = *std::ranges::max_element(sheets, {}, &Blot::area);
    const double share = sheet.area / static_cast<double>(area.values.size());
    if (share < kSmallestPaper) continue;
    if (share > kLargestPaper) break;
    Paper paper{eroded(area, kPaperRim), cornersOfSheet(sheet, area.box())};
    if (paper.corners) return paper;
    if (!found) found = std::move(paper);
  }
  return found;
}

}  // namespace

std::optional<Paper> findPaper(const Picture& picture, const Plane& writing, bool lightOnDark) {
  const int factor = picture[0].extent() / kPaperExtent + 1;
  if (std::min(picture[0].width, picture[0].height) < factor * kWidestMarkOnPaper)
    return std::nullopt;
  Picture small;
  for (std::size_t channel = 0; channel < small.size(); ++channel) {
    Plane plane = shrunk(picture[channel], factor);
    small[channel] = lightOnDark
                         ? dilated(eroded(std::move(plane), kWidestMarkOnPaper), kWidestMarkOnPaper)
                         : closed(std::move(plane), kWidestMarkOnPaper);
  }
  const Plane marks = warped(writing, quadOf(writing.box()), small[0].width, small[0].height);
  std::optional<Paper> paper = paperUnder(marks, small, lightOnDark);
  if (!paper) paper = plainSheetIn(small, lightOnDark);
  if (paper && paper->corners) {
    for (Point& corner : *paper->corners) corner = {corner.x * factor, corner.y * factor};
  }
  return paper;
}

}  // namespace olai
