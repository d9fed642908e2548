#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>
#include <algorithm>

#include "core/formats/document_file.h"
#include "core/formats/inkml.h"
#include "core/formats/read_ink.h"
#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

class Overwriting : public Window {
 protected:
  void writeAndSave() {
    writeLines({"கடல்"});
    chooseFile(file);
    trigger("save");
  }
  /// As a sync program would.
  std::string changeFromOutside() const {
    NotePage theirs(tamil());
    addInk(theirs, shifted(written("மலை"), 40, 90));
    saveDocument(theirs, file);
    return readFile(file);
  }
  static std::ptrdiff_t mainWindows() {
    return std::ranges::count_if(QApplication::topLevelWidgets(), [](QWidget* each) {
      return qobject_cast<ui::MainWindow*>(each) != nullptr;
    });
  }

  Path file = home / "a.inkml";
};

TEST_F(Overwriting, AChangedFileIsCopiedReloadedOrReplacedButNeverInSilence) {
  writeAndSave();
  const std::string theirs = changeFromOutside();
  answer("Cancel");
  trigger("save");
  EXPECT_EQ(readFile(file), theirs);
  answer("Replace");
  trigger("save");
  EXPECT_EQ(readInk(file).strokeCount(), written("கடல்").size());
  changeFromOutside();
  answer("Reload");
  trigger("save");
  EXPECT_EQ(transcript(), "மலை");
  home.write("a.inkml", "newer");
  answer("Save a copy");
  chooseFile(home / "copy.inkml");
  trigger("save");
  EXPECT_EQ(readFile(file), "newer");
  EXPECT_EQ(session().path(), home / "copy.inkml");
}

TEST_F(Overwriting, AnExportIsOfferedTheWholeOfANameWithADot) {
  file = home / "Lecture 3.1.inkml";
  writeAndSave();
  answer("Export…");
  onDialog([](QWidget& dialog) {
    EXPECT_EQ(dialog.findChild<QLineEdit*>("fileNameEdit")->text(), "Lecture 3.1.pdf");
    dialog.close();
  });
  trigger("export");
}

TEST_F(Overwriting, ADeletedFileCountsAsUnsaved) {
  writeAndSave();
  std::filesystem::remove(file);
  EXPECT_TRUE(QTest::qWaitFor([&] { return window->isWindowModified(); }, 20'000));
}

TEST_F(Overwriting, OpeningAnOpenFileCallsItsWindow) {
  writeAndSave();
  bool called = false;
  QObject::connect(&session().store(), &ui::DocumentStore::wanted, [&] { called = true; });
  ui::MainWindow other(settings, *learner);
  other.open(ui::toQt(file));
  EXPECT_THAT(other.session().page().words(), IsEmpty());
  EXPECT_TRUE(QTest::qWaitFor([&] { return called; }, 20'000));
}

TEST_F(Overwriting, NoWindowSavesOverAnothersNote) {
  writeAndSave();
  const std::string saved = readFile(file);
  ui::MainWindow other(settings, *learner);
  std::optional<bool> isSaved;
  other.session().store().save(file, ui::Saving::Regardless,
                               [&](const ui::SaveResult& result) { isSaved = result.isSaved; });
  ASSERT_TRUE(soon([&] { return isSaved.has_value(); }));
  EXPECT_EQ(isSaved, false);
  EXPECT_EQ(readFile(file), saved);
}

TEST_F(Overwriting, AJournalIsForItsOwnerAlone) {
  using std::filesystem::perms;
  writeLines({"கடல்"});
  const std::filesystem::directory_iterator journal(ui::recoveryFolder());
  ASSERT_NE(journal, std::filesystem::directory_iterator());
  EXPECT_EQ(journal->status().permissions(), perms::owner_read | perms::owner_write);
}

TEST_F(Overwriting, AFileAndItsRecoveryShareOneWindow) {
  writeAndSave();
  session().corrector().type("உடல்");
  restart();
  window->open(ui::toQt(file));
  answer("Recover");
  window->recover();
  EXPECT_EQ(transcript(), "உடல்");
  EXPECT_EQ(std::pair(mainWindows(), session().path()), std::pair(1L, file));
  EXPECT_EQ(std::filesystem::status(ui::recoveryFolder().parent_path()).permissions(),
            std::filesystem::perms::owner_all);
}

TEST_F(Overwriting, AnImportedFileIsNeitherProposedNorSavedOver) {
  InkFile theirs;
  theirs.add(written("கடல்"));
  window->open(ui::toQt(home.write("a.inkml", writeInkMl(theirs))));
  onDialog([](QWidget& dialog) {
    EXPECT_EQ(dialog.findChild<QLineEdit*>("fileNameEdit")->text(), "a (Olai).inkml");
    dialog.close();
  });
  trigger("save");
  chooseFile(file);
  answer("&Yes");
  trigger("save");
  EXPECT_THAT(takeProblem(), HasSubstr("Choose another name"));
  EXPECT_EQ(readFile(file), writeInkMl(theirs));
}

TEST_F(Overwriting, TheScanThatANoteCameFromIsNeitherProposedNorLostInSilence) {
  home.write("a.jpg", jpegOf(paperSaying({"அம்மா வந்தார்"})));
  const Path scan = home / "a.pdf";
  ASSERT_EQ(
      runCommand("mutool convert -o " + shellWord(scan) + " " + shellWord(home / "a.jpg")).status,
      0);
  const std::string bytes = readFile(scan);
  window->open(ui::toQt(scan));
  chooseFile(file);
  trigger("save");
  restart();
  window->open(ui::toQt(file));
  answer("Export…");
  onDialog([](QWidget& dialog) {
    EXPECT_EQ(dialog.findChild<QLineEdit*>("fileNameEdit")->text(), "a (Olai).pdf");
    dialog.close();
  });
  trigger("export");
  answer("Export…");
  chooseFile(scan);
  answer("&Yes");
  onDialog([](QWidget& dialog) {
    EXPECT_THAT(dynamic_cast<QMessageBox&>(dialog).text().toStdString(), HasSubstr("a scan"));
    dialog.close();
  });
  trigger("export");
  EXPECT_EQ(readFile(scan), bytes);
}

TEST_F(Overwriting, SettingsThatCannotBeSavedSaySo) {
  std::filesystem::remove_all(home / "XDG_CONFIG_HOME");
  home.write("XDG_CONFIG_HOME", "a file where a folder should be");
  trigger("ruling-40");
  EXPECT_THAT(takeProblem(), HasSubstr("XDG_CONFIG_HOME"));
}

}  // namespace
}  // namespace olai::test
