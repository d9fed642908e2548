#include "core/page/turning.h"

#include <numbers>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"
#include "core/page/line_words.h"

namespace olai {
namespace {

constexpr double kQuarterTurn = std::numbers::pi / 2;
constexpr int kAnglesTried = 90;
/// In radians. Lines that slope less are followed as they lie.
constexpr double kLeastTurn = 0.1;
constexpr std::size_t kMostStrokesJudged = 600;
constexpr std::size_t kWordsJudged = 8;
/// The other way up must be this legible, and so much more than the page as it lies; and it must
/// show this many letters, since a 6 is also a 9.
constexpr double kLeastLegibleTurned = 0.3;
constexpr double kLeastGainByTurning = 0.22;
constexpr std::size_t kLeastLettersTurned = 4;

/// The angle across which the ink gathers in the sharpest bands, from 0 to a half turn.
double directionOfLines(const Ink& ink) {
  std::vector<std::pair<double, double>> sizes;
  for (const Stroke& stroke : ink) {
    const Box box = boundsOf(stroke);
    sizes.emplace_back(std::min(box.width(), box.height()), std::min(box.width(), box.height()));
  }
  const Box page = boundsOf(ink);
  const double band = std::max(weightedMedian(std::move(sizes)) / 3, page.extent() / 1000);
  if (!(band > 0)) return 0;
  Stroke points;
  for (const Stroke& stroke : ink) {
    const Stroke own =
        resample(stroke, std::min<std::size_t>(std::lround(lengthOf(stroke) / band), 60) + 1);
    points.insert(points.end(), own.begin(), own.end());
  }
  constexpr std::size_t kBandsApart = 3;
  std::pair best(0.0, 0.0);
  for (int step = 0; step < kAnglesTried; ++step) {
    const double angle = 2 * kQuarterTurn * step / kAnglesTried;
    const Point across{-std::sin(angle) / band, std::cos(angle) / band};
    std::vector<double> bands(2 *
                              (static_cast<std::size_t>(page.extent() / band) + 2 * kBandsApart));
    const double middle = static_cast<double>(bands.size()) / 2;
    for (const Point& point : points)
      ++bands[static_cast<std::size_t>((point.x - page.midX()) * across.x +
                                       (point.y - page.midY()) * across.y + middle)];
    double sharpness = 0;
    for (std::size_t i = kBandsApart; i < bands.size(); ++i)
      sharpness += std::pow(bands[i] - bands[i - kBandsApart], 2);
    best = std::max(best, {sharpness, angle});
  }
  return best.second;
}

struct Legibility {
  double share = 0;
  std::size_t letters = 0;
};

/// Of a few words spread over the page. Ink that makes no word counts as illegible.
Legibility legibilityOf(const Page& given, double turn, SpanReader& reader) {
  const CleanPage page(given, turn);
  std::vector<DraftWord> words;
  double written = 0;
  for (const WrittenLine& line : findLines(page.page(), page.strokes()).lines) {
    for (DraftWord& word : wordsOfLine(page, line, nullptr)) {
      if (word.strokes.size() > kMostStrokesInWord) continue;
      written += lengthOf(word.inkOn(page));
      words.push_back(std::move(word));
    }
  }
  Legibility legibility;
  double judged = 1e-300;
  for (std::size_t i = 0; i < words.size(); i += (words.size() - 1) / kWordsJudged + 1) {
    const Ink ink = words[i].inkOn(page);
    const std::vector<WordReading> readings = reader.read(ink, words[i].frame.letterHeight);
    judged += lengthOf(ink);
    // Any shape is some letter or other, so only whole words are witnesses.
    if (readings.empty() || readings.front().symbols.size() < 2) continue;
    legibility.share += readings.front().confidence * lengthOf(ink);
    legibility.letters +=
        readings.front().confidence > kLegibleShare ? readings.front().symbols.size() : 0;
  }
  legibility.share *= std::sqrt(written / (lengthOf(page.page().ink) + 1e-300)) / judged;
  return legibility;
}

}  // namespace

double legibleShareOf(const Ink& ink, SpanReader& reader) {
  return legibilityOf({select(ink, allIndices(std::min(ink.size(), kMostStrokesJudged)))}, 0,
                      reader)
      .share;
}

double turnToRead(const Ink& ink, SpanReader& reader) {
  if (ink.empty() || !reader.recognizer().readsWholeWords()) return 0;
  const Page page{select(ink, allIndices(std::min(ink.size(), kMostStrokesJudged)))};
  const double asItLies = legibilityOf(page, 0, reader).share;
  if (asItLies > kLegibleShare) return 0;
  const double direction = directionOfLines(cleanInk(page.ink).ink);
  std::pair best(std::max(asItLies + kLeastGainByTurning, kLeastLegibleTurned), 0.0);
  for (int quarters = 0; quarters < 4; ++quarters) {
    double turn = std::remainder(quarters * kQuarterTurn - direction, 4 * kQuarterTurn);
    if (const double square = std::round(turn / kQuarterTurn) * kQuarterTurn;
        std::abs(turn - square) < kLeastTurn)
      turn = square;
    if (turn == 0) continue;
    const Legibility turned = legibilityOf(page, turn, reader);
    if (turned.letters >= kLeastLettersTurned) best = std::max(best, {turned.share, turn});
  }
  return best.second;
}

}  // namespace olai
