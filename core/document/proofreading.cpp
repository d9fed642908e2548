#include "core/document/proofreading.h"

#include <algorithm>

#include "core/document/arrangement.h"
#include "core/document/edits.h"
#include "core/engine/confidence.h"
#include "core/engine/decoder.h"

namespace olai {

std::vector<SharedWord> wordsInOrder(const NotePage& page) {
  std::vector<SharedWord> words;
  if (page.overlay().passages.empty() && page.overlay().regions.empty()) {
    for (const std::vector<SharedWord>& line : page.lines())
      words.insert(words.end(), line.begin(), line.end());
    return words;
  }
  for (const TextLine& line : editedLines(writtenTextOf(page))) {
    for (const TextWord& shown : line) {
      const SharedWord word = shown.isTyped ? nullptr : page.find(shown.id);
      if (word && (words.empty() || words.back() != word)) words.push_back(word);
    }
  }
  return words;
}

WordToCorrect wordToCorrect(const NotePage& page, const Word& word) {
  WordToCorrect given{
      .ink = word.ink, .frame = page.frameOf(word.id), .sureWords = page.sureWords()};
  // Its own reading is what is in question.
  if (const auto own = std::ranges::find(given.sureWords, keyOfWord(page.textOf(word)));
      own != given.sureWords.end() && !page.isDoubtful(word))
    given.sureWords.erase(own);
  const Word* previous = nullptr;
  for (const std::vector<SharedWord>& line : page.lines()) {
    for (std::size_t i = 0; i < line.size(); previous = line[i++].get()) {
      if (line[i]->id != word.id) continue;
      if (previous != nullptr) given.previousWord = page.textOf(*previous);
      if (i + 1 < line.size() && !line[i + 1]->correction) given.next = line[i + 1]->ink;
    }
  }
  return given;
}

ProofSheet::ProofSheet(const NotePage& page) {
  for (const SharedWord& word : wordsInOrder(page)) {
    doubts_ += page.isDoubtful(*word) ? 1 : 0;
    hasCorrections_ = hasCorrections_ || word->correction;
    if (!word->correction) texts_.push_back(keyOfWord(page.textOf(*word)));
  }
}

std::size_t ProofSheet::countOf(const std::string& text) const {
  return std::ranges::count(texts_, keyOfWord(text));
}

std::vector<SharedWord> wordsReadAs(const NotePage& page, const std::string& text) {
  std::vector<SharedWord> words = wordsInOrder(page);
  std::erase_if(words, [&](const SharedWord& word) {
    return word->correction || coreOf(page.textOf(*word)) != coreOf(text);
  });
  return words;
}

Change correctWordsReadAs(NotePage& page, const std::string& misread, const std::string& right) {
  const NotePage before = page;
  for (const SharedWord& word : wordsReadAs(page, misread)) {
    std::string text = page.textOf(*word);
    text.replace(text.find(coreOf(misread)), coreOf(misread).size(), coreOf(right));
    correct(page, word->id, {text});
  }
  return page.changeFrom(before);
}

}  // namespace olai
