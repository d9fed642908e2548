#include "core/page/gaps.h"

#include <algorithm>
#include <map>
#include <span>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/ink/word_picture.h"

namespace olai {
namespace {

/// Lengths are in the heights of the line's plain letters.
/// Ink further than this from the middle may overhang a space, by kOverhang for each unit.
constexpr double kBodyReach = 0.85;
constexpr double kOverhang = 0.8;
/// Smaller ink, and ink centred further from the middle, is a mark: it belongs to some letter.
constexpr double kLargestMark = 0.42;
constexpr double kMarkHeight = 0.6;
/// A mark that opens a line, this near its middle and this far from its letters, stands by itself.
constexpr double kBulletDrop = 0.3;
constexpr double kBulletGap = 0.7;
/// What is left of a gap beyond its widest part counts this much when marks stand in it.
constexpr double kBridgedShare = 0.3;
/// The gap at which a space is as likely as none: a base, and a multiple of this writer's gaps
/// between letters. It is at least a share of this writer's spaces.
constexpr double kSpaceBase = 0.38;
constexpr double kSpacePerLetterGap = 0.9;
constexpr double kShareOfSpaces = 0.34;
/// Joined letters count as gaps of 0. This is a letter's width, and the rank of the usual gap.
constexpr double kLetterPitch = 1.5;
constexpr double kLetterGapRank = 0.6;
/// Where the usual gap is wider, the words are single letters, as in a sum.
constexpr double kWidestLetterGap = 0.6;
/// In nats, for a gap e times that wide.
constexpr double kGapEvidence = 8;
/// Gaps with less evidence than this are not even tried.
constexpr double kLeastEvidence = -8;
/// A stop or a comma follows its word unless it is this much nearer to the next.
constexpr double kFollowingBias = 4;
/// In radians. Lines are turned in such steps.
constexpr double kTiltStep = 0.12;
constexpr double kHeightStep = 0.25;
/// No word is wider, or has more strokes. Such a run gets a space of this evidence, in nats.
constexpr double kWidestRun = 45;
constexpr std::size_t kMostStrokesInRun = 120;
constexpr double kForcedSpace = 3;
/// A line is print if a share of its letters have the top or the foot of the next one, to within so
/// many letter heights. The share is this and, since a short line may be even by chance, so much
/// over the root of their number.
constexpr double kTypesetShare = 0.25;
constexpr double kTypesetChance = 1.5;
constexpr double kTypesetTolerance = 0.027;
/// In print a space is at least this many times the usual gap. A gap is as likely one as not at
/// this share of the way from that to the usual space.
constexpr double kTypesetSpace = 1.9;
constexpr double kTypesetThreshold = 0.55;
/// In nats, by the distance from there in such ways, and by its cube.
constexpr double kTypesetEvidence = 12;
constexpr double kTypesetFarEvidence = 200;

struct Span {
  Indices strokes;
  double left = 1e300;
  double right = -1e300;
  /// Of its centre, under the middle of the line.
  double drop = 0;
  bool mark = false;
  /// A mark under the line that is wider than a comma.
  bool isOttu = false;
  std::optional<std::size_t> held{};

