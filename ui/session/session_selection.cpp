#include <algorithm>

#include "core/document/proofreading.h"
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

void Session::selectNeighbour(bool forward) {
  std::vector<SharedWord> words = wordsInOrder(page());
  if (!forward) std::reverse(words.begin(), words.end());
  const auto current = std::find(words.begin(), words.end(), selectedWord());
  if (current != words.end()) std::rotate(words.begin(), current + 1, words.end());
  if (!words.empty()) select(words.front()->id);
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
