#include "core/formats/profile_file.h"

#include "core/base/file_watch.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/formats/word_json.h"

namespace olai {
namespace {

constexpr long kProfileVersion = 4;

}  // namespace

Path usualProfilePath(const Script& script) {
  return userFolder(UserFiles::Data) / ("profile-" + script.name() + ".json");
}

Profile parseProfile(std::string bytes, const Path& path) {
  return readingJson(utf8Of(path), [&] {
    const Json json = parseJson(decodeText(std::move(bytes)));
    requireVersion(
        json.at("olai-profile").is_number_integer() ? json.at("olai-profile").get<long>() : 0,
        kProfileVersion, "profile");
    Profile profile{json.at("script").get<std::string>()};
    for (const Json& item : json.at("letters")) {
      profile.letters.push_back({item.at("form").get<std::string>(), inkFromJson(item.at("ink")),
                                 item.at("letterHeight").get<double>()});
    }
    for (const Json& item : json.at("words")) {
      profile.words[item.at(0).get<std::string>()] =
          static_cast<int>(std::clamp(item.at(1).get<double>(), 1.0, 1e6));
    }
    for (const Json& item : json.value("written", Json::array())) {
      profile.written.push_back({item.at("text").get<std::string>(), inkFromJson(item.at("ink")),
                                 item.at("letterHeight").get<double>(),
                                 item.value("guessed", false), false, item.value("note", "")});
    }
    profile.forgetOrder();
    return profile;
  });
}

std::string writeProfile(const Profile& profile) {
  Json json{{"olai-profile", kProfileVersion},
            {"script", profile.script},
            {"words", Json::array()},
            {"letters", Json::array()},
            {"written", Json::array()}};
  for (const Profile::WordSample& sample : profile.written)
    json["written"].push_back({{"text", sample.text},
                               {"guessed", sample.guessed},
                               {"note", sample.note},
                               {"letterHeight", sample.letterHeight},
                               {"ink", inkToJson(sample.ink)}});
  for (const auto& [word, count] : profile.words)
    json["words"].push_back(Json::array({word, count}));
  for (const Profile::LetterSample& sample : profile.letters) {
    json["letters"].push_back({{"form", sample.form},
                               {"letterHeight", sample.letterHeight},
                               {"ink", inkToJson(sample.ink)}});
  }
  return dumped(json) + "\n";
}

Profile loadProfile(const Path& path, const Script& script) {
  if (std::error_code unknown; !std::filesystem::exists(path, unknown)) return {script.name()};
  Profile profile = parseProfile(readFile(path), path);
  if (profile.script != script.name())
    throw Error(path, "this profile is for " + excerpt(profile.script) + ", not " + script.name());
  return profile;
}

Profile loadAndUpgradeProfile(const Path& path, const Script& script) {
  Profile profile = loadProfile(path, script);
  try {
    if (profile.written.size() > 1 && readFile(path) != writeProfile(profile))
      return updateProfile(path, script, [](Profile&) {});
  } catch (const Error&) {
    // It has been loaded, and the next lesson reports a file that cannot be saved.
  }
  return profile;
}

Profile updateProfile(const Path& path, const Script& script,
                      const std::function<void(Profile&)>& change) {
  if (path == usualProfilePath(script)) makePrivateFolder(path.parent_path());
  const FileDescriptor lock = lockFolderOf(path);
  Profile profile = loadProfile(path, script);
  change(profile);
  writeFileAtomically(path, writeProfile(profile));
  return profile;
}

InkFile inkFileOf(const Profile& profile) {
  InkFile file;
  file.hasTime = file.hasPressure = true;
  for (const Profile::LetterSample& sample : profile.letters)
    file.segments.push_back({"CHARACTER", sample.form, file.add(sample.ink)});
  file.completeHierarchy();
  return file;
}

}  // namespace olai
