#include "core/page/clean_page.h"

#include "core/engine/clean_word.h"
#include "core/ink/figures.h"

namespace olai {
namespace {

/// What the user has set apart stays apart.
Indices groupsOf(const Page& page) {
  Indices groups(page.ink.size(), 0);
  for (const std::size_t stroke : page.drawing) groups[stroke] = 1;
  std::size_t next = 2;
  for (const HeldWord& word : page.held) {
    const Indices own = groupsOfPins(word.strokes.size(), word.pins);
    for (std::size_t i = 0; i < own.size(); ++i) groups[word.strokes[i]] = next + own[i];
    next += 2 * own.size() + 1;
  }
  return groups;
}

CleanInk cleanedInk(const Page& page, double turn) {
  requireSoundInk(page.ink);
  const CleaningHints hints{page.usualHeight, groupsOf(page), page.isTraced};
  return turn == 0 ? cleanInk(page.ink, hints) : cleanInk(rotated(page.ink, turn), hints);
}

}  // namespace

CleanPage::CleanPage(const Page& given, double turn)
    : given_(given),
      cleaned_(cleanedInk(given, turn)),
      owners_(cleaned_.owners()),
      page_{.ink = cleaned_.ink,
            .drawing = cleanStrokes(given.drawing),
            .usualHeight = given.usualHeight,
            .regions = turn == 0 ? given.regions : std::vector<Region>()},
      strokes_(page_.ink, !given.isTraced),
      knownWords_(page_.ink.size()) {
  for (const HeldWord& word : given.held) page_.held.push_back({cleanStrokes(word.strokes)});
  if (given.penStroke) page_.penStroke = owners_[*given.penStroke];
  for (const KnownWord& word : given.known) {
    const Indices own = cleanStrokes(word.strokes);
    if (cleaned_.sourcesOf(own).size() != word.strokes.size()) continue;
    for (const std::size_t stroke : own) knownWords_[stroke] = &word;
  }
}

Indices CleanPage::givenStrokes(const Indices& word, std::optional<std::size_t> held) const {
  Indices strokes = cleaned_.sourcesOf(word);
  std::ranges::sort(strokes);
  if (!held) return strokes;
  const Indices& leading = given_.held[*held].strokes;
  std::erase_if(strokes,
                [&](std::size_t stroke) { return std::ranges::count(leading, stroke) > 0; });
  strokes.insert(strokes.begin(), leading.begin(), leading.end());
  return strokes;
}

Indices CleanPage::cleanStrokes(const Indices& given) const {
  Indices strokes;
  for (const std::size_t stroke : given) strokes.push_back(owners_[stroke]);
  std::ranges::sort(strokes);
  strokes.erase(std::unique(strokes.begin(), strokes.end()), strokes.end());
  return strokes;
}

const KnownWord* CleanPage::knownWordWith(std::size_t stroke) const { return knownWords_[stroke]; }

}  // namespace olai
