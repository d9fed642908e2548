#include "core/page/lines.h"

#include <algorithm>

#include "core/ink/geometry.h"
#include "core/page/drawings.h"
#include "core/page/tracking.h"
#include "core/page/zones.h"

namespace olai {
namespace {

/// A line of one or two straight strokes no larger than this many letter heights is a speck.
constexpr double kLargestSpeck = 0.4;
/// A line may be a drawing if this share of it is plain figures and it is not much wider than high,
/// if its letters would be this much larger than those near it, or if it has this many letters' ink
/// for each letter's room.
constexpr double kGeometricShare = 0.9;
constexpr double kWidestSketch = 1.6;
constexpr double kOversizeLine = 2.5;
constexpr double kDensestWriting = 3.5;
/// In letter heights, and how many of them make a stretch of writing.
constexpr double kLowestLetterShape = 0.4;
constexpr double kTallestLetterShape = 2.5;
constexpr double kNarrowestWriting = 4;
constexpr std::size_t kLeastLetterShapes = 8;
/// In spreads. A caret's size, how far under the middle its feet reach, and how high the words
/// above it are.
constexpr double kSmallestCaret = 0.7;
constexpr double kLargestCaret = 4.5;
constexpr double kLeastCaretDrop = 1.6;
constexpr double kHighestInsertion = 8;
constexpr double kInsertionOverhang = 3;
constexpr double kMostInsertedLetters = 22;

bool looksDrawn(const Track& line, const std::vector<Track>& lines, const PageStrokes& strokes,
                const std::vector<bool>& drawn) {
  double plain = 0;
  double length = 0;
  for (const std::size_t stroke : line.strokes()) {
    length += strokes[stroke].length;
    plain += strokes[stroke].figure.empty() ? 0 : strokes[stroke].length;
  }
  const Box reach = line.box().grown(line.box().height());
  const Indices near = strokes.meeting(reach);
  const bool besideADrawing =
      std::ranges::any_of(near, [&](std::size_t stroke) { return drawn[stroke]; });
  if (plain > kGeometricShare * length &&
      ((line.strokes().size() > 2 && line.box().width() < kWidestSketch * line.box().height()) ||
       besideADrawing))
    return true;
  const double room = line.box().width() * kSpreadOfXHeight / line.spread();
  if (line.letters(line.spread()) > kDensestWriting * std::max(room, 1.0)) return true;
  return std::ranges::any_of(lines, [&](const Track& other) {
    return line.spread() > kOversizeLine * other.spread() && other.box().meets(reach) &&
           other.letters(other.spread()) > 2;
  });
}

/// The x of its point, if the stroke is a caret at the foot of its line.
std::optional<double> caretPoint(const StrokeFacts& stroke, const Track& line) {
  const Stroke& figure = stroke.figure;
  if (figure.size() != 3 || (figure[0].x < figure[1].x) == (figure[2].x < figure[1].x))
    return std::nullopt;
  const double legs = std::min(figure[0].y, figure[2].y) - figure[1].y;
  const LineFrameAt frame = line.at(figure[1].x);
  const double size = stroke.box.extent() / frame.spread;
  const bool isCaret =
      legs > 0.35 * stroke.box.extent() && size > kSmallestCaret && size < kLargestCaret &&
      frame.drop(figure[1].x, stroke.box.bottom) > kLeastCaretDrop * frame.spread &&
      frame.drop(figure[1].x, figure[1].y) > -frame.spread / 2;
  return isCaret ? std::optional(figure[1].x) : std::nullopt;
}

/// The short line just over the caret, if it is no wider than a part of the caret's own.
std::optional<std::size_t> insertionOver(const std::vector<WrittenLine>& lines, std::size_t host,
                                         double x) {
  const LineFrameAt frame = lines[host].track.at(x);
  std::pair<double, std::optional<std::size_t>> nearest(kHighestInsertion * frame.spread,
                                                        std::nullopt);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Track& line = lines[i].track;
    const Box reach = line.box().grown(kInsertionOverhang * frame.spread);
    if (i == host || lines[i].zone != lines[host].zone || x < reach.left || x > reach.right ||
        lines[i].insertedAt || line.box().left <= lines[host].track.box().left ||
        line.letters(line.spread()) > kMostInsertedLetters)
      continue;
    const Moments near = line.at(x).near;
    if (const double height = -frame.drop(near.x, near.y); height > 0)
      nearest = std::min(nearest, {height, i});
  }
  return nearest.second;
}

void followCarets(PageLayout& layout, const PageStrokes& strokes, const std::vector<bool>& held) {
  for (std::size_t host = 0; host < layout.lines.size(); ++host) {
    Track& line = layout.lines[host].track;
    Indices kept = line.strokes();
    if (kept.size() < 2 || layout.lines[host].insertedAt) continue;
    const auto bringsWordsIn = [&](std::size_t stroke) {
      const std::optional<double> x =
          held[stroke] ? std::nullopt : caretPoint(strokes[stroke], line);
      const std::optional<std::size_t> inserted =
          x ? insertionOver(layout.lines, host, *x) : std::nullopt;
      if (x && inserted) layout.lines[*inserted].insertedAt = {host, *x};
      return inserted.has_value();
    };
    // While the words above it are being written, a caret is already a drawing.
    for (const std::size_t stroke : layout.drawing) {
      if (strokes[stroke].box.meets(line.box().grown(line.spread()))) bringsWordsIn(stroke);
    }
    const std::size_t carets = std::erase_if(kept, [&](std::size_t stroke) {
      if (stroke == line.strokes().front() || !bringsWordsIn(stroke)) return false;
      layout.drawing.push_back(stroke);
      return true;
    });
    if (carets > 0) line = Track(strokes, kept);
  }
}

bool hasLetterShapes(const Track& line, const PageStrokes& strokes, double letter) {
  double length = 0;
  double lettered = 0;
  std::size_t count = 0;
  for (const std::size_t stroke : line.strokes()) {
    const StrokeFacts& facts = strokes[stroke];
    const bool isLetter = facts.box.height() > kLowestLetterShape * letter &&
                          facts.box.height() < kTallestLetterShape * letter;
    length += facts.length;
    lettered += isLetter ? facts.length : 0;
    count += isLetter && facts.figure.empty() ? 1 : 0;
  }
  return count >= kLeastLetterShapes && lettered > length / 2 &&
         line.box().width() > kNarrowestWriting * letter;
}

std::vector<Track> tracksIn(const Zone& zone, const PageStrokes& strokes) {
  if (!zone.isBoxed) return followLines(strokes, zone.groups);
  Indices all;
  for (const Indices& group : zone.groups) all.insert(all.end(), group.begin(), group.end());
  return {Track(strokes, all)};
}

}  // namespace

