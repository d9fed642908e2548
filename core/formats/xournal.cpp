#include "core/formats/xournal.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/inkml_context.h"

namespace olai {
namespace {

/// Versions that ran under a locale with decimal commas wrote those.
std::vector<double> xournalNumbers(std::string text) {
  std::replace(text.begin(), text.end(), ',', '.');
  std::vector<double> numbers;
  std::string_view rest = text;
  for (std::string_view token; !(token = takeToken(rest)).empty();) {
    const std::optional<double> number = parseNumber(token);
    if (!number) throw Error(excerpt(token) + " is not a finite number");
    numbers.push_back(*number);
  }
  return numbers;
}

void readXournalStroke(pugi::xml_node node, std::size_t page, InkFile& file, InkBudget& budget) {
  const std::string_view tool = node.attribute("tool").value();
  Trace trace{{},
              tool == "highlighter" ? Tool::Highlighter
              : tool == "eraser"    ? Tool::Eraser
                                    : Tool::Pen};
  trace.page = page;
  if (const std::string colour = std::string(node.attribute("color").value()).substr(0, 7);
      isColour(colour)) {
    trace.colour = asciiLower(colour);
  }
  const std::vector<double> values = xournalNumbers(textOf(node));
  // The pen's width, then the width that pressure gave each segment.
  const std::vector<double> widths = xournalNumbers(node.attribute("width").value());
  if (values.size() % 2 != 0) throw Error("the stroke has an x without a y");
  if (values.empty()) return;
  budget.spendStroke();
  trace.width = widths.empty() ? 0 : std::max(widths[0], 0.0);
  const bool pressed = widths.size() > 1 && trace.width > 0;
  file.hasPressure |= pressed;
  for (std::size_t i = 0; i < values.size() / 2; ++i) {
    Point& point = trace.points.emplace_back(Point{values[2 * i], values[2 * i + 1]});
    if (pressed) point.pressure = widths[std::min(i + 1, widths.size() - 1)] / trace.width;
    budget.spend(point);
  }
  file.traces.push_back(std::move(trace));
}

}  // namespace

InkFile readXournal(const XmlFile& xml) {
  InkFile file;
  file.format = InkFormat::Xournal;
  InkBudget budget;
  std::size_t number = 0;
  for (const pugi::xml_node page : xml.root().children("page")) {
    if (number == limits::kPages) throw xml.errorAt(page, "the number of pages is past the limit");
    for (const pugi::xml_node layer : page.children("layer")) {
      for (const pugi::xml_node stroke : layer.children("stroke")) {
        try {
          readXournalStroke(stroke, number, file, budget);
        } catch (const Error& error) {
          throw xml.errorAt(stroke, error.what());
        }
      }
    }
    ++number;
  }
  file.normalisePressure();
  return file;
}

}  // namespace olai
