#include "core/page/track.h"

namespace olai {
namespace {

/// In spreads: ink this far along the line counts half.
constexpr double kLocalReach = 12;
/// Flat strokes have no spread of their own, and are given this share of their width.
constexpr double kLeastSpreadOfStroke = 0.05;
/// In spreads: how far the pen goes up and down in a letter, and how wide one is at most.
constexpr double kRisePerLetter = 8.5;
constexpr double kWidthPerLetter = 5.5;
constexpr std::size_t kMostWitnesses = 200;

}  // namespace

Track::Track(const PageStrokes& page, const Indices& strokes) : page_(&page) {
  for (const std::size_t stroke : strokes) add(stroke);
  measure();
}

void Track::add(std::size_t stroke) {
  const StrokeFacts& facts = (*page_)[stroke];
  strokes_.push_back(stroke);
  box_.add(facts.box);
  whole_.add(facts.moments);
  rise_ += facts.rise;
  widest_ = std::max(widest_, facts.box.width());
}

void Track::absorb(const Track& other) {
  for (const std::size_t stroke : other.strokes_) add(stroke);
  measure();
}

void Track::measure() {
  const double least = rise_ < widest_ ? kLeastSpreadOfStroke * widest_ : 0;
  spread_ = std::max({whole_.spreadAbout(whole_.slope(least)), least, 1e-12});
}

LineFrameAt Track::at(double x) const {
  Moments near;
  if (box_.width() < kLocalReach * spread_) {
    near = whole_;
  } else {
    x = std::clamp(x, box_.left, box_.right);
    const std::size_t stride = strokes_.size() / kMostWitnesses + 1;
    for (std::size_t i = 0; i < strokes_.size(); i += stride) {
      const Moments& moments = (*page_)[strokes_[i]].moments;
      const double away = (moments.x - x) / (kLocalReach * spread_);
      near.add(moments, 1 / (1 + away * away * away * away));
    }
  }
  const double slope = near.slope(spread_ / 2);
  return {near, slope,
          std::max(near.spreadAbout(slope) / std::sqrt(1 + slope * slope), spread_ / 2)};
}

double Track::letters(double spread) const {
  const double letters = rise_ / (kRisePerLetter * spread);
  const double room = box_.width() / (kWidthPerLetter * spread);
  return letters >= room ? letters : letters * letters / room;
}

}  // namespace olai
