#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <future>

#include "core/document/edits.h"
#include "core/formats/document_file.h"
#include "core/formats/journal.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "core/formats/recovery.h"
#include "tests/support.h"

namespace olai::test {
namespace {

/// Writes, adds, moves and deletes pages and photos, saves and learns without end. It reports each
/// finished stroke with "s", each photo with "p", and each lesson with "l".
[[noreturn]] void workUntilKilled(const TempFolder& folder, const std::string& name, int report) {
  Notebook notebook{NotePage(tamil())};
  FileWatch file(folder / name, std::nullopt);
  Journal journal(folder / "journals", notebook.snapshot(), file);
  const auto record = [&] { journal.record(notebook.snapshot(), file); };
  std::future<FileWatch> saving;
  NoteSnapshot beingSaved;
  for (int count = 0;; ++count) {
    notebook.open(count % notebook.sheets().size());
    notebook.edit([&](NotePage& page) {
      return addStroke(page, resample({{30.0 * count, 0}, {30.0 * count + 9, 40}}, 200));
    });
    record();
    if (write(report, "s", 1) != 1) _exit(1);
    // As in the window, the work goes on during a save.
    if (saving.valid()) {
      file = saving.get();
      notebook.markSaved(beingSaved);
      record();
    } else {
      beingSaved = notebook.snapshot();
      saving =
          std::async(std::launch::async, [&] { return saveDocument(beingSaved, folder / name); });
    }
    NotePage photo(tamil());
    photo.setPhoto(
        std::make_shared<const Photo>(Photo{std::string(5000, 'x'), quadOf(kA4Page), kA4Page}));
    notebook.splice(0, 0,
                    {std::make_shared<Sheet>(NotePage(tamil())), std::make_shared<Sheet>(photo)});
    record();
    if (write(report, "p", 1) != 1) _exit(1);
    notebook.splice(0, 1, {});
    notebook.movePage(0, notebook.sheets().size() / 2);
    record();
    updateProfile(folder / "profile.json", tamil(),
                  [&](Profile& profile) { ++profile.words[name]; });
    if (write(report, "l", 1) != 1) _exit(1);
  }
}

struct Victim {
  std::string name;
  pid_t process;
  FileDescriptor reports;
  std::map<char, std::size_t> finished{};

  bool listen() {
    char byte = 0;
    return ::read(reports.get(), &byte, 1) == 1 && ++finished[byte] > 0;
  }
};

/// Two kills for each seed. ./run kills asks for more of them than CI has time for.
TEST(Kills, OfTwoInstancesAtAnyMomentLoseNoStrokePhotoOrLesson) {
  const char* asked = std::getenv("OLAI_KILLS");
  forSeeds(asked != nullptr ? std::stoi(asked) / 2 : 8, [](Random& random) {
    const TempFolder folder;
    std::vector<Victim> victims;
    for (const char* name : {"a.inkml", "b.inkml"}) {
      int ends[2];
      ASSERT_EQ(pipe(ends), 0);
      const pid_t child = fork();
      if (child == 0) workUntilKilled(folder, name, ends[1]);
      close(ends[1]);
      victims.push_back({name, child, FileDescriptor(ends[0])});
    }
    for (Victim& victim : victims) {
      while (victim.finished['s'] < 3) ASSERT_TRUE(victim.listen());
    }
    std::vector<std::string> problems;
    EXPECT_THAT(Recovery::findAll(folder / "journals", problems), IsEmpty());
    for (Victim& victim : victims) {
      usleep(static_cast<useconds_t>(random.below(8000)));
      kill(victim.process, SIGKILL);
      waitpid(victim.process, nullptr, 0);
      while (victim.listen()) {
      }
    }
    std::map<std::string, Notebook::Sheets> kept;
    for (const Victim& victim : victims) kept[victim.name] = loadSheets(folder / victim.name);
    for (const Recovery& recovery : Recovery::findAll(folder / "journals", problems)) {
      EXPECT_EQ(recovery.missingPages, 0);
      kept[recovery.origin.path().filename()] = recovery.notebook.sheets();
    }
    EXPECT_THAT(problems, IsEmpty());
    const Profile profile = loadProfile(folder / "profile.json", tamil());
    for (Victim& victim : victims) {
      std::size_t strokes = 0;
      std::size_t photos = 0;
      for (const SharedSheet& sheet : kept[victim.name]) {
        strokes += sheet->page()->ink().size();
        photos += sheet->page()->photo() ? 1 : 0;
      }
      EXPECT_GE(strokes, victim.finished['s']);
      EXPECT_GE(photos, victim.finished['p']);
      EXPECT_GE(profile.words.at(victim.name), victim.finished['l']);
    }
  });
}

}  // namespace
}  // namespace olai::test
