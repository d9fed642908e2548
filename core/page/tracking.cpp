#include "core/page/tracking.h"

#include <algorithm>
#include <optional>
#include <queue>
#include <set>
#include <tuple>
#include <utility>

#include "core/ink/figures.h"
#include "core/page/rows.h"
#include "core/page/skew.h"

namespace olai {
namespace {

/// Lengths are in spreads, of which a plain letter is about 2.5 high.
/// How far two stretches of one line may lie above each other.
constexpr double kLineReach = 2.3;
/// The same for a dot, and for ink of up to kFewLetters, such as an ottu. From kManyLetters on,
/// ink is a line of its own.
constexpr double kDotReach = 8;
constexpr double kMarkReach = 4.7;
constexpr double kFewLetters = 1.2;
constexpr double kManyLetters = 2.2;
/// Wider ink, in letters this share of its neighbour's size, is a word, and has less reach.
constexpr double kWidestMark = 6.2;
constexpr double kPeerSpread = 0.7;
constexpr double kPeerReach = 3;
constexpr double kDotLetters = 0.3;
/// How far beside its line a mark may stand, and a dot.
constexpr double kMarkOverhang = 3;
/// What a gap costs in the order of merging, against the same length of height.
constexpr double kGapOrderCost = 0.3;
/// What it helps that one stroke was written straight after the other.
constexpr double kPenOrderBonus = 0.38;
/// The error of a slope that is carried from one stretch to the next.
constexpr double kSlopeError = 0.05;
constexpr double kMostSlopeAllowance = 1.3;
/// A slope under this may be no more than noise.
constexpr double kDoubtfulSlope = 0.12;
/// In a stroke's own extents: where its neighbours are sought at first.
constexpr double kNearAcross = 2;
constexpr double kNearDown = 0.5;
constexpr std::size_t kMostNeighbours = 24;
/// A stroke this far from its line's middle looks for a better line.
constexpr double kOutlier = 1.4;
/// Between two lines, a dot is far more often over its letter than under it, and larger ink under.
constexpr double kDotBelowBias = 1.85;
constexpr double kMarkAboveBias = 1.25;
constexpr double kNearInkWeight = 0.9;
constexpr double kPenOrderPull = 0.6;
constexpr double kLargestDot = 1.3;
/// The count is of strokes, and the lengths are in letter heights.
constexpr std::size_t kMostClinging = 6;
constexpr double kClingingGap = 0.35;
constexpr double kWidestClinging = 2.4;

double reachFor(double letters) {
  if (letters < kFewLetters)
    return std::lerp(kDotReach, kMarkReach, std::min(letters / kDotLetters, 1.0));
  return std::lerp(kMarkReach, kLineReach,
                   std::min((letters - kFewLetters) / (kManyLetters - kFewLetters), 1.0));
}

/// Empty if the two are not one line.
std::optional<double> costOfMerging(const Track& one, const Track& other) {
  const Track& heavy = one.weight() >= other.weight() ? one : other;
  const Track& light = one.weight() >= other.weight() ? other : one;
  const double meeting =
      (std::max(one.box().left, other.box().left) + std::min(one.box().right, other.box().right)) /
      2;
  const LineFrameAt a = heavy.at(meeting);
  const LineFrameAt b = light.at(meeting);
  const double share = b.near.weight / (a.near.weight + b.near.weight);
  const double spread = std::sqrt(std::lerp(a.spread * a.spread, b.spread * b.spread, share));
  const double witnessA = a.near.weight * a.near.xx;
  const double witnessB = b.near.weight * b.near.xx;
  const double slope = std::lerp(a.slope, b.slope, witnessB / (witnessA + witnessB + 1e-300));
  const double across = b.near.x - a.near.x;
  const double gap = std::max(-one.box().overlapX(other.box()), 0.0) / spread;
  double apart = std::abs(b.near.y - a.near.y - slope * across) / std::sqrt(1 + slope * slope);
  if (gap > kMarkOverhang && std::abs(slope) < kDoubtfulSlope)
    apart = std::min(apart, std::abs(b.near.y - a.near.y));
  apart /= std::min(std::hypot(spread, kSlopeError * across), kMostSlopeAllowance * spread);
  // Small writing is measured by its own letters, or a heading would take it for a row of marks.
  const double letters =
      light.letters(light.strokes().size() > 3 ? std::min(light.spread(), spread) : spread);
  double reach = gap > kMarkOverhang ? kLineReach : reachFor(letters);
  if (light.box().width() > kWidestMark * spread && b.spread > kPeerSpread * a.spread)
    reach = std::min(reach, kPeerReach);
  if (apart > reach) return std::nullopt;
  return apart + kGapOrderCost * gap;
}

class LineFollower {
 public:
  LineFollower(const PageStrokes& page, const std::vector<Indices>& groups)
      : page_(page), trackOf_(page.size(), kNone), pinned_(page.size()) {
    for (const Indices& group : groups) {
      for (const std::size_t stroke : group) {
        trackOf_[stroke] = tracks_.size();
        pinned_[stroke] = group.size() > 1;
      }
      tracks_.push_back({Track(page, group)});
    }
  }

