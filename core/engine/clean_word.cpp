#include "core/engine/clean_word.h"

#include <unordered_map>

#include "core/base/error.h"
#include "core/ink/geometry.h"

namespace olai {

void requireSoundInk(const Ink& ink) {
  for (const Stroke& stroke : ink) {
    if (stroke.empty()) throw Error("a stroke has no points");
    for (const Point& point : stroke) {
      if (!(std::abs(point.x) < 1e15 && std::abs(point.y) < 1e15))
        throw Error("a point is not at a finite place");
    }
  }
}

Indices groupsOfPins(std::size_t count, const std::vector<Pin>& pins) {
  Indices groups(count, 0);
  for (const Pin& pin : pins) {
    for (const StrokePart& part : pin.parts)
      groups[part.stroke] = part.isWhole() ? pin.parts.front().stroke + 1 : count + part.stroke;
  }
  return groups;
}

CleanWord::CleanWord(const Ink& given, const std::vector<Pin>& pins, double letterHeight,
                     bool isTraced) {
  requireSoundInk(given);
  for (const Pin& pin : pins) {
    if (pin.parts.empty() || strokesOf(pin.parts).back() >= given.size() ||
        inkOf(given, pin.parts).empty())
      throw Error("a pin names ink or a form that is not there");
  }
  clean_ = cleanInk(given, {letterHeight, groupsOfPins(given.size(), pins), isTraced});
  for (const Stroke& stroke : given) givenBoxes_.push_back(boundsOf(stroke));
}

CleanWord::CleanWord(const Ink& page, const Indices& given, const CleanInk& cleanPage,
                     const Indices& clean)
    : clean_{select(cleanPage.ink, clean), {}} {
  std::unordered_map<std::size_t, std::size_t> inWord;
  for (const std::size_t stroke : given) {
    inWord.emplace(stroke, givenBoxes_.size());
    givenBoxes_.push_back(boundsOf(page[stroke]));
  }
  for (const std::size_t stroke : clean) {
    Indices& sources = clean_.sources.emplace_back();
    for (const std::size_t source : cleanPage.sources[stroke]) sources.push_back(inWord.at(source));
    std::ranges::sort(sources);
  }
}

std::vector<Pin> CleanWord::onCleanInk(std::vector<Pin> pins) const {
  const Indices owners = pins.empty() ? Indices() : clean_.owners();
  for (Pin& pin : pins) {
    for (StrokePart& part : pin.parts) {
      part.stroke = owners[part.stroke];
      // A tap has no width to cut.
      if (!part.isWhole() && inkOf(ink(), {part}).empty()) part = {part.stroke};
    }
    pin.parts = coalesced(std::move(pin.parts));
  }
  return pins;
}

Parts CleanWord::toGiven(const Parts& parts) const {
  Parts given;
  for (const StrokePart& part : parts) {
    const Indices& sources = clean_.sources[part.stroke];
    if (part.isWhole() || sources.size() == 1) {
      for (const std::size_t source : sources) given.push_back({source, part.from, part.to});
      continue;
    }
    Box all;
    for (const std::size_t source : sources) all.add(givenBoxes_[source]);
    for (const std::size_t source : sources) {
      const Box& box = givenBoxes_[source];
      const auto cutAt = [&](double share) {
        const double beyond = std::lerp(all.left, all.right, share) - box.left;
        return share >= 1 ? 1 : std::clamp(beyond / (box.width() + 1e-300), 0.0, 1.0);
      };
      if (cutAt(part.from) < cutAt(part.to))
        given.push_back({source, cutAt(part.from), cutAt(part.to)});
    }
  }
  return coalesced(std::move(given));
}

void CleanWord::toGivenInk(std::vector<WordReading>& readings) const {
  for (WordReading& reading : readings) {
    for (SymbolReading& symbol : reading.symbols) symbol.parts = toGiven(symbol.parts);
  }
}

void CleanWord::toGivenInk(Inspection& inspection) const {
  for (StrokeGroup& group : inspection.firstGroups) {
    group.strokes = clean_.sourcesOf(group.strokes);
    group.marks = clean_.sourcesOf(group.marks);
  }
  for (Suspicion& suspicion : inspection.suspicions)
    suspicion.strokes = clean_.sourcesOf(suspicion.strokes);
}

}  // namespace olai
