#include "core/ink/word_place.h"

#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"

namespace olai {

WordPlace placeOfCleanInk(const Ink& word) {
  WordPlace place{boundsOf(word), 0, letterHeight(word)};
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
