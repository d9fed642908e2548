#include "core/segment/lattice.h"

#include <bit>
#include <map>

namespace olai {
namespace {

/// Lengths are in letter heights, costs in nats.
constexpr std::size_t kMostPiecesInGroup = 12;
constexpr std::size_t kReorderWindow = 5;
constexpr std::size_t kBoundariesPerCount = 4;
constexpr double kStackedSlack = 1.1;
constexpr double kSideBySideSlack = 0.3;
constexpr double kReorderCost = 1.5;
constexpr double kOverlapCost = 1.5;
constexpr double kCutCost = 1.3;
constexpr double kHopeless = 3.5;
constexpr double kWidestGap = 0.7;
constexpr double kGapCost = 7;
constexpr double kLiftCost = 1.5;
constexpr double kTrailingDotCost = 3.5;
constexpr double kSlipGap = 0.13;
constexpr double kLetterLength = 4;
constexpr double kWidestGroup = 6.5;

/// All pieces before `first`, and of those after it the ones whose bit is set (bit 0 is `first`).
struct Boundary {
  std::size_t first = 0;
  unsigned ahead = 0;
  double cost = 0;

  std::size_t count() const { return first + std::popcount(ahead); }
  bool holds(std::size_t piece) const {
    return piece < first ||
           (piece - first <= kReorderWindow && (ahead >> (piece - first) & 1) != 0);
  }
};

class LatticeBuilder {
 public:
  LatticeBuilder(std::vector<Piece> pieces, double unit) : pieces_(std::move(pieces)), unit_(unit) {
    std::sort(pieces_.begin(), pieces_.end(), [](const Piece& a, const Piece& b) {
      return std::pair(a.box.midX(), a.box.midY()) < std::pair(b.box.midX(), b.box.midY());
    });
  }

  Lattice build() && {
    const std::vector<Boundary> boundaries = findBoundaries();
    lattice_.nodes.resize(boundaries.size());
    for (std::size_t from = 0; from < boundaries.size(); ++from) {
      const std::size_t furthest = boundaries[from].count() + kMostPiecesInGroup;
      for (std::size_t to = from + 1; to < boundaries.size() && boundaries[to].count() <= furthest;
           ++to) {
        const Indices members = between(boundaries[from], boundaries[to]);
        if (const std::optional<double> cost = costOfGroup(members)) {
          lattice_.nodes[from].push_back(
              {to, groupOf(members), static_cast<float>(*cost + boundaries[to].cost)});
        }
      }
    }
    return std::move(lattice_);
  }

 private:
  bool areStacked(const Piece& a, const Piece& b) const {
    const double lower = std::min(a.box.height(), b.box.height());
    return a.box.overlapY(b.box) < 0.4 * lower ||
           std::min(a.box.extent(), b.box.extent()) < 0.3 * unit_;
  }

  static bool shareAStroke(const Piece& a, const Piece& b) {
    return std::any_of(a.parts.begin(), a.parts.end(), [&](const StrokePart& left) {
      return !left.isWhole() &&
             std::any_of(b.parts.begin(), b.parts.end(), [&](const StrokePart& right) {
               return right.stroke == left.stroke && right.from == left.to;
             });
    });
  }

  /// Whether one carries on where the other stops, as after a slip of the pen.
  bool meetEndToEnd(const Piece& a, const Piece& b) const {
    return std::any_of(a.ends.begin(), a.ends.end(), [&](const Point& end) {
      return std::any_of(b.ends.begin(), b.ends.end(), [&](const Point& other) {
        return distance(end, other) < kSlipGap * unit_;
      });
    });
  }

  /// Infinite for an order that no writer would mean.
  double costOfBoundary(const Boundary& boundary) const {
    double reordering = 0;
    double overlap = 0;
    bool cut = false;
    bool lift = false;
    const std::size_t begin = boundary.first - std::min(boundary.first, kReorderWindow);
    const std::size_t end = std::min(pieces_.size(), boundary.first + 2 * kReorderWindow);
    for (std::size_t i = begin; i < end; ++i) {
      for (std::size_t j = boundary.first; j < end && boundary.holds(i); ++j) {
        if (boundary.holds(j)) continue;
        const Piece& read = pieces_[i];
        const Piece& unread = pieces_[j];
        const bool stacked = areStacked(read, unread);
        const double early = (read.box.midX() - unread.box.midX()) / unit_;
        if (early > (stacked ? kStackedSlack : kSideBySideSlack) || shareAStroke(unread, read)) {
          return std::numeric_limits<double>::infinity();
        }
        if (j < i) reordering = std::max(reordering, 0.2 + early * (stacked ? 1 : 4));
        cut = cut || shareAStroke(read, unread);
        lift = lift ||
               (std::min(read.length, unread.length) > 0.2 * unit_ && meetEndToEnd(read, unread));
        if (stacked) continue;
        const double shared = std::max(read.box.overlapX(unread.box), 0.0);
        const double narrower = std::min(read.box.width(), unread.box.width()) + 0.1 * unit_;
        overlap = std::max(overlap, shared / narrower * (0.5 + shared / unit_));
      }
    }
    return kReorderCost * reordering + kOverlapCost * overlap + (cut ? kCutCost : 0) +
           (lift ? kLiftCost : 0);
  }

