#include "core/evaluation/word_matching.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "core/base/text.h"

namespace olai {

std::string bareWord(std::string_view word, bool caseAside) {
  std::u32string points = toCodePoints(cleanWord(word));
  std::erase_if(points, [](char32_t point) { return u_ispunct(static_cast<UChar32>(point)) != 0; });
  return caseAside ? asciiLower(toUtf8(points)) : toUtf8(points);
}

WordMatch matchWords(const std::vector<std::string>& labels, const std::vector<std::string>& read,
                     bool caseAside) {
  const auto bare = [&](std::vector<std::string> words) {
    for (std::string& word : words) word = bareWord(word, caseAside);
    return words;
  };
  const std::vector<std::string> meant = bare(labels);
  const std::vector<std::string> seen = bare(read);
  // One right word outweighs any number of unsure ones.
  const std::size_t rightWord = 2 * labels.size() + 1;
  const auto gainOf = [&](std::size_t i, std::size_t j) -> std::size_t {
    if (seen[j].empty()) return 0;
    if (labels[i].starts_with('?')) return meant[i] == seen[j] ? 2 : 1;
    return meant[i] == seen[j] ? rightWord : 0;
  };
  std::vector best(labels.size() + 1, std::vector<std::size_t>(read.size() + 1));
  for (std::size_t i = labels.size(); i-- > 0;) {
    for (std::size_t j = read.size(); j-- > 0;)
      best[i][j] = std::max({best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + gainOf(i, j)});
  }
  WordMatch match{std::vector<std::optional<std::size_t>>(read.size()), 0, best[0][0] / rightWord};
  for (std::size_t i = 0, j = 0; i < labels.size() && j < read.size();) {
    if (gainOf(i, j) > 0 && best[i][j] == best[i + 1][j + 1] + gainOf(i, j)) {
      match.labelOf[j++] = i++;
    } else {
      ++(best[i][j] == best[i + 1][j] ? i : j);
    }
  }
  for (std::size_t i = 0; i < labels.size(); ++i)
    match.counted += !labels[i].starts_with('?') && !meant[i].empty() ? 1 : 0;
  return match;
}

std::vector<std::string> wordsIn(std::string_view text) {
  std::vector<std::string> words;
  for (std::string_view token; !(token = takeToken(text)).empty();) words.emplace_back(token);
  return words;
}

}  // namespace olai
