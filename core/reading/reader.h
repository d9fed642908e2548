#pragma once

#include <functional>
#include <map>
#include <memory>

#include "core/engine/recognizer.h"
#include "core/reading/note_hand.h"

namespace olai {

struct ReadingSetup {
  EngineOptions engine;
  /// Empty for open vocabulary.
  Path lexicon{};
  bool digitsOnly = false;

  bool operator==(const ReadingSetup&) const = default;
};

/// A recognizer with its word list and profile. It never changes, and copies share all of it, so
/// any number of threads may read with one.
class Reader {
 public:
  /// `loaded` saves loading the engine, if it is the same. Throws Error.
  explicit Reader(const ReadingSetup& setup, const Recognizer* loaded = nullptr);
  /// What the context points to must outlive it, and its layer is the profile's.
  Reader(Recognizer recognizer, Context context, Profile profile);

  /// Learning the profile's words takes seconds, unless that is kept beside its file.
  Reader withProfile(Profile profile, const Path& file) const;
  Reader withProfile(Profile profile, const HandOfNote& hand) const;
  Reader withLayer(PersonalLayer layer) const;
  /// Without the hand that the profile has learnt, if the ink is in another.
  Reader forHandOf(const Ink& ink) const;
  Reader withCandidates(std::size_t count) const;
  /// See Context::begins. Throws UsageError if no word can begin so.
  Reader withBeginning(const std::string& letters) const;

  const Recognizer& recognizer() const { return recognizer_; }
  const Script& script() const { return recognizer_.script(); }
  const Context& context() const { return context_; }
  const Profile& profile() const { return *profile_; }
  /// What there is to say of its word list.
  std::vector<std::string> notes() const;

 private:
  Recognizer recognizer_;
  std::shared_ptr<const Profile> profile_ = std::make_shared<const Profile>();
  std::shared_ptr<const Lexicon> lexicon_;
  std::shared_ptr<const PersonalLayer> layer_;
  Context context_;
};

/// The Reader of each script, made when it is first wanted. It serves one thread.
class Readers {
 public:
  explicit Readers(std::function<Reader(const Script&)> make) : make_(std::move(make)) {}

  const Reader& of(const Script& script);

 private:
  std::function<Reader(const Script&)> make_;
  std::map<const Script*, Reader> made_;
};

}  // namespace olai