  /// Each of the rows is taken for one line from the start.
  std::vector<Track> run(const std::vector<Indices>& rows) && {
    for (const Indices& row : rows) joinRow(row);
    linkNearStrokes();
    merge();
    linkTracks();
    merge();
    return withOutliersMoved();
  }

 private:
  static constexpr std::size_t kNone = -1;

  struct Entry {
    Track track;
    std::set<std::size_t> neighbours{};
    /// Counts its merges; kNone once it is part of another.
    std::size_t version = 0;
    /// It holds one of rowsByPenOrder().
    bool isRow = false;
  };
  /// The cost, then both tracks and their versions.
  using Offer = std::tuple<double, std::size_t, std::size_t, std::size_t, std::size_t>;

  void joinRow(const Indices& row) {
    const std::size_t track = trackOf_[row.front()];
    for (const std::size_t stroke : row) {
      if (trackOf_[stroke] != track) absorb(track, trackOf_[stroke]);
    }
    tracks_[track].isRow = true;
    // A dot may have been put in late, for the row before.
    for (const std::size_t stroke : row) {
      if (page_[stroke].box.extent() > kLargestDot * tracks_[track].track.spread())
        pinned_[stroke] = true;
    }
  }

  void absorb(std::size_t kept, std::size_t gone) {
    tracks_[kept].track.absorb(tracks_[gone].track);
    for (const std::size_t stroke : tracks_[gone].track.strokes()) trackOf_[stroke] = kept;
    tracks_[kept].isRow = tracks_[kept].isRow || tracks_[gone].isRow;
    ++tracks_[kept].version;
    tracks_[gone].version = kNone;
  }

  void link(std::size_t a, std::size_t b) {
    if (a == b || a == kNone || b == kNone || !tracks_[a].neighbours.insert(b).second) return;
    tracks_[b].neighbours.insert(a);
    offer(a, b);
  }

  /// A few head strokes or ottus in a row look like a line, but each of them is at its letter.
  bool clingsTo(const Track& few, const Track& line) const {
    const std::size_t count = few.strokes().size();
    const double height = line.spread() / kSpreadOfXHeight;
    if (count < 2 || count > kMostClinging || few.weight() > line.weight() ||
        few.box().gapTo(line.box()) > kClingingGap * height)
      return false;
    return std::ranges::all_of(few.strokes(), [&](std::size_t stroke) {
      const Box& box = page_[stroke].box;
      return box.width() < kWidestClinging * height &&
             std::ranges::any_of(line.strokes(), [&](std::size_t other) {
               return page_[other].box.gapTo(box) < kClingingGap * height;
             });
    });
  }

