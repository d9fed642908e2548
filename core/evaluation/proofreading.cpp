#include "core/evaluation/proofreading.h"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/engine/decoder.h"
#include "core/evaluation/word_matching.h"
#include "core/ink/geometry.h"
#include "core/page/proposals.h"
#include "core/script/letters.h"

namespace olai {
namespace {

struct ShownWord {
  WordToCorrect word;
  /// Bare.
  std::string text;
  bool endsLine = false;
};

/// So many words read stand for so many of the label.
struct Pairing {
  std::size_t read = 0;
  std::size_t labels = 0;
};

std::size_t pointsApart(const std::string& one, const std::string& other) {
  const std::u32string from = toCodePoints(one);
  const std::u32string to = toCodePoints(other);
  Indices row = allIndices(to.size() + 1);
  for (const char32_t point : from) {
    for (std::size_t i = 0, diagonal = row[0]++; i < to.size(); ++i)
      diagonal = std::exchange(
          row[i + 1], std::min({row[i] + 1, row[i + 1] + 1, diagonal + (point == to[i] ? 0 : 1)}));
  }
  return row.back();
}

std::string joinedRun(const std::vector<std::string>& words, std::size_t first, std::size_t count,
                      std::string_view separator) {
  return join({words.data() + first, words.data() + first + count}, separator);
}

/// The way through both lists in which the texts are least far apart.
std::vector<Pairing> pairingsOf(const std::vector<std::string>& read,
                                const std::vector<std::string>& labels) {
  constexpr std::array<Pairing, 7> kKinds{{{1, 1}, {1, 0}, {0, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}}};
  constexpr std::size_t kFar = std::numeric_limits<std::size_t>::max();
  std::vector best(read.size() + 1,
                   std::vector<std::pair<std::size_t, Pairing>>(labels.size() + 1, {kFar, {}}));
  best.back().back().first = 0;
  for (std::size_t i = read.size() + 1; i-- > 0;) {
    for (std::size_t j = labels.size() + 1; j-- > 0;) {
      for (const Pairing& kind : kKinds) {
        if (i + kind.read > read.size() || j + kind.labels > labels.size()) continue;
        const std::size_t cost =
            best[i + kind.read][j + kind.labels].first + (kind.read == kind.labels ? 0 : 1) +
            pointsApart(joinedRun(read, i, kind.read, ""), joinedRun(labels, j, kind.labels, ""));
        if (cost < best[i][j].first) best[i][j] = {cost, kind};
      }
    }
  }
  std::vector<Pairing> pairings;
  for (std::size_t i = 0, j = 0; i < read.size() || j < labels.size();) {
    const Pairing& next = pairings.emplace_back(best[i][j].second);
    i += next.read;
    j += next.labels;
  }
  return pairings;
}

/// The palette has a key for each consonant and for each sign.
std::size_t keysFor(const std::string& letters) { return toCodePoints(letters).size(); }

struct Effort {
  std::size_t taps = 0;
  std::size_t letters = 0;

  bool operator<(const Effort& other) const {
    return std::pair(taps, letters) < std::pair(other.taps, other.letters);
  }
};

/// One word in the panel, and a user who knows what it says.
class Player {
 public:
  Player(const Recognizer& recognizer, const Context& context, WordToCorrect word,
         std::string truth, bool takesNext, std::vector<double>& milliseconds)
      : script_(recognizer.script()),
        milliseconds_(milliseconds),
        started_(threadMilliseconds()),
        proposer_(recognizer, context, std::move(word)),
        truth_(std::move(truth)),
        letters_(lettersOf(truth_)),
        takesNext_(takesNext) {}

  /// From the open panel on.
  Effort play() {
    const std::vector<Proposal> first = ask({});
    return isOffered(first) ? Effort{1} : std::min(mendingLetters(first), spellingOut());
  }

 private:
  std::string plain(const std::string& text) const {
    std::vector<std::string> words = wordsIn(folded(script_, text));
    for (std::string& word : words) word = bareWord(word);
    return join(words, " ");
  }

  void clock() {
    const double now = threadMilliseconds();
    milliseconds_.push_back(now - std::exchange(started_, now));
  }

  std::vector<Proposal> ask(const Clues& clues) {
    std::vector<Proposal> proposals = proposer_.words(clues);
    clock();
    return proposals;
  }

  bool isOffered(const std::vector<Proposal>& proposals) const {
    return std::ranges::any_of(proposals, [&](const Proposal& proposal) {
      return proposal.takesNext == takesNext_ && plain(proposal.text) == truth_;
    });
  }

  Effort mendingLetters(std::vector<Proposal> proposals) {
    Effort effort{1};
    for (std::size_t fixed = 0; !isOffered(proposals) && fixed < letters_.size();) {
      const std::vector<std::string> shown =
          lettersOf(proposals.empty() ? "" : plain(proposals.front().text));
      while (fixed < std::min(shown.size(), letters_.size()) && shown[fixed] == letters_[fixed])
        ++fixed;
      // The letter, and then its stand-in or "None here".
      effort = {effort.taps + 2, effort.letters + 1};
      if (fixed == letters_.size()) break;
      const std::vector<std::string> offered = proposer_.lettersAfter(
          joinedRun(letters_, 0, fixed, ""), fixed < shown.size() ? shown[fixed] : "");
      clock();
      const bool isOneTooMany = fixed + 1 < shown.size() && shown[fixed + 1] == letters_[fixed];
      if (!isOneTooMany && std::ranges::count(offered, letters_[fixed]) == 0)
        effort.taps += keysFor(letters_[fixed]);
      proposals = ask({joinedRun(letters_, 0, ++fixed, "")});
    }
    return effort;
  }

