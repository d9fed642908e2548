#include "core/layout/clumps.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/ink/geometry.h"
#include "core/layout/groups.h"

namespace olai {
namespace {

/// Lengths are in letter heights.
/// Marks with a narrower gap, and whose middles differ less, are one clump.
constexpr double kClumpGap = 0.55;
constexpr double kClumpDrop = 0.9;
/// Anything smaller is a dot, and anything flatter and no wider is a dash.
constexpr double kLargestLooseMark = 0.45;
constexpr double kFlattestClump = 0.25;
constexpr double kWidestLooseDash = 1.6;
/// A clump no wider than this, and this near a wider one over or under it, is a sign of that one's.
constexpr double kWidestSign = 2;
constexpr double kSignReach = 0.4;
constexpr double kNeighbourDrop = 2.5;
/// From a row's middle to a clump of the next.
constexpr double kRowDrop = 1.15;
constexpr double kPitchOfOneRow = 3;
/// The slope of the lines is voted on by marks this far apart, in so many steps each way.
constexpr double kNearestVoter = 3;
constexpr double kFurthestVoter = 24;
constexpr double kVoteSlack = 0.6;
constexpr double kVotedSlopeStep = 0.01;
constexpr int kVotedSlopes = 14;
constexpr std::size_t kMostVoters = 150;
/// Bounds the work on a pile of ink.
constexpr std::size_t kMostClumpsTried = 300;

double unitOfMarks(const std::vector<PageMark>& marks) {
  // A long rule that has yet to be set aside must not outweigh the letters.
  constexpr double kMostWidthInHeights = 12;
  std::vector<std::pair<double, double>> units;
  Box all;
  for (const auto& [place, serial] : marks) {
    units.emplace_back(place.unit,
                       std::min(place.box.width(), kMostWidthInHeights * place.unit) + 1e-30);
    all.add(place.box);
  }
  return std::max({weightedMedian(std::move(units)), all.extent() * 1e-6, 1e-12});
}

double slopeOfMarks(const std::vector<PageMark>& marks, double unit) {
  Stroke centres;
  for (const auto& [place, serial] : marks) {
    if (place.box.extent() > unit / 2)
      centres.push_back({place.box.midX() / unit, place.middle / unit});
  }
  std::ranges::sort(centres, {}, &Point::y);
  std::array<double, 2 * kVotedSlopes + 1> votes{};
  const double steepest = kVotedSlopes * kVotedSlopeStep;
  for (std::size_t i = 0; i < centres.size(); i += centres.size() / kMostVoters + 1) {
    for (std::size_t j = i + 1; j < std::min(centres.size(), i + kMostClumpsTried) &&
                                centres[j].y < centres[i].y + steepest * kFurthestVoter;
         ++j) {
      const double across = centres[j].x - centres[i].x;
      const double down = centres[j].y - centres[i].y;
      if (std::abs(across) < kNearestVoter || std::abs(across) > kFurthestVoter ||
          down > steepest * std::abs(across) + kVoteSlack)
        continue;
      for (int step = -kVotedSlopes; step <= kVotedSlopes; ++step)
        votes[step + kVotedSlopes] +=
            std::max(0.0, kVoteSlack - std::abs(down - step * kVotedSlopeStep * across));
    }
  }
  const auto best = std::ranges::max_element(votes) - votes.begin();
  return votes[best] > votes[kVotedSlopes]
             ? static_cast<double>(best - kVotedSlopes) * kVotedSlopeStep
             : 0;
}

bool isLooseMark(const Box& box) {
  return box.extent() < kLargestLooseMark ||
         (box.height() < kFlattestClump && box.width() < kWidestLooseDash);
}

void addTo(Clump& clump, const Clump& other) {
  const double share = other.box.width() / (clump.box.width() + other.box.width() + 1e-9);
  clump.middle = std::lerp(clump.middle, other.middle, share);
  clump.size = std::lerp(clump.size, other.size, share);
  if (other.box.right > clump.box.right) clump.endsLabel = other.endsLabel;
  clump.box.add(other.box);
  clump.marks.insert(clump.marks.end(), other.marks.begin(), other.marks.end());
  clump.serial = std::min(clump.serial, other.serial);
}

template <typename Belong>
std::vector<Clump> joinedWhere(std::vector<Clump> clumps, double drop, const Belong& belong) {
  std::ranges::stable_sort(clumps, {}, &Clump::middle);
  Groups groups(clumps.size());
  for (std::size_t i = 0; i < clumps.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(clumps.size(), i + kMostClumpsTried) &&
                                clumps[j].middle < clumps[i].middle + drop;
         ++j) {
      if (belong(clumps[i], clumps[j])) groups.join(i, j);
    }
  }
  std::vector<Clump> joined;
  for (const Indices& group : groups.all()) {
    joined.push_back(std::move(clumps[group.front()]));
    for (const std::size_t other : std::span(group).subspan(1)) addTo(joined.back(), clumps[other]);
  }
  std::ranges::stable_sort(joined, {}, &Clump::middle);
  return joined;
}

/// The clump for which `cost` is least, of those at about this height; null if it is infinite.
template <typename Cost>
Clump* cheapestNear(std::vector<Clump>& clumps, double middle, double drop, const Cost& cost) {
  std::pair<double, Clump*> best(std::numeric_limits<double>::infinity(), nullptr);
  auto next = std::ranges::lower_bound(clumps, middle - drop, {}, &Clump::middle);
  for (std::size_t tried = 0;
       next != clumps.end() && next->middle < middle + drop && tried < kMostClumpsTried;
       ++next, ++tried) {
    if (const double own = cost(*next); own < best.first) best = {own, &*next};
  }
  return best.second;
}

/// Ottus and head strokes go to their letters, and a colon that stands apart to its label.
void attachSigns(std::vector<Clump>& clumps) {
  constexpr double kNever = std::numeric_limits<double>::infinity();
  for (Clump& sign : clumps) {
    if (sign.box.width() > kWidestSign) continue;
    const bool isColon = sign.endsLabel && sign.box.width() < kLargestLooseMark;
    Clump* owner = cheapestNear(
        clumps, sign.middle, isColon ? kRowDrop : kNeighbourDrop, [&](const Clump& other) {
          if (other.marks.empty() || other.box.width() <= sign.box.width()) return kNever;
          if (isColon) return other.box.left < sign.box.left ? -other.box.right : kNever;
          const double gap = other.box.gapTo(sign.box);
          return gap < kSignReach ? gap : kNever;
        });
    if (owner == nullptr) continue;
    owner->box.add(Box{sign.box.left, owner->box.top, sign.box.right, owner->box.bottom});
    owner->endsLabel = owner->endsLabel || isColon;
    owner->marks.insert(owner->marks.end(), sign.marks.begin(), sign.marks.end());
    sign.marks.clear();
  }
  std::erase_if(clumps, [](const Clump& clump) { return clump.marks.empty(); });
}

}  // namespace

