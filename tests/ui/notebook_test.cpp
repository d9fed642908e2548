#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPrintPreviewWidget>
#include <QScrollBar>
#include <QToolButton>

#include "core/formats/document_file.h"
#include "tests/figures.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

class Notes : public Window {
 protected:
  std::size_t pageNumber() const { return session().notebook().pageNumber(); }
  void writePages(const std::vector<std::string>& lines) const {
    for (const std::string& line : lines) {
      if (&line != lines.data()) trigger("addPage");
      writeLines({line});
    }
  }
  void saveAs(const char* name) {
    chooseFile(home / name);
    trigger("save");
  }
  void encircle(const Box& box) const {
    trigger("lasso");
    pen().draw({frameOf(box.grown(8))});
  }
  QPlainTextEdit& textView(int cursorAt) const {
    auto& view = *window->findChild<QPlainTextEdit*>();
    view.setFocus();
    QTextCursor cursor = view.textCursor();
    cursor.setPosition(cursorAt);
    view.setTextCursor(cursor);
    return view;
  }
  QString hits() const { return window->findChild<QLabel*>("hits")->text(); }
};

TEST_F(Notes, PagesAreAddedMovedAndDeletedAndUndoGoesToThePageThatItChanges) {
  writePages({"கடல்", "மலை", "மரம்"});
  trigger("pageEarlier");
  trigger("start");
  trigger("deletePage");
  trigger("copyNote");
  EXPECT_EQ(QApplication::clipboard()->text(), "மரம்\nமலை");
  for (int step = 0; step < 3; ++step) trigger("undo");
  EXPECT_EQ(std::pair(pageNumber(), session().page().ink().size()),
            std::pair(2UL, written("மரம்").size() - 1));
  QTest::keyClick(&canvas(), Qt::Key_Home, Qt::ControlModifier);
  QTest::keyClick(&canvas(), Qt::Key_PageDown);
  EXPECT_EQ(transcript(), "மலை");
}

TEST_F(Notes, ANamedNoteSavesItselfAndOpensWhereItWasLeft) {
  writePages({"கடல்"});
  saveAs("a.inkml");
  trigger("addPage");
  writeLines({"மலை"});
  EXPECT_TRUE(soon([&] { return !window->isWindowModified(); }));
  EXPECT_THAT(loadSheets(home / "a.inkml"), SizeIs(2));
  session().corrector().type("சிலை");
  EXPECT_TRUE(window->close());
  restart();
  window->resume();
  EXPECT_EQ(std::pair(pageNumber(), transcript()), std::pair(1UL, std::string("சிலை")));
}

TEST_F(Notes, ANoteNeverSavesItselfOverAnotherProgramsChange) {
  writePages({"கடல்"});
  saveAs("a.inkml");
  session().select(word(0)->id);
  session().corrector().type("உடல்");
  ASSERT_TRUE(session().notebook().isModified());
  home.write("a.inkml", "theirs");
  trigger("notes");
  EXPECT_EQ(readFile(home / "a.inkml"), "theirs");
}

TEST_F(Notes, ANoteThatWasDeletedElsewhereDoesNotPutItselfBack) {
  writePages({"கடல்"});
  saveAs("a.inkml");
  session().select(word(0)->id);
  session().corrector().type("உடல்");
  std::filesystem::remove(home / "a.inkml");
  trigger("notes");
  EXPECT_FALSE(std::filesystem::exists(home / "a.inkml"));
}

TEST_F(Notes, ACrashLosesNoPage) {
  writePages({"கடல்", "மலை"});
  restart();
  answer("Recover");
  window->recover();
  trigger("copyNote");
  EXPECT_EQ(QApplication::clipboard()->text(), "கடல்\nமலை");
}

TEST_F(Notes, TheLassoCopiesTextPictureAndInkToAnotherNote) {
  trigger("colour-red");
  writePages({"கடல் மலை"});
  encircle(word(1)->place.box);
  EXPECT_TRUE(window->findChild<QWidget*>("selectionBar")->isVisible());
  trigger("cut");
  EXPECT_EQ(std::pair(transcript(), QApplication::clipboard()->text()),
            std::pair(std::string("கடல்"), QString("மலை")));
  EXPECT_FALSE(QApplication::clipboard()->image().isNull());
  answer("Discard");
  trigger("new");
  trigger("paste");
  EXPECT_EQ(std::pair(transcript(), word(0)->brushes[0].colour),
            std::pair(std::string("மலை"), std::string("#d02b2b")));
  const Box box = word(0)->place.box;
  pen().draw({through({{box.right + 10, box.bottom + 10},
                       {box.right + 10 + box.width(), box.bottom + 10 + box.height()}})});
  settle();
  EXPECT_NEAR(word(0)->place.box.width(), 2 * box.width(), 4);
  trigger("isDrawing");
  EXPECT_EQ(transcript(), "");
}

