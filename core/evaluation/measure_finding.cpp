#include <set>

#include "core/document/edits.h"
#include "core/document/review.h"
#include "core/evaluation/folds.h"
#include "core/evaluation/measure_tables.h"
#include "core/evaluation/word_matching.h"
#include "core/search/query.h"

#include <array>

namespace olai::tables {
namespace {

struct SearchedPage {
  std::string index;
  bool isTuned;
  std::vector<std::string> labels;
  /// For each word read, the labels that it may stand for: its own, or all between the nearest
  /// words that were read rightly.
  std::vector<std::pair<std::size_t, std::size_t>> spans{};
};

SearchedPage searchedPageOf(const LabelledPage& labelled, const Recognizer& recognizer,
                            bool isTuned) {
  NotePage document(recognizer.script());
  addInk(document, labelled.sheets.front().ink);
  PageReader reader(recognizer);
  readThrough(document, reader);
  SearchedPage page{indexOf(document, recognizer), isTuned, wordsIn(labelled.text)};
  std::vector<IndexedWord> words;
  parsePageIndex(page.index, words);
  std::vector<std::string> read;
  for (const IndexedWord& word : words) read.emplace_back(word.text);
  const auto labelOf = matchWords(page.labels, read).labelOf;
  for (std::size_t i = 0, first = 0; i < read.size(); ++i) {
    std::size_t next = i;
    while (next < read.size() && !labelOf[next]) ++next;
    const std::size_t end = next < read.size() ? labelOf[next].value_or(0) : page.labels.size();
    page.spans.push_back(next == i ? std::pair(end, end + 1) : std::pair(first, end));
    if (next == i) first = end + 1;
  }
  return page;
}

struct FindingScore {
  Rate asRead;
  Rate found;
  Rate wrong;
};

void ask(const std::string& key, const std::vector<SearchedPage>& pages,
         std::array<FindingScore, 2>& scores) {
  const Query query(key);
  const QueryWord word(key);
  for (const SearchedPage& page : pages) {
    std::map<std::size_t, double> doubts;
    for (const Hit& hit : query.hitsIn(page.index)) {
      bool right = false;
      for (std::size_t label = page.spans[hit.first].first; label < page.spans[hit.end - 1].second;
           ++label) {
        right |= word.matches(searchKeyOf(page.labels[label]));
        doubts[label] = std::min(hit.doubt, doubts.try_emplace(label, hit.doubt).first->second);
      }
      scores[page.isTuned ? 1 : 0].wrong.add(!right);
    }
    for (std::size_t label = 0; label < page.labels.size(); ++label) {
      if (page.labels[label].starts_with('?') || searchKeyOf(page.labels[label]) != key) continue;
      scores[page.isTuned ? 1 : 0].found.add(doubts.contains(label));
      scores[page.isTuned ? 1 : 0].asRead.add(doubts.contains(label) && doubts[label] == 0);
    }
  }
}

}  // namespace

std::string finding(const MeasureSettings& settings) {
  Table table{"Pages", "Words", "Found by the text alone", "Found", "False hits"};
  for (const Script* script : {&tamil(), &kannada()}) {
    std::vector<SearchedPage> pages;
    std::set<std::string> keys;
    const std::vector<Fold> folds = foldsOf(*script, settings);
    for (const Fold& fold : folds) {
      for (const LabelledPage& page : fold.pages) {
        if (page.name == kChantPage) continue;
        for (const std::string& label :
             pages.emplace_back(searchedPageOf(page, fold.recognizer, &fold == folds.data()))
                 .labels) {
          if (!label.starts_with('?') && !bareWord(label).empty()) keys.insert(searchKeyOf(label));
        }
      }
    }
    std::array<FindingScore, 2> scores;
    for (const std::string& key : keys) ask(key, pages, scores);
    for (const FindingScore& score : scores)
      table.add({std::string(script == &tamil() ? "Tamil" : "Kannada") +
                     (&score == scores.data() ? ", other writers" : ", limits tuned on them"),
                 std::to_string(score.found.tries), percent(score.asRead), percent(score.found),
                 percent(score.wrong)});
  }
  return table.text();
}

}  // namespace olai::tables
