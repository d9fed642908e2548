#include <sys/stat.h>

#include "core/base/file_watch.h"
#include "core/formats/erasures.h"
#include "core/formats/read_ink.h"
#include "tests/support.h"

namespace olai::test {
namespace {

InkFile inkMl(const std::string& body) { return parseInk("<ink>" + body + "</ink>", "sample"); }
InkFile xournal(const std::string& layer) {
  return parseInk("<xournal><page><layer>" + layer + "</layer></page></xournal>", "sample");
}
std::string channels(const std::string& more) {
  return "<traceFormat><channel name='X'/><channel name='Y'/>" + more + "</traceFormat>";
}

TEST(Mending, WhatTheWritingProgramOpensIsOpenedWithAWarning) {
  for (const InkFile& file :
       {xournal("<stroke width='1 nan'>1 2 3 4</stroke>"), xournal("<stroke>1 2 3 4 5</stroke>"),
        inkMl(channels("<channel name='F'/>") + "<trace>1 2, 3 4</trace>"),
        parseInk(".PEN_DOWN\n1 2\n.PEN_UP\n.PEN_DOWN\n3 4\n", "sample")}) {
    EXPECT_EQ(boundsOf(file.writing().at(0)).right, 3);
    EXPECT_THAT(file.warnings, ElementsAre(testing::StartsWith("sample: ")))
        << static_cast<int>(file.format);
  }
}

TEST(Mending, ErasedAndHighlightedInkIsNoWritingAndIsCounted) {
  const InkFile file = xournal(
      "<stroke>0 0 9 0</stroke><stroke tool='eraser' width='20'>0 0 9 0</stroke>"
      "<stroke>0 1 9 1</stroke><stroke tool='highlighter' color='yellow'>0 0 9 0</stroke>");
  EXPECT_THAT(file.writing(), ElementsAre(Ink{{{0, 1}, {9, 1}}}));
  EXPECT_THAT(unreadInk(file),
              testing::UnorderedElementsAre(HasSubstr("1 erased"), HasSubstr("1 highlighter")));
  EXPECT_EQ(file.traces.back().colour, "#ffff00");
  EXPECT_THAT(xournal("<text>typed</text>").warnings, ElementsAre(HasSubstr("typed text")));
}

TEST(Mending, TheDefaultBrushEndsAHighlighter) {
  const InkFile file = inkMl(
      "<definitions><brush xml:id='h'><brushProperty name='rasterOp' "
      "value='maskPen'/></brush></definitions>"
      "<context brushRef='#h'/><trace>1 1</trace><trace brushRef='#DefaultBrush'>2 2</trace>");
  EXPECT_THAT(file.writing(), ElementsAre(Ink{{{2, 2}}}));
}

TEST(Mending, UnitsTheTipSwitchAndTheCanvasShapeTheInk) {
  const Box square = boundsOf(inkMl("<traceFormat><channel name='X' units='cm'/><channel name='Y' "
                                    "units='mm'/></traceFormat><trace>0 0, 1 10</trace>")
                                  .writing()
                                  .at(0));
  EXPECT_DOUBLE_EQ(square.width(), square.height());
  EXPECT_THAT(inkMl(channels("<channel name='S' type='boolean'/>") +
                    "<trace>0 0 T, 1 1 T, 2 2 F, 3 3 T, 4 4 T</trace>")
                  .writing()
                  .at(0),
              ElementsAre(SizeIs(2), SizeIs(2)));
  const Stroke flipped =
      inkMl(
          "<context><canvasTransform><mapping type='affine'><affine>1 0 0, 0 -1 0, 0 0 "
          "1</affine></mapping></canvasTransform></context><trace>0 0, 1 5</trace>")
          .writing()
          .at(0)
          .at(0);
  EXPECT_EQ(flipped[1].y - flipped[0].y, -5);
}

TEST(Mending, StrokesOutsideAnySegmentAreCounted) {
  EXPECT_THAT(unreadInk(parseInk(
                  ".SEGMENT WORD 0\n.PEN_DOWN\n1 1\n.PEN_UP\n.PEN_DOWN\n2 2\n.PEN_UP\n", "sample")),
              ElementsAre(HasSubstr("1 stroke outside any segment")));
}

TEST(Saving, KeepsHardLinksAndIsNoticedByAWatch) {
  const TempFolder folder;
  const FileWatch watch(folder.write("a", "old"), std::string_view("old"));
  std::filesystem::create_hard_link(folder / "a", folder / "b");
  EXPECT_EQ(watch.check(), FileWatch::State::Same);
  writeFileAtomically(folder / "b", "new");
  EXPECT_EQ(readFile(folder / "a"), "new");
  EXPECT_EQ(watch.check(), FileWatch::State::Changed);
  std::filesystem::remove(folder / "a");
  EXPECT_EQ(watch.check(), FileWatch::State::Gone);
}

TEST(Saving, KeepsTheOwner) {
  const TempFolder folder;
  if (chown(folder.write("a", "old").c_str(), 1234, 1234) != 0)
    GTEST_SKIP() << "only root can give a file away";
  writeFileAtomically(folder / "a", "new");
  struct stat status {};
  stat((folder / "a").c_str(), &status);
  EXPECT_EQ(status.st_uid, 1234);
}

}  // namespace
}  // namespace olai::test
