#include "core/search/query.h"

#include "core/base/text.h"

namespace olai {
namespace {

/// The doubt of a runner-up, which grows with its rank; and the least of a fit to the ink alone.
constexpr double kRunnerUpDoubt = 1;
constexpr double kInkDoubt = 5;

}  // namespace

Query::Query(std::string_view text) {
  const std::string plain = printable(text);
  std::string_view rest = plain;
  for (std::string_view token; !(token = takeToken(rest)).empty();) {
    if (const std::string key = searchKeyOf(token); !key.empty())
      words_.push_back({QueryWord(key), InkFit(key)});
  }
}

std::optional<std::pair<std::size_t, double>> Query::match(const Term& term,
                                                           const std::vector<IndexedWord>& words,
                                                           std::size_t at) {
  if (at >= words.size()) return std::nullopt;
  const IndexedWord& word = words[at];
  if (term.word.matches(word.key)) return {{1, 0}};
  // A hyphen or a wide gap may have parted the word.
  if (at + 1 < words.size() && !word.key.empty() && term.word.key().starts_with(word.key) &&
      term.word.matches(std::string(word.key).append(words[at + 1].key)))
    return {{2, word.text.ends_with('-') ? 0 : kRunnerUpDoubt}};
  double doubt = kRunnerUpDoubt;
  for (std::size_t start = 0, end = 0;
       (end = word.otherKeys.find('\n', start)) != std::string_view::npos;
       start = end + 1, doubt += kRunnerUpDoubt) {
    if (term.word.matches(word.otherKeys.substr(start, end - start))) return {{1, doubt}};
  }
  if (const std::optional<double> cost = term.fit.costOn(word.likelyGlyphs))
    return {{1, kInkDoubt + *cost}};
  return std::nullopt;
}

std::vector<Hit> Query::hitsIn(std::string_view index) const {
  std::vector<IndexedWord> words;
  parsePageIndex(index, words);
  std::vector<Hit> hits;
  for (std::size_t first = 0; first < words.size() && !empty(); ++first) {
    Hit hit{first, first, words[first].line};
    const bool found = std::ranges::all_of(words_, [&](const Term& term) {
      const auto matched = match(term, words, hit.end);
      if (matched)
        std::tie(hit.end, hit.doubt) =
            std::pair(hit.end + matched->first, hit.doubt + matched->second);
      return matched.has_value();
    });
    if (!found) continue;
    for (std::size_t i = first; i < hit.end; ++i) {
      hit.text.append(i > first ? " " : "").append(words[i].text);
      hit.boxes.push_back(words[i].box);
    }
    hits.push_back(std::move(hit));
  }
  return hits;
}

}  // namespace olai
