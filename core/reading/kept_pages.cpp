#include "core/reading/kept_pages.h"

#include "core/formats/archive.h"
#include "core/formats/word_json.h"
#include "core/ink/geometry.h"

namespace olai {
namespace {

/// Traced ink lies on tenths of a unit.
constexpr double kKeptStepsInUnit = 10;

Json stepsOf(const Stroke& stroke) {
  std::vector<long> steps;
  std::pair<long, long> last;
  for (const Point& point : stroke) {
    const std::pair own(std::lround(point.x * kKeptStepsInUnit),
                        std::lround(point.y * kKeptStepsInUnit));
    steps.insert(steps.end(), {own.first - last.first, own.second - last.second});
    last = own;
  }
  return steps;
}

Stroke strokeOfSteps(const Json& json) {
  const auto steps = json.get<std::vector<double>>();
  if (steps.size() < 2) throw Error("a stroke is empty");
  Stroke stroke;
  Point at;
  for (std::size_t i = 0; i + 1 < steps.size(); i += 2) {
    at = {at.x + steps[i], at.y + steps[i + 1]};
    stroke.push_back({at.x / kKeptStepsInUnit, at.y / kKeptStepsInUnit});
  }
  return stroke;
}

ReadScan readScanIn(const Json& json) {
  const NotePage paper = paperFromJson(json.at("paper"));
  if (!paper.photo()) throw Error("it has no photo");
  ReadScan page{&paper.script(), *paper.photo(), {}, {}, json.at("loss").get<std::string>()};
  for (const Json& stroke : json.at("ink")) page.ink.push_back(strokeOfSteps(stroke));
  for (const Json& line : json.at("lines")) {
    page.lines.emplace_back();
    for (const Json& kept : line) {
      TranscriptWord word{{}, kept.at("strokes").get<Indices>()};
      for (const std::size_t stroke : word.strokes) word.ink.push_back(page.ink.at(stroke));
      word.readings = readingsFromJson(kept.at("readings"), word.ink, *page.script);
      page.lines.back().words.push_back(std::move(word));
    }
  }
  return page;
}

}  // namespace

std::optional<ReadScan> KeptPages::find(std::size_t number) const try {
  const Json json = parseJson(gunzip(readFile(folder_ / std::to_string(number))));
  return json.at("reading") == reading_ ? std::optional(readScanIn(json)) : std::nullopt;
} catch (const std::exception&) {
  return std::nullopt;
}

void KeptPages::keep(std::size_t number, const ReadScan& page) const {
  NotePage paper(*page.script);
  paper.setPhoto(std::make_shared<const Photo>(page.photo));
  Json json{{"reading", reading_},
            {"paper", paperToJson(paper)},
            {"loss", page.loss},
            {"ink", Json::array()},
            {"lines", Json::array()}};
  for (const Stroke& stroke : page.ink) json["ink"].push_back(stepsOf(stroke));
  for (const TranscriptLine& line : page.lines) {
    Json& words = json["lines"].emplace_back(Json::array());
    for (const TranscriptWord& word : line.words) {
      // No export has the symbols of the runners-up.
      std::vector<WordReading> readings = word.readings;
      for (std::size_t i = 1; i < readings.size(); ++i) readings[i].symbols.clear();
      words.push_back(
          {{"strokes", word.strokes}, {"readings", readingsToJson(readings, *page.script)}});
    }
  }
  // If this fails, so does the writing, which says why.
  std::error_code failure;
  std::filesystem::create_directories(folder_, failure);
  writeFileAtomically(folder_ / std::to_string(number), gzip(dumped(json)));
}

void KeptPages::discard() const {
  std::error_code stays;
  std::filesystem::remove_all(folder_, stays);
}

}  // namespace olai
