#include "core/segment/pieces.h"

#include <bit>
#include <cstdint>
#include <tuple>

#include "core/ink/geometry.h"

namespace olai {
namespace {

bool leftOf(const Piece& a, const Piece& b) { return a.box.midX() < b.box.midX(); }

bool liesOn(const Ink& upper, const Ink& lower, double tolerance) {
  return std::all_of(upper.begin(), upper.end(), [&](const Stroke& stroke) {
    const Stroke probes = resample(stroke, 9);
    return std::all_of(probes.begin(), probes.end(), [&](const Point& probe) {
      return std::any_of(lower.begin(), lower.end(), [&](const Stroke& under) {
        return distanceToStroke(probe, under) < tolerance;
      });
    });
  });
}

/// Far more strokes than any word of this width has: bundle them, so that the work stays bounded.
std::vector<Piece> bundled(const Ink& ink, const std::vector<Piece>& sorted, std::size_t count) {
  std::vector<Parts> bundles(count);
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    bundles[i * count / sorted.size()].push_back(sorted[i].parts.front());
  }
  std::vector<Piece> pieces;
  for (Parts& parts : bundles) pieces.push_back(pieceOf(ink, std::move(parts)));
  return pieces;
}

/// Up to `count` x positions where a vertical line meets little ink, the best first.
std::vector<double> thinPlaces(const Ink& ink, double unit, double margin, std::size_t count) {
  const Box box = boundsOf(ink);
  const double cell = std::max({unit / 20, box.height() / 63, box.width() / 2000});
  std::vector<std::uint64_t> columns(static_cast<std::size_t>(box.width() / cell) + 2);
  for (const Stroke& stroke : ink) {
    for (const Point& point : resampleByStep(stroke, cell / 2)) {
      columns[static_cast<std::size_t>((point.x - box.left) / cell)] |=
          std::uint64_t{1} << static_cast<int>((point.y - box.top) / cell);
    }
  }
  std::vector<std::pair<double, double>> places;
  for (std::size_t i = 2; i + 2 < columns.size(); ++i) {
    const double x = box.left + (static_cast<double>(i) + 0.5) * cell;
    if (x < box.left + margin || x > box.right - margin) continue;
    // Runs of ink, so that an upright line beside the cut does not hide the gap next to it.
    const int crossings = std::popcount(columns[i] & ~(columns[i] << 1));
    const int inked = std::popcount(columns[i]);
    const int nearby = std::popcount(columns[i - 1]) + std::popcount(columns[i + 1]);
    places.emplace_back(3 * crossings + inked + 0.2 * nearby, x);
  }
  std::sort(places.begin(), places.end());
  std::vector<double> chosen;
  for (const auto& place : places) {
    const auto tooNear = [&](double x) { return std::abs(x - place.second) < 0.22 * unit; };
    if (chosen.size() < count && std::none_of(chosen.begin(), chosen.end(), tooNear)) {
      chosen.push_back(place.second);
    }
  }
  return chosen;
}

double fractionAt(const Stroke& stroke, double x) {
  const Box box = boundsOf(stroke);
  return (x - box.left) / box.width();
}

std::vector<Piece> sliceRegion(const Ink& ink, const Parts& parts, double unit) {
  const Ink region = inkOf(ink, parts);
  if (region.empty()) return {};
  const double letters = std::min(boundsOf(region).width() / unit, 30.0);
  constexpr double kCutsPerLetterHeight = 3.2;
  std::vector<double> cuts =
      thinPlaces(region, unit, 0.3 * unit, std::lround(kCutsPerLetterHeight * letters));
  std::sort(cuts.begin(), cuts.end());
  std::vector<Parts> slices(cuts.size() + 1);
  Parts uncut;
  for (StrokePart part : parts) {
    const Box box = boundsOf(inkOf(ink, {part}));
    std::size_t next = 0;
    for (std::size_t i = 0; i < cuts.size() && box.width() > 0.8 * unit; ++i) {
      if (cuts[i] < box.left + 0.15 * unit || cuts[i] > box.right - 0.15 * unit) continue;
      const double at = fractionAt(ink[part.stroke], cuts[i]);
      slices[i].push_back({part.stroke, part.from, at});
      part.from = at;
      next = i + 1;
    }
    (next > 0 ? slices[next] : uncut).push_back(part);
  }
  std::vector<Piece> pieces = piecesOf(ink, uncut, unit);
  for (Parts& slab : slices) {
    if (!slab.empty()) pieces.push_back(pieceOf(ink, std::move(slab)));
  }
  return pieces;
}

}  // namespace