  void offer(std::size_t a, std::size_t b) {
    if (tracks_[a].isRow && tracks_[b].isRow &&
        (isAbove(tracks_[a].track, tracks_[b].track) ||
         isAbove(tracks_[b].track, tracks_[a].track)))
      return;
    std::optional<double> cost = costOfMerging(tracks_[a].track, tracks_[b].track);
    if (!cost && (clingsTo(tracks_[a].track, tracks_[b].track) ||
                  clingsTo(tracks_[b].track, tracks_[a].track)))
      cost = kDotReach;
    if (!cost) return;
    const std::size_t other = tracks_[a].track.weight() < tracks_[b].track.weight() ? b : a;
    const bool inTurn =
        std::ranges::any_of(tracks_[a + b - other].track.strokes(),
                            [&](std::size_t stroke) { return writtenNextTo(stroke, other) > 0; });
    offers_.emplace(*cost - (inTurn ? kPenOrderBonus : 0), a, b, tracks_[a].version,
                    tracks_[b].version);
  }

  /// How many of the strokes just before and after this one are in the track.
  int writtenNextTo(std::size_t stroke, std::size_t track) const {
    if (!page_.hasOrder()) return 0;
    return (stroke > 0 && trackOf_[stroke - 1] == track ? 1 : 0) +
           (stroke + 1 < trackOf_.size() && trackOf_[stroke + 1] == track ? 1 : 0);
  }

  void linkNearStrokes() {
    for (std::size_t stroke = 0; stroke < page_.size(); ++stroke) {
      if (trackOf_[stroke] == kNone) continue;
      const Box& box = page_[stroke].box;
      const double size = std::max(box.height(), box.extent() / 3);
      Indices near = page_.meeting({box.left - kNearAcross * size, box.top - kNearDown * size,
                                    box.right + kNearAcross * size, box.bottom + kNearDown * size});
      if (near.size() > kMostNeighbours) {
        std::ranges::nth_element(near, near.begin() + kMostNeighbours, {},
                                 [&](std::size_t other) { return page_[other].box.gapTo(box); });
        near.resize(kMostNeighbours);
      }
      for (const std::size_t other : near) link(trackOf_[stroke], trackOf_[other]);
    }
  }

  /// However far apart, tracks at about the same height.
  void linkTracks() {
    constexpr std::size_t kMostLookAhead = 200;
    std::vector<std::pair<Box, std::size_t>> bands;
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
      if (tracks_[i].version != kNone)
        bands.emplace_back(tracks_[i].track.box().grown(kDotReach * tracks_[i].track.spread()), i);
    }
    std::ranges::sort(bands, {}, [](const auto& band) { return band.first.top; });
    for (std::size_t i = 0; i < bands.size(); ++i) {
      for (std::size_t j = i + 1; j < std::min(bands.size(), i + kMostLookAhead) &&
                                  bands[j].first.top <= bands[i].first.bottom;
           ++j)
        link(bands[i].second, bands[j].second);
    }
  }

  void merge() {
    while (!offers_.empty()) {
      auto [cost, a, b, versionA, versionB] = offers_.top();
      offers_.pop();
      if (tracks_[a].version != versionA || tracks_[b].version != versionB) continue;
      if (tracks_[a].track.strokes().size() < tracks_[b].track.strokes().size()) std::swap(a, b);
      Entry& kept = tracks_[a];
      absorb(a, b);
      for (const std::size_t other : std::exchange(tracks_[b].neighbours, {})) {
        tracks_[other].neighbours.erase(b);
        if (other == a) continue;
        tracks_[other].neighbours.insert(a);
        kept.neighbours.insert(other);
      }
      // In a pile of ink every stroke has hundreds of neighbours, and any few will do.
      std::size_t offered = 0;
      for (auto other = kept.neighbours.begin();
           other != kept.neighbours.end() && offered < 8 * kMostNeighbours; ++other, ++offered)
        offer(a, *other);
    }
  }

