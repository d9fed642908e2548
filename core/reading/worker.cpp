#include "core/reading/worker.h"
#include "core/base/error.h"
#include "core/engine/completing.h"

#include <utility>

namespace olai {

Worker::Worker(Listener listener)
    : listener_(std::move(listener)),
      handLearner_([this](HandLearner::Result result) {
        const std::lock_guard lock(mutex_);
        news_.hands.push_back(std::move(result));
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
  news_.setup = std::move(setup);
  jobs_.clear();
  wake_.notify_one();
  return ++setups_;
}

void Worker::setProfile(Profile profile, Path file) {
  const std::lock_guard lock(mutex_);
  news_.profile.emplace(std::move(profile), std::move(file));
  wake_.notify_one();
}

void Worker::setNote(NoteToLearn note) {
  const std::lock_guard lock(mutex_);
  news_.note = std::move(note);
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
  news_.forgetsInk = true;
  wake_.notify_one();
}

void Worker::run() {
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock,
               [&] { return stopping_ || !news_.empty() || (recognizer_ && !jobs_.empty()); });
    if (stopping_) return;
    const std::uint64_t number = setups_;
    if (news_.empty()) {
      Job job = std::move(jobs_.front());
      jobs_.pop_front();
      isWanted_ = false;
      lock.unlock();
      listener_.answered(answer(std::move(job), number));
      continue;
    }
    News news = std::exchange(news_, {});
    lock.unlock();
    takeNews(std::move(news), number);
  }
}

void Worker::takeNews(News news, std::uint64_t setup) {
  // Nothing that was learnt from a note outlasts it, or from a profile that has been erased.
  const bool startsOver =
      (news.setup && (!recognizer_ || news.setup->engine != recognizer_->options())) ||
      (news.note && news.note->id != note_.id) ||
      (news.profile && news.profile->first.written.empty() && !profile_.written.empty());
  const bool hasLessons = startsOver || news.note ||
                          (news.profile && (news.profile->first.written != profile_.written ||
                                            news.profile->first.script != profile_.script));
  const HandOfNote before = hand_;
  std::vector<HandOfNote> reports;
  if (startsOver) {
    ++round_;
    reports.emplace_back();
  }
  for (const HandLearner::Result& result : news.hands) {
    if (!result.failure.empty()) notes_.push_back(result.failure);
    if (result.round == round_) reports.push_back(result.learnt);
  }
  if (!reports.empty()) hand_ = reports.back();
  if (news.note) note_ = std::move(*news.note);
  if (news.profile) std::tie(profile_, profileFile_) = std::move(*news.profile);
  if (news.setup || news.profile || news.forgetsInk || hand_.hand != before.hand ||
      hand_.isProfilesHand != before.isProfilesHand)
    renewReader(news.setup, setup);
  for (HandOfNote& report : reports) listener_.learnt(note_.id, std::move(report));
  if (hasLessons && personal_ && recognizer_->readsWholeWords())
    handLearner_.learn({*recognizer_, profile_, profileFile_, note_, round_});
}

void Worker::renewReader(const std::optional<ReadingSetup>& setup, std::uint64_t number) {
  reader_ = {};
  proposer_.reset();
  personal_.reset();
  try {
    if (setup) load(*setup);
    if (recognizer_ && profile_.script == recognizer_->script().name())
      personal_ = layerFor(*recognizer_, profile_, hand_, &profileCache_);
  } catch (const std::exception& error) {
    // Reading goes on without what could not be learnt.
    if (recognizer_) notes_.emplace_back(error.what());
    if (!recognizer_) listener_.failed(number, error.what());
  }
  if (recognizer_) reader_ = PageReader(*recognizer_, context());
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

void Worker::work(ProposeJob& job) {
  if (!recognizer_->readsWholeWords()) return;
  if (!proposer_ || proposer_->first != job.id)
    proposer_.emplace(job.id, Proposer(*recognizer_, context(), job.word));
  const Proposer& proposer = proposer_->second;
  if (job.wanted == ProposeJob::Wanted::Words) {
    job.answer = proposer.words(job.clues);
    return;
  }
  for (std::string& letter : job.wanted == ProposeJob::Wanted::LettersInstead
                                 ? proposer.lettersAfter(job.clues.fixed, job.after)
                                 : proposer.lettersBetween(job.clues.fixed, job.after))
    job.answer.push_back({std::move(letter)});
}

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
