#include "core/language/phrases.h"

#include <algorithm>

#include "core/base/text.h"

namespace olai {

void Phrases::learn(std::string_view previous, std::string_view text) {
  const auto isPlain = [](std::string_view word) {
    return !word.empty() && word.find_first_of("0123456789.?!@/:") == word.npos;
  };
  for (std::string_view word; !(word = takeToken(text)).empty(); previous = word) {
    Pair pair{std::string(previous),
              std::string(word.substr(0, word.find_last_not_of(".,?!;:") + 1))};
    if (!isPlain(pair.first) || !isPlain(pair.next)) continue;
    const auto known = std::ranges::find_if(pairs, [&](const Pair& other) {
      return other.first == pair.first && other.next == pair.next;
    });
    if (known != pairs.end()) {
      pair.count += known->count;
      pairs.erase(known);
    }
    if (pairs.size() >= kMostPairs) pairs.erase(pairs.begin());
    pairs.push_back(std::move(pair));
  }
}

std::vector<std::string> Phrases::after(std::string_view word, std::size_t count) const {
  std::vector<Pair> found;
  std::copy_if(pairs.rbegin(), pairs.rend(), std::back_inserter(found),
               [&](const Pair& pair) { return pair.first == word; });
  std::ranges::stable_sort(found, std::greater(), &Pair::count);
  std::vector<std::string> words;
  for (std::size_t i = 0; i < std::min(count, found.size()); ++i) words.push_back(found[i].next);
  return words;
}

}  // namespace olai
