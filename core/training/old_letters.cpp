#include "core/training/old_letters.h"

#include "core/ink/geometry.h"
#include "core/training/font_ink.h"
#include "core/training/hand_style.h"

namespace olai {
namespace {

constexpr double kPrintedShare = 0.35;

/// The old ை: a curl like an elephant's trunk that rises from the letter's first loop.
Ink withTrunk(Ink letter, Random& random) {
  const double left = boundsOf(letter).left;
  const double height = random.uniform(1.45, 1.9);
  Stroke trunk{
      {0.35, -0.35},         {0, 0},           {-0.4, -0.25},           {-0.05, -0.85},
      {0.2, -height + 0.35}, {-0.15, -height}, {-0.45, -height + 0.25}, {-0.2, -height + 0.45}};
  if (random.chance(0.3)) trunk.pop_back();
  for (Point& point : trunk)
    point = {point.x + left + random.normal(0.06), point.y + random.normal(0.06)};
  letter.push_back(curveThrough(trunk));
  return letter;
}

/// The old ா: the letter loses its last upright or its tail, and the pen sweeps round under it.
Ink withSweep(const Ink& letter, Random& random) {
  const Box box = boundsOf(letter);
  const bool hasTail = box.bottom > 0.35;
  const double right = hasTail ? box.right : box.right - random.uniform(0.35, 0.6);
  Ink kept;
  for (const Stroke& stroke : letter) {
    for (const Stroke& run : clipToColumn(stroke, box.left, right)) {
      kept.emplace_back();
      for (const Point& point : run) {
        if (point.y < 0.1) {
          kept.back().push_back(point);
        } else if (!kept.back().empty()) {
          kept.emplace_back();
        }
      }
    }
  }
  std::erase(kept, Stroke());
  const double depth = random.uniform(0.35, 0.8);
  Stroke sweep{{right - (hasTail ? 0.3 : 0), hasTail ? -0.45 : -0.95},
               {right + 0.35, -0.35},
               {right - 0.1, 0.6 * depth},
               {(box.left + right) / 2, depth},
               {box.left - 0.1, 0.5 * depth},
               {box.left - 0.35, -0.4},
               {box.left - 0.2, -0.95}};
  sweep.resize(sweep.size() - random.below(3));
  for (Point& point : sweep) point = {point.x + random.normal(0.06), point.y + random.normal(0.06)};
  kept.push_back(curveThrough(sweep));
  return kept;
}

}  // namespace

OldLetters::OldLetters(const Script& script) : script_(&script) {
  if (!script.find("ன")) return;
  const FontInk font("Lohit Tamil Classical", script);
  for (const std::string text : {"ணா", "றா", "னா", "ணை", "னை", "லை", "ளை"}) {
    const Symbols symbols = script.toSymbols(text).value();
    printed_[{symbols[0], symbols[1]}] = font.draw(text);
  }
}

std::optional<Symbol> OldLetters::consonantOf(Symbol first, Symbol second) const {
  if (!printed_.contains({first, second})) return std::nullopt;
  return script_->form(first).kind == FormKind::Sign ? second : first;
}

Ink OldLetters::write(Symbol first, Symbol second, Ink consonant, Random& random) const {
  if (random.chance(kPrintedShare)) return printed_.at({first, second});
  return consonantOf(first, second) == second ? withTrunk(std::move(consonant), random)
                                              : withSweep(consonant, random);
}

}  // namespace olai
