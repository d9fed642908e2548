#pragma once

#include <nlohmann/json.hpp>

#include "core/base/error.h"
#include "core/document/note_page.h"

namespace olai {

/// The JSON that documents, journals and profiles share. The readers throw Error, or one of the
/// library's exceptions; readingJson() turns both into an Error that names the place.
using Json = nlohmann::ordered_json;

std::string dumped(const Json& json);
Json parseJson(std::string_view text);

Json inkToJson(const Ink& ink);
Ink inkFromJson(const Json& json);

Json readingsToJson(const std::vector<WordReading>& readings, const Script& script);
std::vector<WordReading> readingsFromJson(const Json& json, const Ink& ink, const Script& script);
Json placementToJson(const Placement& placement);
Placement placementFromJson(const Json& json);

/// Everything about a word but its ink. Forms are stored by their text, never by number.
Json stateToJson(const Word& word, const std::vector<WordReading>* readings, const Script& script);
/// Fills in `word`, whose ink is there already, and returns its readings if it had been read.
std::optional<std::vector<WordReading>> stateFromJson(const Json& json, Word& word,
                                                      const Script& script);

Json brushesToJson(const std::vector<Brush>& brushes);
std::vector<Brush> brushesFromJson(const Json& json);

/// Everything about a page but its words, and the page that this gives.
Json paperToJson(const NotePage& page);
NotePage paperFromJson(const Json& json);

/// Throws Error when the data is from a later Olai.
void requireVersion(long found, long supported, const char* what);

template <typename Read>
auto readingJson(const std::string& place, const Read& read) {
  try {
    return read();
  } catch (const Json::exception& error) {
    throw Error(place, std::string("the data is damaged: ") + error.what());
  } catch (const Error& error) {
    throw Error(place, error.what());
  }
}

}  // namespace olai
