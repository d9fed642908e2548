#include "ui/session/live_reading.h"

#include "core/base/text.h"
#include "ui/common/qt_text.h"
#include "ui/session/setups.h"

namespace olai::ui {
namespace {

/// The pen has rested once it has been up this long.
constexpr int kPenRestMs = 350;
/// The hand is learnt again after a correction, or once the words have grown by so many, and by a
/// fifth.
constexpr std::size_t kNewWordsToLearn = 4;

}  // namespace

LiveReading::LiveReading(Notebook& notebook)
    : notebook_(notebook),
      worker_({[this](Worker::Answer answer) {
                 QMetaObject::invokeMethod(
                     this, [this, answer = std::move(answer)] { receive(answer); },
                     Qt::QueuedConnection);
               },
               [this](std::uint64_t setup, const std::string& message) {
                 QMetaObject::invokeMethod(
                     this,
                     [this, setup, message] {
                       // The user may have chosen another engine since.
                       if (setup != setupNumber_) return;
                       broken_ = true;
                       tidying_ = reviewing_ = false;
                       emit engineFailed(toQt(message));
                       goOn();
                     },
                     Qt::QueuedConnection);
               },
               [this](std::optional<bool> same) {
                 QMetaObject::invokeMethod(
                     this, [this, same] { takeHand(same); }, Qt::QueuedConnection);
               }}) {
  rest_.setSingleShot(true);
  rest_.setInterval(kPenRestMs);
  connect(&rest_, &QTimer::timeout, this, &LiveReading::goOn);
}

void LiveReading::setUp(const ReadingSetup& setup) {
  setupNumber_ = worker_.setUp(setup);
  isSpecial_ = isSpecial(setup);
  offered_ = {};
  broken_ = tidying_ = reviewing_ = false;
  carefullyRead_.clear();
  follow({});
}

void LiveReading::startOver() {
  worker_.forgetInk();
  worker_.setWordsOfDocument({});
  offered_ = {};
  isProfilesHand_.reset();

  carefullyRead_.clear();
  follow({});
}

void LiveReading::follow(const Change& change) {
  for (const SharedWord& word : change.removed) worker_.cancel(word->id);
  doubts_.clear();
  reviewed_ = false;
  rest_.start();
  goOn();
}

void LiveReading::setPenDown(bool down) {
  penIsDown_ = down;
  if (!down) rest_.start();
}

void LiveReading::whenDone(std::function<void()> action) {
  waiting_.push_back(std::move(action));
  goOn();
}

void LiveReading::goOn() {
  if (isStopped_) return;
  // One place at a time, since each changes the words that the next would start from.
  while (!tidying_) {
    std::optional<Surroundings> around = surroundingsToTidy(notebook_.page());
    if (!around) break;
    if (around->previousWord.empty()) around->previousWord = previousWord_;
    if (broken_) {
      PageReader byGaps;
      take(regroup(*around, byGaps));
    } else {
      tidying_ = true;
      worker_.submit(TidyJob{std::move(*around)}, true);
    }
  }
  if (isSettled() && !isDone() && !reviewing_ &&
      (!waiting_.empty() || (!penIsDown_ && !rest_.isActive())))
    reviewNext();
  if (!isDone()) return;
  for (const std::function<void()>& action : std::exchange(waiting_, {})) action();
}

void LiveReading::reviewNext() {
  if (doubts_.empty()) doubts_ = doubtsOf(notebook_.page());
  std::erase_if(doubts_, [&](const Doubt& doubt) { return carefullyRead_.contains(doubt.word); });
  reviewed_ = doubts_.empty();
  if (reviewed_) return offerWords();
  reviewing_ = true;
  carefullyRead_.insert(doubts_.front().word);
  worker_.submit(ReviewJob{doubts_.front()}, false);
}

void LiveReading::setHand(Hand hand) {
  if (std::exchange(hand_, hand) == hand) return;
  offered_ = {};
  worker_.setWordsOfDocument({});
  follow({});
}

void LiveReading::offerWords() {
  const std::size_t words = notebook_.page().words().size();
  const std::size_t corrections =
      std::ranges::count_if(notebook_.page().words(),
                            [](const auto& entry) { return entry.second->correction.has_value(); });
  const std::size_t enough =
      std::clamp<std::size_t>(offered_.first / 5, kNewWordsToLearn, 10 * kNewWordsToLearn);
  if (hand_ == Hand::Ignored || (words < offered_.first + enough && corrections == offered_.second))
    return;
  offered_ = {words, corrections};
  std::vector<Profile::WordSample> samples = samplesOf(notebook_.page());
  for (Profile::WordSample& sample : samples) {
    if (hand_ != Hand::Learnt) sample.text.clear();
  }
  worker_.setWordsOfDocument(std::move(samples));
}

void LiveReading::takeHand(std::optional<bool> isProfilesHand) {
  const bool wasReadAsAnother = isProfilesHand == false && isProfilesHand_ != false;
  isProfilesHand_ = isProfilesHand;
  carefullyRead_.clear();
  if (wasReadAsAnother) {
    notebook_.revise([](NotePage& page) { page.forgetUntouchedReadings(); });
    emit startedAgain();
  }
  follow({});
}

void LiveReading::receive(const Worker::Answer& answer) {
  if (answer.setup != setupNumber_) return;
  if (!answer.notes.empty()) emit notice(toQt(join(answer.notes, "; ")));
  if (const auto* tidied = std::get_if<TidyJob>(&answer.job)) {
    tidying_ = false;
    take(tidied->answer);
  } else if (const auto* review = std::get_if<ReviewJob>(&answer.job)) {
    reviewing_ = false;
    NotePage settled = notebook_.page();
    if (settleDoubt(settled, review->doubt.word, review->answer)) {
      notebook_.revise([&](NotePage& page) { page = std::move(settled); });
      emit reviewed(notebook_.page().find(review->doubt.word));
    }
  } else {
    emit answered(answer.job);
  }
  goOn();
}

void LiveReading::take(const Regrouping& regrouping) {
  // It may be of a page that has since been left.
  if (std::ranges::count(notebook_.page().untidyPlaces(), regrouping.placeNumber,
                         &UntidyPlace::number) == 0)
    return;
  std::optional<Change> change;
  notebook_.revise([&](NotePage& page) {
    change = adopt(page, regrouping);
    if (isSpecial_) page.markReadSpecially();
  });
  if (change) emit regrouped(regrouping, *change);
}

}  // namespace olai::ui