  double misfit(std::size_t stroke, std::size_t track, const Indices& near) const {
    const StrokeFacts& facts = page_[stroke];
    const LineFrameAt frame = tracks_[track].track.at(facts.moments.x);
    const double drop = frame.drop(facts.moments.x, facts.moments.y) / frame.spread;
    const bool dot = facts.box.extent() < kLargestDot * frame.spread;
    double gap = kDotReach;
    for (const std::size_t other : near) {
      if (other != stroke && trackOf_[other] == track &&
          page_[other].box.extent() > kLargestDot * frame.spread)
        gap = std::min(gap, page_[other].box.gapTo(facts.box) / frame.spread);
    }
    const double bias = drop > 0 ? (dot ? kDotBelowBias : 1) : (dot ? 1 : kMarkAboveBias);
    return bias * std::abs(drop) + kNearInkWeight * gap -
           kPenOrderPull * static_cast<double>(writtenNextTo(stroke, track));
  }

  std::size_t bestTrackFor(std::size_t stroke) const {
    const std::size_t own = trackOf_[stroke];
    const StrokeFacts& facts = page_[stroke];
    const LineFrameAt frame = tracks_[own].track.at(facts.moments.x);
    if (pinned_[stroke] ||
        std::abs(frame.drop(facts.moments.x, facts.moments.y)) < kOutlier * frame.spread)
      return own;
    const Indices near = page_.meeting(facts.box.grown(kMarkReach * frame.spread));
    std::set<std::size_t> rivals;
    for (const std::size_t other : near) rivals.insert(trackOf_[other]);
    std::pair best(misfit(stroke, own, near), own);
    for (const std::size_t rival : rivals) {
      if (rival != kNone && rival != own)
        best = std::min(best, {misfit(stroke, rival, near), rival});
    }
    return best.second;
  }

  std::vector<Track> withOutliersMoved() const {
    std::vector<Indices> members(tracks_.size());
    for (std::size_t stroke = 0; stroke < page_.size(); ++stroke) {
      if (trackOf_[stroke] != kNone) members[bestTrackFor(stroke)].push_back(stroke);
    }
    std::vector<Track> lines;
    for (const Indices& strokes : members) {
      if (!strokes.empty()) lines.emplace_back(page_, strokes);
    }
    return lines;
  }

  const PageStrokes& page_;
  std::vector<Entry> tracks_;
  Indices trackOf_;
  std::vector<bool> pinned_;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers_;
};

std::vector<Track> followLevelLines(const PageStrokes& page, const std::vector<Indices>& groups) {
  std::vector<Track> lines = LineFollower(page, groups).run({});
  if (!page.hasOrder()) return lines;
  // A file may hold traced ink without saying so. So order is trusted throughout a list of short
  // lines, and elsewhere only to part lines that have run together.
  const bool isList = std::ranges::all_of(lines, isShort);
  std::vector<Indices> parts;
  for (const Track& line : lines) {
    if (!isList || parts.empty()) parts.emplace_back();
    parts.back().insert(parts.back().end(), line.strokes().begin(), line.strokes().end());
  }
  std::vector<Indices> rows;
  for (const Indices& part : parts) {
    for (Indices& row : rowsByPenOrder(page, part)) rows.push_back(std::move(row));
  }
  return rows.empty() ? lines : LineFollower(page, groups).run(rows);
}

}  // namespace

std::vector<Track> followLines(const PageStrokes& page, const std::vector<Indices>& groups) {
  const double skew = skewOf(page, groups);
  if (skew == 0) return followLevelLines(page, groups);
  const Ink levelInk = rotated(page.ink(), -skew);
  const PageStrokes level(levelInk, page.hasOrder());
  std::vector<Track> lines;
  for (const Track& line : followLevelLines(level, groups))
    lines.emplace_back(page, line.strokes());
  return lines;
}

}  // namespace olai
