#include "core/reading/worker.h"

#include <future>
#include <semaphore>

#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/note_page.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// The word's reading, by way of the careful pass.
Job jobToRead(const std::string& text) { return ReviewJob{{1, {written(text)}, {30}}}; }

std::string textIn(const Worker::Answer& answer) {
  if (const auto* tidied = std::get_if<TidyJob>(&answer.job))
    return tidied->answer.words.at(0).readings.value().at(0).text;
  const auto* review = std::get_if<ReviewJob>(&answer.job);
  return review != nullptr && !review->answer.empty() ? review->answer[0].text
                                                      : join(answer.notes, "");
}

/// Collects what a worker reports, for the test's thread to wait on.
class Mailbox {
 public:
  Worker worker() {
    return Worker({[this](const Worker::Answer& answer) { put(textIn(answer)); },
                   [this](std::uint64_t setup, const std::string& message) {
                     put(std::to_string(setup) + " " + message);
                   },
                   [this](const std::string&, const HandOfNote& hand) {
                     if (hand.hand) learnt.release();
                   }});
  }

  std::counting_semaphore<> learnt{0};

  std::string take() {
    std::unique_lock lock(mutex_);
    arrived_.wait(lock, [&] { return !letters_.empty(); });
    std::string letter = letters_.front();
    letters_.pop_front();
    return letter;
  }

 private:
  void put(const std::string& letter) {
    const std::lock_guard lock(mutex_);
    letters_.push_back(letter);
    arrived_.notify_one();
  }

  std::mutex mutex_;
  std::condition_variable arrived_;
  std::deque<std::string> letters_;
};

SharedWord wordSaying(const std::string& text) {
  const Ink ink = written(text);
  return NotePage(tamil()).make({0, ink, std::vector<std::uint64_t>(ink.size())});
}

TEST(Worker, TakesUrgentJobsFirstSkipsCancelledOnesAndNeverMakesTheCallerWait) {
  std::promise<void> started;
  std::promise<void> release;
  std::promise<void> finished;
  std::vector<std::string> texts;
  Worker worker({[&](const Worker::Answer& answer) {
                   if (texts.empty()) {
                     started.set_value();
                     release.get_future().wait();
                   }
                   texts.push_back(textIn(answer));
                   if (texts.size() == 3) finished.set_value();
                 },
                 [](std::uint64_t, const std::string& message) { FAIL() << message; }});
  worker.setUp({});
  worker.submit(jobToRead("அ"), false);
  started.get_future().wait();
  // The worker is held in its first answer, and all of these still return.
  const SharedWord stale = wordSaying("மலை");
  worker.submit(InspectJob{stale}, false);
  worker.submit(jobToRead("கடல்"), false);
  worker.submit(jobToRead("படம்"), true);
  worker.setProfile({"tamil"});
  worker.cancel(stale->id);
  release.set_value();
  finished.get_future().wait();
  EXPECT_THAT(texts, ElementsAre("அ", "படம்", "கடல்"));
}

TEST(Worker, ReportsMissingModelsAndWorksAfterANewSetup) {
  const TempFolder empty;
  Mailbox mailbox;
  Worker worker = mailbox.worker();
  worker.setUp({{.models = {empty.path()}}});
  EXPECT_THAT(mailbox.take(),
              testing::AllOf(testing::StartsWith("1 "), HasSubstr("the model is missing")));
  worker.setUp({});
  worker.submit(jobToRead("கடல்"), true);
  EXPECT_EQ(mailbox.take(), "கடல்");
}

TEST(Worker, ClosesCleanlyInTheMiddleOfWork) {
  const Job job = jobToRead("பள்ளிக்கூடம்");
  for (int answers = 0; answers < 3; ++answers) {
    Mailbox mailbox;
    Worker worker = mailbox.worker();
    worker.setUp({});
    for (int i = 0; i < 500; ++i) worker.submit(job, i % 2 == 0);
    for (int i = 0; i < answers; ++i) {
      worker.setProfile({"tamil", {{"அ", written("அ")}}});
      EXPECT_EQ(mailbox.take(), "பள்ளிக்கூடம்");
    }
  }
}

TEST(Worker, SaysWhatWentWrongWithAJobAndGoesOn) {
  Mailbox mailbox;
  Worker worker = mailbox.worker();
  worker.setUp({});
  worker.submit(ReviewJob{{1, {{{{NAN, 0}}}}, {30}}}, false);
  EXPECT_THAT(mailbox.take(), HasSubstr("finite"));
  worker.submit(jobToRead("கடல்"), false);
  EXPECT_EQ(mailbox.take(), "கடல்");
}

TEST(Worker, RegroupsAndReviewsWhileAHandIsBeingLearnt) {
  Mailbox mailbox;
  Worker worker = mailbox.worker();
  worker.setUp({});
  worker.setProfile({.script = "tamil", .written = {{"கடல்", written("கடல்")}}});
  NotePage document(tamil());
  addInk(document, written("மலை"));
  do {
    worker.submit(TidyJob{surroundingsToTidy(document).value()}, true);
    worker.submit(jobToRead("படம்"), false);
    ASSERT_EQ(mailbox.take(), "மலை");
    ASSERT_EQ(mailbox.take(), "படம்");
  } while (!mailbox.learnt.try_acquire_for(std::chrono::milliseconds(200)));
}

TEST(HandLearner, RestsWhileItIsPausedAndThenGoesOn) {
  std::counting_semaphore<> reported{0};
  std::vector<HandOfNote> reports;
  std::optional<HandLearner> learner;
  learner.emplace([&](const HandLearner::Result& result) {
    if (result.learnt.isLearning) learner->pause(true);
    reports.push_back(result.learnt);
    reported.release();
  });
  const Profile profile{.script = "tamil", .written = {{"க", written("க")}}};
  learner->learn({recognizerFor(), profile, {}, {}});
  reported.acquire();
  // Unpaused, it would be through in a fraction of this.
  EXPECT_FALSE(reported.try_acquire_for(std::chrono::milliseconds(1500)));
  learner->pause(false);
  reported.acquire();
  learner.reset();
  ASSERT_THAT(reports, SizeIs(2));
  EXPECT_TRUE(reports[1].hand && reports[1].news == HandOfNote::News::WholeHand);
}

}  // namespace
}  // namespace olai::test