Levelling::Levelling(const std::vector<PageMark>& marks)
    : unit_(unitOfMarks(marks)), slope_(slopeOfMarks(marks, unit_)) {}

Point Levelling::operator()(const Point& point) const {
  return {(point.x + slope_ * point.y) / unit_, (point.y - slope_ * point.x) / unit_};
}

Box Levelling::operator()(const Box& box) const {
  const Point centre = (*this)(Point{box.midX(), box.midY()});
  const Point half{box.width() / unit_ / 2, box.height() / unit_ / 2};
  return {centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y};
}

std::vector<Clump> clumpsOf(const std::vector<PageMark>& marks, const Indices& chosen,
                            const Levelling& level, std::span<const RuleLine> uprights) {
  std::vector<Clump> clumps;
  std::vector<Clump> loose;
  for (const std::size_t mark : chosen) {
    const WordPlace& place = marks[mark].place;
    const Box box = level(place.box);
    (isLooseMark(box) && !place.endsInColon ? loose : clumps)
        .push_back({box,
                    level(Point{place.box.midX(), place.middle}).y,
                    place.unit / level.unit(),
                    {mark},
                    marks[mark].serial,
                    place.endsInColon});
  }
  if (clumps.empty()) std::swap(clumps, loose);
  clumps = joinedWhere(std::move(clumps), kClumpDrop, [&](const Clump& one, const Clump& other) {
    const auto isBetween = [&](const RuleLine& rule) {
      const double x = rule.acrossAt(one.middle);
      return one.middle > rule.start && one.middle < rule.end &&
             (one.box.midX() < x) != (other.box.midX() < x);
    };
    return one.box.overlapX(other.box) > -kClumpGap && one.box.overlapY(other.box) > 0 &&
           std::ranges::none_of(uprights, isBetween);
  });
  attachSigns(clumps);
  for (const Clump& dot : loose) {
    const auto gap = [&](const Clump& other) { return other.box.gapTo(dot.box); };
    Clump* owner = nullptr;
    for (double drop = kNeighbourDrop; owner == nullptr && drop < 1e18; drop *= 2)
      owner = cheapestNear(clumps, dot.middle, drop, gap);
    (owner != nullptr ? *owner : clumps.front()).marks.push_back(dot.marks.front());
  }
  return clumps;
}

std::vector<ClumpRow> rowsOf(const Clumps& clumps) {
  std::vector<ClumpRow> rows;
  double weight = 0;
  for (const Clump* clump : clumps) {
    if (clump->solid) continue;
    if (rows.empty() || clump->middle > rows.back().middle + kRowDrop) {
      rows.emplace_back();
      weight = 0;
    }
    ClumpRow& row = rows.back();
    const double own = clump->box.width() + kClumpGap;
    weight += own;
    row.middle = std::lerp(row.middle, clump->middle, own / weight);
    row.box.add(clump->box);
    row.clumps.push_back(clump);
  }
  for (ClumpRow& row : rows)
    std::ranges::stable_sort(row.clumps, {}, [](const Clump* clump) { return clump->box.left; });
  return rows;
}

Box boundsOf(const Clumps& clumps) {
  Box box;
  for (const Clump* clump : clumps) box.add(clump->box);
  return box;
}

Indices marksOf(const Clumps& clumps) {
  Indices marks;
  for (const Clump* clump : clumps)
    marks.insert(marks.end(), clump->marks.begin(), clump->marks.end());
  return marks;
}

double medianOf(std::vector<double> values, double otherwise) {
  if (values.empty()) return otherwise;
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>((values.size() - 1) / 2);
  std::ranges::nth_element(values, middle);
  return *middle;
}

double pitchOf(std::span<const ClumpRow> rows) {
  std::vector<double> pitches;
  for (std::size_t i = 1; i < rows.size(); ++i)
    pitches.push_back(rows[i].middle - rows[i - 1].middle);
  return medianOf(std::move(pitches), kPitchOfOneRow);
}

}  // namespace olai
