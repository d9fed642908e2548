#include "core/segment/page.h"

#include <map>

#include "core/ink/geometry.h"
#include "core/segment/marks.h"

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
    return std::pair(places[a].box.left, places[a].middle) <
           std::pair(places[b].box.left, places[b].middle);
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
      if (offset < reach + 0.03 * gap && cost < bestCost)
        std::tie(best, bestCost) = std::pair(near, cost);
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
  constexpr double kLeast = 0.5;
  constexpr double kUsual = 0.65;
  constexpr double kMost = 0.95;
  if (gaps.size() < 6) return kUsual;
  std::sort(gaps.begin(), gaps.end());
  const double letterGap = std::max(gaps[gaps.size() * 2 / 5], 0.0);
  return std::clamp(0.42 + 1.3 * letterGap, kLeast, kMost);
}

Line wordsOf(const std::vector<WordPlace>& strokes, Indices line, double unit) {
  std::sort(line.begin(), line.end(), [&](std::size_t a, std::size_t b) {
    return strokes[a].box.left < strokes[b].box.left;
  });
  // Dots and rules would bridge gaps, so only letters part the words; the rest joins afterwards.
  Indices others;
  const auto isLetter = [&](std::size_t stroke) {
    const Box& box = strokes[stroke].box;
    return box.extent() > 0.3 * unit &&
           !(box.width() > 2.5 * unit && box.height() < 0.15 * box.width() &&
             box.height() < 0.7 * unit);
  };
  std::vector<double> gaps;
  std::vector<double> openGaps;
  Indices letters;
  double right = 0;
  for (const std::size_t stroke : line) {
    const Box& box = strokes[stroke].box;
    const bool onTheLine = !letters.empty() &&
                           box.top > strokes[letters.back()].middle - 0.2 * unit &&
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
    if (word != boxes.begin() && box.midX() - word[-1].right < 1.5 * (word->left - box.midX()))
      --word;
    words[word - boxes.begin()].push_back(stroke);
  }
  for (Indices& word : words) std::sort(word.begin(), word.end());
  return words;
}

std::vector<WordPlace> strokePlaces(const Ink& ink, double unit) {
  std::vector<WordPlace> places;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    places.push_back({box, centroidOf(stroke).y, std::max(box.height(), unit / 100)});
  }
  return places;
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
  std::vector<Indices> lines = followLines(words, allIndices(words.size()), 1.1, 0.15);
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
  for (std::size_t i = 0; i < ink.size(); ++i)
    (strokes[i].unit > 0.45 * unit ? large : small).push_back(i);
  std::vector<Indices> tracks = followLines(strokes, large, 0.7, 0.7);
  for (Indices& track : followLines(strokes, small, 0.7, 0.7)) tracks.push_back(std::move(track));

  Line words;
  std::vector<WordPlace> places;
  for (const Indices& track : absorbMarks(strokes, std::move(tracks), unit)) {
    for (Indices& word :
         wordsOf(strokes, track, std::max(unitOfLine(strokes, track), 0.6 * fallbackUnit))) {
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
      const bool continues =
          !line.empty() && places[index].box.left - right < 0.3 * places[index].unit;
      right = continues ? std::max(right, places[index].box.right) : places[index].box.right;
      if (!continues) line.emplace_back();
      line.back().insert(line.back().end(), words[index].begin(), words[index].end());
    }
    for (Indices& word : line) std::sort(word.begin(), word.end());
  }
  return lines;
}

}  // namespace olai
