#include "core/script/glyphs.h"

#include <algorithm>
#include <map>

#include "core/base/text.h"

namespace olai {
namespace {

std::vector<std::string> glyphNamesOf(const Script& script, Symbol symbol) {
  const Form& form = script.form(symbol);
  const std::u32string points = toCodePoints(form.text);
  const std::string letter = toUtf8(points.substr(0, points.size() - 1));
  if (form.kind != FormKind::Letter || !script.find(letter)) return {form.text};
  return {letter, form.text.substr(letter.size())};
}

}  // namespace

std::vector<std::string> allGlyphNames() {
  std::vector<std::string> names{""};
  for (const Script* script : Script::all()) {
    for (Symbol symbol = 0; symbol < static_cast<Symbol>(script->symbolCount()); ++symbol) {
      for (const std::string& name : glyphNamesOf(*script, symbol)) {
        if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
      }
    }
  }
  return names;
}

GlyphTable::GlyphTable(const Script& script, const std::vector<std::string>& names)
    : script_(&script),
      bySymbol_(script.symbolCount()),
      opened_(names.size()),
      joins_(script.symbolCount()),
      used_(names.size()) {
  std::map<std::string, Glyph> byName;
  for (std::size_t glyph = 1; glyph < names.size(); ++glyph)
    byName.emplace(names[glyph], static_cast<Glyph>(glyph));
  for (Symbol symbol = 0; symbol < static_cast<Symbol>(script.symbolCount()); ++symbol) {
    const std::vector<std::string> parts = glyphNamesOf(script, symbol);
    if (!byName.contains(parts.front()) || !byName.contains(parts.back())) continue;
    for (const std::string& part : parts)
      used_[bySymbol_[symbol].emplace_back(byName[part])] = true;
    if (parts.size() == 1) {
      opened_[byName[parts.front()]] = symbol;
    } else {
      joins_[script.find(parts.front()).value()].emplace_back(byName[parts.back()], symbol);
    }
  }
}

Glyphs GlyphTable::of(const Symbols& symbols) const {
  Glyphs glyphs;
  for (const Symbol symbol : symbols) {
    if (of(symbol).empty()) return {};
    glyphs.insert(glyphs.end(), of(symbol).begin(), of(symbol).end());
  }
  return glyphs;
}

std::optional<Symbol> GlyphTable::joined(Symbol letter, Glyph sign) const {
  for (const auto& [glyph, symbol] : joins_[letter]) {
    if (glyph == sign) return symbol;
  }
  return std::nullopt;
}

}  // namespace olai
