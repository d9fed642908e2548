// Sends 1,000 words to a GTK program, and then watches a pad that has nothing to do.

#include <fmt/core.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTimer>
#include <algorithm>
#include <ctime>
#include <utility>

#include "tests/typing/desktop.h"
#include "ui/common/appearance.h"

int main(int argc, char** argv) try {
  using namespace olai;
  constexpr std::size_t kWords = 1000;
  constexpr int kIdleMs = 5000;
  const std::string route = test::routeOfDesktop();
  const QApplication application(argc, argv);
  ui::prepareApplication("en");
  ui::Settings settings;
  ui::Learner learner;
  ui::Pad pad(settings, learner, ui::Presence::claim(ui::Pad::presenceName()));
  pad.show();

  const std::vector<std::string> words{"வணக்கம்", "ಕನ್ನಡ", "பள்ளிக்கூடம்", "meeting", "ಬೆಂಗಳೂರು", "10"};
  std::vector<double> milliseconds;
  std::size_t lost = 0;
  std::optional<test::Target> target;
  std::string expected;
  for (std::size_t i = 0; i < kWords; ++i) {
    // A new window now and then, or laying out the target's text would be what is timed.
    if (i % 100 == 0) {
      target.emplace("gtk");
      expected.clear();
    }
    const std::string& word = words[i % words.size()];
    expected += (expected.empty() ? "" : " ") + word;
    QElapsedTimer timer;
    timer.start();
    pad.textSender().run([word](ui::Courier& courier) { return courier.send({word}); },
                         [](const auto&) {});
    const std::string arrived = target->awaitText(expected);
    milliseconds.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    lost += std::exchange(expected, arrived) != arrived ? 1 : 0;
  }
  std::ranges::sort(milliseconds);

  const auto idle = [](int duration) {
    QEventLoop loop;
    QTimer::singleShot(duration, &loop, &QEventLoop::quit);
    loop.exec();
  };
  idle(1000);
  const std::clock_t start = std::clock();
  idle(kIdleMs);
  fmt::print(
      "{}: {} of {} words lost; median {:.1f} ms, slowest {:.1f} ms; {:.1f} ms of processor time "
      "in {} idle seconds\n",
      route, lost, kWords, milliseconds[kWords / 2], milliseconds.back(),
      1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, kIdleMs / 1000);
  return lost == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
