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

/// For each span, the share of all ways through the line that take it. They are in order of their
/// ends.
std::vector<double> sharesOfAllWays(const std::vector<WordSpan>& spans,
                                    const std::vector<double>& scores) {
  if (spans.empty()) return {};
  const auto add = [](double& total, double more) {
    total = std::max(total, more) + std::log1p(std::exp(-std::abs(total - more)));
  };
  std::vector<double> before(spans.back().end + 1, kNoWay);
  std::vector<double> after = before;
  before.front() = after.back() = 0;
  for (std::size_t i = 0; i < spans.size(); ++i)
    add(before[spans[i].end], before[spans[i].first] + scores[i] / kSpacingTemperature);
  for (std::size_t i = spans.size(); i-- > 0;)
    add(after[spans[i].first], after[spans[i].end] + scores[i] / kSpacingTemperature);
  std::vector<double> shares;
  for (std::size_t i = 0; i < spans.size(); ++i)
    shares.push_back(
        std::exp(std::min(0.0, before[spans[i].first] + scores[i] / kSpacingTemperature +
                                   after[spans[i].end] - before.back())));
  return shares;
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

std::vector<WordSpan> chooseWords(const LinePieces& line,
                                  const std::function<double(const WordSpan&)>& fit,
                                  const ReadingSay& say) {
  if (!fit) return spansByGaps(line);
  const std::vector<WordSpan> spans = likelySpans(line, say.margin);
  Indices covering(line.pieces.size());
  for (const WordSpan& span : spans) {
    for (std::size_t piece = span.first; piece < span.end; ++piece) ++covering[piece];
  }
  std::vector<std::optional<std::pair<double, std::size_t>>> best(line.pieces.size() + 1);
  best[0].emplace();
  std::vector<double> scores(spans.size(), kNoWay);
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const WordSpan& span = spans[i];
    if (!best[span.first]) continue;
    const bool contested = std::any_of(&covering[span.first], covering.data() + span.end,
                                       [](std::size_t count) { return count > 1; });
    scores[i] = std::clamp(line.pieces[span.first].spaceBefore, -say.mostForAGap, say.mostForAGap) +
                (contested ? say.weight * fit(span) + say.wordBonus : 0);
    const double score = best[span.first]->first + scores[i];
    if (!best[span.end] || score > best[span.end]->first) best[span.end] = {score, i};
  }
  const std::vector<double> shares = sharesOfAllWays(spans, scores);
  std::vector<WordSpan> words;
  for (std::size_t end = line.pieces.size(); end > 0; end = words.back().first)
    words.emplace_back(spans[best[end]->second]).certainty = shares[best[end]->second];
  std::ranges::reverse(words);
  return words;
}

}  // namespace olai
