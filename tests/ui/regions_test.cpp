#include <QApplication>
#include <QClipboard>
#include <QMimeData>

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
