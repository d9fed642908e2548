#include "ui/session/settings.h"

#include <QSettings>

#include "core/formats/profile_file.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

QString settingsPath() { return toQt(userFolder("XDG_CONFIG_HOME", ".config") / "settings.ini"); }

std::map<std::string, const Script*> scriptNames() {
  std::map<std::string, const Script*> names;
  for (const Script* script : Script::all()) names[script->name()] = script;
  return names;
}

/// Lists each setting once, for loading and for saving.
template <typename Self, typename Plain, typename Named>
void eachSetting(Self& settings, const Plain& plain, const Named& named) {
  named("reading/script", settings.reading.engine.script, scriptNames());
  named("reading/segmenter", settings.reading.engine.segmenter, segmenterNames());
  named("reading/classifier", settings.reading.engine.classifier, classifierNames());
  named("reading/language", settings.reading.engine.language, languageNames());
  plain("reading/hmm", settings.reading.engine.hmm);
  plain("reading/experts", settings.reading.engine.experts);
  plain("reading/beam", settings.reading.engine.beam);
  plain("reading/digitsOnly", settings.reading.digitsOnly);
  plain("reading/learns", settings.learns);
  plain("text/transliterate", settings.text.transliterate);
  plain("text/shriWithSha", settings.text.shriWithSha);
  plain("window/theme", settings.theme);
  plain("window/language", settings.language);
  plain("window/showGroups", settings.showGroups);
  plain("window/zoom", settings.zoom);
  plain("window/geometry", settings.geometry);
  plain("window/layout", settings.layout);
  plain("files/recent", settings.recentFiles);
}

}  // namespace

Settings Settings::load() {
  const QSettings file(settingsPath(), QSettings::IniFormat);
  Settings settings;
  eachSetting(
      settings,
      [&]<typename Value>(const char* key, Value& value) {
        value = file.value(key, value).template value<Value>();
      },
      [&](const char* key, auto& value, const auto& names) {
        const auto found = names.find(file.value(key).toString().toStdString());
        if (found != names.end()) value = found->second;
      });
  settings.reading.lexicon = toPath(file.value("reading/lexicon").toString());
  if (settings.reading.lexicon.empty()) settings.reading.engine.hmm = false;
  if (!(settings.zoom > 0)) settings.zoom = 1;
  return settings;
}

void Settings::save() const {
  QSettings file(settingsPath(), QSettings::IniFormat);
  file.setValue("version", std::max(kVersion, file.value("version").toInt()));
  eachSetting(
      *this, [&](const char* key, const auto& value) { file.setValue(key, value); },
      [&](const char* key, const auto& value, const auto& names) {
        for (const auto& [name, named] : names) {
          if (named == value) file.setValue(key, toQt(name));
        }
      });
  file.setValue("reading/lexicon", toQt(reading.lexicon));
}

}  // namespace olai::ui
