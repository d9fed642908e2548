#include "core/training/composer.h"

#include "core/ink/geometry.h"
#include "core/training/distort.h"

namespace olai {
namespace {

std::size_t longestOf(const Ink& ink, const Indices& strokes) {
  return *std::max_element(strokes.begin(), strokes.end(), [&](std::size_t a, std::size_t b) {
    return lengthOf(ink[a]) < lengthOf(ink[b]);
  });
}

/// Runs the pen back along `first` to where it is nearest to `second`, and on over that.
Stroke joined(const Stroke& first, const Stroke& second) {
  std::size_t leave = 0;
  std::size_t land = 0;
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (std::size_t j = 0; j < second.size(); ++j) {
      if (distance(first[i], second[j]) < distance(first[leave], second[land])) {
        leave = i;
        land = j;
      }
    }
  }
  Stroke both = first;
  for (std::size_t i = first.size(); i-- > leave;) both.push_back(first[i]);
  for (std::size_t j = land; j > 0; --j) both.push_back(second[j]);
  both.insert(both.end(), second.begin(), second.end());
  return both;
}

void joinLetters(Sample& word, double chance, Random& random) {
  Indices bodies;
  for (const Sample::Part& part : word.parts) bodies.push_back(longestOf(word.ink, part.strokes));
  for (std::size_t i = 1; i < bodies.size(); ++i) {
    if (!random.chance(chance)) continue;
    word.ink[bodies[i]] = joined(word.ink[bodies[i - 1]], word.ink[bodies[i]]);
    word.ink[bodies[i - 1]].clear();
  }
  if (std::erase(word.ink, Stroke()) > 0) word.parts.clear();
}

}  // namespace

Handwriting Handwriting::ordinary(Random& random) {
  return {
      .gap = random.uniform(0.1, 0.35), .slant = random.normal(0.06), .tilt = random.normal(0.015)};
}

Handwriting Handwriting::hurried(Random& random) {
  return {.gap = random.uniform(0, 0.2),
          .unevenness = 1.5,
          .slant = random.within(0.3),
          .tilt = random.within(0.1),
          .joins = 0.12,
          .overwriting = 0.06,
          .strayTaps = 0.25,
          .underline = 0.1};
}

Composer::Composer(const SymbolBank& bank, LayoutModel layout)
    : bank_(&bank), layout_(std::move(layout)) {}

bool Composer::canWrite(const Symbols& forms) const {
  return std::none_of(forms.begin(), forms.end(),
                      [&](Symbol form) { return bank_->samplesOf(form).empty(); });
}

Ink Composer::place(Symbol form, const Ink& ink, double unevenness, Random& random) const {
  const FormMetrics& metrics = layout_.forms[form];
  const Box box = boundsOf(ink);
  const double height = metrics.top - metrics.bottom;
  double scale = 1;
  if (bank_->script().form(form).latin && box.height() > 0) {
    // An l or an i has no width to go by.
    scale = height / box.height();
  } else if (bank_->script().form(form).isAlphabetic() && box.width() > 0 && box.height() > 0) {
    // Mostly by height, so that a writer's wide or narrow letters stay so.
    scale = std::pow(height / box.height(), 0.8) * std::pow(metrics.width / box.width(), 0.2);
  } else if (box.extent() > 0) {
    scale = std::max<double>(height, metrics.width) / box.extent();
  }
  scale *= std::exp(random.normal(0.08 * unevenness));
  const double middle = -(metrics.top + metrics.bottom) / 2 + random.normal(0.05 * unevenness);
  return transformed(ink, scale, scale, -box.left * scale, middle - box.midY() * scale);
}

Sample Composer::write(const Symbols& forms, const Handwriting& hand, Random& random) const {
  const Script& script = bank_->script();
  Sample word;
  Symbols symbols;
  double lineEnd = 0;
  double lastWidth = 0;
  double subscriptEnd = -1;
  for (const Symbol index : forms) {
    const Form& form = script.form(index);
    symbols.insert(symbols.end(), form.symbols.begin(), form.symbols.end());
    const Ink ink = place(index, bank_->pick(index, random), hand.unevenness, random);
    const double width = boundsOf(ink).width();
    double left = lineEnd + hand.gap + random.normal(0.06 * hand.unevenness);
    if (!form.isAlphabetic()) left = std::max(left, lineEnd + 0.12);
    if (form.kind == FormKind::Subscript) {
      left = std::max(lineEnd - random.uniform(0.1, 0.75) * lastWidth, subscriptEnd + 0.05);
      subscriptEnd = left + width;
      lineEnd = std::max(lineEnd, subscriptEnd - random.uniform(0.1, 0.6));
    } else {
      lineEnd = left + width;
      lastWidth = width;
    }
    Sample::Part& part = word.parts.emplace_back(Sample::Part{form.text, {}});
    for (const Stroke& stroke : shifted(ink, left, 0)) {
      const int passes = random.chance(hand.overwriting) ? 2 : 1;
      for (int pass = 0; pass < passes; ++pass) {
        part.strokes.push_back(word.ink.size());
        word.ink.push_back(pass == 0 ? stroke : overwritten(stroke, 0.03, random));
      }
    }
  }
  word.label = script.toText(symbols);
  if (hand.joins > 0) joinLetters(word, hand.joins, random);
  if (random.chance(hand.strayTaps)) {
    word.ink.push_back({{random.uniform(0, lineEnd), random.uniform(-0.8, 0.8)}});
  }
  if (random.chance(hand.underline)) {
    const double y = boundsOf(word.ink).bottom + random.uniform(-0.1, 0.3);
    word.ink.push_back(resample({{0, y}, {lineEnd, y + random.within(0.15)}}, 20));
  }
  word.ink = slantAndTilt(std::move(word.ink), hand.slant, hand.tilt);
  return word;
}

}  // namespace olai
