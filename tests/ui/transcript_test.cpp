#include <QClipboard>
#include <QInputMethodEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>

#include "core/formats/document_file.h"
#include "core/formats/page_file.h"
#include "tests/ui/window.h"
#include "ui/page/transcript_view.h"

namespace olai::test {
namespace {

class TextEditing : public Window {
 protected:
  ui::TranscriptView& view() const { return *window->findChild<ui::TranscriptView*>(); }
  std::string wholeText() const {
    settle();
    return view().toPlainText().toStdString();
  }
  /// From the start of one text to the end of another.
  void mark(const QString& first, const QString& last) const {
    const QString all = ui::toQt(wholeText());
    QTextCursor cursor(view().document());
    cursor.setPosition(static_cast<int>(all.indexOf(first)));
    cursor.setPosition(static_cast<int>(all.indexOf(last, cursor.position()) + last.size()),
                       QTextCursor::KeepAnchor);
    view().setFocus();
    view().setTextCursor(cursor);
  }
  void goBefore(const QString& text) const { mark(text, ""); }
  void goAfter(const QString& text) const {
    mark(text, text);
    press(Qt::Key_Right);
  }
  void press(Qt::Key key, Qt::KeyboardModifiers held = {}) const {
    QTest::keyClick(&view(), key, held);
  }
  void tapOn(const QString& text) const {
    goBefore(text);
    view().moveCursor(QTextCursor::NextCharacter);
    QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, view().cursorRect().center());
  }
  std::string copied(const char* command) const {
    trigger(command);
    return QApplication::clipboard()->text().toStdString();
  }
  void writeTwoPages() const {
    writeLines({"கடல் மலை"});
    trigger("addPage");
    writeLines({"அம்மா வந்தார்"});
  }
};

TEST_F(TextEditing, ShowsEveryPageAndATapSelectsInkOnAnyOfThem) {
  writeTwoPages();
  EXPECT_EQ(wholeText(), "கடல் மலை\n\nஅம்மா வந்தார்");
  tapOn("மலை");
  EXPECT_EQ(session().notebook().pageNumber(), 0);
  EXPECT_EQ(session().selectedWord(), word(1));
}

TEST_F(TextEditing, AMovedWordKeepsItsInkAndACopyHasNone) {
  writeLines({"கடல் மலை மரம்"});
  const Ink ink = word(0)->ink;
  mark("கடல்", "கடல்");
  press(Qt::Key_X, Qt::ControlModifier);
  goAfter("மரம்");
  for (int times = 0; times < 2; ++times) press(Qt::Key_V, Qt::ControlModifier);
  EXPECT_EQ(copied("copy"), "மலை மரம் கடல் கடல்");
  tapOn("கடல்");
  ASSERT_NE(session().selectedWord(), nullptr);
  EXPECT_EQ(session().selectedWord()->ink, ink);
  EXPECT_FALSE(session().selectedWord()->correction);
  trigger("undo");
  EXPECT_EQ(transcript(), "மலை மரம்");
  trigger("undo");
  EXPECT_EQ(transcript(), "கடல் மலை மரம்");
}

TEST_F(TextEditing, ACorrectionTeachesAndIsOneStepWithWhatElseWasTyped) {
  writeLines({"கடல் மலை"});
  const Profile before = learner->profile(tamil());
  mark("கடல்", "கடல்");
  QInputMethodEvent preedit("உ", {});
  QApplication::sendEvent(&view(), &preedit);
  QInputMethodEvent commit;
  commit.setCommitString("உடல்");
  QApplication::sendEvent(&view(), &commit);
  canvas().setFocus();
  EXPECT_EQ(session().page().textOf(*word(0)), "உடல்");
  EXPECT_NE(learner->profile(tamil()), before);
  goAfter("மலை");
  commit.setCommitString("யில் ஒரு மரம்");
  QApplication::sendEvent(&view(), &commit);
  canvas().setFocus();
  EXPECT_EQ(session().page().textOf(*word(1)), "மலையில்");
  EXPECT_EQ(transcript(), "உடல் மலையில் ஒரு மரம்");
  trigger("undo");
  EXPECT_EQ(transcript(), "உடல் மலை");
  trigger("redo");
  EXPECT_EQ(transcript(), "உடல் மலையில் ஒரு மரம்");
}

TEST_F(TextEditing, DeletingAcrossPagesIsOneStep) {
  writeTwoPages();
  mark("மலை", "அம்மா");
  EXPECT_EQ(copied("copy"), "மலை\nஅம்மா");
  trigger("delete");
  EXPECT_EQ(copied("copyNote"), "கடல்\nவந்தார்");
  trigger("undo");
  EXPECT_EQ(wholeText(), "கடல் மலை\n\nஅம்மா வந்தார்");
}

TEST_F(TextEditing, FindAndTheExportsSeeStructureTypingAndAJoinAcrossPages) {
  writeTwoPages();
  goBefore("அம்மா");
  press(Qt::Key_Backspace);
  goBefore("மலை");
  press(Qt::Key_Return);
  trigger("makeBullets");
  goAfter("கடல்");
  trigger("makeHeading");
  QTest::keyClicks(&view(), " zebra");
  const std::string text = "கடல் zebra\n• மலை அம்மா வந்தார்";
  view().selectAll();
  EXPECT_EQ(copied("copy"), text);
  exportTo(home / "note.md");
  EXPECT_EQ(readFile(home / "note.md"), "# கடல் zebra\n\n- மலை அம்மா வந்தார்\n");
  exportTo(home / "note.txt");
  EXPECT_EQ(readFile(home / "note.txt"), text + "\n");
  EXPECT_EQ(copied("copyNote"), text);
  trigger("find");
  window->findChild<QLineEdit*>("query")->setText("zebra");
  EXPECT_TRUE(soon([&] { return window->findChild<QLabel*>("hits")->text() == "1 / 1"; }));
}

TEST_F(TextEditing, WordsThatAreBeingTypedOnABlankPageAreRecovered) {
  view().setFocus();
  QTest::keyClicks(&view(), "- one");
  press(Qt::Key_Return);
  QTest::keyClicks(&view(), "two");
  settle();
  restart();
  answer("Recover");
  window->recover();
  EXPECT_EQ(transcript(), "- one\n- two");
}

TEST_F(TextEditing, ALongNoteLaysOutOnlyThePagesInSight) {
  constexpr std::size_t kPages = 500;
  writeLines({"கடல் மலை"});
  Notebook::Sheets sheets;
  const StoredPage stored = storedPageOf(session().page(), Sheet::newId());
  const auto parsed = std::make_shared<std::size_t>(0);
  const auto counting = [parsed, parse = stored.parse](std::string_view text) {
    ++*parsed;
    return parse(text);
  };
  while (sheets.size() < kPages)
    sheets.push_back(
        std::make_shared<Sheet>(StoredPage{stored.text, counting, true}, Sheet::newId()));
  session().adopt(Notebook(sheets, kPages / 2), {});
  EXPECT_TRUE(soon([&] { return view().textOfPage(kPages / 2 + 1) == "கடல் மலை"; }));
  view().verticalScrollBar()->setValue(0);
  EXPECT_TRUE(soon([&] { return view().textOfPage(2) == "கடல் மலை"; }));
  view().selectAll();
  EXPECT_LT(*parsed, kPages / 5);
  view().copy();
  EXPECT_EQ(QApplication::clipboard()->text().count("கடல் மலை"), kPages);
}

}  // namespace
}  // namespace olai::test
