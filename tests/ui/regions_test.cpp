#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QTextLayout>

#include "core/document/edits.h"
#include "tests/figures.h"
#include "tests/ui/window.h"
#include "ui/page/transcript_view.h"
#include "ui/regions/region_layer.h"

namespace olai::test {
namespace {

class RegionEditing : public Window {
 protected:
  RegionEditing() {
    Ink ink;
    for (const double y : {40, 120, 200}) ink.push_back(through({{40, y}, {560, y}}));
    for (const double x : {40, 300, 560}) ink.push_back(through({{x, 40}, {x, 200}}));
    int cell = 0;
    for (const char* text : {"கடல்", "மலை", "மரம்", "250"}) {
      const int row = cell / 2;
      append(ink, shifted(written(text), 70 + 260 * (cell % 2), 95 + 80 * row));
      ++cell;
    }
    append(ink, shifted(handFor().page({"அம்மா வந்தார்"}), 50, 330));
    session().edit([&](NotePage& page) { return addInk(page, ink); });
  }

  ui::RegionLayer& layer() const { return *window->findChild<ui::RegionLayer*>(); }
  void drag(QPointF from, QPointF to) const {
    QTest::mousePress(&layer(), Qt::LeftButton, {}, canvas().toViewport(from).toPoint());
    QTest::mouseRelease(&layer(), Qt::LeftButton, {}, canvas().toViewport(to).toPoint());
    ASSERT_NE(QApplication::activePopupWidget(), nullptr);
    QApplication::activePopupWidget()->close();
  }

  ui::TranscriptView& view() const { return *window->findChild<ui::TranscriptView*>(); }
  void goBefore(const QString& text) const {
    QTextCursor cursor(view().document());
    cursor.setPosition(static_cast<int>(ui::toQt(transcript()).indexOf(text)));
    view().setFocus();
    view().setTextCursor(cursor);
  }
  /// From the start of one text to the start of another.
  void mark(const QString& first, const QString& end) const {
    goBefore(first);
    QTextCursor cursor = view().textCursor();
    cursor.setPosition(static_cast<int>(ui::toQt(transcript()).indexOf(end)),
                       QTextCursor::KeepAnchor);
    view().setTextCursor(cursor);
  }
  void paste(const QString& text) const {
    QApplication::clipboard()->setText(text);
    view().paste();
  }
  void press(std::initializer_list<Qt::Key> keys) const {
    for (const Qt::Key key : keys) QTest::keyClick(&view(), key);
  }
  std::string edited() const {
    emit session().typingMustEnd();
    return transcript();
  }

