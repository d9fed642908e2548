#include "core/segment/page.h"

#include <map>

#include "core/base/tune.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// A line being followed from left to right. It looks only at its recent ink, so it can slope.
struct Track {
  Indices members;
  double middle = 0;
  double unit = 0;
  double weight = 0;
  double right = 0;
};

/// Hands each place, from left to right, to the nearest track, or starts a new one.
std::vector<Indices> followLines(const std::vector<WordPlace>& places, Indices order, double reach,
                                 double memory) {
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(places[a].box.left, places[a].middle) < std::pair(places[b].box.left, places[b].middle);
  });
  std::multimap<double, Track> tracks;
  for (const std::size_t index : order) {
    const WordPlace& place = places[index];
    auto best = tracks.end();
    double bestCost = std::numeric_limits<double>::infinity();
    auto near = tracks.lower_bound(place.middle);
    for (int i = 0; i < 3 && near != tracks.begin(); ++i) --near;
    for (int i = 0; i < 6 && near != tracks.end(); ++i, ++near) {
      const Track& track = near->second;
      const double unit = std::max(track.unit, place.unit);
      const double gap = std::clamp((place.box.left - track.right) / unit, 0.0, 6.0);
      const double offset = std::abs(place.middle - track.middle) / unit;
      // A well-established line wins over a stray track that happens to be nearer.
      const double cost = offset + 0.1 * gap + 0.5 / static_cast<double>(track.members.size());
      if (offset < reach + 0.03 * gap && cost < bestCost) std::tie(best, bestCost) = std::pair(near, cost);
    }
    Track track{{}, place.middle, place.unit, 0, place.box.right};
    if (best != tracks.end()) track = std::move(tracks.extract(best).mapped());
    const double weight = place.unit * (place.box.width() + place.unit);
    track.weight = memory * track.weight + weight;
    track.middle = std::lerp(track.middle, place.middle, weight / track.weight);
    track.unit = std::lerp(track.unit, place.unit, weight / track.weight);
    track.right = std::max(track.right, place.box.right);
    track.members.push_back(index);
    tracks.emplace(track.middle, std::move(track));
  }
  std::vector<Indices> lines;
  for (auto& entry : tracks) lines.push_back(std::move(entry.second.members));
  return lines;
}

/// The gap that parts words. A writer's gaps fall into two heaps, and it lies between them.
double wordGap(std::vector<double> gaps) {
  const double kLeast = T("gl", 0.42);
  const double kUsual = T("gu", 0.6);
  const double kMost = T("gm", 0.95);
  if (gaps.size() < 6) return kUsual;
  std::sort(gaps.begin(), gaps.end());
  const double letterGap = std::max(gaps[gaps.size() * 2 / 5], 0.0);
  return std::clamp(T("g0", 0.36) + T("g1", 1.3) * letterGap, kLeast, kMost);
}

Line wordsOf(const std::vector<WordPlace>& strokes, Indices line, double unit) {
  std::sort(line.begin(), line.end(), [&](std::size_t a, std::size_t b) {
    return strokes[a].box.left < strokes[b].box.left;
  });
  // Dots and rules would bridge gaps, so only letters part the words; the rest joins afterwards.
  Indices others;
  const auto isLetter = [&](std::size_t stroke) {
    const Box& box = strokes[stroke].box;
    return box.extent() > 0.3 * unit && !(box.width() > 2.5 * unit && box.height() < 0.15 * box.width() &&
                                          box.height() < 0.7 * unit);
  };
  std::vector<double> gaps;
  std::vector<double> openGaps;
  Indices letters;
  double right = 0;
  for (const std::size_t stroke : line) {
    const Box& box = strokes[stroke].box;
    const bool onTheLine = !letters.empty() && box.top > strokes[letters.back()].middle - 0.2 * unit &&
                           box.left > right && box.extent() <= 0.3 * unit &&
                           box.top < strokes[letters.back()].middle + 0.8 * unit;
    // A point or a comma on the line does bridge, as in 12.50.
    const bool bridges = onTheLine && box.left - right < 0.5 * unit;
    if (!isLetter(stroke) && !bridges) {
      others.push_back(stroke);
      continue;
    }
    gaps.push_back(letters.empty() ? 0 : (box.left - right) / unit);
    if (gaps.back() > -0.1) openGaps.push_back(gaps.back());
    right = letters.empty() ? box.right : std::max(right, box.right);
    letters.push_back(stroke);
  }
  if (letters.empty()) return {line};
  const double threshold = wordGap(openGaps);
  Line words;
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (i == 0 || gaps[i] > threshold) {
      words.emplace_back();
      boxes.emplace_back();
    }
    words.back().push_back(letters[i]);
    boxes.back().add(strokes[letters[i]].box);
  }
  for (const std::size_t stroke : others) {
    const Box& box = strokes[stroke].box;
    auto word = std::partition_point(boxes.begin(), boxes.end() - 1,
                                     [&](const Box& each) { return each.right < box.midX(); });
    // Punctuation follows its word, so the word before counts as nearer than it is.
    if (word != boxes.begin() && box.midX() - word[-1].right < 1.5 * (word->left - box.midX())) --word;
    words[word - boxes.begin()].push_back(stroke);
  }
  for (Indices& word : words) std::sort(word.begin(), word.end());
  return words;
}