TEST_F(Notes, EveryColourShowsOnLightAndDarkPaper) {
  for (const char* theme : {"theme-light", "theme-dark"}) {
    trigger(theme);
    const ui::PageColours colours(QApplication::palette());
    for (const char* colour : {"", "#000000", "#ffffff", "#0000ff", "#ffff00", "#d02b2b"})
      EXPECT_GT(std::abs(qGray(colours.of({.colour = colour}).rgb()) - qGray(colours.paper.rgb())),
                95)
          << theme << colour;
  }
  trigger("theme-system");
}

TEST_F(Notes, TypingInTheTranscriptCorrectsAWordAndItsBreaks) {
  writePages({"கடல் மலை"});
  QPlainTextEdit& view = textView(4);
  QTest::keyClicks(&view, "-2e");
  QTest::keyClick(&view, Qt::Key_Return);
  EXPECT_EQ(session().page().textOf(*word(0)), "கடல்-2e");
  QTest::keyClick(&view, Qt::Key_Return);
  trigger("copy");
  EXPECT_EQ(std::pair(transcript(), QApplication::clipboard()->text()),
            std::pair(std::string("கடல்-2e\nமலை"), QString("கடல்-2e\nமலை")));
  QTest::keyClick(&view, Qt::Key_Backspace);
  EXPECT_EQ(transcript(), "கடல்-2e மலை");
  for (int step = 0; step < 3; ++step) QTest::keyClick(&view, Qt::Key_Z, Qt::ControlModifier);
  EXPECT_EQ(transcript(), "கடல் மலை");
  view.selectAll();
  QTest::keyClick(&view, Qt::Key_Backspace);
  canvas().setFocus();
  EXPECT_EQ(transcript(), "");
  EXPECT_THAT(session().page().lines().at(0), SizeIs(2));
}

TEST_F(Notes, FindStepsThroughThePagesForATypedOrWrittenWord) {
  writePages({"பெரிய மரம்", "கடல்", "மரத்தில் பறவை"});
  trigger("find");
  window->findChild<QLineEdit*>("query")->setText("மரம்");
  EXPECT_TRUE(soon([&] { return hits() == "2 / 2"; })) << hits().toStdString();
  trigger("down");
  EXPECT_EQ(pageNumber(), 0);
  window->findChild<QLineEdit*>("query")->selectAll();
  trigger("queryPen");
  Stylus(window->findChild<QWidget*>("queryStrip")->findChild<ui::Canvas*>()->viewport())
      .draw(shifted(written("கடல்"), 40, 70));
  EXPECT_TRUE(soon([&] { return pageNumber() == 1; }))
      << window->findChild<QLineEdit*>("query")->text().toStdString() << hits().toStdString();
}

TEST_F(Notes, FindReachesOtherNotes) {
  writePages({"கடல்", "பெரிய மரம்"});
  saveAs("trees.inkml");
  trigger("new");
  std::filesystem::rename(home / "trees.inkml", home / "moved.inkml");
  trigger("find");
  window->findChild<QLineEdit*>("query")->setText("மரம்");
  trigger("allNotes");
  auto& list = *window->findChild<QListWidget*>("hitsInAll");
  ASSERT_TRUE(soon([&] { return list.count() == 1; }));
  QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {20, 20});
  EXPECT_EQ(std::pair(session().path(), pageNumber()), std::pair(home / "moved.inkml", 1UL));
  EXPECT_TRUE(soon([&] { return hits() == "1 / 1"; }));
}

TEST_F(Notes, ARangeOfPagesIsExportedAndPrinted) {
  writePages({"கடல்", "மலை"});
  exportTo(home / "a.txt", [](QWidget& dialog) { click(dialog, "thisPage"); });
  EXPECT_EQ(readFile(home / "a.txt"), "மலை\n");
  answer("Print…");
  onDialog([](QWidget& preview) {
    auto* pages = preview.findChild<QPrintPreviewWidget*>();
    EXPECT_TRUE(pages != nullptr && soon([&] { return pages->pageCount() == 2; }));
    preview.close();
  });
  trigger("print");
}

TEST_F(Notes, EveryControlHasAnAccessibleName) {
  writePages({"கடல்"});
  for (const char* command : {"find", "pages"}) trigger(command);
  for (QWidget* widget : window->findChildren<QWidget*>()) {
    const bool isControl =
        qobject_cast<QAbstractButton*>(widget) != nullptr || widget->focusPolicy() != Qt::NoFocus;
    if (!isControl || !widget->isVisible() || widget->objectName().startsWith("qt_")) continue;
    EXPECT_NE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name), "")
        << widget->metaObject()->className() << widget->objectName().toStdString();
  }
}

TEST_F(Notes, TheFirstPageHintsAtTheGesturesOnce) {
  settings.hintedGestures = false;
  writeLines({"கடல் மலை மரம் அலை"});
  click(*window, "answerHint");
  EXPECT_NE(window->findChild<QDialog*>("help"), nullptr);
  EXPECT_TRUE(settings.hintedGestures && hint().empty());
}

}  // namespace
}  // namespace olai::test
