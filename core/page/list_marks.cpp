#include "core/page/list_marks.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: a bullet's size and its distance from the line's middle, and a box's size.
constexpr double kLargestBullet = 0.62;
constexpr double kBulletOffCentre = 0.4;
constexpr double kSmallestDash = 0.25;
constexpr double kSmallestTickBox = 0.55;
constexpr double kLargestTickBox = 2;
constexpr double kMostOblong = 1.6;
/// In the box's own size: how near its ink comes to each corner, which a ring's does not, and how
/// far it strays from the sides.
constexpr double kCornerReach = 0.13;
constexpr double kSideReach = 0.14;
constexpr std::size_t kMostStrokesInMark = 6;

bool isNearASide(const Point& point, const Box& box) {
  return std::min({point.x - box.left, box.right - point.x, point.y - box.top,
                   box.bottom - point.y}) < kSideReach * box.extent();
}

bool isSquare(const Ink& ink, double letterHeight) {
  const Box box = boundsOf(ink);
  if (box.extent() > kMostOblong * std::min(box.width(), box.height()) ||
      box.extent() < kSmallestTickBox * letterHeight ||
      box.extent() > kLargestTickBox * letterHeight)
    return false;
  const Stroke frame{{box.left, box.top},
                     {box.right, box.top},
                     {box.right, box.bottom},
                     {box.left, box.bottom},
                     {box.left, box.top}};
  const auto isInked = [&](const Point& point) {
    return std::ranges::any_of(ink, [&](const Stroke& stroke) {
      return distanceToStroke(point, stroke) < kCornerReach * box.extent();
    });
  };
  return std::ranges::all_of(frame, isInked) && std::ranges::all_of(resample(frame, 17), isInked) &&
         std::ranges::all_of(concatenate(ink),
                             [&](const Point& point) { return isNearASide(point, box); });
}

}  // namespace

std::optional<std::string> listMarkOf(const PageStrokes& page, const Indices& strokes,
                                      const Track& line, double letterHeight) {
  if (strokes.size() > kMostStrokesInMark) return std::nullopt;
  Ink ink = select(page.ink(), strokes);
  const Box box = boundsOf(ink);
  const double drop = line.at(box.midX()).drop(box.midX(), box.midY());
  const bool round = box.extent() < kSmallestDash * letterHeight ||
                     (box.extent() < kMostOblong * std::min(box.width(), box.height()) &&
                      ink.size() == 1 && lengthOf(ink) > 2.3 * box.extent());
  if (round && box.extent() < kLargestBullet * letterHeight &&
      std::abs(drop) < kBulletOffCentre * letterHeight)
    return "•";
  if (isSquare(ink, letterHeight)) return "☐";
  // A tick is one stroke, and a cross two, made after their box.
  for (int ticks = 1; ticks <= 2 && ink.size() > 1; ++ticks) {
    ink.pop_back();
    if (isSquare(ink, letterHeight)) return "☑";
  }
  return std::nullopt;
}

}  // namespace olai
