#include "core/ink/word_place.h"

#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

bool hasColonAtEnd(const Ink& word) {
  std::vector<Box> boxes;
  for (const Stroke& stroke : word) boxes.push_back(boundsOf(stroke));
  std::ranges::sort(boxes, std::greater(), &Box::right);
  const std::size_t first = boxes.size() > 2 && boxes[0].width() > 3 * boxes[0].height() ? 1 : 0;
  if (boxes.size() < first + 2) return false;
  const Box& one = boxes[first];
  const Box& other = boxes[first + 1];
  const double apart = std::abs(one.midY() - other.midY());
  return std::max(one.extent(), other.extent()) < apart / 2 &&
         std::abs(one.midX() - other.midX()) < apart / 2 &&
         (boxes.size() == first + 2 || boxes[first + 2].right < other.midX());
}

}  // namespace

WordPlace placeOfCleanInk(const Ink& word) {
  WordPlace place{boundsOf(word), 0, letterHeight(word), hasColonAtEnd(word)};
  double total = 0;
  for (const Stroke& stroke : word) {
    const double weight = lengthOf(stroke) + place.unit / 100;
    total += weight;
    place.middle = std::lerp(place.middle, centroidOf(stroke).y, weight / total);
  }
  return place;
}

WordPlace placeOf(const Ink& word) {
  WordPlace place = placeOfCleanInk(cleanInk(word).ink);
  place.box = boundsOf(word);
  return place;
}

}  // namespace olai