Piece pieceOf(const Ink& ink, Parts parts) {
  const Ink drawn = inkOf(ink, parts);
  Piece piece{std::move(parts), boundsOf(drawn), lengthOf(drawn)};
  if (drawn.size() == 1 && piece.parts.front().isWhole())
    piece.ends = {drawn[0].front(), drawn[0].back()};
  return piece;
}

std::vector<Piece> piecesOf(const Ink& ink, const Parts& parts, double unit) {
  std::vector<Piece> pieces;
  Box whole;
  for (const StrokePart& part : parts) whole.add(pieces.emplace_back(pieceOf(ink, {part})).box);
  std::erase_if(pieces, [](const Piece& piece) { return piece.box.empty(); });
  if (pieces.empty()) return pieces;
  const double letters = std::min(whole.width() / unit, 60.0);
  constexpr double kMostPieces = 160;
  if (static_cast<double>(pieces.size()) > std::min(40 + 10 * letters, kMostPieces)) {
    std::sort(pieces.begin(), pieces.end(), leftOf);
    return bundled(ink, pieces, static_cast<std::size_t>(2 + letters));
  }
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
    return std::pair(a.length, a.box.left) > std::pair(b.length, b.box.left);
  });
  std::vector<Piece> kept;
  for (const Piece& piece : pieces) {
    // A dot that merely touches a neighbour is not overwriting, so small ink must lie closer.
    const double tolerance = (piece.box.extent() < 0.3 * unit ? 0.03 : 0.1) * unit;
    const auto host = std::find_if(kept.begin(), kept.end(), [&](const Piece& longer) {
      const Box reach = longer.box.grown(tolerance);
      return reach.contains({piece.box.left, piece.box.top}) &&
             reach.contains({piece.box.right, piece.box.bottom}) &&
             liesOn(inkOf(ink, piece.parts), inkOf(ink, {longer.parts.front()}), tolerance);
    });
    if (host == kept.end()) {
      kept.push_back(piece);
    } else {
      host->parts.push_back(piece.parts.front());
      host->box.add(piece.box);
    }
  }
  return kept;
}

std::vector<Piece> slice(const Ink& ink, const Parts& parts, double unit) {
  std::vector<Piece> sorted;
  for (const StrokePart& part : parts) sorted.push_back(pieceOf(ink, {part}));
  std::sort(sorted.begin(), sorted.end(),
            [](const Piece& a, const Piece& b) { return a.box.left < b.box.left; });
  // Strokes that overlap share their cuts, since each may hold a part of the same two letters.
  std::vector<Parts> regions;
  double right = 0;
  for (const Piece& piece : sorted) {
    if (regions.empty() || piece.box.left > right) regions.emplace_back();
    right = regions.back().empty() ? piece.box.right : std::max(right, piece.box.right);
    regions.back().push_back(piece.parts.front());
  }
  std::vector<Piece> pieces;
  for (const Parts& region : regions) {
    for (Piece& piece : sliceRegion(ink, region, unit)) pieces.push_back(std::move(piece));
  }
  return pieces;
}

std::pair<Parts, Parts> bisect(const Ink& ink, const Parts& parts) {
  const Ink drawn = inkOf(ink, parts);
  const double unit = letterHeight(drawn);
  std::vector<Piece> pieces = piecesOf(ink, parts, unit);
  std::sort(pieces.begin(), pieces.end(), leftOf);
  Parts left;
  Parts best;
  Box leftBox;
  double leastOverlap = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
    left.insert(left.end(), pieces[i].parts.begin(), pieces[i].parts.end());
    leftBox.add(pieces[i].box);
    const Box rightBox = boundsOf(inkOf(ink, without(parts, left)));
    const double narrower = std::min(leftBox.width(), rightBox.width());
    const double overlap = (leftBox.overlapX(rightBox) + 0.1 * unit) / (narrower + 0.1 * unit);
    if (overlap < leastOverlap) std::tie(leastOverlap, best) = std::pair(overlap, left);
  }
  const Box box = boundsOf(drawn);
  const std::vector<double> cuts = thinPlaces(drawn, unit, 0.25 * box.width(), 1);
  // Stacked pieces, such as a letter and its dot, part only when the group is too narrow to cut.
  if (!cuts.empty() && (best.empty() || (leastOverlap > 0.7 && box.width() > 1.3 * box.height()))) {
    best.clear();
    for (StrokePart part : parts) {
      const Box stroke = boundsOf(ink[part.stroke]);
      if (stroke.right > cuts[0]) {
        part.to =
            stroke.left >= cuts[0] ? 0 : std::min(part.to, fractionAt(ink[part.stroke], cuts[0]));
      }
      if (part.from < part.to) best.push_back(part);
    }
  }
  if (best.empty()) return {parts, {}};
  return {coalesced(best), without(parts, best)};
}

}  // namespace olai
