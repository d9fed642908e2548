#include <sys/resource.h>

#include <QAction>
#include <QTest>
#include <csignal>

#include "core/formats/inkml.h"
#include "core/formats/recovery.h"
#include "core/ink/figures.h"
#include "core/picture/picture_file.h"
#include "tests/figures.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

using LostWork = Window;

TEST_F(LostWork, AnExportIsWrittenBeforeAnythingElseCanHappenToThePage) {
  session().edit([](NotePage& document) { return addInk(document, handFor().page({"கடல் மலை"})); });
  ASSERT_FALSE(session().isSettled());
  exportTo(home / "out.txt");
  session().adopt(NotePage(tamil()), {});
  EXPECT_EQ(readFile(home / "out.txt"), "கடல் மலை\n");
}

TEST_F(LostWork, APdfHasTheDrawings) {
  writeLines({"கடல் மலை"});
  exportTo(home / "text.pdf");
  pen().draw({loops({300, 400}, 200, 150)});
  settle();
  ASSERT_TRUE(session().page().words().rbegin()->second->drawing);
  exportTo(home / "both.pdf");
  const auto darkPixelsIn = [&](const char* name) {
    return std::ranges::count_if(PictureFile(home / name).page(0)[0].values,
                                 [](int value) { return value < 128; });
  };
  EXPECT_GT(darkPixelsIn("both.pdf"), darkPixelsIn("text.pdf") * 3 / 2);
}

TEST_F(LostWork, ChangingTheScriptOnAFullDiskKeepsTheJournal) {
  writeLines({"கடல்"});
  const Ink ink = session().page().ink();
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit full{10, usual.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &full);
  settings.failed = {};
  session().setUp({{.script = &kannada()}});
  const std::string problem = takeProblem();
  window.reset();
  setrlimit(RLIMIT_FSIZE, &usual);
  EXPECT_THAT(problem, HasSubstr("cannot be kept safe"));
  std::vector<std::string> problems;
  EXPECT_EQ(Recovery::findAll(ui::recoveryFolder(), problems).at(0).notebook.page().ink(), ink);
  restart();
}

TEST_F(LostWork, ALateFailureOfAnEarlierEngineLeavesTheNewOneOn) {
  settle();
  // The user chooses again just as the worker's news arrives.
  struct Overtaker : QObject {
    std::function<void()> choose;
    bool eventFilter(QObject* /*reading*/, QEvent* event) override {
      if (event->type() == QEvent::MetaCall && choose) std::exchange(choose, {})();
      return false;
    }
  } overtaker;
  overtaker.choose = [&] { session().setUp({}); };
  session().reading().installEventFilter(&overtaker);
  session().setUp({{.models = {home.path()}}});
  ASSERT_TRUE(soon([&] { return !overtaker.choose; }));
  writeLines({"கடல்"});
  EXPECT_EQ(transcript(), "கடல்");
}

TEST_F(LostWork, APageOnItsSideIsTurnedWhenItIsOpened) {
  InkFile file;
  file.add(rotated(handFor().page({"அம்மா வந்தார்", "பள்ளி திறந்தது"}), M_PI / 2));
  window->open(ui::toQt(home.write("side.inkml", writeInkMl(file))));
  EXPECT_TRUE(QTest::qWaitFor([&] { return session().notebook().canUndo(); }, 30'000));
  EXPECT_EQ(transcript(), "அம்மா வந்தார்\nபள்ளி திறந்தது");
}

}  // namespace
}  // namespace olai::test
