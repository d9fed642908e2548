#include "ui/session/worker.h"

#include <future>

#include "core/document/document.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using ui::Worker;

/// Collects what a worker reports, for the test's thread to wait on.
class Mailbox {
 public:
  Worker worker() {
    return {[this](const Worker::Answer& answer) {
              put(answer.readings.empty() ? "" : answer.readings[0].text);
            },
            [this](const std::string& message) { put(message); }};
  }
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
  return Document(tamil()).make({0, written(text), {}});
}

TEST(Worker, TakesUrgentJobsFirstSkipsCancelledOnesAndNeverMakesTheCallerWait) {
  std::promise<void> started;
  std::promise<void> release;
  std::promise<void> finished;
  std::vector<std::string> texts;
  Worker worker(
      [&](const Worker::Answer& answer) {
        if (texts.empty()) {
          started.set_value();
          release.get_future().wait();
        }
        texts.push_back(answer.readings.at(0).text);
        if (texts.size() == 3) finished.set_value();
      },
      [](const std::string& message) { FAIL() << message; });
  worker.setUp({});
  worker.submit({wordSaying("அ")}, false);
  started.get_future().wait();
  // The worker is held in its first answer, and all of these still return.
  const SharedWord stale = wordSaying("மலை");
  worker.submit({stale}, false);
  worker.submit({wordSaying("கடல்")}, false);
  worker.submit({wordSaying("படம்")}, true);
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
  EXPECT_THAT(mailbox.take(), HasSubstr("the model is missing"));
  worker.setUp({});
  worker.submit({wordSaying("கடல்")}, true);
  EXPECT_EQ(mailbox.take(), "கடல்");
}

TEST(Worker, ClosesCleanlyInTheMiddleOfWork) {
  const SharedWord word = wordSaying("பள்ளிக்கூடம்");
  for (int answers = 0; answers < 3; ++answers) {
    Mailbox mailbox;
    Worker worker = mailbox.worker();
    worker.setUp({});
    for (int i = 0; i < 500; ++i) worker.submit({word}, i % 2 == 0);
    for (int i = 0; i < answers; ++i) {
      worker.setProfile({"tamil", {{"அ", written("அ")}}});
      EXPECT_EQ(mailbox.take(), "பள்ளிக்கூடம்");
    }
  }
}

}  // namespace
}  // namespace olai::test