PageLayout findLines(const Page& page, const PageStrokes& strokes) {
  std::vector<bool> held(strokes.size());
  std::vector<bool> drawn(strokes.size());
  std::vector<Indices> groups;
  for (const HeldWord& word : page.held) {
    for (const std::size_t stroke : groups.emplace_back(word.strokes)) held[stroke] = true;
  }
  for (const std::size_t stroke : page.drawing) drawn[stroke] = true;
  markDrawings(strokes, held, drawn);
  const double letter = heightOfCurvedStrokes(strokes);
  markRules(strokes, letter, held, drawn);
  PageLayout layout;
  for (std::size_t stroke = 0; stroke < strokes.size(); ++stroke) {
    if (drawn[stroke]) layout.drawing.push_back(stroke);
    if (!drawn[stroke] && !held[stroke]) groups.push_back({stroke});
  }
  const std::vector<Zone> zones = zonesOf(strokes, std::move(groups), layout.drawing, page.regions);
  std::vector<Track> tracks;
  Indices zoneOf;
  for (std::size_t zone = 0; zone < zones.size(); ++zone) {
    std::ranges::move(tracksIn(zones[zone], strokes), std::back_inserter(tracks));
    zoneOf.resize(tracks.size(), zone);
  }
  double usualHeight = page.usualHeight;
  if (usualHeight == 0 && !tracks.empty())
    usualHeight = std::ranges::max(tracks, {}, &Track::weight).spread() / kSpreadOfXHeight;
  for (const Track& track : tracks) {
    const Indices& own = track.strokes();
    const std::size_t zone = zoneOf[&track - tracks.data()];
    const bool isEnclosed =
        zones[zone].isInTable || zones[zone].isBoxed || zones[zone].isVouchedFor;
    const bool vouched = std::ranges::any_of(own, [&](std::size_t stroke) { return held[stroke]; });
    const bool speck = std::ranges::all_of(own, [&](std::size_t stroke) {
      return !strokes[stroke].figure.empty() &&
             strokes[stroke].box.extent() < kLargestSpeck * usualHeight;
    });
    if (speck && !vouched && (tracks.size() > 1 || page.usualHeight > 0)) {
      layout.drawing.insert(layout.drawing.end(), own.begin(), own.end());
    } else {
      const bool mayBeDrawing =
          !vouched && !isEnclosed && looksDrawn(track, tracks, strokes, drawn);
      layout.lines.push_back({track,
                              {},
                              mayBeDrawing,
                              hasLetterShapes(track, strokes, letter),
                              zones[zone].isInTable,
                              zones[zone].isBoxed,
                              zone});
    }
  }
  followCarets(layout, strokes, held);
  return layout;
}

double alongAtCaret(const WrittenLine& inserted, double x) {
  constexpr double kSqueeze = 1e-6;
  return inserted.insertedAt->second + kSqueeze * (x - inserted.track.box().left);
}

}  // namespace olai
