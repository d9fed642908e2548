#include <QDialog>
#include <QLineEdit>
#include <QListView>
#include <QListWidget>
#include <QMenu>

#include "core/formats/document_file.h"
#include "tests/ui/window.h"
#include "ui/library/note_folder.h"

namespace olai::test {
namespace {

class InTheLibrary : public Window {
 protected:
  InTheLibrary() {
    keepsNewNotes = true;
    restart();
  }

  Path root() const { return ui::toPath(ui::NoteFolder(settings).root()); }
  std::vector<std::string> files() const {
    std::vector<std::string> names;
    if (!std::filesystem::exists(root())) return names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root())) {
      if (entry.is_regular_file()) names.push_back(entry.path().lexically_relative(root()));
    }
    std::ranges::sort(names);
    return names;
  }
  QListView& cards() const { return *window->findChild<QListView*>("cards"); }
  std::vector<std::string> names() const {
    std::vector<std::string> all;
    for (int row = 0; row < cards().model()->rowCount(); ++row)
      all.push_back(cards().model()->index(row, 0).data().toString().toStdString());
    return all;
  }
  QRect card(int row) const { return cards().visualRect(cards().model()->index(row, 0)); }
  void onCard(int row, const char* command) const {
    QTest::mouseClick(cards().viewport(), Qt::LeftButton, {},
                      card(row).bottomRight() - QPoint(22, 32));
    const QPointer<QWidget> menu = QApplication::activePopupWidget();
    ASSERT_TRUE(menu && menu->findChild<QAction*>(command) != nullptr) << command;
    menu->hide();
    menu->findChild<QAction*>(command)->trigger();
  }
  void goTo(const QString& place) const {
    auto& places = *window->findChild<QListWidget*>("places");
    QTest::mouseClick(
        places.viewport(), Qt::LeftButton, {},
        places.visualItemRect(places.findItems(place, Qt::MatchExactly).at(0)).center());
    QTest::qWait(5);
  }
  void giveName(const QString& name) {
    onDialog([name](QWidget& dialog) {
      dialog.findChild<QLineEdit*>("name")->setText(name);
      static_cast<QDialog&>(dialog).accept();
    });
  }
};

TEST_F(InTheLibrary, ANewNoteSavesItselfUnderItsFirstLineUntilItIsGivenAName) {
  writeLines({"கடல் அலை", "மலை"});
  EXPECT_TRUE(soon([&] { return files() == std::vector<std::string>{"கடல் அலை.inkml"}; }));
  session().select(word(0)->id);
  session().corrector().type("../உடல்");
  trigger("notes");
  EXPECT_THAT(files(), ElementsAre("உடல் அலை.inkml"));
  EXPECT_THAT(names(), ElementsAre("உடல் அலை"));
  trigger("notes");
  giveName("sea");
  trigger("rename");
  trigger("undo");
  EXPECT_TRUE(window->close());
  EXPECT_THAT(files(), ElementsAre("sea.inkml"));
  EXPECT_EQ(loadSheets(root() / "sea.inkml").at(0)->page()->ink(), session().page().ink());
}

TEST_F(InTheLibrary, AnEmptyNoteLeavesNoFileAndNoNoteTakesAnothersName) {
  for (int note = 0; note < 3; ++note) {
    trigger("new");
    writeLines({"கடல்"});
    trigger("save");
  }
  while (session().notebook().canUndo()) session().undo();
  trigger("notes");
  EXPECT_THAT(files(), ElementsAre("கடல் 2.inkml", "கடல்.inkml"));
}

TEST_F(InTheLibrary, NotesAreDuplicatedMovedBinnedAndPutBack) {
  writeLines({"கடல்"});
  trigger("notes");
  onCard(0, "duplicateNote");
  trigger("order-name");
  ASSERT_THAT(names(), ElementsAre("கடல்", "கடல் 2"));
  giveName("Sea");
  onCard(0, "moveToNewFolder");
  EXPECT_EQ(session().path(), root() / "Sea/கடல்.inkml");
  goTo("Sea");
  onCard(0, "binNote");
  EXPECT_THAT(files(), ElementsAre(".bin/Sea/கடல்.inkml", "கடல் 2.inkml"));
  EXPECT_TRUE(cards().isVisible() && names().empty());
  trigger("new");
  writeLines({"மலை"});
  trigger("notes");
  goTo("Bin");
  onCard(0, "putBack");
  EXPECT_THAT(files(), ElementsAre("Sea/கடல்.inkml", "Sea/மலை.inkml", "கடல் 2.inkml"));
  goTo("Sea");
  QTest::mouseClick(cards().viewport(), Qt::LeftButton, {}, card(0).center());
  EXPECT_EQ(transcript(), "கடல்");
  EXPECT_TRUE(canvas().isVisible());
}

TEST_F(InTheLibrary, ItFollowsOtherProgramsAndListsNotesThatLieElsewhere) {
  window->resume();
  EXPECT_TRUE(canvas().isVisible());
  writeLines({"கடல்"});
  trigger("save");
  chooseFile(home / "far.inkml");
  trigger("saveAs");
  trigger("notes");
  std::filesystem::rename(root() / "கடல்.inkml", root() / "theirs.inkml");
  EXPECT_TRUE(soon([&] { return names() == std::vector<std::string>{"theirs"}; }));
  goTo("Recent");
  EXPECT_THAT(names(), ElementsAre("far"));
}

TEST_F(InTheLibrary, ANameCanBeWrittenWithThePen) {
  writeLines({"கடல்"});
  onDialog([](QWidget& dialog) {
    // A stylus has been used, so the strip is open.
    Stylus(dialog.findChild<ui::Canvas*>()->viewport()).draw(shifted(written("மலை"), 40, 70));
    EXPECT_TRUE(soon([&] { return dialog.findChild<QLineEdit*>("name")->text() == "மலை"; }));
    static_cast<QDialog&>(dialog).accept();
  });
  trigger("rename");
  EXPECT_THAT(files(), ElementsAre("மலை.inkml"));
}

TEST(NoteName, IsSafeAndShortWhateverTheText) {
  Random random(5);
  const QStringList pieces{
      "/", "..", " ", "\n", "கொ", "ಕ್ಷ", "\\", "a", "?", "😀", QString(QChar(0))};
  for (int round = 0; round < 300; ++round) {
    QString text;
    for (std::size_t count = random.below(120); count > 0; --count)
      text += pieces[static_cast<qsizetype>(random.below(pieces.size()))];
    const QString name = ui::NoteFolder::safeName(text);
    EXPECT_LT(name.toUtf8().size(), 230);
    EXPECT_TRUE(name.isValidUtf16() && !name.startsWith('.') && !name.contains('/') &&
                !name.contains('\n') && !name.contains(QChar(0)))
        << name.toStdString();
  }
}

}  // namespace
}  // namespace olai::test
