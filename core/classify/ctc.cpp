#include "core/classify/ctc.h"

#include <algorithm>
#include <cmath>

namespace olai {
namespace {

/// No glyph is ruled out, so that any text that fits has a score.
constexpr double kLeastGlyphProbability = 1e-9;
/// The weight of a glyph outside its span.
constexpr double kMisplaced = 0.01;

/// The states are the glyphs with a blank before, between and after them.
class Trellis {
 public:
  Trellis(const Columns& columns, const Glyphs& text, std::span<const ColumnSpan> spans)
      : columns_(columns),
        text_(text),
        spans_(spans),
        states_(2 * text.size() + 1),
        shares_(columns.count * states_) {}

  float forward() {
    double score = 0;
    for (std::size_t column = 0; column < columns_.count; ++column) {
      double* now = &shares_[column * states_];
      for (std::size_t state = 0; state < states_; ++state) {
        // A state that can no longer reach the end would only crowd out those that can.
        if (state + 2 * (columns_.count - column) < states_) continue;
        double arriving = state < 2 ? 1 : 0;
        if (column > 0) {
          const double* before = now - states_ + state;
          arriving = before[0] + (state > 0 ? before[-1] : 0) + (maySkipTo(state) ? before[-2] : 0);
        }
        now[state] = arriving * emission(column, state);
      }
      const double total = normalise({now, states_});
      if (!(total > 0)) return kNoAlignment;
      score += std::log(total);
    }
    return columns_.count == 0 ? kNoAlignment
                               : std::max(static_cast<float>(score), kNoAlignment + 1);
  }

  /// After forward(): makes share() the probability of each state, given the whole text.
  void backward() {
    std::vector<double> ahead(states_, 1);
    for (std::size_t column = columns_.count; column-- > 0;) {
      double* now = &shares_[column * states_];
      for (std::size_t state = 0; state < states_; ++state) {
        if (now[state] == 0) ahead[state] = 0;
        now[state] *= ahead[state];
        ahead[state] *= emission(column, state);
      }
      normalise({now, states_});
      for (std::size_t state = 0; state + 1 < states_; ++state)
        ahead[state] +=
            ahead[state + 1] + (state + 2 < states_ && maySkipTo(state + 2) ? ahead[state + 2] : 0);
      normalise(ahead);
    }
  }

  std::size_t states() const { return states_; }
  double share(std::size_t column, std::size_t state) const {
    return shares_[column * states_ + state];
  }
  Glyph glyphOf(std::size_t state) const { return state % 2 == 1 ? text_[state / 2] : kBlank; }

 private:
  static double normalise(std::span<double> values) {
    double total = 0;
    for (const double value : values) total += value;
    for (double& value : values) value = total > 0 ? value / total : 0;
    return total;
  }

  bool maySkipTo(std::size_t state) const {
    return state > 2 && glyphOf(state) != glyphOf(state - 2);
  }

  double emission(std::size_t column, std::size_t state) const {
    const double probability = columns_.at(column)[glyphOf(state)] + kLeastGlyphProbability;
    if (state % 2 == 0 || spans_.empty()) return probability;
    const ColumnSpan& span = spans_[state / 2];
    const auto place = static_cast<double>(column);
    return place >= span.first && place <= span.last ? probability : kMisplaced * probability;
  }

  const Columns& columns_;
  const Glyphs& text_;
  std::span<const ColumnSpan> spans_;
  std::size_t states_;
  std::vector<double> shares_;
};

}  // namespace

float textScore(const Columns& columns, const Glyphs& text) {
  return Trellis(columns, text, {}).forward();
}

float toGradient(Columns& columns, const Glyphs& text, std::span<const ColumnSpan> spans) {
  Trellis trellis(columns, text, spans);
  const float score = trellis.forward();
  if (score <= kNoAlignment) {
    std::fill(columns.values.begin(), columns.values.end(), 0.0F);
    return score;
  }
  trellis.backward();
  for (std::size_t column = 0; column < columns.count; ++column) {
    for (std::size_t state = 0; state < trellis.states(); ++state)
      columns.at(column)[trellis.glyphOf(state)] -=
          static_cast<float>(trellis.share(column, state));
  }
  return score;
}

std::vector<double> glyphPlaces(const Columns& columns, const Glyphs& text) {
  Trellis trellis(columns, text, {});
  if (trellis.forward() <= kNoAlignment) return {};
  trellis.backward();
  std::vector<double> places;
  for (std::size_t state = 1; state < trellis.states(); state += 2) {
    double weight = 1e-30;
    double sum = 0;
    for (std::size_t column = 0; column < columns.count; ++column) {
      weight += trellis.share(column, state);
      sum += trellis.share(column, state) * static_cast<double>(column);
    }
    places.push_back(sum / weight);
  }
  return places;
}

}  // namespace olai
