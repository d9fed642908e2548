#include "core/formats/phrases_file.h"

#include "core/base/file_watch.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/formats/word_json.h"

namespace olai {
namespace {

constexpr long kPhrasesVersion = 1;

}  // namespace

Path usualPhrasesPath() { return userFolder(UserFiles::Data) / "phrases.json"; }

Phrases loadPhrases(const Path& path) {
  if (std::error_code unknown; !std::filesystem::exists(path, unknown)) return {};
  const std::string text = decodeText(readFile(path));
  return readingJson(utf8Of(path), [&] {
    const Json json = parseJson(text);
    requireVersion(
        json.at("olai-phrases").is_number_integer() ? json.at("olai-phrases").get<long>() : 0,
        kPhrasesVersion, "list of phrases");
    Phrases phrases;
    for (const Json& item : json.at("pairs"))
      phrases.pairs.push_back({item.at(0).get<std::string>(), item.at(1).get<std::string>(),
                               static_cast<int>(std::clamp(item.at(2).get<double>(), 1.0, 1e6))});
    return phrases;
  });
}

Phrases updatePhrases(const Path& path, const std::function<void(Phrases&)>& change) {
  makePrivateFolder(path.parent_path());
  const FileDescriptor lock = lockFolderOf(path);
  const Phrases before = loadPhrases(path);
  Phrases phrases = before;
  change(phrases);
  if (phrases == before) return phrases;
  Json json{{"olai-phrases", kPhrasesVersion}, {"pairs", Json::array()}};
  for (const Phrases::Pair& pair : phrases.pairs)
    json["pairs"].push_back(Json::array({pair.first, pair.next, pair.count}));
  writeFileAtomically(path, dumped(json) + "\n");
  return phrases;
}

}  // namespace olai
