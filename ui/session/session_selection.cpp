#include <algorithm>

#include "ui/session/session.h"

namespace olai::ui {

std::optional<std::size_t> Session::selectedSymbol() const {
  const SharedWord word = selectedWord();
  const WordReading* reading = word ? page().chosen(*word) : nullptr;
  return reading != nullptr && symbol_ && *symbol_ < reading->symbols.size() ? symbol_
                                                                             : std::nullopt;
}

void Session::select(WordId word, std::optional<std::size_t> symbol) {
  selected_ = word;
  symbol_ = symbol;
  writing_ = false;
  completions_.clear();
  emit selectionChanged();
}

void Session::selectNeighbour(bool forward, bool doubtfulOnly) {
  std::vector<SharedWord> words;
  for (const std::vector<SharedWord>& line : page().lines())
    words.insert(words.end(), line.begin(), line.end());
  if (!forward) std::reverse(words.begin(), words.end());
  const auto current = std::find(words.begin(), words.end(), selectedWord());
  if (current != words.end()) std::rotate(words.begin(), current + 1, words.end());
  const auto next = std::find_if(words.begin(), words.end(), [&](const SharedWord& word) {
    return !doubtfulOnly || page().isDoubtful(*word);
  });
  if (next != words.end()) select((*next)->id);
}

std::vector<WordReading> Session::candidates() const {
  constexpr std::size_t kShown = 5;
  const SharedWord word = selectedWord();
  if (!word) return {};
  const std::vector<WordReading>* readings = page().readings(word->id);
  std::vector<WordReading> shown = readings != nullptr ? *readings : std::vector<WordReading>();
  shown.resize(std::min(shown.size(), kShown));
  const auto isChosen = [&](const WordReading& reading) {
    return reading.text == word->correction->text;
  };
  if (word->correction && std::none_of(shown.begin(), shown.end(), isChosen)) {
    shown.resize(std::min(shown.size(), kShown - 1));
    shown.push_back(*word->correction);
  }
  return shown;
}

}  // namespace olai::ui
