#include "ui/session/worker.h"
#include "core/engine/completing.h"

#include <utility>

namespace olai::ui {

Worker::Worker(std::function<void(Answer)> answered, std::function<void(std::string)> failed)
    : answered_(std::move(answered)),
      failed_(std::move(failed)),
      handLearner_([this](PersonalLayer layer) {
        const std::lock_guard lock(mutex_);
        nextHand_ = std::move(layer);
        wake_.notify_one();
      }),
      thread_([this] { run(); }) {}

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

void Worker::setProfile(Profile profile, Path file) {
  const std::lock_guard lock(mutex_);
  nextProfile_.emplace(std::move(profile), std::move(file));
  wake_.notify_one();
}

void Worker::submit(Job job, bool urgent) {
  const std::lock_guard lock(mutex_);
  jobs_.insert(urgent ? jobs_.begin() : jobs_.end(), std::move(job));
  wake_.notify_one();
}

void Worker::cancel(WordId word) {
  const std::lock_guard lock(mutex_);
  std::erase_if(jobs_, [&](const Job& job) {
    return job.word && job.word->id == word && job.knownText.empty();
  });
}

void Worker::run() {
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] {
      return stopping_ || nextSetup_ || nextProfile_ || nextHand_ ||
             (recognizer_ && !jobs_.empty());
    });
    if (stopping_) return;
    const std::optional<ReadingSetup> setup = std::exchange(nextSetup_, {});
    std::optional<std::pair<Profile, Path>> profile = std::exchange(nextProfile_, {});
    const std::optional<PersonalLayer> hand = std::exchange(nextHand_, {});
    const std::uint64_t number = setups_;
    std::optional<Job> job;
    if (!setup && !profile && !hand) {
      job = std::move(jobs_.front());
      jobs_.pop_front();
    }
    lock.unlock();

    if (job) {
      answered_(answer(std::move(*job), number));
      continue;
    }
    const bool wordsChanged = profile && profile->first.written != profile_.written;
    if (profile) std::tie(profile_, profileFile_) = std::move(*profile);
    try {
      if (setup) load(*setup);
      personalise(wordsChanged, hand);
    } catch (const std::exception& error) {
      failed_(error.what());
    }
  }
}

void Worker::personalise(bool wordsChanged, const std::optional<PersonalLayer>& learnt) {
  lineReader_.reset();
  const std::optional<PersonalLayer> before = std::exchange(personal_, {});
  if (!recognizer_) return;
  if (profile_.script == recognizer_->script().name()) {
    // Letters and words count at once. The old head serves until the new one has been learnt.
    personal_ = recognizer_->personalise(profile_, &profileCache_, [] { return true; });
    const std::optional<PersonalLayer>& last = learnt ? learnt : before;
    if (last && last->madeFor == personal_->madeFor && !profile_.written.empty())
      personal_->head = last->head;
    if (std::exchange(learntFor_, personal_->madeFor) != personal_->madeFor || wordsChanged)
      handLearner_.learn(*recognizer_, profile_, profileFile_);
  }
  lineReader_.emplace(&*recognizer_, context());
}

Context Worker::context() const {
  return {.lexicon = lexicon_ ? &*lexicon_ : nullptr,
          .digitsOnly = digitsOnly_,
          .personal = personal_ ? &*personal_ : nullptr};
}

void Worker::load(const ReadingSetup& setup) {
  std::optional<Recognizer> loaded = std::exchange(recognizer_, {});
  if (!loaded || loaded->options() != setup.engine) loaded.emplace(setup.engine);
  lexicon_.reset();
  if (!setup.lexicon.empty()) lexicon_ = Lexicon::read(loaded->script(), setup.lexicon);
  notes_ = lexicon_ ? lexicon_->notes() : std::vector<std::string>();
  digitsOnly_ = setup.digitsOnly;
  recognizer_ = std::move(loaded);
}

Worker::Answer Worker::answer(Job job, std::uint64_t setup) {
  constexpr std::size_t kCompletions = 3;
  Answer result{.job = std::move(job), .setup = setup, .notes = std::exchange(notes_, {})};
  const Job& asked = result.job;
  try {
    if (asked.around) {
      result.regrouping = regroup(*asked.around, lineReader_.value());
    } else if (!asked.start.empty()) {
      if (!lexicon_)
        result.completions = completionsOf(*recognizer_, profile_, asked.start, kCompletions);
    } else if (!asked.knownText.empty()) {
      if (auto aligned = recognizer_->align(asked.word->ink, asked.knownText))
        result.readings = {std::move(*aligned)};
    } else {
      Context own = context();
      own.previousWord = asked.previousWord;
      own.letterHeight = asked.letterHeight;
      own.pins = asked.word->pins;
      own.beingWritten = true;
      own.cache = &cache_;
      own.inspection = asked.inspect ? &result.inspection : nullptr;
      result.readings = recognizer_->recognize(asked.word->ink, own);
    }
  } catch (const std::exception&) {
    // The ink stays, and finds its words by their gaps alone.
    LineReader byGaps(nullptr, {});
    if (asked.around) result.regrouping = regroup(*asked.around, byGaps);
  }
  return result;
}

}  // namespace olai::ui
