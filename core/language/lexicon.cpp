#include "core/language/lexicon.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/language/word_list.h"
#include "core/script/latin.h"

namespace olai {

Lexicon::Lexicon(const Script& script, const std::vector<std::string>& words) {
  for (const std::string& word : words) {
    // An entry such as a two-word place name is written as one field.
    std::string joined = cleanSpelling(word);
    std::erase(joined, ' ');
    const std::vector<Symbols> spellings = script.spellings(joined);
    if (spellings.empty()) skipped_.push_back(word);
    bool isNew = false;
    for (const Symbols& spelling : spellings) {
      Node node = kRoot;
      for (Symbol symbol : spelling) {
        symbol = lowerCase(script, symbol);
        if (!follow(node, symbol)) {
          nodes_[node].branches.push_back({symbol, static_cast<Node>(nodes_.size())});
          nodes_.emplace_back();
        }
        node = *follow(node, symbol);
      }
      if (nodes_[node].word) continue;
      nodes_[node].word = static_cast<std::uint32_t>(words_.size());
      isNew = true;
    }
    if (!isNew) continue;
    mostSpaces_ = std::max<std::size_t>(mostSpaces_, std::ranges::count(cleanSpelling(word), ' '));
    words_.push_back(word);
    spellings_.push_back(spellings.front());
  }
}

Lexicon Lexicon::read(const Script& script, const Path& path) {
  std::vector<std::string> notes;
  std::vector<std::string> words;
  for (WeightedWord& word : loadWordList(path, &notes)) words.push_back(std::move(word.text));
  Lexicon lexicon(script, words);
  if (lexicon.size() == 0) {
    throw Error(path, "none of its words can be written in " + script.name() +
                          "; it needs one word a line, in Unicode");
  }
  if (const std::vector<std::string>& skipped = lexicon.skipped(); !skipped.empty()) {
    notes.push_back(utf8Of(path) + ": " + counted(skipped.size(), "word") +
                    " cannot be written in " + script.name() + " and went unused, such as " +
                    excerpt(skipped.front()));
  }
  lexicon.notes_ = std::move(notes);
  return lexicon;
}

std::optional<Lexicon::Node> Lexicon::follow(Node node, Symbol symbol) const {
  for (const Branch& branch : nodes_[node].branches) {
    if (branch.symbol == symbol) return branch.node;
  }
  return std::nullopt;
}

const std::string* Lexicon::wordAt(Node node) const {
  return nodes_[node].word ? &words_[*nodes_[node].word] : nullptr;
}

std::vector<std::string> Lexicon::nearest(const Symbols& symbols, std::size_t count) const {
  std::vector<std::pair<std::size_t, std::size_t>> ranking;
  for (std::size_t i = 0; i < words_.size(); ++i)
    ranking.emplace_back(editDistance(symbols, spellings_[i]), i);
  std::sort(ranking.begin(), ranking.end());
  std::vector<std::string> words;
  for (std::size_t i = 0; i < std::min(count, ranking.size()); ++i)
    words.push_back(words_[ranking[i].second]);
  return words;
}

float Lexicon::score(const LanguageState& in, Symbol symbol, LanguageState& out) const {
  const std::optional<Node> next = follow(static_cast<Node>(in.context), symbol);
  out = {next.value_or(kRoot)};
  return next ? 0 : kRuledOut;
}

float Lexicon::finish(const LanguageState& in) const {
  return nodes_[in.context].word ? 0 : kRuledOut;
}

std::size_t editDistance(const Symbols& a, const Symbols& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const Symbol symbol : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t substituted = diagonal + (symbol == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({substituted, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace olai
