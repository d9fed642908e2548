#include <QClipboard>
#include <QComboBox>
#include <QProgressDialog>
#include <QTimer>

#include "core/picture/picture_file.h"
#include "tests/photos.h"
#include "tests/ui/window.h"

namespace olai::test {
namespace {

class PhotoPages : public Window {
 protected:
  Path photo(const char* name, const std::vector<std::string>& lines,
             const Script& script = tamil()) const {
    return home.write(name, jpegOf(paperSaying(lines, {.paper = 0xffe0c0}, script)));
  }
  std::size_t pageCount() const { return session().notebook().sheets().size(); }
  bool showsPaper() const {
    return qBlue(canvas().viewport()->grab().toImage().pixel(
               canvas().toViewport({20, 20}).toPoint())) < 230;
  }
};

TEST_F(PhotoPages, ComeInTheOrderOfTheirNamesAndStayWithTheNote) {
  drop({photo("p10.jpg", {"ಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ"}, kannada()), photo("p2.jpg", {"அம்மா வந்தார்"}),
        home.write("p3.jpg", "\xff\xd8\xff torn")});
  EXPECT_THAT(takeProblem(), HasSubstr("p3.jpg"));
  EXPECT_THAT(notice(), HasSubstr("ಕನ್ನಡ"));
  EXPECT_EQ(transcript(), "அம்மா வந்தார்");
  session().select(word(0)->id);
  session().corrector().type("அப்பா");
  exportTo(home / "a.txt");
  EXPECT_EQ(readFile(home / "a.txt"), "அப்பா வந்தார்\nಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ\n");
  EXPECT_THAT(learner->profile(tamil()).written, IsEmpty());
  chooseFile(home / "a.inkml");
  trigger("save");
  restart();
  window->open(ui::toQt(home / "a.inkml"));
  EXPECT_TRUE(soon([&] { return showsPaper(); }));
  trigger("showsPhotos");
  EXPECT_FALSE(showsPaper());
}

TEST_F(PhotoPages, ADropNamesWhatItPassesOver) {
  drop({photo("p.jfif", {"அம்மா வந்தார்"}), home.write("<b>list.doc", "notes")});
  EXPECT_EQ(transcript(), "அம்மா வந்தார்");
  EXPECT_THAT(hint(), HasSubstr("Passed over: <b>list.doc"));
}

TEST_F(PhotoPages, AScannedPdfIsExportedAsItselfWithTheCorrectedText) {
  const std::string jpeg = readFile(photo("p.jpg", {"அம்மா வந்தார்"}));
  ASSERT_EQ(
      runCommand("cd " + shellWord(home.path()) + " && mutool convert -o scan.pdf p.jpg").status,
      0);
  drop({home / "scan.pdf"});
  ASSERT_EQ(transcript(), "அம்மா வந்தார்");
  session().select(word(0)->id);
  session().corrector().type("அப்பா");
  exportTo(home / "out.pdf");
  EXPECT_THAT(readFile(home / "out.pdf"), HasSubstr(jpeg));
  EXPECT_EQ(runCommand("pdftotext -raw -nopgbrk " + shellWord(home / "out.pdf") + " -").out,
            "அப்பா வந்தார்\n");
  exportTo(home / "clean.pdf",
           [](QWidget& dialog) { dialog.findChild<QComboBox*>("format")->setCurrentIndex(2); });
  EXPECT_GT(quantileOf(PictureFile(home / "clean.pdf").page(0)[2], 0.2), 250);
}

TEST_F(PhotoPages, ATapThatMissesAWordLeavesNoDot) {
  drop({photo("p.jpg", {"அம்மா வந்தார்"})});
  ASSERT_TRUE(soon([&] { return session().page().photo() && session().isSettled(); }));
  const std::size_t strokes = session().page().ink().size();
  const Box box = word(1)->place.box;
  pen().tap(canvas().toViewport({box.midX(), box.top + 1}));
  EXPECT_EQ(session().selectedWord(), word(1));
  pen().tap(canvas().toViewport({box.midX(), box.bottom + 70}));
  EXPECT_THAT(session().page().ink(), SizeIs(strokes));
}

TEST_F(PhotoPages, ArePastedTurnedAndCropped) {
  const std::string jpeg = readFile(photo("a.jpg", {"அம்மா வந்தார்", "", "", "கடல் மலை"}));
  QApplication::clipboard()->setImage(QImage::fromData(QByteArray::fromStdString(jpeg)));
  trigger("paste");
  EXPECT_EQ(transcript(), "அம்மா வந்தார்\nகடல் மலை");
  trigger("turnPage");
  EXPECT_GT(session().page().paper().height(), session().page().paper().width());
  trigger("undo");
  onDialog([](QWidget& dialog) {
    auto* view = dialog.findChild<QWidget*>("corners");
    for (int corner = 0; corner < 4; ++corner) {
      for (int step = 0; step < (corner >= 2 ? 40 : 0); ++step) QTest::keyClick(view, Qt::Key_Up);
      QTest::keyClick(view, Qt::Key_Space);
    }
    static_cast<QDialog&>(dialog).accept();
  });
  trigger("corners");
  EXPECT_EQ(std::pair(transcript(), pageCount()), std::pair(std::string("அம்மா வந்தார்"), 1UL));
}

TEST_F(PhotoPages, CancelKeepsThoseThatAreDone) {
  const QStringList many(500, ui::toQt(photo("a.jpg", {"அம்மா வந்தார்"})));
  QTimer finger;
  QObject::connect(&finger, &QTimer::timeout, [] {
    auto* progress = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
    if (progress != nullptr && progress->value() > 0) progress->findChild<QPushButton*>()->click();
  });
  finger.start(10);
  window->open(many);
  EXPECT_LT(pageCount(), many.size());
  EXPECT_THAT(hint(), HasSubstr(std::to_string(pageCount()) + " of 500 pages were added"));
  EXPECT_EQ(transcript(), "அம்மா வந்தார்");
}

TEST_F(PhotoPages, AnEmptyOneSaysSoAndTheExampleIsRead) {
  window->open(ui::toQt(photo("a.jpg", {})));
  EXPECT_THAT(hint(), HasSubstr("No writing"));
  trigger("examplePhoto");
  EXPECT_THAT(transcript(), testing::StartsWith("வணக்கம்! இது ஓலை."));
}

}  // namespace
}  // namespace olai::test
