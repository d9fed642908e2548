#include "core/formats/word_json.h"

#include <fmt/core.h>

#include "core/base/base64.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/classify/classifier.h"
#include "core/formats/ink_file.h"
#include "core/formats/inkml_context.h"
#include "core/formats/overlay_json.h"

namespace olai {
namespace {

/// In the order of Original::Text.
constexpr std::array<std::string_view, 3> kOriginalTexts{"lacking", "kept", "replaced"};

const Json& arrayIn(const Json& json) {
  if (!json.is_array()) throw Error("the data is damaged: a list is missing");
  return json;
}

Json partsToJson(const Parts& parts) {
  Json json = Json::array();
  for (const StrokePart& part : parts)
    json.push_back(part.isWhole() ? Json(part.stroke) : Json{part.stroke, part.from, part.to});
  return json;
}

Parts partsFromJson(const Json& json, const Ink& ink) {
  Parts parts;
  for (const Json& item : arrayIn(json)) {
    const Json& stroke = item.is_array() ? item.at(0) : item;
    StrokePart part{stroke.is_number_unsigned() ? stroke.get<std::size_t>() : ink.size()};
    if (item.is_array())
      std::tie(part.from, part.to) = std::pair(item.at(1).get<double>(), item.at(2).get<double>());
    if (part.stroke >= ink.size() || !(part.from >= 0 && part.from < part.to && part.to <= 1)) {
      throw Error("a reading refers to ink that is not there");
    }
    parts.push_back(part);
  }
  return parts;
}

Symbol formFromJson(const Json& json, const Script& script) {
  return formsNamed(script, {json.get<std::string>()}).front();
}

/// Four decimals say all that a confidence has to say.
double shortened(float value) { return std::round(value * 1e4) / 1e4; }

float floatFromJson(const Json& json) {
  return static_cast<float>(std::clamp(json.get<double>(), -1e9, 1e9));
}

Json readingToJson(const WordReading& reading, const Script& script) {
  Json symbols = Json::array();
  for (const SymbolReading& symbol : reading.symbols) {
    Json alternatives = Json::array();
    for (const Alternative& other : symbol.alternatives) {
      alternatives.push_back(
          Json::array({script.form(other.form).text, shortened(other.probability)}));
    }
    symbols.push_back({{"form", script.form(symbol.form).text},
                       {"parts", partsToJson(symbol.parts)},
                       {"confidence", shortened(symbol.confidence)},
                       {"alternatives", alternatives}});
  }
  return {{"text", reading.text},
          {"score", shortened(reading.score)},
          {"confidence", shortened(reading.confidence)},
          {"unfinished", reading.unfinished},
          {"symbols", symbols}};
}

WordReading readingFromJson(const Json& json, const Ink& ink, const Script& script) {
  WordReading reading{printable(json.at("text").get<std::string>()),
                      floatFromJson(json.at("score")), floatFromJson(json.at("confidence")),
                      json.at("unfinished").get<bool>()};
  for (const Json& item : arrayIn(json.at("symbols"))) {
    SymbolReading symbol{formFromJson(item.at("form"), script),
                         partsFromJson(item.at("parts"), ink),
                         floatFromJson(item.at("confidence"))};
    for (const Json& other : arrayIn(item.at("alternatives"))) {
      symbol.alternatives.push_back(
          {formFromJson(other.at(0), script), floatFromJson(other.at(1))});
    }
    reading.symbols.push_back(std::move(symbol));
  }
  return reading;
}

}  // namespace

std::string dumped(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json parseJson(std::string_view text) {
  // Copying a value recurses, so depth is checked before there is one.
  std::size_t depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (quoted && text[i] == '\\') {
      ++i;
    } else if (text[i] == '"') {
      quoted = !quoted;
    } else if (!quoted && (text[i] == '[' || text[i] == '{') && ++depth > limits::kNesting) {
      throw Error(fmt::format("the data is nested past the limit of {}", limits::kNesting));
    } else if (!quoted && (text[i] == ']' || text[i] == '}') && depth > 0) {
      --depth;
    }
  }
  return Json::parse(text);
}

Json inkToJson(const Ink& ink) {
  Json strokes = Json::array();
  for (const Stroke& stroke : ink) {
    std::vector<double> values;
    for (const Point& point : stroke)
      values.insert(values.end(), {point.x, point.y, point.time, point.pressure});
    strokes.push_back(values);
  }
  return strokes;
}

Ink inkFromJson(const Json& json) {
  Ink ink;
  InkBudget budget;
  for (const Json& item : arrayIn(json)) {
    const auto values = item.get<std::vector<double>>();
    if (values.empty() || values.size() % 4 != 0)
      throw Error("the data is damaged: a stroke is incomplete");
    Stroke& stroke = ink.emplace_back();
    for (std::size_t i = 0; i < values.size(); i += 4) {
      budget.spend(
          stroke.emplace_back(Point{values[i], values[i + 1], values[i + 2], values[i + 3]}));
    }
  }
  if (ink.empty()) throw Error("the data is damaged: the ink is missing");
  return ink;
}

Json readingsToJson(const std::vector<WordReading>& readings, const Script& script) {
  Json json = Json::array();
  for (const WordReading& reading : readings) json.push_back(readingToJson(reading, script));
  return json;
}

std::vector<WordReading> readingsFromJson(const Json& json, const Ink& ink, const Script& script) {
  std::vector<WordReading> readings;
  for (const Json& item : arrayIn(json)) readings.push_back(readingFromJson(item, ink, script));
  return readings;
}

Json placementToJson(const Placement& placement) { return {placement.line, placement.along}; }

Placement placementFromJson(const Json& json) {
  constexpr double kLastLine = 1e15;
  return {static_cast<std::uint64_t>(std::clamp(json.at(0).get<double>(), 0.0, kLastLine)),
          json.at(1).get<double>()};
}

Json stateToJson(const Word& word, const std::vector<WordReading>* readings, const Script& script) {
  Json json{{"sealed", word.sealed}, {"pins", Json::array()}};
  for (const Pin& pin : word.pins) {
    json["pins"].push_back({{"parts", partsToJson(pin.parts)}});
    if (pin.form) json["pins"].back()["form"] = script.form(*pin.form).text;
  }
  if (word.correction) json["correction"] = readingToJson(*word.correction, script);
  if (word.stem)
    json["stem"] = {{"correction", readingToJson(word.stem->correction, script)},
                    {"misread", word.stem->misread}};
  if (word.addedStrokes > 0) json["addedStrokes"] = word.addedStrokes;
  if (word.loose) json["loose"] = true;
  if (word.breakBefore != Break::AsWritten) json["break"] = word.breakBefore == Break::Line;
  if (word.drawing) json["drawing"] = true;
  if (word.anchor != 0) json["anchor"] = word.anchor;
  if (readings != nullptr) json["readings"] = readingsToJson(*readings, script);
  return json;
}

std::optional<std::vector<WordReading>> stateFromJson(const Json& json, Word& word,
                                                      const Script& script) {
  word.sealed = json.at("sealed").get<bool>();
  word.loose = json.value("loose", false);
  word.drawing = json.value("drawing", false);
  if (json.contains("anchor") && json.at("anchor").is_number_unsigned())
    word.anchor = json.at("anchor").get<Anchor>();
  if (json.contains("break"))
    word.breakBefore = json.at("break").get<bool>() ? Break::Line : Break::None;
  const double added = json.value("addedStrokes", 0.0);
  if (added < 0 || added >= static_cast<double>(word.ink.size()))
    throw Error("it has more added strokes than strokes");
  word.addedStrokes = static_cast<std::size_t>(added);
  const Ink held(word.ink.begin(), word.ink.end() - static_cast<std::ptrdiff_t>(word.addedStrokes));
  if (json.contains("stem"))
    word.stem = {readingFromJson(json.at("stem").at("correction"), held, script),
                 json.at("stem").at("misread").get<std::string>()};
  for (const Json& item : arrayIn(json.at("pins"))) {
    Pin& pin = word.pins.emplace_back(Pin{partsFromJson(item.at("parts"), held)});
    if (pin.parts.empty()) throw Error("a pin has no ink");
    if (item.contains("form")) pin.form = formFromJson(item.at("form"), script);
  }
  if (json.contains("correction"))
    word.correction = readingFromJson(json.at("correction"), held, script);
  if (!json.contains("readings")) return std::nullopt;
  return readingsFromJson(json.at("readings"), word.ink, script);
}

Json brushesToJson(const std::vector<Brush>& brushes) {
  Json json = Json::array();
  for (const Brush& brush : brushes)
    json.push_back({static_cast<int>(brush.kind), brush.colour, brush.width, brush.isTraced});
  return json;
}

std::vector<Brush> brushesFromJson(const Json& json) {
  std::vector<Brush> brushes;
  for (const Json& item : arrayIn(json)) {
    const double kind =
        std::clamp(item.at(0).get<double>(), 0.0, 1.0 * static_cast<int>(Brush::Kind::Highlighter));
    const auto colour = item.at(1).get<std::string>();
    brushes.push_back(
        {static_cast<Brush::Kind>(static_cast<int>(kind)), isColour(colour) ? colour : "",
         std::clamp(item.at(2).get<double>(), 0.0, kWidestLine), item.at(3).get<bool>()});
  }
  return brushes;
}

Json paperToJson(const NotePage& page) {
  Json json{{"read", page.untidyPlaces().empty()},
            {"special", page.isReadSpecially()},
            {"script", page.script().name()},
            {"length", page.length() == PageLength::A4 ? "a4" : "endless"}};
  if (page.overlay() != Overlay()) json["overlay"] = overlayToJson(page.overlay());
  if (const Photo* photo = page.photo().get()) {
    json["photo"] = {{"corners", Json::array()},
                     {"size", {photo->place.right, photo->place.bottom}},
                     {"jpeg", toBase64(photo->jpeg)}};
    for (const Point& corner : photo->corners)
      json["photo"]["corners"].push_back({corner.x, corner.y});
    if (const Original& original = photo->original; photo->knowsOriginal())
      json["photo"]["original"] = {
          {"file", original.file},
          {"stamp", original.stamp},
          {"page", original.page},
          {"pixels", {original.pixels.x, original.pixels.y}},
          {"photoPixels", {original.photoPixels.x, original.photoPixels.y}},
          {"text", kOriginalTexts[static_cast<std::size_t>(original.text)]}};
  }
  return json;
}

NotePage paperFromJson(const Json& json) {
  NotePage page(Script::named(json.at("script").get<std::string>()),
                json.value("length", "") == "a4" ? PageLength::A4 : PageLength::Endless);
  if (json.value("special", false)) page.markReadSpecially();
  if (json.contains("overlay")) page.setOverlay(overlayFromJson(json.at("overlay")));
  if (!json.contains("photo")) return page;
  const Json& stored = json.at("photo");
  const auto pointOf = [](const Json& pair) {
    return Point{std::clamp(pair.at(0).get<double>(), -limits::kCoordinate, limits::kCoordinate),
                 std::clamp(pair.at(1).get<double>(), -limits::kCoordinate, limits::kCoordinate)};
  };
  const Point size = pointOf(stored.at("size"));
  Photo photo{fromBase64(stored.at("jpeg").get<std::string>()), {}, {0, 0, size.x, size.y}};
  for (std::size_t i = 0; i < photo.corners.size(); ++i)
    photo.corners[i] = pointOf(stored.at("corners").at(i));
  if (!isConvex(photo.corners) || !(std::min(size.x, size.y) >= 1))
    throw Error("its photo has no sound corners");
  if (stored.contains("original")) {
    const Json& from = stored.at("original");
    const auto text = std::ranges::find(kOriginalTexts, from.at("text").get<std::string>());
    photo.original = {
        from.at("file").get<std::string>(),
        from.at("stamp").get<std::string>(),
        from.at("page").get<std::size_t>(),
        pointOf(from.at("pixels")),
        pointOf(from.at("photoPixels")),
        static_cast<Original::Text>((text - kOriginalTexts.begin()) % std::ssize(kOriginalTexts))};
    const auto& [pixels, own] = std::tie(photo.original.pixels, photo.original.photoPixels);
    if (!(std::min({pixels.x, pixels.y, own.x, own.y}) >= 1)) photo.original = {};
  }
  page.setPhoto(std::make_shared<const Photo>(std::move(photo)));
  return page;
}

void requireVersion(long found, long supported, const char* what) {
  if (found < 1 || found > supported) {
    throw Error(
        fmt::format("this {} has format version {}, and this Olai reads up to version {}; a newer "
                    "Olai may open it",
                    what, found, supported));
  }
}

}  // namespace olai
