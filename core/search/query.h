#pragma once

#include "core/search/ink_fit.h"
#include "core/search/page_index.h"
#include "core/search/word_forms.h"

namespace olai {

struct Hit {
  /// Among the page's words: the first, and the one after the last.
  std::size_t first = 0;
  std::size_t end = 0;
  std::uint32_t line = 0;
  /// 0 if the text as it was read matches. For a word that may have been misread it is higher, the
  /// worse the query fits.
  double doubt = 0;
  /// As it was read.
  std::string text{};
  std::vector<Box> boxes{};
};

/// Words to be found one after another. It is only ever text: no character means anything more.
class Query {
 public:
  explicit Query(std::string_view text);

  bool empty() const { return words_.empty(); }
  /// In reading order. `index` is an indexOf().
  std::vector<Hit> hitsIn(std::string_view index) const;

 private:
  struct Term {
    QueryWord word;
    InkFit fit;
  };
  /// How many of the page's words from `at` on are the term, and with what doubt.
  static std::optional<std::pair<std::size_t, double>> match(const Term& term,
                                                             const std::vector<IndexedWord>& words,
                                                             std::size_t at);

  std::vector<Term> words_;
};

}  // namespace olai
