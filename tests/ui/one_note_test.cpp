#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "core/formats/document_file.h"
#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

class OneNote : public Window {
 protected:
  /// Pages of ink that nothing has read yet, saved as `file` and opened.
  void openUnread(const std::vector<std::pair<const Script*, std::string>>& pages) {
    Notebook::Sheets sheets;
    for (const auto& [script, text] : pages) {
      NotePage page(*script);
      addInk(page, shifted(handFor(*script).page({text}), 40, 90));
      sheets.push_back(std::make_shared<Sheet>(std::move(page)));
    }
    std::filesystem::create_directories(file.parent_path());
    window->open(ui::toQt(saveDocument(Notebook(sheets), file).path()));
    settle();
  }
  void openThreePages() { openUnread({{&tamil(), "கடல்"}, {&tamil(), "மலை"}, {&tamil(), "மரம்"}}); }
  std::string wholeText() const {
    trigger("copyNote");
    return QApplication::clipboard()->text().toStdString();
  }
  /// Corrects the first page of a saved note, crashes, and takes the file away.
  void crashAndUnplug() {
    openThreePages();
    wholeText();
    trigger("save");
    restart();
    window->open(ui::toQt(file));
    session().select(word(0)->id);
    session().corrector().type("உடல்");
    restart();
    std::filesystem::rename(home / "stick", home / "away");
    answer("Recover");
  }
  void plugIn() const { std::filesystem::rename(home / "away", home / "stick"); }
  void pastePhoto(const std::vector<std::string>& lines) const {
    QApplication::clipboard()->setImage(
        QImage::fromData(QByteArray::fromStdString(jpegOf(paperSaying(lines)))));
    trigger("paste");
  }

  const Path file = home / "stick/a.inkml";
};

TEST_F(OneNote, RecoveredWithoutItsFileIsNeverSavedOverThat) {
  crashAndUnplug();
  answer("Recover as a new note");
  window->recover();
  plugIn();
  EXPECT_EQ(transcript(), "உடல்");
  trigger("notes");
  EXPECT_TRUE(session().path().empty());
  EXPECT_THAT(loadSheets(file), SizeIs(3));
}

TEST_F(OneNote, IsRecoveredWholeOnceItsFileIsBack) {
  crashAndUnplug();
  onDialog([this](QWidget& dialog) {
    plugIn();
    QTest::keyClick(&dialog, Qt::Key_Return);
  });
  window->recover();
  EXPECT_EQ(std::pair(wholeText(), session().path()),
            std::pair(std::string("உடல்\nமலை\nமரம்"), file));
  EXPECT_EQ(session().noteId(), loadNote(file).id);
}

TEST_F(OneNote, TakesThePenWhileItIsBeingSaved) {
  openThreePages();
  session().write({{300, 300}, {340, 300}});
  const Ink saved = session().page().ink();
  {
    // The save waits for this lock, as it would for a slow disk.
    const FileDescriptor slowDisk = lockFolderOf(file);
    window->findChild<QAction*>("save")->trigger();
    pen().tap({500, 400});
    EXPECT_TRUE(session().store().isBusy());
  }
  settle();
  EXPECT_EQ(loadSheets(file).at(0)->page()->ink(), saved);
  EXPECT_TRUE(window->isWindowModified());
  restart();
  answer("Recover");
  window->recover();
  EXPECT_THAT(session().page().ink(), SizeIs(saved.size() + 1));
}

TEST_F(OneNote, AWordThatIsBeingTypedIsInTheJournalAndTheFile) {
  openThreePages();
  const auto typeOn = [this](const char* keys) {
    auto& view = *window->findChild<QPlainTextEdit*>();
    view.setFocus();
    view.moveCursor(QTextCursor::EndOfBlock);
    QTest::keyClicks(&view, keys);
  };
  typeOn("-1");
  EXPECT_TRUE(window->isWindowModified());
  ASSERT_TRUE(soon([&] { return !window->isWindowModified(); }));
  const SharedPage saved = loadSheets(file).at(0)->page();
  EXPECT_EQ(saved->textOf(*saved->lines().at(0).at(0)), "கடல்-1");
  EXPECT_FALSE(session().notebook().canUndo()) << "saving has ended the typing";
  typeOn("2");
  restart();
  answer("Recover");
  window->recover();
  EXPECT_EQ(transcript(), "கடல்-12");
}

