#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <set>

#include "core/document/draft.h"
#include "core/formats/document_file.h"
#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

using Corrections = std::multiset<std::string>;

Corrections correctionsOn(const NotePage& page) {
  Corrections all;
  for (const auto& [id, word] : page.words()) {
    if (word->correction) all.insert(word->correction->text);
    if (word->stem) all.insert(word->stem->correction.text);
  }
  for (const LiftedInk& lifted : page.overlay().lifted) {
    if (!lifted.correction.empty()) all.insert(lifted.correction);
  }
  return all;
}

/// What the user has made of each page.
using Work =
    std::vector<std::tuple<std::string, Ink, Corrections, std::size_t, bool, std::vector<Passage>>>;

Work workIn(const Notebook::Sheets& sheets) {
  Work work;
  for (const SharedSheet& sheet : sheets) {
    const SharedPage page = sheet->page();
    work.emplace_back(sheet->id(), page->ink(), correctionsOn(*page), page->overlay().lifted.size(),
                      page->photo() != nullptr, page->overlay().passages);
  }
  return work;
}

/// Of the pages that have been read, by id.
std::map<std::string, std::string> textsIn(const Notebook::Sheets& sheets) {
  std::map<std::string, std::string> texts;
  for (const SharedSheet& sheet : sheets) {
    const SharedPage page = sheet->page();
    for (std::size_t line = 0; sheet->isRead() && line < page->lines().size(); ++line) {
      for (const SharedWord& word : page->lines()[line])
        texts[sheet->id()] += page->textOf(*word) + " ";
      texts[sheet->id()] += "\n";
    }
    if (sheet->isRead()) texts[sheet->id()] += textOf(draftOf(*page, true));
  }
  return texts;
}

/// Somebody who does anything at all with the real window.
class RandomUse : public Window, public testing::WithParamInterface<int> {
 protected:
  const Notebook& notebook() const { return session().notebook(); }
  Corrections corrections() const {
    Corrections all;
    for (const SharedSheet& sheet : notebook().sheets()) all.merge(correctionsOn(*sheet->page()));
    return all;
  }
  /// The user means these to go.
  void giveUp(const Corrections& meant) {
    for (const std::string& text : meant) expected.erase(expected.find(text));
  }
  void tryCommand(const char* name) const {
    if (window->findChild<QAction*>(name)->isEnabled()) trigger(name);
  }
  /// Null on a page without words.
  SharedWord selectAnyWord() {
    if (session().page().lines().empty()) return nullptr;
    SharedWord chosen = random.pick(random.pick(session().page().lines()));
    session().select(chosen->id);
    return chosen;
  }
  void giveUpCorrectionOf(const Word& word) {
    if (word.correction) giveUp({word.correction->text});
    if (word.stem) giveUp({word.stem->correction.text});
  }
  /// Under all the ink.
  double freeHeight() const { return std::max(session().page().bounds().bottom, 0.0) + 90; }

  void write() {
    const std::vector<std::string> texts{"கடல்", "மலை மரம்", "அம்மா", "பல கலை"};
    const Ink ink = shifted(handFor().page({random.pick(texts)}), 40, freeHeight());
    trigger("pen");
    canvas().reveal(boundsOf(ink));
    for (Stroke stroke : ink) {
      for (Point& point : stroke) {
        const QPointF shown = canvas().toViewport(ui::toQt(point));
        point = {shown.x(), shown.y()};
      }
      pen().draw({stroke});
    }
  }

  void correctAWord() {
    const SharedWord chosen = selectAnyWord();
    if (!chosen) return;
    giveUpCorrectionOf(*chosen);
    const std::string text = "fix" + std::to_string(++fixes);
    session().corrector().type(text);
    expected.insert(text);
  }

  /// And leaves it unfinished.
  void typeInTheTranscript() {
    const SharedWord chosen = selectAnyWord();
    // A word that was deleted from the text has no place to type in.
    if (!chosen || view().extraSelections().empty()) return;
    QTextCursor cursor = view().extraSelections().front().cursor;
    const std::string text = "a" + cursor.selectedText().toStdString();
    giveUpCorrectionOf(*chosen);
    view().setFocus();
    cursor.setPosition(cursor.selectionStart());
    view().setTextCursor(cursor);
    QTest::keyClick(&view(), Qt::Key_A);
    expected.insert(text);
    if (random.chance(0.3)) crash();
    canvas().setFocus();
  }

