#include "core/formats/xournal.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/inkml_context.h"

namespace olai {
namespace {

/// Versions that ran under a locale with decimal commas wrote those. What is no finite number,
/// such as the "nan" that some tablets cause, is empty.
std::vector<std::optional<double>> xournalNumbers(std::string text) {
  std::replace(text.begin(), text.end(), ',', '.');
  std::vector<std::optional<double>> numbers;
  std::string_view rest = text;
  for (std::string_view token; !(token = takeToken(rest)).empty();)
    numbers.push_back(parseNumber(token));
  return numbers;
}

std::string xournalColour(const std::string& text) {
  static const std::map<std::string, std::string> named{
      {"black", "#000000"},      {"blue", "#3333cc"},    {"red", "#ff0000"},
      {"green", "#008000"},      {"gray", "#808080"},    {"lightblue", "#00c0ff"},
      {"lightgreen", "#00ff00"}, {"magenta", "#ff00ff"}, {"orange", "#ff8000"},
      {"yellow", "#ffff00"},     {"white", "#ffffff"}};
  if (named.contains(text)) return named.at(text);
  return isColour(text.substr(0, 7)) ? asciiLower(text.substr(0, 7)) : "";
}

/// Returns whether the stroke had to be mended.
bool readXournalStroke(pugi::xml_node node, std::size_t page, InkFile& file, InkBudget& budget) {
  const std::string_view tool = node.attribute("tool").value();
  Trace trace{{},
              tool == "highlighter" ? Tool::Highlighter
              : tool == "eraser"    ? Tool::Eraser
                                    : Tool::Pen};
  trace.page = page;
  trace.colour = xournalColour(node.attribute("color").value());
  const auto values = xournalNumbers(textOf(node));
  // The pen's width, then the width that pressure gave each segment.
  const auto widths = xournalNumbers(node.attribute("width").value());
  trace.width = widths.empty() ? 0 : std::max(widths[0].value_or(0), 0.0);
  const bool pressed = widths.size() > 1 && trace.width > 0;
  for (std::size_t i = 0; i < values.size() / 2; ++i) {
    if (!values[2 * i] || !values[2 * i + 1]) continue;
    Point& point = trace.points.emplace_back(Point{*values[2 * i], *values[2 * i + 1]});
    if (pressed)
      point.pressure =
          widths[std::min(i + 1, widths.size() - 1)].value_or(trace.width / 2) / trace.width;
    budget.spend(point);
  }
  const bool mended = 2 * trace.points.size() != values.size() ||
                      std::ranges::count(widths, std::optional<double>()) > 0;
  if (trace.points.empty()) return mended;
  budget.spendStroke();
  file.hasPressure |= pressed;
  file.traces.push_back(std::move(trace));
  return mended;
}

void readXournalBackground(pugi::xml_node page, std::size_t number, InkFile& file) {
  const pugi::xml_node node = page.child("background");
  const std::string_view type = node.attribute("type").value();
  if (type != "pdf" && type != "pixmap") return;
  const auto side = [&](const char* name) {
    const auto values = xournalNumbers(page.attribute(name).value());
    return std::clamp(values.empty() ? 1 : values[0].value_or(1), 1.0, limits::kCoordinate);
  };
  file.backgrounds.push_back({number,
                              {side("width"), side("height")},
                              type == "pdf",
                              node.attribute("domain").value(),
                              node.attribute("filename").value(),
                              node.attribute("pageno").as_uint()});
}

}  // namespace

InkFile parseXournal(const XmlFile& xml) {
  InkFile file;
  file.format = InkFormat::Xournal;
  InkBudget budget;
  std::size_t number = 0;
  std::size_t mended = 0;
  std::size_t texts = 0;
  std::size_t pictures = 0;
  for (const pugi::xml_node page : xml.root().children("page")) {
    if (number == limits::kPages) throw xml.errorAt(page, "the number of pages is past the limit");
    readXournalBackground(page, number, file);
    for (const pugi::xml_node layer : page.children("layer")) {
      texts += std::distance(layer.children("text").begin(), layer.children("text").end());
      for (const char* name : {"image", "teximage"})
        pictures += std::distance(layer.children(name).begin(), layer.children(name).end());
      for (const pugi::xml_node stroke : layer.children("stroke")) {
        try {
          mended += readXournalStroke(stroke, number, file, budget) ? 1 : 0;
        } catch (const Error& error) {
          throw xml.errorAt(stroke, error.what());
        }
      }
    }
    ++number;
  }
  const auto warn = [&](const std::string& text) {
    file.warnings.push_back(utf8Of(xml.path()) + ": " + text);
  };
  if (mended > 0)
    warn(counted(mended, "stroke") +
         " had values that are missing or no numbers, which were left out");
  if (texts > 0)
    warn(counted(texts, "piece") + " of typed text went unread" +
         (file.traces.empty() ? ", and the file has no ink" : ""));
  if (pictures > 0) warn(counted(pictures, "picture") + " went unread");
  if (number > file.pageCount()) file.notes[kPagesNote] = std::to_string(number);
  file.normalisePressure();
  return file;
}

}  // namespace olai
