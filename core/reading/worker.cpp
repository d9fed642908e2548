#include "core/reading/worker.h"
#include "core/base/error.h"
#include "core/engine/completing.h"

#include <utility>

namespace olai {

Worker::Worker(Listener listener)
    : listener_(std::move(listener)),
      handLearner_([this](HandLearner::Result result) {
        const std::lock_guard lock(mutex_);
        nextHand_ = std::move(result);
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

void Worker::setWordsOfDocument(std::vector<Profile::WordSample> words) {
  const std::lock_guard lock(mutex_);
  nextWords_ = std::move(words);
  wake_.notify_one();
}

void Worker::submit(Job job, bool urgent) {
  const std::lock_guard lock(mutex_);
  if (urgent) isWanted_ = true;
  jobs_.insert(urgent ? jobs_.begin() : jobs_.end(), std::move(job));
  wake_.notify_one();
}

void Worker::cancel(WordId word) {
  const std::lock_guard lock(mutex_);
  std::erase_if(jobs_, [&](const Job& job) {
    const auto* completing = std::get_if<CompleteJob>(&job);
    const auto* inspecting = std::get_if<InspectJob>(&job);
    return (completing != nullptr && completing->word == word) ||
           (inspecting != nullptr && inspecting->word->id == word);
  });
}

void Worker::forgetInk() {
  const std::lock_guard lock(mutex_);
  forgetsInk_ = true;
  wake_.notify_one();
}

void Worker::run() {
  while (true) {
    std::unique_lock lock(mutex_);
    const auto hasNews = [&] {
      return nextSetup_ || nextProfile_ || nextHand_ || nextWords_ || forgetsInk_;
    };
    wake_.wait(lock, [&] { return stopping_ || hasNews() || (recognizer_ && !jobs_.empty()); });
    if (stopping_) return;
    const std::uint64_t number = setups_;
    if (!hasNews()) {
      Job job = std::move(jobs_.front());
      jobs_.pop_front();
      isWanted_ = false;
      lock.unlock();
      listener_.answered(answer(std::move(job), number));
      continue;
    }
    const std::optional<ReadingSetup> setup = std::exchange(nextSetup_, {});
    std::optional<std::pair<Profile, Path>> profile = std::exchange(nextProfile_, {});
    const std::optional<HandLearner::Result> hand = std::exchange(nextHand_, {});
    std::optional<std::vector<Profile::WordSample>> words = std::exchange(nextWords_, {});
    forgetsInk_ = false;
    lock.unlock();

    const bool wordsChanged = (profile && profile->first.written != profile_.written) ||
                              (words && *words != wordsOfDocument_);
    // Nothing that was learnt from a document outlasts it, or from a profile that has been erased.
    if (wordsChanged && (words ? words->empty() : profile->first.written.empty())) hand_.reset();
    if (words) wordsOfDocument_ = std::move(*words);
    if (profile) std::tie(profile_, profileFile_) = std::move(*profile);
    reader_ = {};
    try {
      if (setup) load(*setup);
      if (hand && !hand->failure.empty()) notes_.push_back(hand->failure);
      if (setup || profile || hand || wordsChanged)
        personalise(wordsChanged, hand && !wordsChanged ? hand->learnt : std::nullopt);
    } catch (const std::exception& error) {
      // Reading goes on without what could not be learnt.
      if (recognizer_) notes_.emplace_back(error.what());
      if (!recognizer_) listener_.failed(number, error.what());
    }
    if (recognizer_) reader_ = PageReader(*recognizer_, context());
    if (hand && hand_ && !wordsChanged && (hand_->layer.head || hand_->isProfilesHand))
      listener_.learnt(hand_->isProfilesHand);
  }
}

void Worker::personalise(bool wordsChanged, const std::optional<AdaptedLayer>& learnt) {
  personal_.reset();
  if (learnt) hand_ = learnt;
  if (!recognizer_ || profile_.script != recognizer_->script().name()) return;
  // Letters and words count at once. The old head serves until the new one has been learnt.
  personal_ = recognizer_->personalise(profile_, &profileCache_, [] { return true; });
  if (hand_ && !hand_->isProfilesHand.value_or(true))
    personal_ = withoutHand(std::move(*personal_));
  if (hand_ && hand_->layer.madeFor == personal_->madeFor) personal_->head = hand_->layer.head;
  const bool isNewEngine = std::exchange(learntFor_, personal_->madeFor) != personal_->madeFor;
  if ((isNewEngine || wordsChanged) && recognizer_->readsWholeWords())
    handLearner_.learn({*recognizer_, profile_, profileFile_, wordsOfDocument_});
}

Context Worker::context() const {
  Context context = asSetUp_->context();
  context.personal = personal_ ? &*personal_ : nullptr;
  return context;
}

void Worker::load(const ReadingSetup& setup) {
  const std::optional<Recognizer> loaded = std::exchange(recognizer_, {});
  asSetUp_.emplace(setup, loaded ? &*loaded : nullptr);
  if (setup.engine.hmm && setup.lexicon.empty())
    throw UsageError("the HMM engine needs a word list");
  notes_ = asSetUp_->notes();
  recognizer_ = asSetUp_->recognizer();
  // So that the user's first stroke finds the models in the processor's caches, and its memory
  // mapped.
  if (recognizer_->readsWholeWords())
    recognizer_->recognize({{{0, 0}, {0, 30}, {45, 30}}, {{60, 0}, {60, 30}, {90, 30}, {90, 0}}});
}

void Worker::work(TidyJob& job) { job.answer = regroup(job.around, reader_); }

void Worker::work(ReviewJob& job) {
  if (recognizer_->readsWholeWords())
    job.answer = reader_.readAgain(job.doubt.page, job.doubt.frame);
}

void Worker::work(CompleteJob& job) const {
  constexpr std::size_t kCompletions = 3;
  if (context().lexicon == nullptr)
    job.answer = completionsOf(*recognizer_, profile_, job.start, kCompletions,
                               [this] { return isWanted_.load(); });
}

void Worker::work(AlignJob& job) const { job.answer = recognizer_->align(job.word->ink, job.text); }

void Worker::work(InspectJob& job) const {
  Context own = context();
  own.pins = job.word->pins;
  own.beingWritten = true;
  own.inspection = &job.answer;
  recognizer_->recognize(job.word->ink, own);
}

void Worker::work(TurnJob& job) { job.answer = reader_.turnNeeded(job.ink); }

Worker::Answer Worker::answer(Job job, std::uint64_t setup) {
  Answer result{std::move(job), setup, std::exchange(notes_, {})};
  try {
    std::visit([this](auto& asked) { work(asked); }, result.job);
  } catch (const std::exception& error) {
    result.notes.emplace_back(error.what());
    // The ink stays, and finds its words by their gaps alone.
    PageReader byGaps;
    if (auto* tidying = std::get_if<TidyJob>(&result.job))
      tidying->answer = regroup(tidying->around, byGaps);
  }
  return result;
}

}  // namespace olai