  /// In order of the number of pieces read. The plain left-to-right ones are always there, so
  /// that some path exists.
  std::vector<Boundary> findBoundaries() const {
    std::vector<std::vector<Boundary>> byCount(pieces_.size() + 1);
    for (std::size_t first = 0; first <= pieces_.size(); ++first) {
      const std::size_t window = std::min(kReorderWindow + 1, pieces_.size() - first);
      for (unsigned ahead = 0; ahead < std::max(1U << window, 1U); ahead += 2) {
        Boundary boundary{first, ahead};
        boundary.cost = costOfBoundary(boundary);
        if (ahead == 0) boundary.cost = std::min(boundary.cost, 2 * kHopeless);
        if (ahead == 0 || boundary.cost < kHopeless) byCount[boundary.count()].push_back(boundary);
      }
    }
    std::vector<Boundary> boundaries;
    for (std::vector<Boundary>& level : byCount) {
      std::stable_sort(level.begin(), level.end(), [](const Boundary& a, const Boundary& b) {
        return std::pair(a.ahead != 0, a.cost) < std::pair(b.ahead != 0, b.cost);
      });
      level.resize(std::min(level.size(), kBoundariesPerCount));
      boundaries.insert(boundaries.end(), level.begin(), level.end());
    }
    return boundaries;
  }

  /// Empty unless `to` holds all that `from` does.
  static Indices between(const Boundary& from, const Boundary& to) {
    Indices members;
    const std::size_t end = std::max(from.first, to.first) + kReorderWindow + 1;
    for (std::size_t piece = std::min(from.first, to.first); piece < end; ++piece) {
      if (from.holds(piece) && !to.holds(piece)) return {};
      if (!from.holds(piece) && to.holds(piece)) members.push_back(piece);
    }
    return members;
  }

  std::optional<double> costOfGroup(Indices members) const {
    if (members.size() <= 1) return members.empty() ? std::nullopt : std::optional(0.0);
    std::sort(members.begin(), members.end(), [&](std::size_t a, std::size_t b) {
      return pieces_[a].box.left < pieces_[b].box.left;
    });
    Box box;
    double gaps = 0;
    double length = 0;
    bool trailingDot = false;
    for (const std::size_t member : members) {
      const Piece& piece = pieces_[member];
      const double gap = box.empty() ? 0 : (piece.box.left - box.right) / unit_;
      if (piece.fixed || gap > kWidestGap) return std::nullopt;
      gaps += std::max(gap, 0.0);
      // The classifier overlooks stray taps, so it would swallow a full stop without a word.
      trailingDot = gap > 0.03 && piece.box.extent() < 0.45 * std::min(unit_, box.height()) &&
                    piece.box.midY() > box.top + 0.4 * box.height() && piece.length < 0.25 * length;
      length += piece.length;
      box.add(piece.box);
    }
    if (box.width() > kWidestGroup * std::max(unit_, 0.7 * box.height())) return std::nullopt;
    return kGapCost * gaps + (trailingDot ? kTrailingDotCost : 0);
  }

  /// Grows with width, and with each place where two letter-sized halves barely overlap.
  float bulkOf(const Indices& members, const Box& whole) const {
    constexpr double kUsualWidth = 1.6;
    constexpr double kPerWidth = 0.8;
    constexpr double kPerSeam = 1.8;
    double bulk = kPerWidth * std::max(whole.width() / unit_ - kUsualWidth, 0.0);
    Box left;
    for (std::size_t i = 0; i + 1 < members.size(); ++i) {
      left.add(pieces_[members[i]].box);
      Box right;
      for (std::size_t j = i + 1; j < members.size(); ++j) right.add(pieces_[members[j]].box);
      const double narrower = std::min(left.width(), right.width());
      if (narrower < 0.35 * unit_ || std::min(left.height(), right.height()) < 0.45 * unit_)
        continue;
      const auto linked = [&](std::size_t a) {
        return std::any_of(
            members.data() + i + 1, members.data() + members.size(), [&](std::size_t b) {
              return shareAStroke(pieces_[a], pieces_[b]) || meetEndToEnd(pieces_[a], pieces_[b]);
            });
      };
      if (std::any_of(members.data(), members.data() + i + 1, linked)) continue;
      bulk += kPerSeam * std::clamp(1 - 2 * left.overlapX(right) / narrower, 0.0, 1.0);
    }
    return static_cast<float>(bulk);
  }

  float costAsNoise(const Piece& piece) const {
    // Stray ink is mostly taps and straight lines; a curve is nearly always meant.
    constexpr double kAnyStray = 5.5;
    const bool straight = piece.length < 1.06 * std::hypot(piece.box.width(), piece.box.height());
    const double perLength = straight ? 1.5 : 6;
    return static_cast<float>(kAnyStray + perLength * std::min(piece.length / unit_, 10.0));
  }

  std::size_t groupOf(const Indices& members) {
    const auto [known, isNew] = groups_.emplace(members, lattice_.groups.size());
    if (isNew) {
      Lattice::Group& group = lattice_.groups.emplace_back();
      for (const std::size_t member : members) {
        const Piece& piece = pieces_[member];
        group.parts.insert(group.parts.end(), piece.parts.begin(), piece.parts.end());
        group.box.add(piece.box);
        group.fixed = piece.fixed;
        group.letters += piece.length / (kLetterLength * unit_);
        if (members.size() == 1 && !piece.fixed) group.noiseCost = costAsNoise(piece);
      }
      group.parts = coalesced(std::move(group.parts));
      group.bulk = bulkOf(members, group.box);
    }
    return known->second;
  }

  std::vector<Piece> pieces_;
  double unit_;
  Lattice lattice_;
  std::map<Indices, std::size_t> groups_;
};

}  // namespace

Lattice buildLattice(std::vector<Piece> pieces, double unit) {
  return LatticeBuilder(std::move(pieces), unit).build();
}

Lattice chainOf(const std::vector<Piece>& groups) {
  Lattice lattice;
  for (const Piece& group : groups) {
    lattice.nodes.push_back({{lattice.groups.size() + 1, lattice.groups.size()}});
    lattice.groups.push_back({coalesced(group.parts), group.box, group.fixed});
  }
  lattice.nodes.emplace_back();
  return lattice;
}

}  // namespace olai
