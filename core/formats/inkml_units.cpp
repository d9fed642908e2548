#include "core/formats/inkml_units.h"

#include <chrono>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <iomanip>
#include <map>
#include <sstream>

#include "core/base/text.h"

namespace olai {
namespace {

std::optional<double> millimetresIn(std::string_view unit) {
  static const std::map<std::string_view, double> lengths{
      {"m", 1000},       {"cm", 10},       {"mm", 1},         {"in", 25.4},
      {"pt", 25.4 / 72}, {"pc", 25.4 / 6}, {"himetric", 0.01}};
  const auto found = lengths.find(trim(unit));
  return found != lengths.end() ? std::optional(found->second) : std::nullopt;
}

/// An affine mapping's rows are parted by commas, and each ends in its shift.
std::optional<CanvasMap> affineMap(pugi::xml_node mapping) {
  const std::string_view type = mapping.attribute("type").value();
  if (type == "identity") return CanvasMap();
  if (type != "affine") return std::nullopt;
  const pugi::xml_node matrix = childNamed(mapping, "affine");
  const std::string text = textOf(matrix.empty() ? childNamed(mapping, "matrix") : matrix);
  const std::vector<std::string_view> rows = split(text, ',');
  if (rows.size() < 2) return std::nullopt;
  CanvasMap map;
  for (std::size_t row = 0; row < 2; ++row) {
    std::vector<double> numbers;
    for (std::string_view rest = rows[row], token; !(token = takeToken(rest)).empty();) {
      const std::optional<double> number = parseNumber(token);
      if (!number) return std::nullopt;
      numbers.push_back(*number);
    }
    if (numbers.size() < 3) return std::nullopt;
    map.terms[3 * row] = numbers[0];
    map.terms[3 * row + 1] = numbers[1];
    map.terms[3 * row + 2] = numbers.back();
  }
  return map;
}

}  // namespace

std::optional<ChannelStep> stepOf(pugi::xml_node channel, pugi::xml_node source) {
  const std::optional<double> own = millimetresIn(channel.attribute("units").value());
  for (const pugi::xml_node property : childNamed(source, "channelProperties").children()) {
    if (std::string_view(property.attribute("channel").value()) !=
            channel.attribute("name").value() ||
        std::string_view(property.attribute("name").value()) != "resolution")
      continue;
    const double value = parseNumber(trim(property.attribute("value").value())).value_or(0);
    if (value <= 0) continue;
    // Steps to the unit, as "1/in", or else the length of one step.
    const std::string_view units = trim(property.attribute("units").value());
    if (const auto length = millimetresIn(units)) return ChannelStep{*length * value, true};
    const std::optional<double> per =
        units.starts_with("1/") ? millimetresIn(units.substr(2)) : own;
    return ChannelStep{per.value_or(1) / value, per.has_value()};
  }
  return own ? std::optional(ChannelStep{*own, true}) : std::nullopt;
}

std::optional<double> parseDateTime(const std::string& text) {
  std::istringstream stream(text);
  std::tm date{};
  if (!(stream >> std::ws >> std::get_time(&date, "%Y-%m-%dT%H:%M:%S"))) return std::nullopt;
  const std::chrono::sys_days day(std::chrono::year(date.tm_year + 1900) / (date.tm_mon + 1) /
                                  date.tm_mday);
  std::string tail;
  stream >> tail;
  const std::size_t zoneAt = std::min(tail.find_first_of("Z+-"), tail.size());
  std::string zone = tail.substr(zoneAt);
  std::erase(zone, ':');
  // As hours and minutes side by side: 530 is half past five.
  const double ahead = parseNumber(zone).value_or(0) * (zone.size() == 3 ? 100 : 1);
  const double minutesAhead = 60 * std::trunc(ahead / 100) + std::fmod(ahead, 100);
  const double hours = 24 * static_cast<double>(day.time_since_epoch().count()) + date.tm_hour;
  return 1000 * (60 * (60 * hours + date.tm_min - minutesAhead) + date.tm_sec +
                 parseNumber("0" + tail.substr(0, zoneAt)).value_or(0));
}

void CanvasMap::apply(Point& point) const {
  const double x = point.x;
  point.x = terms[0] * x + terms[1] * point.y + terms[2];
  point.y = terms[3] * x + terms[4] * point.y + terms[5];
}

std::optional<CanvasMap> CanvasMap::of(pugi::xml_node canvasTransform) {
  std::vector<std::optional<CanvasMap>> maps;
  for (const pugi::xml_node child : canvasTransform.children()) {
    if (localName(child) == "mapping") maps.push_back(affineMap(child));
  }
  if (maps.empty()) return CanvasMap();
  if (maps[0] || maps.size() < 2 || !maps[1]) return maps[0];
  // A second mapping is the way back from the canvas.
  const auto [a, b, c, d, e, f] = maps[1]->terms;
  const double area = a * e - b * d;
  if (area == 0) return std::nullopt;
  return CanvasMap{
      {e / area, -b / area, (b * f - c * e) / area, -d / area, a / area, (c * d - a * f) / area}};
}

}  // namespace olai