double unitOf(const std::vector<WordPlace>& strokes, const Indices& line) {
  std::vector<std::pair<double, double>> heights;
  for (const std::size_t stroke : line) {
    const Box& box = strokes[stroke].box;
    heights.emplace_back(strokes[stroke].unit, box.height() + std::min(box.width(), 2 * box.height()));
  }
  return weightedMedian(std::move(heights));
}

std::vector<WordPlace> strokePlaces(const Ink& ink, double unit) {
  std::vector<WordPlace> places;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    places.push_back({box, centroidOf(stroke).y, std::max(box.height(), unit / 100)});
  }
  return places;
}

/// Finds the strokes near a place without looking at the whole page.
class StrokeGrid {
 public:
  explicit StrokeGrid(double cell) : cell_(cell) {}

  void add(std::size_t stroke, const Box& box) {
    // Ink piled on one spot needs only a few witnesses.
    constexpr std::size_t kMostInCell = 48;
    for (const double x : {box.left, box.midX(), box.right}) {
      for (const double y : {box.top, box.bottom}) {
        Indices& cell = cells_[{indexOf(x), indexOf(y)}];
        if (cell.size() < kMostInCell && (cell.empty() || cell.back() != stroke)) cell.push_back(stroke);
      }
    }
  }

  Indices near(const Box& box) const {
    Indices found;
    for (long column = indexOf(box.midX()) - 1; column <= indexOf(box.midX()) + 1; ++column) {
      const auto end = cells_.upper_bound({column, indexOf(box.midY()) + 1});
      for (auto cell = cells_.lower_bound({column, indexOf(box.midY()) - 1}); cell != end; ++cell) {
        found.insert(found.end(), cell->second.begin(), cell->second.end());
      }
    }
    return found;
  }

 private:
  long indexOf(double value) const { return std::lround(std::clamp(value / cell_, -1e15, 1e15)); }

  double cell_;
  std::map<std::pair<long, long>, Indices> cells_;
};