  QPlainTextEdit& view() const { return *window->findChild<QPlainTextEdit*>(); }
  /// Between two words of any page.
  int anyGap() {
    const QString text = ' ' + view().toPlainText() + ' ';
    std::vector<int> gaps;
    for (int i = 0; i + 1 < text.size(); ++i) {
      if (text[i + 1].isSpace()) gaps.push_back(i);
    }
    return random.pick(gaps);
  }
  void selectText(int from, int to) const {
    QTextCursor cursor(view().document());
    cursor.setPosition(from);
    cursor.setPosition(to, QTextCursor::KeepAnchor);
    view().setFocus();
    view().setTextCursor(cursor);
  }

  void addTypedWords() {
    const int gap = anyGap();
    const std::string word = "typed" + std::to_string(++fixes);
    selectText(gap, gap);
    QTest::keyClicks(&view(), ui::toQt(" " + word + " "));
    if (random.chance(0.3)) QTest::keyClick(&view(), Qt::Key_Return);
    if (random.chance(0.3)) crash();
    canvas().setFocus();
    EXPECT_THAT(transcript(), testing::HasSubstr(word));
  }

  void cutAndPasteText() {
    const Work before = workIn(notebook().sheets());
    const int from = anyGap();
    selectText(from, anyGap());
    if (!view().textCursor().hasSelection()) return;
    trigger("cutText");
    canvas().setFocus();
    const int gap = anyGap();
    selectText(gap, gap);
    if (random.chance(0.7)) trigger("pasteText");
    canvas().setFocus();
    for (std::size_t page = 0; page < before.size(); ++page)
      EXPECT_EQ(notebook().sheets()[page]->page()->ink(), std::get<Ink>(before[page]));
    // Words that were cut from within a line may have come to touch.
    expected = corrections();
  }

  void restructure() {
    const int gap = anyGap();
    selectText(gap, gap);
    trigger(random.pick(std::vector{"makeParagraph", "makeHeading", "makeVerse", "makeBullets",
                                    "makeNumbers", "joinLine", "goesOn", "restoreText"}));
    canvas().setFocus();
  }

  void takeAWord(const char* command) {
    const SharedWord chosen = selectAnyWord();
    if (!chosen) return;
    giveUpCorrectionOf(*chosen);
    trigger(command);
  }

  void moveAWord() {
    const SharedWord chosen = selectAnyWord();
    if (!chosen) return;
    const Box box = chosen->place.box;
    const double right = session().page().bounds().right + 70 - box.left;
    const double down = freeHeight() - box.bottom;
    const bool across = random.chance(0.5);
    session().edit([&](NotePage& page) {
      return moveStrokes(page, wholeWord(*chosen), across ? right : 0, across ? 0 : down);
    });
  }

  void copyAndPaste() {
    const SharedWord chosen = selectAnyWord();
    if (!chosen) return;
    canvas().hold(wholeWord(*chosen));
    trigger("copy");
    trigger("paste");
  }

  /// Ink that is left on its side would be turned back unasked at some later time.
  void turn() {
    for (int quarters = session().page().photo() ? 1 : 4; quarters > 0; --quarters)
      window->findChild<QAction*>("turnPage")->trigger();
  }

  void moveACorner() {
    if (!session().page().photo()) return;
    onDialog([steps = random.below(30), keeps = random.chance(0.8)](QWidget& dialog) {
      for (std::size_t step = 0; step < steps; ++step)
        QTest::keyClick(dialog.findChild<QWidget*>("corners"), Qt::Key_Down);
      static_cast<QDialog&>(dialog).done(keeps ? QDialog::Accepted : QDialog::Rejected);
    });
    trigger("corners");
  }

  void pressKeysBehindNotes() {
    const Work before = workIn(notebook().sheets());
    selectAnyWord();
    trigger("notes");
    for (const char* keys : {"Del", "Ctrl+Z", "Ctrl+R", "2"})
      QTest::keySequence(window.get(), QKeySequence(keys));
    trigger("notes");
    EXPECT_EQ(workIn(notebook().sheets()), before);
  }

  void find() {
    trigger("find");
    window->findChild<QLineEdit*>("query")->setText(random.chance(0.5) ? "கடல்" : "மலை");
    QTest::qWait(300);
    trigger("down");
    window->findChild<QWidget*>("findBar")->hide();
  }

  void save() {
    if (session().path().empty()) chooseFile(file);
    trigger("save");
    EXPECT_EQ(workIn(loadSheets(file)), workIn(notebook().sheets()));
  }

  void crash() {
    settings.savesItself = false;
    EXPECT_TRUE(soon([&] { return !session().store().isBusy(); }));
    const NoteSnapshot before = notebook().snapshot();
    if (notebook().isBlank() || !before.isModified) return;
    restart();
    answer("Recover");
    window->recover();
    EXPECT_EQ(session().noteId(), before.id);
    EXPECT_EQ(workIn(notebook().sheets()), workIn(before.sheets));
    EXPECT_THAT(textsIn(notebook().sheets()), testing::IsSupersetOf(textsIn(before.sheets)));
    history = {{0, workIn(notebook().sheets())}};
  }

