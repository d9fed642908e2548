#include "core/training/font_hand.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ink/geometry.h"
#include "core/script/latin.h"
#include "core/training/distort.h"

namespace olai {

FontHand::FontHand(const Script& script)
    : script_(script),
      font_(FontInk::usualFamily(script), script),
      layout_{std::vector<FormMetrics>(script.forms().size())} {}

Sample FontHand::word(const std::string& text, double xHeight, std::uint64_t seed) {
  const std::optional<Symbols> symbols = script_.toSymbols(text);
  if (!symbols) throw Error(excerpt(text) + " cannot be written in " + script_.name());
  return forms(*symbols, xHeight, seed);
}

Sample FontHand::forms(const Symbols& forms, double xHeight, std::uint64_t seed) {
  Random random(seed);
  SymbolBank bank(script_);
  for (const Symbol form : forms) {
    if (!drawn_.contains(form)) {
      drawn_[form] = font_.draw(form);
      if (!drawn_[form].empty()) layout_.forms[form] = font_.measure(form);
    }
    if (const auto latin = english().find(script_.form(form).text); latin && drawn_[form].empty()) {
      const FontInk other(FontInk::usualFamily(english()), english());
      drawn_[form] = other.draw(*latin);
      layout_.forms[form] = other.measure(*latin);
    }
    if (drawn_[form].empty()) throw Error("the font has no " + script_.form(form).text);
    bank.add({form, distort(drawn_[form], 0.3, random)});
  }
  Sample sample = Composer(bank, layout_).write(forms, {.unevenness = 0.4, .slant = 0.06}, random);
  sample.ink = transformed(std::move(sample.ink), xHeight, xHeight, 0, 0);
  for (Stroke& stroke : sample.ink) {
    stroke = resampleByStep(stroke, xHeight / 10);
    for (Point& point : stroke)
      point = {std::round(point.x * 100) / 100, std::round(point.y * 100) / 100};
  }
  return sample;
}

Ink FontHand::page(const std::vector<std::string>& lines, double xHeight) {
  Ink ink;
  for (std::size_t row = 0; row < lines.size(); ++row) {
    double left = 0;
    for (std::string_view rest = lines[row], text; !(text = takeToken(rest)).empty();) {
      const Ink written = shifted(word(std::string(text), xHeight, ink.size()).ink, left,
                                  4 * xHeight * static_cast<double>(row));
      left = std::round(boundsOf(written).right + 1.4 * xHeight);
      append(ink, written);
    }
  }
  return ink;
}

}  // namespace olai
