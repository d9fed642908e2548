#include "ui/session/settings.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QSettings>
#include <utility>

#include "core/base/error.h"
#include "core/base/system.h"
#include "ui/common/qt_text.h"

namespace olai::ui {
namespace {

QString settingsPath() { return toQt(userFolder(UserFiles::Settings) / "settings.ini"); }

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
  plain("reading/learnsUnasked", settings.learnsUnasked);
  plain("text/transliterate", settings.text.transliterate);
  plain("text/shriWithSha", settings.text.shriWithSha);
  plain("window/theme", settings.theme);
  plain("window/language", settings.language);
  plain("window/showGroups", settings.showGroups);
  plain("window/zoom", settings.zoom);
  plain("window/geometry", settings.geometry);
  plain("window/layout", settings.layout);
  plain("reading/english", settings.reading.engine.english);
  plain("text/joinLines", settings.text.joinLines);
  plain("window/labelsAllWords", settings.labelsAllWords);
  plain("window/ruling", settings.ruling);
  plain("window/leftHanded", settings.leftHanded);
  plain("pen/fingers", settings.fingers);
  plain("pen/stylusSeen", settings.stylusSeen);
  plain("pen/barrel", settings.barrel);
  plain("pad/pause", settings.padPause);
  plain("pad/dock", settings.padDock);
  plain("pad/place", settings.padPlace);
  plain("pad/learnsAnywhere", settings.padLearnsAnywhere);
  plain("files/recent", settings.recentFiles);
  plain("files/lastNote", settings.lastNote);
  plain("files/places", settings.places);
  plain("files/opensLastNote", settings.opensLastNote);
  plain("files/savesItself", settings.savesItself);
  plain("files/noteFolders", settings.noteFolders);
  plain("files/searchedFolders", settings.searchedFolders);
  plain("window/pageLength", settings.pageLength);
  plain("window/showsPhotos", settings.showsPhotos);
  plain("window/hintedGestures", settings.hintedGestures);
  plain("pen/penColour", settings.penColour);
  plain("pen/highlightColour", settings.highlightColour);
  plain("pen/penWidth", settings.penWidth);
  plain("window/coloursGroups", settings.coloursGroups);
  plain("window/showsText", settings.showsText);
  plain("window/showsTextUpright", settings.showsTextUpright);
  plain("files/keepsNewNotes", settings.keepsNewNotes);
  plain("files/libraryFolder", settings.libraryFolder);
  plain("files/libraryOrder", settings.libraryOrder);
  plain("files/exportFormat", settings.exportFormat);
}

QVariantMap valuesOf(const Settings& settings) {
  QVariantMap values{{"reading/lexicon", toQt(settings.reading.lexicon)}};
  eachSetting(
      settings, [&](const char* key, const auto& value) { values[key] = value; },
      [&](const char* key, const auto& value, const auto& names) {
        for (const auto& [name, named] : names) {
          if (named == value) values[key] = toQt(name);
        }
      });
  return values;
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
  for (QString* colour : {&settings.penColour, &settings.highlightColour}) {
    if (!QRegularExpression("^#[0-9a-f]{6}\\z").match(*colour).hasMatch()) colour->clear();
  }
  if (!(settings.penWidth > 0 && settings.penWidth < kWidestLine)) settings.penWidth = 0;
  constexpr int kNarrowestRuling = 20;
  if (settings.ruling != 0) settings.ruling = std::max(settings.ruling, kNarrowestRuling);
  settings.stored = valuesOf(settings);
  return settings;
}

void Settings::save() {
  const QVariantMap values = valuesOf(*this);
  if (values == stored) return;
  try {
    makePrivateFolder(toPath(settingsPath()).parent_path());
    QSettings file(settingsPath(), QSettings::IniFormat);
    file.setValue("version", std::max(kVersion, file.value("version").toInt()));
    for (auto value = values.begin(); value != values.end(); ++value) {
      if (stored.value(value.key()) != *value || !file.contains(value.key()))
        file.setValue(value.key(), *value);
    }
    errno = 0;
    file.sync();
    if (file.status() == QSettings::AccessError)
      throw Error(settingsPath().toStdString(),
                  errno != 0 ? systemCause() : "it cannot be written");
    stored = values;
  } catch (const Error& error) {
    if (const auto report = std::exchange(failed, {}))
      report(QCoreApplication::translate("Settings", "Your settings cannot be saved.") + "\n\n" +
             error.what());
  }
}

}  // namespace olai::ui