TEST_F(OneNote, APhotoKeepsCorrectionsAndDeletionsThroughTurnsAndCorners) {
  pastePhoto({"அம்மா வந்தார்", "கடல் மலை"});
  session().select(word(1)->id);
  trigger("delete");
  session().select(word(0)->id);
  session().corrector().type("அப்பா");
  for (int quarter = 0; quarter < 4; ++quarter) trigger("turnPage");
  EXPECT_EQ(transcript(), "அப்பா\nகடல் மலை");
  restart();
  answer("Recover");
  window->recover();
  answer("Read again");
  trigger("corners");
  EXPECT_EQ(transcript(), "அப்பா\nகடல் மலை");
}

TEST_F(OneNote, NoKeyReachesItBehindNotes) {
  writeLines({"கடல் மலை"});
  trigger("notes");
  for (const char* keys : {"Del", "Ctrl+X", "Ctrl+Z", "Ctrl+R", "Ctrl+Return", "2", "Shift+S"})
    QTest::keySequence(window.get(), QKeySequence(keys));
  trigger("notes");
  EXPECT_EQ(transcript(), "கடல் மலை");
  QTest::keySequence(window.get(), QKeySequence::Delete);
  EXPECT_EQ(transcript(), "கடல்");
}

TEST_F(OneNote, TheStylusDoesNothingBehindADialog) {
  onDialog([this](QWidget& dialog) {
    pen().draw(shifted(written("கடல்"), 40, 90));
    dialog.close();
  });
  trigger("goToPage");
  EXPECT_THAT(session().page().ink(), IsEmpty());
}

TEST_F(OneNote, FindWaitsForTheCornersDialog) {
  writeLines({"மரம்"});
  pastePhoto({"அம்மா வந்தார்"});
  trigger("find");
  window->findChild<QLineEdit*>("query")->setText("மரம்");
  onDialog([this](QWidget& dialog) {
    EXPECT_FALSE(QTest::qWaitFor([&] { return session().notebook().pageNumber() == 0; }, 1500));
    static_cast<QDialog&>(dialog).accept();
  });
  window->findChild<QAction*>("corners")->trigger();
  EXPECT_TRUE(soon([&] { return session().notebook().pageNumber() == 0; }));
  EXPECT_EQ(wholeText(), "மரம்\nஅம்மா வந்தார்");
}

TEST_F(OneNote, TheTranscriptFollowsAWordThatOnlyChangesItsPlace) {
  writeLines({"கடல் மலை", "மரம்"});
  ASSERT_TRUE(soon([&] { return session().reading().isDone(); }));
  const SharedWord moved = session().page().lines().at(1).at(0);
  const Box last = word(1)->place.box;
  session().edit([&](NotePage& page) {
    return moveStrokes(page, wholeWord(*moved), last.right + 40 - moved->place.box.left,
                       word(1)->place.middle - moved->place.middle);
  });
  // Before the line has been found anew.
  QApplication::processEvents();
  EXPECT_EQ(transcript(), "கடல் மலை மரம்");
  trigger("undo");
  EXPECT_EQ(transcript(), "கடல் மலை\nமரம்");
}

TEST_F(OneNote, OnlyDigitsLeavesNoPageBehind) {
  trigger("digits");
  openThreePages();
  EXPECT_THAT(wholeText(), Not(HasSubstr("மலை")));
  trigger("save");
  restart();
  window->open(ui::toQt(file));
  trigger("anyWords");
  EXPECT_EQ(wholeText(), "கடல்\nமலை\nமரம்");
}

TEST_F(OneNote, APageInAnotherScriptLeavesTheSettingsAlone) {
  ReadingSetup chosen{{.script = &tamil()}, home.write("list.txt", "கடல்\nமலை\n")};
  chosen.engine.experts = true;
  session().setUp(chosen);
  openUnread({{&tamil(), "கடல்"}, {&kannada(), "ಮನೆ"}});
  trigger("nextPage");
  EXPECT_EQ(transcript(), "ಮನೆ");
  EXPECT_EQ(ui::Settings::load().reading, chosen);
  trigger("previousPage");
  EXPECT_EQ(session().setup(), chosen);
}

TEST_F(OneNote, QuittingStopsTheReadingAndFreesTheNoteAtOnce) {
  openUnread(std::vector<std::pair<const Script*, std::string>>(60, {&tamil(), "அம்மா வந்தார்"}));
  ASSERT_TRUE(window->close());
  const std::size_t unread = session().otherPages().unread();
  ASSERT_GT(unread, 0);
  ui::MainWindow other(settings, *learner);
  other.open(ui::toQt(file));
  EXPECT_EQ(other.session().path(), file);
  EXPECT_TRUE(soon([&] { return other.session().otherPages().unread() < 57; }));
  EXPECT_EQ(session().otherPages().unread(), unread);
}

}  // namespace
}  // namespace olai::test
