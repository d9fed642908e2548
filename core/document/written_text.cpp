#include "core/document/written_text.h"

#include "core/ink/geometry.h"

namespace olai {

Box boundsOf(const TextLine& line) {
  Box box;
  for (const TextWord& word : line) box.add(word.box);
  return box;
}

WrittenText writtenTextOf(const NotePage& page) {
  WrittenText text{.script = &page.script(), .passages = page.overlay().passages};
  for (const std::vector<SharedWord>& line : page.lines()) {
    TextLine words;
    for (const SharedWord& word : line) {
      // A stroke that has yet to find its word would flash up as a line of its own.
      if (word->loose && word->ink.size() == 1 && word->formerText.empty() &&
          !page.untidyPlaces().empty())
        continue;
      words.push_back({page.textOf(*word), word->place.box, word->place.unit, word->id,
                       page.isDoubtful(*word), word->breakBefore});
      words.back().anchor = word->anchor;
      words.back().row = text.lines.size();
      if (const auto* read = page.readings(word->id); word->correction && read && !read->empty())
        words.back().misread = read->front().text;
    }
    if (!words.empty()) text.lines.push_back(std::move(words));
  }
  for (const auto& [id, word] : page.words()) {
    for (std::size_t i = 0; word->drawing && i < word->ink.size(); ++i)
      text.drawings.push_back({word->ink[i], word->brushes[i]});
  }
  return text;
}

}  // namespace olai
