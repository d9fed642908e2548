#include "core/formats/overlay_json.h"

#include <array>
#include <span>

#include "core/base/text.h"

namespace olai {
namespace {

/// In the order of their enumerations.
constexpr std::array kPassageKinds{"paragraph", "verse", "heading", "bullet",
                                   "numbered",  "task",  "table",   "labels"};
constexpr std::array kRegionKinds{"text", "table", "figure", "ignored"};

template <typename Kind>
Kind kindNamed(const Json& json, std::span<const char* const> names) {
  const auto name = json.get<std::string>();
  const auto found = std::ranges::find_if(names, [&](const char* each) { return name == each; });
  if (found == names.end()) throw Error("the data is damaged: " + excerpt(name) + " is no kind");
  return static_cast<Kind>(found - names.begin());
}

}  // namespace

Json overlayToJson(const Overlay& overlay) {
  Json json = Json::object();
  for (const Passage& passage : overlay.passages) {
    Json pieces = Json::array();
    for (const Passage::Piece& piece : passage.pieces)
      pieces.push_back(piece.anchor != 0 ? Json(piece.anchor) : Json(piece.typed));
    json["passages"].push_back({{"kind", kPassageKinds.at(static_cast<std::size_t>(passage.kind))},
                                {"goesOn", passage.goesOn},
                                {"pieces", pieces}});
  }
  for (const auto& [area, kind, script] : overlay.regions) {
    json["regions"].push_back(
        {{"kind", kRegionKinds.at(static_cast<std::size_t>(kind))},
         {"area", inkToJson({{{area.left, area.top}, {area.right, area.bottom}}})}});
    if (script != nullptr) json["regions"].back()["script"] = script->name();
  }
  for (const LiftedInk& lifted : overlay.lifted)
    json["lifted"].push_back({{"ink", inkToJson(lifted.ink)},
                              {"beyond", lifted.isBeyondCorners},
                              {"correction", lifted.correction}});
  return json;
}

Overlay overlayFromJson(const Json& json) {
  Overlay overlay;
  for (const Json& item : json.value("passages", Json::array())) {
    Passage& passage = overlay.passages.emplace_back(
        Passage{kindNamed<Passage::Kind>(item.at("kind"), kPassageKinds),
                {},
                item.at("goesOn").get<bool>()});
    for (const Json& piece : item.at("pieces"))
      passage.pieces.push_back(piece.is_number_unsigned()
                                   ? Passage::Piece{piece.get<Anchor>()}
                                   : Passage::Piece{0, printable(piece.get<std::string>())});
  }
  for (const Json& item : json.value("regions", Json::array())) {
    Region& region = overlay.regions.emplace_back(
        Region{{}, kindNamed<Region::Kind>(item.at("kind"), kRegionKinds)});
    if (item.contains("script"))
      region.script = &Script::named(item.at("script").get<std::string>());
    const Ink corners = inkFromJson(item.at("area"));
    for (const Point& corner : corners.front()) region.area.add(corner);
  }
  for (const Json& item : json.value("lifted", Json::array()))
    overlay.lifted.push_back({inkFromJson(item.at("ink")), item.at("beyond").get<bool>(),
                              printable(item.at("correction").get<std::string>())});
  return overlay;
}

}  // namespace olai
