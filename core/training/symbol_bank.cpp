#include "core/training/symbol_bank.h"

#include "core/base/text.h"
#include "core/formats/read_ink.h"
#include "core/ink/cleaning.h"
#include "core/ink/geometry.h"
#include "core/training/font_ink.h"

namespace olai {
namespace {

/// The strokes of a sign that stands clear of its letter, to the right or below; else none.
Indices signStrokes(const Ink& ink, bool below) {
  const Box whole = boundsOf(ink);
  Indices order = allIndices(ink.size());
  const auto remoteness = [&](std::size_t stroke) {
    const Box box = boundsOf(ink[stroke]);
    return below ? box.top + box.bottom + 0.5 * box.left : box.left;
  };
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return remoteness(a) > remoteness(b); });
  for (std::size_t count = std::min<std::size_t>(2, ink.size() - 1); count > 0; --count) {
    const Box sign = boundsOf(select(ink, std::span(order).first(count)));
    const Box letter = boundsOf(select(ink, std::span(order).subspan(count)));
    const bool apart = below ? sign.top > letter.top + 0.5 * letter.height() &&
                                   sign.bottom > letter.bottom + 0.15 * letter.height() &&
                                   sign.width() > 0.3 * letter.height()
                             : letter.right - sign.left < 0.15 * sign.width() &&
                                   sign.width() < 0.42 * whole.width() &&
                                   sign.height() > 0.3 * whole.height();
    // Two strokes make one sign only when they share a column, as the visarga's do.
    const bool together =
        count == 1 || boundsOf(ink[order[0]]).overlapX(boundsOf(ink[order[1]])) > 0;
    if (apart && together) return {order.data(), order.data() + count};
  }
  return {};
}

}  // namespace

SymbolBank::SymbolBank(const Script& script) : script_(&script), byForm_(script.forms().size()) {}

SymbolBank SymbolBank::load(const Script& script, const std::vector<Path>& paths) {
  SymbolBank bank(script);
  for (const Path& path : inkFilesIn(paths)) {
    for (Sample& sample : readLabelledSamples(path)) {
      const std::optional<Symbol> form = script.find(sample.label);
      if (form && !sample.ink.empty()) bank.add({*form, cleanInk(sample.ink).ink, sample.writer});
    }
  }
  return bank;
}

void SymbolBank::add(LabelledInk sample) {
  sample.form = script_->form(sample.form).drawnAs;
  byForm_[sample.form].push_back(samples_.size());
  ++writerCounts_[sample.writer];
  samples_.push_back(std::move(sample));
}

void SymbolBank::add(const SymbolBank& other) {
  for (const LabelledInk& sample : other.samples_) add(sample);
}

void SymbolBank::deriveParts() {
  std::vector<LabelledInk> parts;
  for (const LabelledInk& whole : samples_) {
    const Symbols& symbols = script_->form(whole.form).symbols;
    if (symbols.size() != 2 || script_->form(symbols[1]).kind == FormKind::Letter) continue;
    // A subscript consonant is tangled with its letter too often to come away whole.
    if (toCodePoints(script_->form(symbols[1]).text).size() > 1) continue;
    const Indices sign =
        signStrokes(whole.ink, script_->form(symbols[1]).kind == FormKind::Subscript);
    if (sign.empty()) continue;
    Indices letter = allIndices(whole.ink.size());
    for (const std::size_t stroke : sign) std::erase(letter, stroke);
    // When most of the ink would be the sign, the letter was joined to it.
    if (lengthOf(select(whole.ink, letter)) < 0.55 * lengthOf(whole.ink)) continue;
    parts.push_back({symbols[0], select(whole.ink, letter), whole.writer});
    parts.push_back({symbols[1], select(whole.ink, sign), whole.writer});
  }
  for (LabelledInk& part : parts) add(std::move(part));
}

void SymbolBank::addFont(const std::string& family) {
  const FontInk font(family, *script_);
  for (Symbol form = 0; form < script_->formCount(); ++form) {
    if (script_->form(form).latin) continue;
    if (Ink ink = font.draw(form); !ink.empty()) add({form, std::move(ink), family});
  }
}

const Ink& SymbolBank::pick(Symbol form, Random& random) const {
  constexpr double kUsualShare = 600;
  while (true) {
    const LabelledInk& sample = samples_[random.pick(samplesOf(form))];
    if (sample.writer.empty() || random.chance(kUsualShare / writerCounts_.at(sample.writer)))
      return sample.ink;
  }
}

Symbols SymbolBank::forms() const {
  Symbols present;
  for (Symbol form = 0; form < script_->formCount(); ++form) {
    if (!byForm_[form].empty()) present.push_back(form);
  }
  return present;
}

SymbolBank SymbolBank::filtered(const std::function<bool(const LabelledInk&)>& keep) const {
  SymbolBank kept(*script_);
  for (const LabelledInk& sample : samples_) {
    if (keep(sample)) kept.add(sample);
  }
  return kept;
}

}  // namespace olai
