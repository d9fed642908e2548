#include <QAbstractButton>
#include <QDropEvent>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QScrollBar>

#include "core/formats/profile_file.h"
#include "core/formats/unipen.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

using Keeping = Window;

TEST_F(Keeping, SavesAndOpensFromTheRecentList) {
  writeLines({"கடல் மலை"});
  session().corrector().type("சிலை");
  const Ink ink = session().page().ink();
  answer("Cancel");
  trigger("new");
  answer("Save");
  chooseFile(home / "R&D [*].inkml");
  trigger("new");
  EXPECT_EQ(transcript(), "");
  restart();
  window->recover();
  auto* recent = window->findChild<QMenu*>("recent");
  emit recent->aboutToShow();
  recent->actions().at(0)->trigger();
  EXPECT_EQ(transcript(), "கடல் சிலை");
  EXPECT_EQ(session().page().ink(), ink);
  EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Keeping, AnotherDocumentShowsFromItsTopAndFitsTheWidth) {
  session().write({{50, 5000}, {50, 5040}, {110, 5040}});
  canvas().verticalScrollBar()->setValue(4800);
  NotePage wide(tamil());
  addInk(wide, shifted(written("கடல்"), canvas().width(), 100));
  const double right = wide.bounds().right;
  session().adopt(std::move(wide), {});
  EXPECT_EQ(canvas().toPage({}), QPointF());
  EXPECT_LT(canvas().toViewport({right, 0}).x(), canvas().viewport()->width());
  session().adopt(NotePage(tamil()), {});
  EXPECT_EQ(canvas().zoom(), 1);
}

TEST_F(Keeping, ADroppedFileOpensAsADraftAndABadOneChangesNothing) {
  drop({home.write("set.UNP",
                   writeUnipen(fileOf({handFor().word("கடல்", 900), handFor().word("மலை", 2)})))});
  EXPECT_EQ(transcript(), "கடல்\nமலை");
  EXPECT_TRUE(session().path().empty());
  drop({home.write("<b>bad.inkml", "<ink><trace>1")});
  EXPECT_THAT(takeProblem(), HasSubstr("<b>bad.inkml: line 1"));
  EXPECT_EQ(transcript(), "கடல்\nமலை");
}

TEST_F(Keeping, AFailedSaveSaysWhyAndOffersAnotherName) {
  writeLines({"கடல்"});
  std::filesystem::create_directory(home / "gone");
  chooseFile(home / "gone/a.inkml");
  trigger("save");
  pen().tap({500, 400});
  std::filesystem::remove_all(home / "gone");
  trigger("save");
  EXPECT_TRUE(window->isWindowModified());
  const auto* box = window->findChild<QMessageBox*>();
  ASSERT_NE(box, nullptr);
  EXPECT_THAT(box->text().toStdString(),
              testing::AllOf(HasSubstr("a.inkml: cannot be saved"), HasSubstr("No such file")));
  chooseFile(home / "b.inkml");
  for (QAbstractButton* button : box->buttons()) {
    if (button->text() == "Save as…") button->click();
  }
  EXPECT_TRUE(QTest::qWaitFor(
      [&] { return window->findChild<QMessageBox*>() == nullptr && !window->isWindowModified(); }));
}

TEST_F(Keeping, AnUnnamedDraftIsOfferedUntilItIsDiscarded) {
  writeLines({"கடல் மலை"});
  session().corrector().type("சிலை");
  for (const char* choice : {"Later", "Recover", "Recover"}) {
    restart();
    answer(choice);
    window->recover();
  }
  EXPECT_EQ(transcript(), "கடல் சிலை");
  answer("Discard");
  EXPECT_TRUE(window->close());
  EXPECT_TRUE(std::filesystem::is_empty(ui::recoveryFolder()));
}

TEST_F(Keeping, ExportsEveryFormat) {
  writeLines({"கடல்"});
  trigger("latin");
  const std::pair<const char*, const char*> exports[] = {
      {"a.html", "<p>kaṭal</p>"}, {"a.odt", "kaṭal"},         {"a.docx", "kaṭal</w:t>"},
      {"a.md", "kaṭal\n"},        {"a.CSV", "1,1,\"kaṭal\""}, {"a.json", "\"box\""},
      {"a.svg", "<path"},         {"a.png", "IEND"}};
  for (const auto& [name, content] : exports) {
    exportTo(home / name);
    EXPECT_THAT(readFile(home / name), HasSubstr(content)) << name;
  }
  exportTo(home / "a.pdf");
  EXPECT_THAT(runCommand("pdftotext " + shellWord(home / "a.pdf") + " -").out,
              testing::StartsWith("kaṭal\n"));
  chooseFile(home / "a.unp");
  trigger("exportUnipen");
  EXPECT_THAT(readFile(home / "a.unp"), HasSubstr("\"கடல்\""));
  const QImage picture(ui::toQt(home / "a.png"));
  const QPointF onInk =
      (ui::toQt(word(0)->ink[0][0]) - ui::toQt(word(0)->place.box.grown(24)).topLeft()) * 2;
  EXPECT_LT(picture.pixelColor(onInk.toPoint()).lightness(), 100);
}

TEST_F(Keeping, RemembersThemeAndLanguage) {
  trigger("theme-dark");
  trigger("language-ta");
  restart();
  EXPECT_LT(canvas().viewport()->grab().toImage().pixelColor(5, 300).lightness(), 60);
  EXPECT_EQ(window->findChild<QAction*>("save")->text(), "சேமி");
  trigger("theme-system");
  EXPECT_GT(canvas().viewport()->grab().toImage().pixelColor(5, 300).lightness(), 200);
}

TEST_F(Keeping, SettingsOfVersionOneOpen) {
  home.write("XDG_CONFIG_HOME/olai/settings.ini", readFile(sampleFile("settings-v1.ini")));
  const ui::Settings old = ui::Settings::load();
  EXPECT_EQ(old.reading, (ReadingSetup{{&kannada(), false, SegmenterKind::Feedback,
                                        ClassifierKind::Svm, LanguageKind::Bigram},
                                       {},
                                       true}));
  EXPECT_TRUE(old.text.transliterate && old.text.shriWithSha && !old.learns && !old.showGroups);
  EXPECT_EQ(std::tuple(old.theme, old.language, old.zoom, old.recentFiles.size()),
            std::tuple(QString("dark"), QString("ta"), 1.25, 2));
}

TEST_F(Keeping, ADamagedProfileIsReportedAndLeftAlone) {
  home.write("XDG_DATA_HOME/olai/profile-tamil.json", "{oops");
  restart();
  EXPECT_THAT(takeProblem(), HasSubstr("profile-tamil.json"));
  writeLines({"கடல்"});
  click(*window, "candidate2");
  EXPECT_EQ(readFile(usualProfilePath(tamil())), "{oops");
}

}  // namespace
}  // namespace olai::test
