#include "core/ink/hooks.h"

#include "core/ink/geometry.h"

namespace olai {
namespace {

/// In letter heights: a hook's length, and the stretch after it that shows the letter's own way.
constexpr double kShortestHook = 0.07;
constexpr double kLongestHook = 0.34;
constexpr double kAfterHook = 0.07;
constexpr double kShortestHookedStroke = 0.6;
/// Chord over path length.
constexpr double kHookStraightness = 0.96;
/// The cosines of the turn that shows a hook, and of one that is cut once the pen is known for it.
constexpr double kClearHookTurn = 0.4;
constexpr double kLeastHookTurn = 0.8;
/// Of the ends at one side of the strokes within so many.
constexpr double kHookedShare = 0.4;
constexpr std::size_t kLeastClearHooks = 3;
constexpr std::size_t kStrokesAround = 12;

struct Hook {
  /// How many points it has before its corner.
  std::size_t points = 0;
  double cosine = 1;
};

Hook hookAtStartOf(const Stroke& points, double unit) {
  Hook sharpest;
  double path = 0;
  const std::ptrdiff_t count = std::ssize(points);
  for (std::ptrdiff_t i = 1, after = 1; i + 1 < count; ++i) {
    const Point& tip = points[0];
    const Point& corner = points[i];
    path += distance(points[i - 1], corner);
    const double chord = distance(tip, corner);
    if (path > kLongestHook * unit || chord < kHookStraightness * path) break;
    if (chord < kShortestHook * unit) continue;
    after = std::max(after, i + 1);
    while (after + 1 < count && distance(corner, points[after]) < kAfterHook * unit) ++after;
    const Point& next = points[after];
    const double cosine =
        ((corner.x - tip.x) * (next.x - corner.x) + (corner.y - tip.y) * (next.y - corner.y)) /
        (chord * distance(corner, next) + 1e-300);
    if (cosine < sharpest.cosine) sharpest = {static_cast<std::size_t>(i), cosine};
  }
  return sharpest;
}

}  // namespace

void cutHooks(Ink& ink, double unit) {
  struct Ends {
    Hook first;
    Hook last;
    bool isWitness;
  };
  std::vector<Ends> ends;
  for (const Stroke& stroke : ink)
    ends.push_back({hookAtStartOf(stroke, unit),
                    hookAtStartOf({stroke.rbegin(), stroke.rend()}, unit),
                    lengthOf(stroke) > kShortestHookedStroke * unit});
  for (std::size_t i = 0; i < ink.size(); ++i) {
    std::size_t witnesses = 0;
    std::size_t clear = 0;
    for (std::size_t other = i - std::min(i, kStrokesAround);
         other < std::min(ink.size(), i + kStrokesAround + 1); ++other) {
      if (!ends[other].isWitness) continue;
      witnesses += 2;
      for (const Hook& hook : {ends[other].first, ends[other].last})
        clear += hook.cosine < kClearHookTurn ? 1 : 0;
    }
    if (clear < kLeastClearHooks ||
        static_cast<double>(clear) < kHookedShare * static_cast<double>(witnesses))
      continue;
    const auto cut = [](const Hook& hook) {
      return hook.cosine < kLeastHookTurn ? hook.points : 0;
    };
    Stroke& stroke = ink[i];
    const std::size_t first = cut(ends[i].first);
    const std::size_t end = std::max(stroke.size() - cut(ends[i].last), first + 1);
    stroke = Stroke(stroke.data() + first, stroke.data() + end);
  }
}

}  // namespace olai
