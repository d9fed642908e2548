#include "ui/learning/learner.h"

#include <utility>

#include "core/base/error.h"
#include "core/formats/hand_file.h"
#include "core/formats/phrases_file.h"
#include "core/formats/profile_file.h"
#include "core/reading/kept_hands.h"
#include "ui/common/qt_text.h"

namespace olai::ui {

Learner::Learner() {
  connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, &Learner::reload);
  try {
    makePrivateFolder(usualProfilePath(tamil()).parent_path());
    watcher_.addPath(toQt(usualProfilePath(tamil()).parent_path()));
  } catch (const Error&) {
    // Saving a lesson says so, if there ever is one.
  }
}

void Learner::reload() {
  for (auto& [name, known] : profiles_) {
    const Script& script = Script::named(name);
    std::error_code absent;
    const auto time = std::filesystem::last_write_time(usualProfilePath(script), absent);
    if (warned_ || std::exchange(savedAt_[name], time) == time) continue;
    try {
      known = loadProfile(usualProfilePath(script), script);
      emit changed();
    } catch (const Error&) {
      // What is in memory stays, and the next lesson reports the file.
    }
  }
}

const Profile& Learner::profile(const Script& script) {
  const auto [entry, isNew] = profiles_.try_emplace(script.name(), Profile{script.name()});
  try {
    if (isNew) entry->second = loadAndUpgradeProfile(usualProfilePath(script), script);
  } catch (const Error& error) {
    warned_ = true;
    // Later, since this may be before there is a window to show it in.
    const QString message =
        tr("What Olai learnt of your handwriting cannot be read. The file is left as it is; "
           "erase the profile to start afresh.") +
        "\n\n" + error.what();
    QMetaObject::invokeMethod(
        this, [this, message] { emit failed(message); }, Qt::QueuedConnection);
  }
  return entry->second;
}

void Learner::update(const Script& script, const std::function<void(Profile&)>& change) {
  Profile updated = profile(script);
  try {
    updated = updateProfile(usualProfilePath(script), script, change);
    std::error_code absent;
    savedAt_[script.name()] = std::filesystem::last_write_time(usualProfilePath(script), absent);
  } catch (const Error& error) {
    change(updated);
    if (!std::exchange(warned_, true))
      emit failed(tr("What Olai learns cannot be saved.") + "\n\n" + error.what());
  }
  profiles_[script.name()] = std::move(updated);
  emit changed();
}

void Learner::erase(const Script& script) {
  try {
    forgetHandsOfAllNotes(script);
    eraseProfile(usualProfilePath(script));
    std::error_code absent;
    std::filesystem::remove(usualPhrasesPath(), absent);
  } catch (const Error& error) {
    emit failed(error.what());
  }
  profiles_[script.name()] = {script.name()};
  warned_ = false;
  emit changed();
}

void Learner::forgetNote(const std::string& note) {
  forgetHandOfNote(note);
  forgetGuessesOfLostNotes();
}

void Learner::forgetDeletedNotes() {
  if (forgetHandsOfDeletedNotes()) forgetGuessesOfLostNotes();
}

void Learner::forgetGuessesOfLostNotes() {
  const auto isLost = [](const Profile::WordSample& word) {
    return word.guessed && !word.note.empty() && !isNoteThere(word.note);
  };
  for (const Script* script : Script::all()) {
    if (std::ranges::none_of(profile(*script).written, isLost)) continue;
    // Every hand that has learnt from the profile has learnt from these.
    forgetHandsOfAllNotes(*script);
    std::error_code absent;
    std::filesystem::remove(handPathOf(usualProfilePath(*script)), absent);
    update(*script, [&](Profile& own) { std::erase_if(own.written, isLost); });
  }
}

Phrases Learner::phrases() {
  try {
    return loadPhrases(usualPhrasesPath());
  } catch (const Error&) {
    return {};  // The next change reports the file.
  }
}

void Learner::changePhrases(const std::function<void(Phrases&)>& change) {
  try {
    updatePhrases(usualPhrasesPath(), change);
  } catch (const Error& error) {
    emit failed(tr("What Olai learns cannot be saved.") + "\n\n" + error.what());
  }
}

}  // namespace olai::ui
