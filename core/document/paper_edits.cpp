#include "core/document/paper_edits.h"

#include <functional>
#include <set>
#include <utility>

#include "core/ink/figures.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

using Mapping = std::function<Point(const Point&)>;

/// In page units: two tracings of one line lie no further apart than one or two of these.
constexpr double kTracingSlack = 3;
/// A new stroke repeats ink that covers so much of it, and a new tracing shows a word if it covers
/// so much of that.
constexpr double kRepeatedShare = 0.6;
constexpr double kShownShare = 0.8;

/// Tells how much of other ink runs along this.
class InkCover {
 public:
  void add(const Ink& ink) {
    forEachCell(ink, [&](long x, long y) {
      for (long near = 0; near < 9; ++near) cells_.emplace(x + near % 3 - 1, y + near / 3 - 1);
    });
  }

  double shareOf(const Ink& ink) const {
    double covered = 0;
    double all = 0;
    forEachCell(ink, [&](long x, long y) {
      covered += cells_.contains({x, y}) ? 1 : 0;
      ++all;
    });
    return covered / std::max(all, 1.0);
  }

 private:
  static void forEachCell(const Ink& ink, const std::function<void(long, long)>& visit) {
    for (const Stroke& stroke : ink) {
      for (const Point& point : resampleByStep(stroke, kTracingSlack))
        visit(std::lround(point.x / kTracingSlack), std::lround(point.y / kTracingSlack));
    }
  }

  std::set<std::pair<long, long>> cells_;
};

/// Traced ink is stored to a tenth of a unit.
Point toTenths(const Point& point) {
  return {std::round(point.x * 10) / 10, std::round(point.y * 10) / 10};
}

Ink mappedInk(Ink ink, const Mapping& mapping) {
  for (Stroke& stroke : ink) std::ranges::transform(stroke, stroke.begin(), mapping);
  return ink;
}

Overlay mappedOverlay(Overlay overlay, const Mapping& mapping) {
  for (Region& region : overlay.regions) {
    const Quad corners = quadOf(region.area);
    region.area = boundsOf(mappedInk({{corners.begin(), corners.end()}}, mapping));
  }
  return overlay;
}

/// The word elsewhere, to be read anew. Ink that was added to a correction has to find it again.
std::vector<Word> mappedWord(const Word& old, const Mapping& mapping) {
  const WordReading* said = old.correction ? &*old.correction
                            : old.stem     ? &old.stem->correction
                                           : nullptr;
  std::vector<Word> words(old.addedStrokes > 0 ? 2 : 1);
  for (std::size_t i = 0; i < old.ink.size(); ++i)
    words[i + old.addedStrokes < old.ink.size() ? 0 : 1].take(old, i);
  for (Word& word : words) {
    word.ink = mappedInk(std::move(word.ink), mapping);
    word.loose = true;
    for (std::size_t i = 0; i < word.ink.size(); ++i) {
      if (word.brushes[i].isTraced)
        std::ranges::transform(word.ink[i], word.ink[i].begin(), toTenths);
    }
  }
  Word& word = words.front();
  word.loose = said == nullptr;
  word.sealed = old.sealed;
  word.breakBefore = old.breakBefore;
  word.anchor = old.anchor;
  if (said != nullptr) word.correction = {said->text, 0, 1};
  return words;
}

Change mapPage(NotePage& page, const Mapping& mapping) {
  Overlay overlay = mappedOverlay(page.overlay(), mapping);
  Change change;
  for (const auto& [id, old] : page.words()) {
    change.removed.push_back(old);
    std::vector<Word> words = mappedWord(*old, mapping);
    // The user's text names these words, and lying on their side they would be grouped otherwise.
    if (!overlay.passages.empty() && !old->drawing && !old->loose) {
      words.front().sealed = true;
      words.front().loose = false;
    }
    for (Word& word : words) change.added.push_back(page.make(std::move(word)));
  }
  page.apply(change);
  // Only now, since the ink has not left the paper.
  page.setOverlay(std::move(overlay));
  page.joinUntidyPlaces();
  return change;
}

Point centreOf(const Ink& ink) { return {boundsOf(ink).midX(), boundsOf(ink).midY()}; }

/// Sorts an earlier page's ink for a new tracing.
class InkSorter {
 public:
  InkSorter(const NotePage& earlier, const Photo& photo, Ink traced)
      : old_(*earlier.photo()),
        photo_(photo),
        toPhoto_(quadOf(old_.place), old_.corners),
        toPage_(photo.corners, quadOf(photo.place)),
        traced_(std::move(traced)),
        overlay_(mappedOverlay(earlier.overlay(), mapping())) {
    InkCover deleted;
    std::vector<Word> returning;
    for (LiftedInk& lifted : std::exchange(overlay_.lifted, {})) {
      Ink ink = mappedInk(lifted.ink, [this](const Point& pixel) { return placed(pixel); });
      if (!lifted.isBeyondCorners) deleted.add(ink);
      if (!lifted.isBeyondCorners || !isWithinCorners(lifted.ink)) {
        overlay_.lifted.push_back(std::move(lifted));
        continue;
      }
      Word& word = returning.emplace_back();
      word.brushes.assign(ink.size(), {.isTraced = true});
      word.ink = std::move(ink);
      word.loose = lifted.correction.empty();
      if (!word.loose) word.correction = {lifted.correction, 0, 1};
    }
    dropWhatRepeats(deleted);
    shown_.add(traced_);
    for (Word& word : returning) {
      if (word.correction || !isShown(word)) kept_.push_back(std::move(word));
    }
    for (const auto& [id, word] : earlier.words()) sort(*word);
  }

