#pragma once

#include <chrono>
#include <mutex>

#include "app/cli/commands.h"
#include "app/cli/pictures.h"
#include "core/formats/transcribe.h"

namespace olai::cli {

/// Says how far a run has come, once it has taken a while.
class Progress {
 public:
  /// Thread-safe. `total` is 0 if it is unknown.
  void show(std::size_t done, std::size_t total);

 private:
  std::mutex mutex_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// The engine that the arguments ask for, with its word list and profile.
class Reader {
 public:
  Reader(const Arguments& arguments, const Script& script);
  Reader(const Reader&) = delete;

  const Recognizer& recognizer() const { return recognizer_; }
  const Context& context() const { return context_; }

  const Profile& profile() const { return profile_; }

 private:
  Recognizer recognizer_;
  Profile profile_;
  std::optional<Lexicon> lexicon_;
  std::optional<PersonalLayer> personal_;
  Context context_;
};

/// Reads ink files and pictures, passes on their warnings, and turns them the right way up.
class InkLoader {
 public:
  /// The judge of which way is up is `recognizer` if that has the network, else the shipped one.
  InkLoader(const Arguments& arguments, const Recognizer* recognizer);
  InkFile load(const Path& path);
  PictureReader& pictures() { return pictures_; }

 private:
  const Arguments& arguments_;
  std::optional<Recognizer> judge_;
  PictureReader pictures_;
};

/// Each folder gives the ink and pictures in it. One that has none is reported, and sets `status`.
/// With `needsLabels`, a folder's pictures count only if they have a text beside them.
std::vector<Path> filesAmong(const std::vector<Path>& paths, int& status, bool needsLabels = false);

/// Calls `use` for each path. A file that fails is reported and the rest go on; returns the status.
int forEachFile(const std::vector<Path>& paths, const std::function<void(const Path&)>& use);

}  // namespace olai::cli
