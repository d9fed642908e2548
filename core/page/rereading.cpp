#include "core/page/rereading.h"

#include <algorithm>
#include <set>

namespace olai {
namespace {

bool leadsWithSure(const std::vector<WordReading>& readings) {
  return !readings.empty() && readings.front().isSure();
}

/// The earlier words of a page, and which of them are to stay as they were.
class EarlierWords {
 public:
  EarlierWords(const Page& page, const Indices& cells)
      : page_(page), cells_(cells), owners_(page.ink.size(), kNone) {
    for (std::size_t word = 0; word < page.known.size(); ++word) {
      for (const std::size_t stroke : page.known[word].strokes) owners_.at(stroke) = word;
    }
    for (const HeldWord& held : page.held) {
      if (!held.strokes.empty()) held_.insert(owners_.at(held.strokes.front()));
    }
    held_.erase(kNone);
    staying_ = held_;
  }

  /// With only the words that stay.
  Page pageToRead() const {
    Page page = page_;
    page.known.clear();
    for (const std::size_t word : staying_) {
      page.known.push_back(page_.known[word]);
      if (!held_.contains(word)) page.held.push_back({page_.known[word].strokes});
    }
    return page;
  }

  /// Has the earlier words stay wherever the new text would upset one that it may not. False if
  /// there is no such place left.
  bool defendAgainst(const PageText& text) {
    const std::size_t before = staying_.size();
    for (const std::vector<PageWord>& line : text.lines) {
      for (const PageWord& word : line) {
        if (!sameAs(word.strokes)) defend(word.strokes, leadsWithSure(word.readings));
      }
    }
    for (const Indices& drawing : text.drawings) staying_.merge(ownersOf(drawing));
    return staying_.size() > before;
  }

  /// Where the ink of a sure word is a word again, but a doubtful one of another text.
  void keepSureReadings(PageText& text) const {
    for (std::vector<PageWord>& line : text.lines) {
      for (PageWord& word : line) {
        const KnownWord* same = sameAs(word.strokes);
        if (same == nullptr || !leadsWithSure(*same->readings) || leadsWithSure(word.readings) ||
            (!word.readings.empty() && word.readings.front().text == same->readings->front().text))
          continue;
        word.strokes = same->strokes;
        word.readings = *same->readings;
      }
    }
  }

 private:
  static constexpr std::size_t kNone = -1;

  const KnownWord* sameAs(const Indices& strokes) const {
    const std::size_t owner = strokes.empty() ? kNone : owners_[strokes.front()];
    return owner != kNone && std::ranges::is_permutation(strokes, page_.known[owner].strokes)
               ? &page_.known[owner]
               : nullptr;
  }

  std::set<std::size_t> ownersOf(const Indices& strokes) const {
    std::set<std::size_t> words;
    for (const std::size_t stroke : strokes) words.insert(owners_[stroke]);
    words.erase(kNone);
    return words;
  }

  void defend(const Indices& strokes, bool isSure) {
    std::set<std::size_t> upset = ownersOf(strokes);
    if (std::ranges::any_of(upset, [&](std::size_t word) {
          return staying_.contains(word) ||
                 (!cells_.empty() && cells_[word] != cells_[*upset.begin()]) ||
                 (!isSure && leadsWithSure(*page_.known[word].readings));
        }))
      staying_.merge(upset);
  }

  const Page& page_;
  const Indices& cells_;
  /// For each stroke, its word among the known.
  Indices owners_;
  std::set<std::size_t> held_;
  std::set<std::size_t> staying_;
};

}  // namespace

PageText reread(const Page& page, PageReader& reader, PageOptions options, const Indices& cells) {
  options.weighsHand = false;
  EarlierWords earlier(page, cells);
  PageText text;
  do {
    text = reader.read(earlier.pageToRead(), options);
  } while (earlier.defendAgainst(text));
  earlier.keepSureReadings(text);
  return text;
}

std::vector<KnownWord> knownWordsOf(const PageText& text) {
  std::vector<KnownWord> known;
  for (const std::vector<PageWord>& line : text.lines) {
    for (const PageWord& word : line)
      known.push_back(
          {word.strokes, std::make_shared<std::vector<WordReading>>(word.readings), word.along});
  }
  return known;
}

}  // namespace olai
