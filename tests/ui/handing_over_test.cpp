#include <sys/inotify.h>
#include <unistd.h>
#include <QLineEdit>
#include <QListWidget>
#include <QPrinter>
#include <array>

#include "core/picture/picture_file.h"
#include "tests/ui/window.h"
#include "ui/common/qt_text.h"
#include "ui/find/note_search.h"
#include "ui/window/await_reading.h"
#include "ui/window/exports.h"
#include "ui/window/printing.h"

namespace olai::test {
namespace {

using HandingOver = Window;

TEST_F(HandingOver, ThePrinterGetsThePagesAsTheyWereWhenTheyWereTaken) {
  writeLines({"கடல்"});
  const ui::Handover pages(session().notebook(), 0, 1, {});
  session().corrector().type("உடல்");
  ui::Headway headway;
  const ui::PrintJob job(pages.printed(), headway);
  EXPECT_EQ(job.pages.at(0).words.at(0).text, "கடல்");
  EXPECT_FALSE(job.previews.at(0).allGray());
  QPrinter printer;
  printer.setOutputFileName(ui::toQt(home / "printed.pdf"));
  EXPECT_TRUE(ui::print(job, printer, session(), window.get()));
  EXPECT_THAT(runCommand("pdfinfo " + shellWord(home / "printed.pdf")).out,
              testing::ContainsRegex("Pages: +1"));
  printer.setOutputFileName(ui::toQt(home / "no such folder/printed.pdf"));
  EXPECT_FALSE(ui::print(job, printer, session(), window.get()));
  EXPECT_THAT(takeProblem(), HasSubstr("Printing could not be started"));
}

TEST_F(HandingOver, ThePrinterGetsTheLastPageFirstIfItAsks) {
  std::vector<PrintedPage> pages(2);
  pages[1].strokes = {{{{100, 100}, {400, 700}}, {Brush::Kind::Drawing, "#000000", 20}}};
  ui::Headway headway;
  QPrinter printer;
  printer.setOutputFileName(ui::toQt(home / "printed.pdf"));
  printer.setPageOrder(QPrinter::LastPageFirst);
  ASSERT_TRUE(ui::print({pages, headway}, printer, session(), window.get()));
  const PictureFile printed(home / "printed.pdf");
  EXPECT_LT(quantileOf(printed.page(0)[0], 0), 100);
  EXPECT_GT(quantileOf(printed.page(1)[0], 0), 250);
}

TEST_F(HandingOver, TypingInAllNotesOpensNoFileAgain) {
  std::filesystem::create_directory(home / "shelf");
  writeLines({"கடல் மலை"});
  exportTo(home / "shelf/own.pdf");
  chooseFile(home / "shelf/note.inkml");
  trigger("save");
  home.write("shelf/torn.pdf", "%PDF-1.4 torn");
  // Apart from the window's, whose own library may start indexing at any time.
  ui::Settings searching;
  searching.searchedFolders << ui::toQt(home / "shelf");
  const ui::Library library(session(), searching, nullptr);
  ui::NoteSearch search(session(), searching, library);
  search.setQuery("கடல்");
  const auto& list = *search.findChild<QListWidget*>();
  const auto shows = [&](const QString& word) {
    return soon([&] { return list.count() == 1 && list.item(0)->text().endsWith(word); });
  };
  ASSERT_TRUE(shows("கடல்"));
  const FileDescriptor openings(inotify_init1(IN_NONBLOCK));
  for (const char* name : {"shelf/own.pdf", "shelf/torn.pdf"})
    ASSERT_GE(inotify_add_watch(openings.get(), (home / name).c_str(), IN_OPEN), 0);
  search.setQuery("மலை");
  ASSERT_TRUE(shows("மலை"));
  std::array<char, 4096> events{};
  EXPECT_EQ(::read(openings.get(), events.data(), events.size()), -1);
}

}  // namespace
}  // namespace olai::test