  void fill(NotePage& page) && {
    InkCover kept;
    for (const Word& word : kept_) {
      for (std::size_t i = 0; i < word.ink.size(); ++i) {
        if (word.brushes[i].isTraced) kept.add({word.ink[i]});
      }
    }
    dropWhatRepeats(kept);
    Drawing strokes;
    for (Stroke& stroke : traced_) strokes.push_back({std::move(stroke), {.isTraced = true}});
    addInk(page, strokes);
    Change change;
    for (Word& word : kept_) {
      word.serials.resize(word.ink.size());
      std::ranges::generate(word.serials, [next = page.nextSerial()]() mutable { return next++; });
      change.added.push_back(page.make(std::move(word)));
    }
    page.apply(change);
    page.setOverlay(std::move(overlay_));
  }

 private:
  /// Far off the sheet a perspective runs to infinity.
  Point placed(const Point& pixel) const {
    const Box reach = photo_.place.grown(old_.place.extent());
    Point point = toPage_(pixel);
    point.x = std::isfinite(point.x) ? std::clamp(point.x, reach.left, reach.right) : reach.left;
    point.y = std::isfinite(point.y) ? std::clamp(point.y, reach.top, reach.bottom) : reach.top;
    return toTenths(point);
  }

  Mapping mapping() const {
    return [this](const Point& point) {
      const Point moved = toPage_(toPhoto_(point));
      return photo_.place.grown(old_.place.extent()).contains(moved) ? moved : point;
    };
  }

  bool isWithinCorners(const Ink& pixels) const {
    return encloses({photo_.corners.begin(), photo_.corners.end()}, centreOf(pixels));
  }

  /// Traced ink that the photo does not show in its place was moved or pasted there.
  bool isShown(const Word& word) const { return shown_.shareOf(word.ink) >= kShownShare; }

  void dropWhatRepeats(const InkCover& cover) {
    std::erase_if(traced_,
                  [&](const Stroke& stroke) { return cover.shareOf({stroke}) > kRepeatedShare; });
  }

  void sort(const Word& old) {
    const bool isAllTraced = std::ranges::all_of(old.brushes, &Brush::isTraced);
    const Ink pixels = mappedInk(old.ink, toPhoto_);
    std::vector<Word> words = mappedWord(old, mapping());
    if (isAllTraced && old_.place.contains(centreOf(old.ink)) && !isWithinCorners(pixels)) {
      const std::optional<WordReading>& said = words.front().correction;
      overlay_.lifted.push_back({mappedInk(pixels, toTenths), true, said ? said->text : ""});
      return;
    }
    const bool isUntouched = !old.isHeld() && old.anchor == 0 &&
                             std::ranges::all_of(old.brushes, [](const Brush& brush) {
                               return brush == Brush{.isTraced = true};
                             });
    if (!isUntouched || !isShown(words.front()))
      std::ranges::move(words, std::back_inserter(kept_));
  }

  const Photo& old_;
  const Photo& photo_;
  Perspective toPhoto_;
  Perspective toPage_;
  Ink traced_;
  Overlay overlay_;
  InkCover shown_;
  std::vector<Word> kept_;
};

}  // namespace

Change turnPage(NotePage& page, double radians) {
  const Box before = page.bounds();
  const Box after = boundsOf(rotated(page.ink(), radians));
  return mapPage(page, [&](const Point& point) {
    return shifted(rotated({{point}}, radians), before.left - after.left,
                   before.top - after.top)[0][0];
  });
}

Change turnPhoto(NotePage& page) {
  Photo photo = *page.photo();
  const double height = photo.place.bottom;
  Change change = mapPage(page, [&](const Point& point) {
    return Point{height - point.y, point.x, point.time, point.pressure};
  });
  photo.corners = turnedByQuarters(photo.corners, 1);
  photo.place = {0, 0, height, photo.place.right};
  page.setPhoto(std::make_shared<const Photo>(std::move(photo)));
  return change;
}

NotePage withNewTracing(const NotePage& earlier, Photo photo, Ink traced) {
  NotePage page(earlier.script());
  InkSorter(earlier, photo, std::move(traced)).fill(page);
  page.setPhoto(std::make_shared<const Photo>(std::move(photo)));
  return page;
}

}  // namespace olai