  Effort spellingOut() {
    std::string typed;
    for (const char32_t key : toCodePoints(truth_)) {
      typed += toUtf8({&key, 1});
      if (key == U' ' || isOffered(ask({.typed = typed}))) break;
    }
    if (typed.ends_with(' ')) typed = truth_;
    // One tap opens the palette, and one takes the word.
    return {2 + keysFor(typed), lettersOf(typed).size()};
  }

  const Script& script_;
  std::vector<double>& milliseconds_;
  double started_;
  Proposer proposer_;
  std::string truth_;
  std::vector<std::string> letters_;
  bool takesNext_;
};

std::vector<ShownWord> shownWordsOf(const LabelledPage& page, const Recognizer& recognizer,
                                    const Context& context) {
  std::vector<ShownWord> words;
  std::vector<std::uint64_t> sure;
  for (const PageInk& sheet : page.sheets) {
    const PageText text =
        PageReader(recognizer, context).read({.ink = sheet.ink, .isTraced = sheet.isTraced});
    for (const std::vector<PageWord>& line : text.lines) {
      for (const PageWord& word : line) {
        const std::string read = word.readings.empty() ? "" : word.readings.front().text;
        if (bareWord(read).empty()) continue;
        if (word.readings.front().isSure()) sure.push_back(keyOfWord(read));
        ShownWord shown{{select(sheet.ink, word.strokes), word.frame},
                        bareWord(folded(recognizer.script(), read))};
        if (!words.empty()) shown.word.previousWord = words.back().text;
        if (!words.empty() && !words.back().endsLine) words.back().word.next = shown.word.ink;
        words.push_back(std::move(shown));
      }
      if (!words.empty()) words.back().endsLine = true;
    }
  }
  for (ShownWord& shown : words) shown.word.sureWords = sure;
  return words;
}

Effort effortFor(std::span<const ShownWord> words, const std::string& truth,
                 const Recognizer& recognizer, const Context& context, Proofreading& result) {
  if (words.empty()) return {3 + keysFor(truth), lettersOf(truth).size()};
  const auto play = [&](WordToCorrect word, bool takesNext) {
    return Player(recognizer, context, std::move(word), truth, takesNext, result.milliseconds)
        .play();
  };
  WordToCorrect whole = words.front().word;
  for (const ShownWord& part : words.subspan(1)) append(whole.ink, part.word.ink);
  whole.next = words.back().word.next;
  Effort effort = play(std::move(whole), false);
  // A tap joins each further part, unless the panel offers the two as one.
  effort.taps += words.size() - 1;
  if (words.size() == 2 && !words.front().word.next.empty()) {
    if (const Effort unjoined = play(words.front().word, true); unjoined.letters == 0)
      effort = unjoined;
  }
  ++effort.taps;
  return effort;
}

}  // namespace

Rate Proofreading::withinLetters(std::size_t letters) const {
  Rate rate;
  for (const Mistake& mistake : mistakes) rate.add(mistake.letters <= letters);
  return rate;
}

double Proofreading::tapsForAWord() const {
  double taps = 0;
  for (const Mistake& mistake : mistakes) taps += static_cast<double>(mistake.taps);
  return mistakes.empty() ? 0 : taps / static_cast<double>(mistakes.size());
}

void proofread(const Recognizer& recognizer, const Context& context, const LabelledPage& page,
               Proofreading& result) {
  if (!recognizer.readsWholeWords())
    throw UsageError("proofreading needs the default engine and its words.olm");
  const std::vector<ShownWord> words = shownWordsOf(page, recognizer, context);
  std::vector<std::string> read;
  for (const ShownWord& word : words) read.push_back(word.text);
  std::vector<std::string> labels;
  std::vector<bool> isUnsure;
  for (const std::string& label : wordsIn(page.text)) {
    if (bareWord(label).empty() && !label.starts_with('?')) continue;
    labels.push_back(bareWord(folded(recognizer.script(), label)));
    isUnsure.push_back(label.starts_with('?'));
  }
  std::size_t word = 0;
  std::size_t label = 0;
  for (const Pairing& pairing : pairingsOf(read, labels)) {
    const std::string truth = joinedRun(labels, label, pairing.labels, " ");
    const std::string shown = joinedRun(read, word, pairing.read, " ");
    bool counts = truth != shown;
    for (std::size_t i = 0; i < pairing.labels; ++i) counts = counts && !isUnsure[label + i];
    if (pairing.labels == 0) {
      ++result.strayWords;
    } else if (counts) {
      const Effort effort = effortFor(std::span(words).subspan(word, pairing.read), truth,
                                      recognizer, context, result);
      result.mistakes.push_back({truth, shown, effort.letters, effort.taps});
    }
    word += pairing.read;
    label += pairing.labels;
  }
  std::ranges::sort(result.milliseconds);
}

}  // namespace olai
