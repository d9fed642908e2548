#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

#include "core/base/limits.h"
#include "core/base/locked_file.h"
#include "core/base/saving.h"
#include "core/document/edits.h"
#include "core/document/review.h"
#include "core/formats/document_file.h"
#include "core/formats/journal.h"
#include "core/formats/recovery.h"
#include "tests/support.h"

namespace olai::test {
namespace {

class LongNotes : public testing::Test {
 protected:
  LongNotes() { setenv("XDG_CACHE_HOME", (folder / "cache").c_str(), 1); }

  static NotePage pageWithPhoto(std::size_t bytes) {
    NotePage page(tamil());
    page.setPhoto(
        std::make_shared<const Photo>(Photo{std::string(bytes, 'x'), quadOf(kA4Page), kA4Page}));
    return page;
  }
  static void tapOn(Notebook& notebook) {
    notebook.edit([](NotePage& page) {
      return addStroke(page, {{50.0 * static_cast<double>(page.nextSerial()), 0}});
    });
  }
  Path journalFile() const {
    return std::filesystem::directory_iterator(folder / "journals")->path();
  }
  Recovery recovered() const {
    std::vector<std::string> problems;
    std::vector<Recovery> found = Recovery::findAll(folder / "journals", problems);
    EXPECT_THAT(problems, IsEmpty());
    return std::move(found.at(0));
  }

  TempFolder folder;
};

TEST_F(LongNotes, AreSavedOpenedAndWatchedPastTheLimitOnOtherFiles) {
  constexpr std::size_t kPages = 275;
  const std::string text = storedPageOf(pageWithPhoto(1'500'000), "p0").text.bytes();
  Notebook::Sheets sheets;
  while (sheets.size() < kPages) {
    std::string own = text;
    sheets.push_back(sheetIn(own.insert(own.find("p0") + 2, std::to_string(sheets.size())), "p"));
  }
  const FileWatch file = saveDocument(Notebook(std::move(sheets)), folder / "a.inkml");
  EXPECT_GT(std::filesystem::file_size(file.path()), limits::kFileBytes);
  EXPECT_EQ(file.check(), FileWatch::State::Same);
  sheets = loadSheets(file.path());
  ASSERT_THAT(sheets, SizeIs(kPages));
  // The pages owe nothing more to the file.
  std::ofstream(file.path()) << "gone";
  EXPECT_THAT(sheets.back()->page()->photo()->jpeg, SizeIs(1'500'000));
}

TEST_F(LongNotes, AJournalPastThatLimitIsRecovered) {
  Notebook notebook{NotePage(tamil())};
  tapOn(notebook);
  std::optional<Journal>(std::in_place, folder / "journals", notebook.snapshot(), FileWatch())
      .reset();
  // What a power cut leaves of lines that never reached the disk.
  while (std::filesystem::file_size(journalFile()) <= limits::kFileBytes) {
    std::filesystem::resize_file(journalFile(),
                                 std::filesystem::file_size(journalFile()) + (1 << 25));
    std::ofstream(journalFile(), std::ios::app) << '\n';
  }
  EXPECT_EQ(recovered().notebook.page().ink(), notebook.page().ink());
}

TEST_F(LongNotes, TurningPagesAddsNoPageToTheJournal) {
  Notebook::Sheets sheets;
  while (sheets.size() < 5) sheets.push_back(std::make_shared<Sheet>(pageWithPhoto(50'000)));
  const FileWatch file = saveDocument(Notebook(sheets), folder / "a.inkml");
  Notebook notebook(loadSheets(file.path()));
  notebook.markSaved();
  Journal journal(folder / "journals", notebook.snapshot(), file);
  const auto growthByTurns = [&] {
    const std::uintmax_t before = std::filesystem::file_size(journalFile());
    for (std::size_t turn = 1; turn <= 20; ++turn) {
      notebook.open(turn % sheets.size());
      journal.record(notebook.snapshot(), file);
    }
    return std::filesystem::file_size(journalFile()) - before;
  };
  EXPECT_EQ(growthByTurns(), 0);
  tapOn(notebook);
  journal.record(notebook.snapshot(), file);
  EXPECT_LT(growthByTurns(), 1000);
}

TEST_F(LongNotes, AJournalShedsWhatIsOutOfDate) {
  Notebook notebook{NotePage(tamil())};
  std::optional<Journal> journal(std::in_place, folder / "journals", notebook.snapshot(),
                                 FileWatch());
  for (int page = 0; page < 30; ++page) {
    notebook.splice(0, 1, {std::make_shared<Sheet>(pageWithPhoto(750'000))});
    tapOn(notebook);
    journal->record(notebook.snapshot(), {});
    ASSERT_LT(std::filesystem::file_size(journalFile()), 12'000'000);
  }
  tapOn(notebook);
  journal->record(notebook.snapshot(), {});
  journal.reset();
  EXPECT_THAT(recovered().notebook.page().ink(), SizeIs(2));
}

TEST_F(LongNotes, RecoveryKeepsTheReadingsAndTheLinesAsTheyWere) {
  Notebook notebook{NotePage(tamil())};
  std::optional<Journal> journal(std::in_place, folder / "journals", notebook.snapshot(),
                                 FileWatch());
  const auto revise = [&](const std::function<void(NotePage&)>& action) {
    notebook.revise(action);
    journal->record(notebook.snapshot(), {});
  };
  notebook.edit([](NotePage& page) { return addInk(page, handFor().page({"கடல் மலை"})); });
  PageReader reader(recognizerFor());
  revise([&](NotePage& page) { readThrough(page, reader); });
  // As if a learnt hand and a caret had had their say.
  revise([](NotePage& page) {
    const WordId first = page.lines()[0][0]->id;
    page.setReadings(first, {{"சுடர்", 0, 0.9F}});
    page.place(first, {page.placementOf(first).line, 1e6});
  });
  journal.reset();
  const Notebook back = recovered().notebook;
  EXPECT_TRUE(back.sheet()->isRead());
  EXPECT_EQ(back.page().textOf(*back.page().lines().at(0).at(1)), "சுடர்");
}

TEST_F(LongNotes, ASaveThatIsCutShortLeavesNothingBehind) {
  folder.write(".olai-1f.tmp", "left on a disk where every file has a name");
  const Path inUse = folder / ".olai-2e.tmp";
  const std::optional<FileDescriptor> lock = claimLock(inUse);
  const Path note = folder.write("a.inkml", "old");
  const pid_t child = fork();
  if (child == 0) {
    writeStreamAtomically(note, [](const ByteSink& sink) {
      sink("half");
      raise(SIGKILL);
    });
  }
  waitpid(child, nullptr, 0);
  EXPECT_EQ(readFile(note), "old");
  writeFileAtomically(note, "new");
  EXPECT_THAT(std::vector<Path>(std::filesystem::directory_iterator(folder.path()), {}),
              testing::UnorderedElementsAre(note, inUse));
}

}  // namespace
}  // namespace olai::test
