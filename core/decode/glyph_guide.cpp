#include "core/decode/glyph_guide.h"

#include <algorithm>
#include <utility>

#include "core/script/latin.h"

namespace olai {
namespace {

template <typename Values>
void makeDistinct(Values& values) {
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace

GlyphGuide::GlyphGuide(const Beginning& beginning, const GlyphTable& table) {
  std::size_t newNode = 0;
  for (const Beginning::Step& step : beginning.steps()) newNode = std::max(newNode, step.from);
  for (const Beginning::Step& step : beginning.steps()) {
    if (step.to < Beginning::kOpen) newNode = std::max(newNode, step.to);
  }
  for (Beginning::Step step : beginning.steps()) {
    for (Symbol& symbol : step.symbols) symbol = lowerCase(table.script(), symbol);
    const Glyphs glyphs = table.of(step.symbols);
    for (std::size_t i = 0, from = step.from; i < glyphs.size(); ++i) {
      const std::size_t to = i + 1 < glyphs.size() ? ++newNode : step.to;
      edges_.insert({std::exchange(from, to), {glyphs[i], to}});
    }
  }
  stateOf({0});
}

GlyphGuide::State GlyphGuide::stateOf(Nodes nodes) {
  makeDistinct(nodes);
  if (std::ranges::binary_search(nodes, Beginning::kOpen)) return kFree;
  const auto [number, isNew] = numbers_.try_emplace(nodes, static_cast<State>(states_.size()));
  if (!isNew) return number->second;
  Glyphs wanted;
  for (const std::size_t node : nodes) {
    for (auto [edge, end] = edges_.equal_range(node); edge != end; ++edge)
      wanted.push_back(edge->second.first);
  }
  makeDistinct(wanted);
  const bool isThrough = nodes.back() == Beginning::kWhole;
  states_.push_back({std::move(nodes), std::move(wanted), isThrough});
  return number->second;
}

std::optional<GlyphGuide::State> GlyphGuide::next(State state, Glyph glyph, bool opensLetter) {
  if (state == kFree || (isThrough(state) && opensLetter)) return kFree;
  Nodes reached;
  for (const std::size_t node : states_[state].nodes) {
    for (auto [edge, end] = edges_.equal_range(node); edge != end; ++edge) {
      if (edge->second.first == glyph) reached.push_back(edge->second.second);
    }
  }
  return reached.empty() ? std::nullopt : std::optional(stateOf(std::move(reached)));
}

}  // namespace olai