  double middle() const { return (left + right) / 2; }
  void add(const Span& other) {
    strokes.insert(strokes.end(), other.strokes.begin(), other.strokes.end());
    left = std::min(left, other.left);
    right = std::max(right, other.right);
    if (other.held) held = other.held;
  }
};

/// Each stroke, or held word, along the line once that is level and upright. Sorted from the left.
std::vector<Span> spansOf(const Page& page, const PageStrokes& strokes, const Track& line,
                          double& letterHeight) {
  Ink straight;
  std::vector<std::pair<double, double>> spreads;
  const double slope = line.at(line.box().midX()).slope;
  for (const std::size_t stroke : line.strokes()) {
    const LineFrameAt frame = line.at(strokes[stroke].moments.x);
    spreads.emplace_back(frame.spread, strokes[stroke].moments.weight);
    for (Point& point : straight.emplace_back(page.ink[stroke])) {
      point.y = frame.drop(point.x, point.y);
      point.x = (point.x - line.box().left) * std::sqrt(1 + slope * slope) + point.y * slope;
    }
  }
  letterHeight = weightedMedian(std::move(spreads)) / kSpreadOfXHeight;
  const double slant = poseOf(straight).slant;
  std::map<std::size_t, std::size_t> heldBy;
  for (std::size_t word = 0; word < page.held.size(); ++word) {
    for (const std::size_t stroke : page.held[word].strokes) heldBy[stroke] = word;
  }
  std::vector<Span> spans;
  std::map<std::size_t, Span> heldSpans;
  for (std::size_t i = 0; i < straight.size(); ++i) {
    const std::size_t stroke = line.strokes()[i];
    Span span{.strokes = {stroke}, .drop = centroidOf(straight[i]).y / letterHeight};
    for (const Point& point : straight[i]) {
      const double x = (point.x - slant * point.y) / letterHeight;
      const double overhang =
          kOverhang * std::max(std::abs(point.y) / letterHeight - kBodyReach, 0.0);
      span.left = std::min(span.left, x + overhang);
      span.right = std::max(span.right, x - overhang);
    }
    if (span.left > span.right) span.left = span.right = span.middle();
    span.mark = strokes[stroke].box.extent() < kLargestMark * letterHeight ||
                std::abs(span.drop) > kMarkHeight;
    span.isOttu =
        span.drop > kMarkHeight && strokes[stroke].box.width() > kLargestMark * letterHeight;
    if (heldBy.contains(stroke)) {
      span.held = heldBy[stroke];
      heldSpans[*span.held].add(span);
    } else {
      spans.push_back(std::move(span));
    }
  }
  for (auto& entry : heldSpans) spans.push_back(std::move(entry.second));
  std::ranges::stable_sort(spans, {}, &Span::left);
  if (spans.size() > 1 && std::abs(spans[0].drop) < kBulletDrop &&
      spans[1].left - spans[0].right > kBulletGap)
    spans[0].mark = false;
  return spans;
}

/// Letters that overlap as one block. Two held words never are.
std::vector<Span> blocksOf(const std::vector<Span>& spans) {
  std::vector<Span> blocks;
  for (const Span& span : spans) {
    if (span.mark) continue;
    if (blocks.empty() || span.left > blocks.back().right || (span.held && blocks.back().held))
      blocks.emplace_back();
    blocks.back().add(span);
  }
  if (blocks.empty()) blocks.push_back({{}, spans.front().left, spans.front().left});
  return blocks;
}

/// Gives each mark to a block, and returns the gap before each block.
std::vector<double> attachMarks(std::vector<Span>& blocks, const std::vector<Span>& spans) {
  std::vector<std::vector<const Span*>> after(blocks.size());
  for (const Span& span : spans) {
    if (span.mark)
      after[std::ranges::upper_bound(blocks.begin() + 1, blocks.end(), span.middle(), {},
                                     &Span::left) -
            blocks.begin() - 1]
          .push_back(&span);
  }
  std::vector<double> gaps(blocks.size());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const bool last = i + 1 == blocks.size();
    const double next = last ? 1e300 : blocks[i + 1].left;
    double edge = blocks[i].right;
    double widest = 0;
    double open = 0;
    const auto pass = [&](double left, double right) {
      widest = std::max(widest, left - edge);
      open += std::max(left - edge, 0.0);
      edge = std::max(edge, right);
    };
    for (const Span* mark : after[i]) {
      const bool follows =
          last || mark->left - edge < (mark->drop > 0 ? kFollowingBias : 1) * (next - mark->right);
      Indices& owner = blocks[follows ? i : i + 1].strokes;
      owner.insert(owner.end(), mark->strokes.begin(), mark->strokes.end());
      if (mark->drop > -kMarkHeight || mark->right > mark->left) pass(mark->left, mark->right);
    }
    if (last) break;
    pass(next, next);
    gaps[i + 1] = std::lerp(widest, open, kBridgedShare);
  }
  return gaps;
}

double narrowestSpace(const std::vector<Span>& blocks, std::vector<double> gaps) {
  double inked = 0;
  for (const Span& block : blocks) inked += block.right - block.left;
  gaps.erase(gaps.begin());
  gaps.resize(
      std::max(gaps.size() + 1, static_cast<std::size_t>(std::min(inked / kLetterPitch, 1e4))));
  std::ranges::sort(gaps);
  const double threshold =
      kSpaceBase +
      kSpacePerLetterGap *
          std::min(
              gaps[static_cast<std::size_t>(kLetterGapRank * static_cast<double>(gaps.size() - 1))],
              kWidestLetterGap);
  const std::span spaces(std::ranges::upper_bound(gaps, threshold), gaps.end());
  // The lower median, and of two at least, since one wide gap may be a column's.
  return spaces.size() < 2 ? threshold
                           : std::max(threshold, kShareOfSpaces * spaces[(spaces.size() - 1) / 2]);
}

bool isTypeset(const std::vector<Span>& blocks, const PageStrokes& strokes, double letterHeight) {
  double even = 0;
  Box last;
  for (const Span& block : blocks) {
    Box box;
    for (const std::size_t stroke : block.strokes) box.add(strokes[stroke].box);
    even += std::min(std::abs(box.top - last.top), std::abs(box.bottom - last.bottom)) <
                    kTypesetTolerance * letterHeight
                ? 1
                : 0;
    last = box;
  }
  const auto pairs = static_cast<double>(blocks.size() - 1);
  return even > kTypesetShare * pairs + kTypesetChance * std::sqrt(pairs);
}

/// An ottu may hang out into a space, and then takes only a share of it.
std::vector<double> gapsInPrint(std::vector<double> gaps, std::vector<Span> spans) {
  constexpr double kShareTakenByOttu = 0.3;
  std::erase_if(spans, [](const Span& span) { return span.isOttu; });
  if (spans.empty()) return gaps;
  std::vector<Span> blocks = blocksOf(spans);
  std::ranges::transform(
      attachMarks(blocks, spans), gaps, gaps.begin(),
      [](double bare, double gap) { return std::lerp(bare, gap, kShareTakenByOttu); });
  return gaps;
}

/// Print has one gap between letters and one space, so only what lies between them needs reading.
/// Empty if the line has too few spaces to tell.
std::vector<double> evidenceInPrint(const std::vector<double>& gaps) {
  std::vector<double> sorted(gaps.begin() + 1, gaps.end());
  std::ranges::sort(sorted);
  const double usual = sorted[sorted.size() / 2];
  const std::span spaces(
      std::ranges::upper_bound(sorted, std::max(kTypesetSpace * usual, kSpaceBase)), sorted.end());
  if (spaces.size() < 3) return {};
  // Wider ones are those of a table, or of a line that is stretched to its margin.
  const double way = std::min(spaces[(spaces.size() - 1) / 2] - usual, 1.0);
  std::vector<double> evidences;
  for (const double gap : gaps) {
    const double lead = std::min((gap - usual) / way, 1.0) - kTypesetThreshold;
    evidences.push_back(kTypesetEvidence * lead + kTypesetFarEvidence * lead * lead * lead);
  }
  return evidences;
}

/// Parts each run of blocks that is too long to be one word, at the widest gap near its middle.
void partLongRuns(std::span<const Span> blocks, std::span<double> evidence) {
  for (std::size_t first = 0, end = 1; first < blocks.size(); first = end++) {
    std::size_t strokes = blocks[first].strokes.size();
    for (; end < blocks.size() && evidence[end] <= 0; ++end) strokes += blocks[end].strokes.size();
    const std::size_t count = end - first;
    if (count < 2 ||
        (strokes <= kMostStrokesInRun && blocks[end - 1].right - blocks[first].left < kWidestRun))
      continue;
    *std::max_element(&evidence[first + 1 + count / 4], evidence.data() + end - (count - 2) / 4) =
        kForcedSpace;
    partLongRuns(blocks.subspan(first, count), evidence.subspan(first, count));
  }
}

}  // namespace

