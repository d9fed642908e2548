#include "ui/session/live_reading.h"

#include "core/base/text.h"
#include "ui/common/qt_text.h"
#include "ui/session/setups.h"

namespace olai::ui {
namespace {

/// The pen has rested once it has been up this long.
constexpr int kPenRestMs = 350;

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
               [this](const std::string& note, HandOfNote hand) {
                 QMetaObject::invokeMethod(
                     this, [this, note, hand = std::move(hand)] { emit learnt(note, hand); },
                     Qt::QueuedConnection);
               }}) {
  rest_.setSingleShot(true);
  rest_.setInterval(kPenRestMs);
  connect(&rest_, &QTimer::timeout, this, [this] {
    worker_.pauseLearning(penIsDown_ || isStopped_);
    goOn();
  });
}

void LiveReading::setUp(const ReadingSetup& setup) {
  setupNumber_ = worker_.setUp(setup);
  isSpecial_ = isSpecial(setup);
  linesToReread_.clear();
  beforeRereading_.reset();
  broken_ = tidying_ = reviewing_ = false;
  carefullyRead_.clear();
  follow({});
}

void LiveReading::startOver() {
  worker_.forgetInk();
  linesToReread_.clear();
  beforeRereading_.reset();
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
  down ? worker_.pauseLearning(true) : rest_.start();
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
  for (; !linesToReread_.empty(); linesToReread_.pop_front()) {
    Surroundings line = surroundingsToReread(notebook_.page(), linesToReread_.front());
    if (line.words.empty() || isProofread(linesToReread_.front())) continue;
    reviewing_ = true;
    return worker_.submit(TidyJob{std::move(line)}, false);
  }
  if (doubts_.empty()) doubts_ = doubtsOf(notebook_.page());
  std::erase_if(doubts_, [&](const Doubt& doubt) { return carefullyRead_.contains(doubt.word); });
  reviewed_ = doubts_.empty();
  if (reviewed_) {
    if (const std::optional<NotePage> before = std::exchange(beforeRereading_, {}))
      emit readAnew(*before);
    return emit done();
  }
  reviewing_ = true;
  carefullyRead_.insert(doubts_.front().word);
  worker_.submit(ReviewJob{doubts_.front()}, false);
}

void LiveReading::reread() {
  if (isSpecial_) return;
  const NotePage& page = notebook_.page();
  if (!beforeRereading_) beforeRereading_ = page;
  linesToReread_.clear();
  for (const std::vector<SharedWord>& line : page.lines()) {
    const std::uint64_t number = page.placementOf(line.front()->id).line;
    if (std::ranges::count(linesToReread_, number) == 0) linesToReread_.push_back(number);
  }
  carefullyRead_.clear();
  follow({});
}

void LiveReading::markProofread(const Sheet& sheet, std::size_t lines) {
  linesProofread_[sheet.id()] = std::max(linesProofread_[sheet.id()], lines);
}

bool LiveReading::isProofread(std::uint64_t line) const {
  const auto count = linesProofread_.find(notebook_.sheet()->id());
  const NotePage& page = notebook_.page();
  for (std::size_t i = 0;
       count != linesProofread_.end() && i < std::min(count->second, page.lines().size()); ++i) {
    if (page.placementOf(page.lines()[i].front()->id).line == line) return true;
  }
  return false;
}

void LiveReading::forgetUntouchedReadings() {
  carefullyRead_.clear();
  notebook_.revise([](NotePage& page) { page.forgetUntouchedReadings(); });
  emit startedAgain();
  follow({});
}

void LiveReading::receive(const Worker::Answer& answer) {
  if (answer.setup != setupNumber_) return;
  if (!answer.notes.empty()) emit notice(toQt(join(answer.notes, "; ")));
  const auto* tidied = std::get_if<TidyJob>(&answer.job);
  if (tidied != nullptr && tidied->around.isReadAnew) {
    reviewing_ = false;
    takeReread(*tidied);
  } else if (tidied != nullptr) {
    tidying_ = false;
    // It may be of a page that has since been left.
    if (std::ranges::count(notebook_.page().untidyPlaces(), tidied->answer.placeNumber,
                           &UntidyPlace::number) > 0)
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

void LiveReading::takeReread(const TidyJob& job) {
  // A line whose words have changed meanwhile is asked for again.
  if (!linesToReread_.empty() &&
      linesToReread_.front() == job.around.words.front().placement.line && isSettled() &&
      (isProofread(linesToReread_.front()) || take(job.answer)))
    linesToReread_.pop_front();
  doubts_.clear();
}

bool LiveReading::take(const Regrouping& regrouping) {
  std::optional<Change> change;
  notebook_.revise([&](NotePage& page) {
    change = adopt(page, regrouping);
    if (isSpecial_) page.markReadSpecially();
  });
  if (change) emit regrouped(regrouping, *change);
  return change.has_value();
}

}  // namespace olai::ui
