#include <future>

#include "core/document/edits.h"
#include "core/formats/document_file.h"
#include "core/reading/errands.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Errands, ThatAreWaitedForGoFirstAndTheOneInHandIsToldOfThem) {
  std::promise<void> started;
  std::promise<void> queued;
  std::promise<void> finished;
  std::string order;
  Errands errands;
  errands.add(
      [&](Errands::Bench& bench) {
        started.set_value();
        queued.get_future().wait();
        order += bench.isWanted() ? "wanted " : "";
      },
      false);
  started.get_future().wait();
  errands.add([&](Errands::Bench&) { finished.set_value(); }, false);
  for (const char* name : {"first ", "second"})
    errands.add([&, name](Errands::Bench&) { order += name; }, true);
  queued.set_value();
  finished.get_future().wait();
  EXPECT_EQ(order, "wanted first second");
}

TEST(Errands, IndexACopyOfAPageWhileItIsWrittenOn) {
  const TempFolder cache;
  setenv("XDG_CACHE_HOME", cache.path().c_str(), 1);
  Notebook notebook{NotePage(tamil())};
  notebook.edit([](NotePage& page) { return addInk(page, written("கடல்")); });
  std::promise<std::size_t> hits;
  Errands errands;
  errands.add(
      [&hits, sheet = notebook.sheet()](Errands::Bench& bench) {
        hits.set_value(Query("கடல்").hitsIn(bench.index().indexOf(*sheet)).size());
      },
      false);
  notebook.undo();
  ensureStored(*notebook.sheet());
  EXPECT_EQ(hits.get_future().get(), 1);
}

}  // namespace
}  // namespace olai::test
