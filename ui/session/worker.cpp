#include "ui/session/worker.h"

#include <utility>

namespace olai::ui {

Worker::Worker(std::function<void(Answer)> answered, std::function<void(std::string)> failed)
    : answered_(std::move(answered)), failed_(std::move(failed)), thread_([this] { run(); }) {}

Worker::~Worker() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

std::uint64_t Worker::setUp(ReadingSetup setup) {
  const std::lock_guard lock(mutex_);
  nextSetup_ = std::move(setup);
  jobs_.clear();
  wake_.notify_one();
  return ++setups_;
}

void Worker::setProfile(Profile profile) {
  const std::lock_guard lock(mutex_);
  nextProfile_ = std::move(profile);
  wake_.notify_one();
}

void Worker::submit(Job job, bool urgent) {
  const std::lock_guard lock(mutex_);
  jobs_.insert(urgent ? jobs_.begin() : jobs_.end(), std::move(job));
  wake_.notify_one();
}

void Worker::cancel(WordId word) {
  const std::lock_guard lock(mutex_);
  std::erase_if(jobs_,
                [&](const Job& job) { return job.word->id == word && job.knownText.empty(); });
}

void Worker::run() {
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] {
      return stopping_ || nextSetup_ || nextProfile_ || (recognizer_ && !jobs_.empty());
    });
    if (stopping_) return;
    const std::optional<ReadingSetup> setup = std::exchange(nextSetup_, {});
    std::optional<Profile> profile = std::exchange(nextProfile_, {});
    const std::uint64_t number = setups_;
    std::optional<Job> job;
    if (!setup && !profile) {
      job = std::move(jobs_.front());
      jobs_.pop_front();
    }
    lock.unlock();

    if (job) {
      answered_(answer(std::move(*job), number));
      continue;
    }
    if (profile) profile_ = std::move(*profile);
    try {
      if (setup) load(*setup);
      personal_.reset();
      if (recognizer_ && profile_.script == recognizer_->script().name())
        personal_ = recognizer_->personalise(profile_, &profileCache_);
    } catch (const std::exception& error) {
      failed_(error.what());
    }
  }
}

void Worker::load(const ReadingSetup& setup) {
  std::optional<Recognizer> loaded = std::exchange(recognizer_, {});
  if (!loaded || loaded->options() != setup.engine) loaded.emplace(setup.engine);
  lexicon_.reset();
  if (!setup.lexicon.empty()) lexicon_ = Lexicon::read(loaded->script(), setup.lexicon);
  digitsOnly_ = setup.digitsOnly;
  recognizer_ = std::move(loaded);
}

Worker::Answer Worker::answer(Job job, std::uint64_t setup) {
  Answer result{std::move(job), setup};
  const Job& asked = result.job;
  try {
    if (!asked.knownText.empty()) {
      if (auto aligned = recognizer_->align(asked.word->ink, asked.knownText))
        result.readings = {std::move(*aligned)};
      return result;
    }
    result.readings = recognizer_->recognize(
        asked.word->ink, {.previousWord = asked.previousWord,
                          .letterHeight = asked.letterHeight,
                          .pins = asked.word->pins,
                          .lexicon = lexicon_ ? &*lexicon_ : nullptr,
                          .digitsOnly = digitsOnly_,
                          .beingWritten = true,
                          .personal = personal_ ? &*personal_ : nullptr,
                          .cache = &cache_,
                          .inspection = asked.inspect ? &result.inspection : nullptr});
  } catch (const std::exception&) {
    // With no readings the word shows as unreadable, and its ink stays.
    result.readings.clear();
  }
  return result;
}

}  // namespace olai::ui