/// Dots, signs above and ottus below make faint lines of their own. Each of their strokes goes to
/// the stronger line that it sits on or hangs from.
std::vector<Indices> absorbMarks(const std::vector<WordPlace>& strokes, std::vector<Indices> lines,
                                 double pageUnit) {
  const auto strengthOf = [&](const Indices& line) {
    double area = 0;
    for (const std::size_t stroke : line) area += strokes[stroke].box.height() * strokes[stroke].box.extent();
    return area;
  };
  std::multimap<double, Indices, std::greater<>> byStrength;
  for (Indices& line : lines) byStrength.emplace(strengthOf(line), std::move(line));
  lines.clear();
  std::vector<double> units;
  Indices lineOf(strokes.size());
  StrokeGrid grid(2.5 * pageUnit);
  for (const auto& entry : byStrength) {
    const Indices& line = entry.second;
    const double unit = unitOf(strokes, line);
    Indices own;
    std::vector<std::pair<std::size_t, std::size_t>> moves;
    for (const std::size_t stroke : line) {
      const WordPlace& mark = strokes[stroke];
      double best = 1;
      std::size_t host = lines.size();
      for (const std::size_t other : grid.near(mark.box)) {
        const double hostUnit = units[lineOf[other]];
        const Box& box = strokes[other].box;
        const double size = std::max(unit, mark.box.height()) / hostUnit;
        // The smaller the mark, the further it may stand off; a full-sized letter has to overlap.
        const double across = std::max(-mark.box.overlapX(box), 0.0) / hostUnit;
        const double apart = std::abs(mark.middle - strokes[other].middle) / hostUnit;
        const double cost = (apart + 0.7 * across) / std::clamp(T("a0", 2.3) - T("a1", 1.3) * size, 0.9, 2.3);
        if (cost < best) std::tie(best, host) = std::pair(cost, lineOf[other]);
      }
      if (host < lines.size()) {
        moves.emplace_back(stroke, host);
      } else {
        own.push_back(stroke);
      }
    }
    // A true line keeps its letters even where they brush the line above.
    const bool real = strengthOf(own) > 0.5 * entry.first;
    for (const auto& [stroke, host] : moves) {
      const bool small = strokes[stroke].box.height() < 0.4 * unit;
      (real && !small ? own : lines[host]).push_back(stroke);
    }
    if (own.empty()) continue;
    for (const std::size_t stroke : own) {
      lineOf[stroke] = lines.size();
      if (strokes[stroke].box.height() > 0.4 * unit) grid.add(stroke, strokes[stroke].box);
    }
    units.push_back(unit);
    lines.push_back(std::move(own));
  }
  return lines;
}

}  // namespace

WordPlace placeOf(const Ink& word) {
  WordPlace place{boundsOf(word), 0, letterHeight(word)};
  double total = 0;
  for (const Stroke& stroke : word) {
    const double weight = lengthOf(stroke) + place.unit / 100;
    total += weight;
    place.middle = std::lerp(place.middle, centroidOf(stroke).y, weight / total);
  }
  return place;
}

std::vector<Indices> arrangeInLines(const std::vector<WordPlace>& words) {
  std::vector<Indices> lines = followLines(words, allIndices(words.size()), T("lr", 0.95), 0.15);
  std::stable_sort(lines.begin(), lines.end(), [&](const Indices& a, const Indices& b) {
    return words[a.front()].middle < words[b.front()].middle;
  });
  return lines;
}

Line splitLine(const Ink& ink) {
  if (ink.empty()) return {};
  const double unit = letterHeight(ink);
  return wordsOf(strokePlaces(ink, unit), allIndices(ink.size()), unit);
}

std::vector<Line> splitPage(const Ink& ink, double fallbackUnit) {
  if (ink.empty()) return {};
  const double unit = std::max(letterHeight(ink), 0.6 * fallbackUnit);
  const std::vector<WordPlace> strokes = strokePlaces(ink, unit);
  // Small strokes are kept out of the first pass, so that they cannot pull a line astray.
  Indices large;
  Indices small;
  for (std::size_t i = 0; i < ink.size(); ++i) (strokes[i].unit > 0.45 * unit ? large : small).push_back(i);
  std::vector<Indices> tracks = followLines(strokes, large, T("sr", 0.65), 0.7);
  for (Indices& track : followLines(strokes, small, T("sr", 0.65), 0.7)) tracks.push_back(std::move(track));

  Line words;
  std::vector<WordPlace> places;
  for (const Indices& track : absorbMarks(strokes, std::move(tracks), unit)) {
    for (Indices& word : wordsOf(strokes, track, std::max(unitOf(strokes, track), 0.6 * fallbackUnit))) {
      places.push_back(placeOf(select(ink, word)));
      words.push_back(std::move(word));
    }
  }
  std::vector<Line> lines;
  for (const Indices& order : arrangeInLines(places)) {
    Line& line = lines.emplace_back();
    double right = 0;
    for (const std::size_t index : order) {
      // Two tracks of one line can each hold a part of a word.
      const bool continues = !line.empty() && places[index].box.left - right < 0.3 * places[index].unit;
      right = continues ? std::max(right, places[index].box.right) : places[index].box.right;
      if (!continues) line.emplace_back();
      line.back().insert(line.back().end(), words[index].begin(), words[index].end());
    }
    for (Indices& word : line) std::sort(word.begin(), word.end());
  }
  return lines;
}

}  // namespace olai