LinePieces piecesOfLine(const Page& page, const PageStrokes& strokes, const Track& line) {
  LinePieces result;
  const std::vector<Span> spans = spansOf(page, strokes, line, result.letterHeight);
  result.letterHeight =
      std::exp(kHeightStep * std::round(std::log(result.letterHeight) / kHeightStep));
  std::vector<Span> blocks = blocksOf(spans);
  const bool isPrint = !strokes.hasOrder() && isTypeset(blocks, strokes, result.letterHeight);
  const std::vector<double> gaps = attachMarks(blocks, spans);
  const double threshold = narrowestSpace(blocks, gaps);
  std::vector<double> evidences =
      isPrint ? evidenceInPrint(gapsInPrint(gaps, spans)) : std::vector<double>();
  for (std::size_t i = evidences.size(); i < gaps.size(); ++i)
    evidences.push_back(kGapEvidence * std::log(gaps[i] / threshold + 1e-3));
  partLongRuns(blocks, evidences);
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const double evidence = evidences[i];
    if (i == 0 || evidence > kLeastEvidence || (blocks[i].held && result.pieces.back().held))
      result.pieces.push_back({{}, i == 0 ? 0 : evidence});
    LinePieces::Piece& piece = result.pieces.back();
    piece.strokes.insert(piece.strokes.end(), blocks[i].strokes.begin(), blocks[i].strokes.end());
    if (blocks[i].held) piece.held = blocks[i].held;
  }
  return result;
}

Indices LinePieces::strokesOf(std::size_t first, std::size_t end, const Page& page) const {
  Indices strokes;
  Indices leading;
  for (std::size_t i = first; i < end; ++i) {
    strokes.insert(strokes.end(), pieces[i].strokes.begin(), pieces[i].strokes.end());
    if (pieces[i].held) leading = page.held[*pieces[i].held].strokes;
  }
  std::erase_if(strokes,
                [&](std::size_t stroke) { return std::ranges::count(leading, stroke) > 0; });
  std::ranges::sort(strokes);
  strokes.insert(strokes.begin(), leading.begin(), leading.end());
  return strokes;
}

double levellingTurn(const Page& page, const Track& line, const Indices& strokes) {
  Box box;
  for (const std::size_t stroke : strokes) box.add(boundsOf(page.ink[stroke]));
  return -kTiltStep * std::trunc(std::atan(line.at(box.midX()).slope) / kTiltStep);
}

}  // namespace olai
