#include "core/page/spacing.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// How much surer gaps and reading together are than they should be.
constexpr double kSpacingTemperature = 1.5;
constexpr double kNoWay = -1e9;
constexpr std::size_t kMostPiecesInWord = 24;
/// Each costs a pass of the network.
constexpr std::size_t kMostSpansForAPiece = 4;

/// What the gaps hold against a word's starting here, and against its going on through here.
double costOfSpace(const LinePieces& line, std::size_t piece) {
  if (piece == 0 || piece == line.pieces.size()) return 0;
  return std::max(-line.pieces[piece].spaceBefore, 0.0);
}
double costOfNoSpace(const LinePieces& line, std::size_t piece) {
  return std::max(line.pieces[piece].spaceBefore, 0.0);
}

/// Geometry's own words, which always make a way through the line.
std::vector<WordSpan> spansByGaps(const LinePieces& line) {
  std::vector<WordSpan> spans;
  std::optional<std::size_t> lastHeld;
  for (std::size_t i = 0; i < line.pieces.size(); ++i) {
    if (i == 0 || line.pieces[i].spaceBefore > 0) spans.push_back({i, i});
    if (line.pieces[i].held && lastHeld && *lastHeld >= spans.back().first) {
      std::size_t widest = i;
      for (std::size_t at = *lastHeld + 1; at < i; ++at)
        widest = line.pieces[at].spaceBefore > line.pieces[widest].spaceBefore ? at : widest;
      spans.back().end = widest;
      spans.push_back({widest, i});
    }
    if (line.pieces[i].held) lastHeld = i;
    spans.back().end = i + 1;
  }
  return spans;
}

/// For each span, the ways through the line that take it, in nats behind all ways. `add` says how
/// the scores of two ways combine. The spans are in order of their ends.
std::vector<double> leadsOf(const std::vector<WordSpan>& spans, const std::vector<double>& scores,
                            double temperature, double (*add)(double, double)) {
  std::vector<double> before(spans.back().end + 1, kNoWay);
  std::vector<double> after = before;
  before.front() = after.back() = 0;
  for (std::size_t i = 0; i < spans.size(); ++i)
    before[spans[i].end] =
        add(before[spans[i].end], before[spans[i].first] + scores[i] / temperature);
  for (std::size_t i = spans.size(); i-- > 0;)
    after[spans[i].first] =
        add(after[spans[i].first], after[spans[i].end] + scores[i] / temperature);
  std::vector<double> leads;
  for (std::size_t i = 0; i < spans.size(); ++i)
    leads.push_back(std::min(0.0, before[spans[i].first] + scores[i] / temperature +
                                      after[spans[i].end] - before.back()));
  return leads;
}

double better(double a, double b) { return std::max(a, b); }
double either(double a, double b) {
  return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

std::vector<double> scoresOf(const std::vector<WordSpan>& spans, const LinePieces& line,
                             const SpanFits& fits, const ReadingSay& say) {
  const std::vector<WordSpan> byGaps = spansByGaps(line);
  Indices covering(line.pieces.size());
  for (const WordSpan& span : spans) {
    for (std::size_t piece = span.first; piece < span.end; ++piece) ++covering[piece];
  }
  const auto scoreOf = [&](const WordSpan& span, std::optional<double> fit) {
    return std::clamp(line.pieces[span.first].spaceBefore, -say.mostForAGap, say.mostForAGap) +
           (fit ? say.weight * *fit + say.wordBonus : 0);
  };
  std::vector<double> scores(spans.size());
  const std::vector<double> leadsByGaps = leadsOf(spans, scores, 1, better);
  Indices guessed;
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const WordSpan& span = spans[i];
    const auto isSame = [&](const WordSpan& own) {
      return own.first == span.first && own.end == span.end;
    };
    if (leadsByGaps[i] < kNoWay / 2) {
      scores[i] = kNoWay;
    } else if (*std::max_element(&covering[span.first], covering.data() + span.end) == 1) {
      scores[i] = scoreOf(span, std::nullopt);
    } else if (!fits.rough || std::ranges::any_of(byGaps, isSame)) {
      scores[i] = scoreOf(span, fits.exact(span));
    } else {
      scores[i] = scoreOf(span, fits.rough(span, byGaps));
      guessed.push_back(i);
    }
  }
  // A guess that was too good lets others come near.
  for (bool goesOn = true; goesOn;) {
    const std::vector<double> leads = leadsOf(spans, scores, 1, better);
    goesOn = 0 < std::erase_if(guessed, [&](std::size_t i) {
               if (leads[i] < -say.worthALook) return false;
               scores[i] = scoreOf(spans[i], fits.exact(spans[i]));
               return true;
             });
  }
  return scores;
}

}  // namespace

std::vector<WordSpan> likelySpans(const LinePieces& line, double margin) {
  std::vector<WordSpan> spans = spansByGaps(line);
  std::vector<std::pair<double, WordSpan>> others;
  for (std::size_t first = 0; first < line.pieces.size(); ++first) {
    double inner = costOfSpace(line, first);
    std::size_t held = 0;
    for (std::size_t end = first + 1;
         end <= std::min(line.pieces.size(), first + kMostPiecesInWord); ++end) {
      if (end > first + 1) inner += costOfNoSpace(line, end - 1);
      held += line.pieces[end - 1].held ? 1 : 0;
      if (held > 1 || inner > margin) break;
      const double regret = inner + costOfSpace(line, end);
      const auto known = std::ranges::lower_bound(spans, first, {}, &WordSpan::first);
      if (regret <= margin && (known == spans.end() || known->first != first || known->end != end))
        others.emplace_back(regret, WordSpan{first, end});
    }
  }
  std::ranges::stable_sort(others, {}, [](const auto& entry) { return entry.first; });
  others.resize(std::min(others.size(), kMostSpansForAPiece * line.pieces.size()));
  for (const auto& entry : others) spans.push_back(entry.second);
  std::ranges::stable_sort(spans, {}, &WordSpan::end);
  return spans;
}

std::vector<WordSpan> chooseWords(const LinePieces& line, const SpanFits& fits,
                                  const ReadingSay& say) {
  if (!fits.exact || line.pieces.empty()) return spansByGaps(line);
  const std::vector<WordSpan> spans = likelySpans(line, say.margin);
  const std::vector<double> scores = scoresOf(spans, line, fits, say);
  std::vector<std::optional<std::pair<double, std::size_t>>> best(line.pieces.size() + 1);
  best[0].emplace();
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const WordSpan& span = spans[i];
    if (!best[span.first]) continue;
    const double score = best[span.first]->first + scores[i];
    if (!best[span.end] || score > best[span.end]->first) best[span.end] = {score, i};
  }
  const std::vector<double> leads = leadsOf(spans, scores, kSpacingTemperature, either);
  std::vector<WordSpan> words;
  for (std::size_t end = line.pieces.size(); end > 0; end = words.back().first)
    words.emplace_back(spans[best[end]->second]).certainty = std::exp(leads[best[end]->second]);
  std::ranges::reverse(words);
  return words;
}

}  // namespace olai
