#include "core/evaluation/layout_trials.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/evaluation/word_matching.h"
#include "core/export/typeset.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

std::vector<std::string> bareWordsIn(const std::string& text) {
  std::vector<std::string> words;
  for (const std::string& word : wordsIn(text)) words.push_back(bareWord(word));
  std::erase(words, "");
  return words;
}

std::vector<const Typescript::Table*> tablesIn(const Typescript& text) {
  std::vector<const Typescript::Table*> tables;
  for (const Typescript::Part& part : text.parts()) {
    if (part.kind == Block::Kind::Row) tables.push_back(&part.table);
  }
  return tables;
}

bool hasShapeOf(const MadePage& made, const std::vector<const Typescript::Table*>& tables) {
  return tables.size() == 1 && tables[0]->rows.size() == made.cells.size() &&
         tables[0]->rows[0].size() == made.cells[0].size();
}

Drawing strokesOfInk(const Ink& ink, bool isTraced) {
  Drawing strokes;
  for (const Stroke& stroke : ink) strokes.push_back({stroke, {.isTraced = isTraced}});
  return strokes;
}

}  // namespace

bool isLaidOutRightly(const MadePage& page, MadeLayout layout, bool isTraced) {
  const Ink ink = page.ink(kUsualLetter);
  Indices owners;
  for (std::size_t word = 0; word < page.words.size(); ++word)
    owners.resize(owners.size() + page.words[word].word->ink.size(), word);
  std::vector<TranscriptLine> lines;
  for (const std::vector<PageWord>& line :
       PageReader().read({.ink = ink, .isTraced = isTraced}).lines) {
    lines.emplace_back();
    for (const PageWord& word : line)
      lines.back().words.push_back({select(ink, word.strokes), word.strokes});
  }
  const WrittenText text =
      shownPageOf(tamil(), std::move(lines), strokesOfInk(ink, isTraced), 0, nullptr).text;
  // Each word is where its longest stroke is.
  Indices longest(page.words.size(), ink.size());
  for (std::size_t stroke = 0; stroke < owners.size(); ++stroke) {
    std::size_t& own = longest[owners[stroke]];
    if (own == ink.size() || lengthOf(ink[stroke]) > lengthOf(ink[own])) own = stroke;
  }
  Indices order;
  for (const TextLine& line : text.lines) {
    for (const TextWord& word : line) {
      for (const std::size_t stroke : word.read->strokes) {
        if (stroke < owners.size() && longest[owners[stroke]] == stroke)
          order.push_back(owners[stroke]);
      }
    }
  }
  const Typescript typed({text}, tamil(), {});
  return order == allIndices(page.words.size()) &&
         (page.cells.empty() ? layout == MadeLayout::Form || tablesIn(typed).empty()
                             : hasShapeOf(page, tablesIn(typed)));
}

void LayoutScore::add(const LayoutScore& other) {
  words.add(other.words);
  tables.add(other.tables);
  cells.add(other.cells);
}

LayoutScore layoutScoreOf(const MadePage& made, const std::vector<WrittenText>& read) {
  const Typescript text(read, tamil(), {});
  std::vector<std::string> labels;
  labels.reserve(made.words.size());
  for (const MadePage::Word& placed : made.words) labels.push_back(placed.word->text);
  const WordMatch match = matchWords(labels, wordsIn(plainOf(text)));
  LayoutScore score{{match.right, match.counted}, {}, {}};
  if (made.cells.empty()) return score;
  const std::vector<const Typescript::Table*> tables = tablesIn(text);
  score.tables.add(hasShapeOf(made, tables));
  for (std::size_t row = 0; row < made.cells.size(); ++row) {
    for (std::size_t column = 0; column < made.cells[row].size(); ++column) {
      std::string wanted;
      for (const std::size_t word : made.cells[row][column]) wanted += labels[word] + " ";
      score.cells.add(score.tables.hits > 0 &&
                      bareWordsIn(plainOf(tables[0]->rows[row][column].runs)) ==
                          bareWordsIn(wanted));
    }
  }
  return score;
}

std::vector<WrittenText> readAsInk(const MadePage& page, const Recognizer& recognizer) {
  const Ink ink = page.ink(kUsualLetter);
  const InkPage given{{ink, allIndices(ink.size()), true}, strokesOfInk(ink, true)};
  return {PageReading({given}, recognizer, {}, {}).text().text};
}

std::vector<WrittenText> readAsPhoto(const Picture& photo, const Recognizer& recognizer) {
  Recognizers recognizers;
  recognizers.offer(recognizer);
  const PhotoPage first =
      photoPageOf(photo, {&recognizer.script(), false, false, true}, recognizers);
  std::vector<WrittenText> pages;
  for (const PhotoPage* page = &first; page != nullptr; page = page->facing.get())
    pages.push_back(PageReading({*page}, recognizer, {}, {}).text().text);
  return pages;
}

}  // namespace olai