  void quitAndComeBack() {
    save();
    const Work before = workIn(notebook().sheets());
    EXPECT_TRUE(window->close());
    restart();
    window->resume();
    EXPECT_EQ(workIn(notebook().sheets()), before);
    history.clear();
  }

  void retrace(const char* command) {
    tryCommand(command);
    if (const auto known = history.find(notebook().stepsDone()); known != history.end()) {
      EXPECT_EQ(workIn(notebook().sheets()), known->second);
    }
    expected = corrections();
  }

  std::vector<std::pair<const char*, std::function<void()>>> deeds() {
    const auto command = [this](const char* name) {
      return std::pair(name, std::function<void()>([this, name] { tryCommand(name); }));
    };
    return {{"write", [this] { write(); }},
            {"write more", [this] { write(); }},
            {"correct", [this] { correctAWord(); }},
            {"correct more", [this] { correctAWord(); }},
            {"type", [this] { typeInTheTranscript(); }},
            {"type words", [this] { addTypedWords(); }},
            {"move text", [this] { cutAndPasteText(); }},
            {"structure", [this] { restructure(); }},
            {"delete", [this] { takeAWord("delete"); }},
            {"cut", [this] { takeAWord("cut"); }},
            {"move", [this] { moveAWord(); }},
            {"paste", [this] { copyAndPaste(); }},
            {"undo", [this] { retrace("undo"); }},
            {"undo more", [this] { retrace("undo"); }},
            {"redo", [this] { retrace("redo"); }},
            {"photo", [this] { QApplication::clipboard()->setImage(photo), trigger("paste"); }},
            {"turn", [this] { turn(); }},
            {"corners", [this] { moveACorner(); }},
            {"deletePage",
             [this] { giveUp(correctionsOn(session().page())), tryCommand("deletePage"); }},
            {"notes", [this] { pressKeysBehindNotes(); }},
            {"find", [this] { find(); }},
            {"save", [this] { save(); }},
            {"crash", [this] { crash(); }},
            {"quit", [this] { quitAndComeBack(); }},
            command("addPage"),
            command("pageEarlier"),
            command("previousPage"),
            command("nextPage"),
            command("digits"),
            command("anyWords"),
            command("readAgain")};
  }

  void expectNothingAmiss() {
    canvas().hold({});
    canvas().setFocus();
    QApplication::clipboard()->clear();
    trigger("copy");
    EXPECT_EQ(ui::toQt(transcript()).simplified().toStdString(),
              QApplication::clipboard()->text().simplified().toStdString());
    EXPECT_THAT(corrections(), testing::IsSupersetOf(expected));
    expected = corrections();
    const NoteSnapshot now = notebook().snapshot();
    const Notebook::Sheets saved = loadSheets(saveDocument(now, home / "aside.inkml").path());
    EXPECT_EQ(workIn(saved), workIn(now.sheets));
    EXPECT_EQ(textsIn(saved), textsIn(now.sheets));
    history.erase(history.upper_bound(notebook().stepsKnown()), history.end());
    history[notebook().stepsDone()] = workIn(now.sheets);
  }

  Random random{static_cast<std::uint64_t>(GetParam())};
  const Path file = home / "note.inkml";
  const QImage photo =
      QImage::fromData(QByteArray::fromStdString(jpegOf(paperSaying({"அம்மா வந்தார்", "கடல் மலை"}))));
  Corrections expected;
  /// By the steps done, since the window was last started.
  std::map<std::size_t, Work> history;
  int fixes = 0;
};

TEST_P(RandomUse, LosesNothingAndShowsWhatItCopies) {
  constexpr int kDeeds = 60;
  const auto all = deeds();
  std::string done;
  expectNothingAmiss();
  for (int count = 0; count < kDeeds && !HasFailure(); ++count) {
    const auto& [name, deed] = random.pick(all);
    SCOPED_TRACE(done += std::string(name) + ", ");
    const std::size_t stepsBefore = notebook().stepsDone();
    const bool retraces = std::string_view(name).starts_with("undo") || name == std::string("redo");
    deed();
    settle();
    if (!retraces && notebook().stepsDone() > stepsBefore)
      history.erase(history.upper_bound(stepsBefore), history.end());
    expectNothingAmiss();
  }
  while (notebook().canUndo()) session().undo();
  EXPECT_EQ(workIn(notebook().sheets()), history.at(0));
}

/// OLAI_RUNS asks for more seeds.
INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse,
                         testing::Range(0, qEnvironmentVariableIsSet("OLAI_RUNS")
                                               ? qEnvironmentVariableIntValue("OLAI_RUNS")
                                               : 2));

}  // namespace
}  // namespace olai::test
