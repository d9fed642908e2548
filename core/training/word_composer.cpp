#include "core/training/word_composer.h"

#include <cmath>

#include "core/ink/geometry.h"
#include "core/training/font_ink.h"

namespace olai {
namespace {

constexpr double kCompoundShare = 0.6;
/// In x-heights.
constexpr double kLargestTap = 0.2;
/// Latin capitals, digits and ascenders rise this many times as far above the small letters as a
/// font's do, in a usual hand.
constexpr double kLatinAscent = 2;
/// Slashes and brackets are up to this many times as tall as in a font.
constexpr double kTallestMark = 1.7;
/// As a share of a letter's usual size.
constexpr double kSmallestShrunken = 0.62;

bool risesFromBaseline(const FormMetrics& metrics) {
  // In x-heights.
  constexpr float kAboveSmallLetters = 1.15F;
  constexpr float kNearBaseline = 0.2F;
  return metrics.top > kAboveSmallLetters && metrics.bottom < kNearBaseline;
}

/// How far the ink reaches to either side within the band of plain letters. Signs above and tails
/// below may overhang the neighbours.
Box bodyOf(const Ink& ink) {
  Box body;
  for (const Stroke& stroke : ink) {
    for (const Point& point : stroke) {
      if (point.y > -1 && point.y < 0) body.add(point);
    }
  }
  return body.empty() ? boundsOf(ink) : body;
}

Point pointNear(const Ink& ink, const Point& target) {
  Point nearest = ink.front().front();
  for (const Stroke& stroke : ink) {
    for (const Point& point : stroke) {
      if (distance(point, target) < distance(nearest, target)) nearest = point;
    }
  }
  return nearest;
}

Stroke ligature(const Ink& from, const Ink& to, Random& random) {
  const double height = random.uniform(-1.1, 0.1);
  const Point start = pointNear(from, {boundsOf(from).right, height});
  const Point end = pointNear(to, {boundsOf(to).left, height + random.normal(0.4)});
  Point middle = interpolate(start, end, 0.5);
  middle.y += random.normal(0.1 * distance(start, end));
  return curveThrough({start, middle, end});
}

}  // namespace

void WrittenWord::extend(const WrittenWord& other, double gap) {
  const double shift = ink.empty() ? 0 : boundsOf(ink).right + gap - boundsOf(other.ink).left;
  for (Indices own : other.strokes) {
    for (std::size_t& stroke : own) stroke += ink.size();
    strokes.push_back(std::move(own));
  }
  for (const Symbol symbol : other.symbols)
    symbols.push_back(script->find(other.script->form(symbol).text).value());
  append(ink, shifted(other.ink, shift, 0));
}

WordComposer::WordComposer(std::vector<Lessons::Source> sources)
    : sources_(std::move(sources)),
      layout_(FontInk(FontInk::usualFamily(script()), script()).measure()),
      oldLetters_(script()) {
  for (Symbol form = 0; form < script().formCount(); ++form) {
    const Symbols& symbols = script().form(form).symbols;
    if (symbols.size() == 2 && canWrite(form)) compounds_[{symbols[0], symbols[1]}] = form;
  }
}

bool WordComposer::canWrite(Symbol form) const {
  return std::any_of(sources_.begin(), sources_.end(), [&](const Lessons::Source& source) {
    return !source.bank.samplesOf(form).empty();
  });
}

Ink WordComposer::letter(Symbol form, const HandStyle& style, Random& random) const {
  const SymbolBank* bank = nullptr;
  double total = 0;
  for (const Lessons::Source& source : sources_) {
    if (source.bank.samplesOf(form).empty()) continue;
    total += source.weight;
    if (random.chance(source.weight / total)) bank = &source.bank;
  }
  const Ink& ink = bank->pick(form, random);
  const Form& written = script().form(form);
  FormMetrics metrics = layout_.forms[form];
  if (&script() == &english() && risesFromBaseline(metrics))
    metrics.top =
        static_cast<float>(1 + (metrics.top - 1) * kLatinAscent * style.ascent * style.ascent);
  const Box box = boundsOf(ink);
  const double height = metrics.top - metrics.bottom;
  double scale = std::max<double>(height, metrics.width) / (box.extent() + 1e-9);
  double across = 1;
  if (written.isAlphabetic() && box.height() > 0.15 * box.width()) {
    scale = height / box.height();
    // Letters written alone fill a square box more than they do in a word.
    if (!written.latin)
      across = std::pow(metrics.width / (scale * box.width() + 0.05), random.uniform(0, 0.9));
  }
  const bool subscript = written.kind == FormKind::Subscript;
  scale *= std::exp(random.normal(0.07 * style.unevenness)) * (subscript ? style.subscriptSize : 1);
  double middle = -(metrics.top + metrics.bottom) / 2 + random.normal(0.045 * style.unevenness);
  if (written.isAlphabetic() && !written.latin && random.chance(style.shrunken)) {
    scale *= random.uniform(kSmallestShrunken, 0.9);
    across *= random.uniform(kSmallestShrunken, 1.1);
  }
  if (subscript) middle += (style.subscriptSize - 1) * height / 2 - style.subscriptRise;
  if (written.kind == FormKind::Punctuation) {
    scale *= written.text.find_first_of("/()") == 0 ? random.uniform(0.95, kTallestMark)
                                                    : std::exp(random.normal(0.2));
    middle += random.normal(0.1) - (written.text == "." ? random.uniform(0, 0.3) : 0);
  }
  Ink placed = transformed(ink, scale * across, scale, 0, middle - box.midY() * scale);
  // The sets draw its three dots as rings, which in running hands are as often taps.
  if (written.text == "ஃ" && placed.size() == 3 && random.chance(0.4)) {
    for (Stroke& stroke : placed) stroke = {centroidOf(stroke)};
  }
  for (Stroke& stroke : placed) {
    if (written.kind == FormKind::Punctuation && boundsOf(stroke).extent() < kLargestTap &&
        random.chance(0.4) && written.text.find_first_of(".:!?") == 0)
      stroke = {centroidOf(stroke)};
  }
  return placed;
}

std::pair<Ink, std::size_t> WordComposer::nextGroup(std::span<const Symbol> rest,
                                                    const HandStyle& style, Random& random) const {
  if (rest.size() > 1) {
    if (const auto consonant = oldLetters_.consonantOf(rest[0], rest[1]);
        consonant && style.oldLetters)
      return {oldLetters_.write(rest[0], rest[1], letter(*consonant, style, random), random), 2};
    const auto compound = compounds_.find({rest[0], rest[1]});
    if (compound != compounds_.end() && random.chance(kCompoundShare))
      return {letter(compound->second, style, random), 2};
  }
  return {letter(rest[0], style, random), 1};
}

WrittenWord WordComposer::write(const Symbols& symbols, const HandStyle& style,
                                Random& random) const {
  WrittenWord word{&script(), symbols};
  HandStyle plain;
  plain.distortion = 0.3;
  Ink last;
  Box lastBody{0, 0, 0, 0};
  double lineEnd = 0;
  double subscriptEnd = -1;
  bool lastWasLetter = false;
  for (std::span<const Symbol> rest = symbols; !rest.empty();) {
    const Form& form = script().form(rest.front());
    auto [ink, count] = nextGroup(rest, style, random);
    rest = rest.subspan(count);
    ink = inStyle(std::move(ink), form.isAlphabetic() && !form.latin ? style : plain, random);
    const bool subscript = form.kind == FormKind::Subscript;
    const Box whole = boundsOf(ink);
    const Box body = subscript ? whole : bodyOf(ink);
    double gap = style.gap + random.normal(0.06 * style.unevenness);
    if (!form.isAlphabetic() || !lastWasLetter)
      gap = std::max(gap, 0.0) + random.uniform(0.08, 0.35);
    double left = lineEnd + gap + random.uniform(0.3, 1) * (body.left - whole.left);
    if (subscript) {
      const double shift = std::clamp(style.subscriptShift + random.normal(0.15), 0.0, 1.1);
      left = std::max(lastBody.left + shift * lastBody.width(), subscriptEnd + random.within(0.15));
      subscriptEnd = left + body.width();
      lineEnd = std::max(lineEnd, subscriptEnd - random.uniform(0.1, 0.9));
    }
    ink = shifted(std::move(ink), left - body.left, 0);
    if (lastWasLetter && form.isAlphabetic() && !subscript && random.chance(style.joins))
      word.ink.push_back(ligature(last, ink, random));
    Indices strokes = allIndices(ink.size());
    for (std::size_t& stroke : strokes) stroke += word.ink.size();
    word.strokes.insert(word.strokes.end(), count, strokes);
    append(word.ink, ink);
    if (subscript) continue;
    lastBody = {left, 0, left + body.width(), 0};
    lineEnd = lastBody.right + random.uniform(0.3, 1) * (whole.right - body.right);
    lastWasLetter = form.isAlphabetic();
    last = std::move(ink);
  }
  return word;
}

}  // namespace olai