  const std::string table = "கடல்\tமலை\nமரம்\t250";
};

TEST_F(RegionEditing, TheUserReordersDrawsAndUndoes) {
  EXPECT_EQ(transcript(), table + "\nஅம்மா வந்தார்");
  trigger("showRegions");
  ASSERT_THAT(layer().regions(), SizeIs(2));
  EXPECT_EQ(layer().labelOf(0), "1  Table, 2 × 2");
  drag({100, 320}, {100, 320});
  trigger("regionEarlier");
  EXPECT_EQ(transcript(), "அம்மா வந்தார்\n" + table);
  drag({35, 280}, {boundsOf(written("அம்மா")).width() + 65, 360});
  trigger("regionIgnored");
  EXPECT_EQ(transcript(), "வந்தார்\n" + table);
  for (int step = 0; step < 3; ++step) trigger("undo");
  EXPECT_EQ(transcript(), table + "\nஅம்மா வந்தார்");
  QTest::keyClick(&layer(), Qt::Key_Escape);
  EXPECT_TRUE(layer().isHidden());
}

TEST_F(RegionEditing, DeletingAtTheBorderOfACellStepsOverIt) {
  for (const char* cell : {"மலை", "மரம்", "அம்மா"}) {
    goBefore(cell);
    press({Qt::Key_Backspace, Qt::Key_Delete});
    EXPECT_EQ(edited(), table + "\nஅம்மா வந்தார்") << cell;
  }
  goBefore("250");
  press({Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_7});
  EXPECT_EQ(edited(), "கடல்\tமலை\nமரம்7\t50\nஅம்மா வந்தார்");
}

TEST_F(RegionEditing, EnterAddsAWholeRowAndTabGoesFromCellToCell) {
  goBefore("மலை");
  press({Qt::Key_Return, Qt::Key_1, Qt::Key_Tab, Qt::Key_2, Qt::Key_Tab, Qt::Key_Tab, Qt::Key_3});
  EXPECT_EQ(edited(), "கடல்\tமலை\n1\t2\nமரம்\t2503\nஅம்மா வந்தார்");
  goBefore("கடல்");
  press({Qt::Key_Return, Qt::Key_8});
  EXPECT_THAT(edited(), testing::StartsWith("8\t\nகடல்\tமலை\n"));
  trigger("copy");
  EXPECT_EQ(QApplication::clipboard()->mimeData()->html().count("<table"), 1);
}

TEST_F(RegionEditing, AnEmptyRowIsDeletedOrEndsTheTable) {
  goBefore("மலை");
  press({Qt::Key_Return});
  EXPECT_EQ(edited(), "கடல்\tமலை\n\t\nமரம்\t250\nஅம்மா வந்தார்");
  press({Qt::Key_Backspace});
  EXPECT_EQ(edited(), table + "\nஅம்மா வந்தார்");
  goBefore("250");
  press({Qt::Key_Return, Qt::Key_Return, Qt::Key_5});
  EXPECT_EQ(edited(), table + "\n5\nஅம்மா வந்தார்");
}

TEST_F(RegionEditing, TabInTheLastCellAddsARow) {
  goBefore("250");
  press({Qt::Key_Tab, Qt::Key_2, Qt::Key_Tab, Qt::Key_7});
  EXPECT_EQ(edited(), table + "\n2\t7\nஅம்மா வந்தார்");
}

TEST_F(RegionEditing, DeletingASelectionLeavesEachOtherCellInItsColumn) {
  for (const auto& [first, end, left] : std::vector<std::tuple<QString, QString, std::string>>{
           {"மரம்", "50", "கடல்\tமலை\n\t50\nஅம்மா வந்தார்"},
           {"மலை", "250", "கடல்\t\n\t250\nஅம்மா வந்தார்"},
           {"கடல்", "மரம்", "மரம்\t250\nஅம்மா வந்தார்"},
           {"250", "வந்தார்", "கடல்\tமலை\nமரம்\t\nவந்தார்"},
           {"மரம்", "வந்தார்", "கடல்\tமலை\nவந்தார்"},
           {"கடல்", "அம்மா", "அம்மா வந்தார்"}}) {
    mark(first, end);
    press({Qt::Key_Delete});
    EXPECT_EQ(edited(), left);
    trigger("undo");
    ASSERT_EQ(edited(), table + "\nஅம்மா வந்தார்");
  }
}

TEST_F(RegionEditing, WhatIsPastedGoesCellByCell) {
  for (const auto& [place, text, rows] : std::vector<std::tuple<QString, QString, std::string>>{
           {"மலை", "Salem \n", "கடல்\tSalem மலை\nமரம்\t250"},
           {"மரம்", "1\t2\n3\t4\n", "கடல்\tமலை\n1\t2\n3\t4\nமரம்\t250"},
           {"\nமரம்", " 1\n2", "கடல்\tமலை 1\n\t2\nமரம்\t250"},
           {"\t250", " 1\t2\t3", "கடல்\tமலை\t\nமரம் 1\t250 2\t3"}}) {
    goBefore(place);
    paste(text);
    EXPECT_EQ(edited(), rows + "\nஅம்மா வந்தார்");
    trigger("undo");
  }
}

TEST_F(RegionEditing, CutCellsGoBackWithTheirInkAndAddNoColumn) {
  mark("மரம்", "\nஅம்மா");
  view().cutText();
  EXPECT_EQ(edited(), "கடல்\tமலை\n\t\nஅம்மா வந்தார்");
  view().paste();
  EXPECT_EQ(edited(), table + "\nஅம்மா வந்தார்");
  EXPECT_NE(draftOf(session().page(), true).at(1).spans.front().link, 0);
}

TEST_F(RegionEditing, WhatIsCutAndPastedBackIsInItsOldColumns) {
  for (const auto& [first, end] : std::vector<std::pair<QString, QString>>{
           {"மலை", "\t250"}, {"மலை", "\nஅம்மா"}, {"கடல்", "மரம்"}, {"கடல்", " வந்தார்"}}) {
    mark(first, end);
    view().cutText();
    view().paste();
    ASSERT_EQ(edited(), table + "\nஅம்மா வந்தார்") << (first + end).toStdString();
  }
  trigger("addPage");
  writeLines({"மழை"});
  view().selectAll();
  view().cutText();
  view().paste();
  emit session().typingMustEnd();
  EXPECT_EQ(view().textOfPage(0).toStdString(), table + "\nஅம்மா வந்தார்\nமழை");
}

TEST_F(RegionEditing, AWideTableScrollsAndDoesNotWrap) {
  goBefore("கடல்");
  paste(QString("long ").repeated(40));
  edited();
  goBefore("மலை");
  EXPECT_EQ(view().textCursor().block().layout()->lineCount(), 1);
  EXPECT_TRUE(view().viewport()->rect().contains(view().cursorRect().center()));
}

TEST_F(RegionEditing, ATapInTheBlankOfACellIsInThatCell) {
  goBefore("மலை");
  press({Qt::Key_Return});
  const QRect start = view().cursorRect();
  press({Qt::Key_Tab});
  const QPoint blank((start.left() + 2 * view().cursorRect().left()) / 3, start.center().y());
  QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, blank);
  press({Qt::Key_1});
  EXPECT_THAT(edited(), testing::HasSubstr("\n1\t\n"));
}

TEST_F(RegionEditing, ATablesColumnsAreAsWideAsItsOwnCells) {
  const auto leftOf = [this](const QString& cell) {
    goBefore(cell);
    return view().cursorRect().left();
  };
  const int before = leftOf("250");
  session().edit([](NotePage& page) {
    const auto base = std::make_shared<const NotePage>(page);
    Retyping retyping{base, draftOf(page, true), draftOf(page, true)};
    retyping.typed.push_back({Passage::Kind::Table, false, {{"a long cell\t77"}}});
    return rearrange(page, retyping).change;
  });
  session().select(0);
  ASSERT_THAT(transcript(), testing::EndsWith("\t77"));
  EXPECT_EQ(leftOf("250"), before);
  EXPECT_GT(leftOf("77"), before);
}

TEST_F(RegionEditing, ACopiedTableHasCellsOfText) {
  const auto expectCells = [this] {
    const QMimeData& copied = *QApplication::clipboard()->mimeData();
    EXPECT_THAT(copied.text().toStdString(), testing::StartsWith(table));
    EXPECT_THAT(copied.html().toStdString(), HasSubstr("'\\@'\">250</td></tr>"));
    QApplication::clipboard()->clear();
  };
  settle();
  trigger("copyNote");
  expectCells();
  auto& view = *window->findChild<ui::TranscriptView*>();
  view.selectAll();
  view.copy();
  expectCells();
}

}  // namespace
}  // namespace olai::test
