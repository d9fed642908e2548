#include <algorithm>

#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/region_edits.h"
#include "core/document/retyping.h"
#include "core/document/review.h"
#include "core/evaluation/layout_trials.h"
#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/formats/page_file.h"
#include "core/layout/page_plan.h"
#include "tests/document/editing.h"
#include "tests/figures.h"

namespace olai::test {
namespace {

/// With its left end and its baseline there.
Ink wordsAt(const std::string& text, double x, double y, const Script& script = tamil()) {
  return shifted(handFor(script).page({text}), x, y);
}

Ink gridOf(const std::vector<double>& xs, const std::vector<double>& ys) {
  Ink rules;
  for (const double y : ys) rules.push_back(through({{xs.front(), y}, {xs.back(), y}}));
  for (const double x : xs) rules.push_back(through({{x, ys.front()}, {x, ys.back()}}));
  return rules;
}

/// Cells are 300 wide and 100 high.
Ink cellsSaying(const std::vector<std::vector<std::string>>& rows) {
  Ink ink;
  double y = 165;
  for (const std::vector<std::string>& row : rows) {
    double x = 130;
    for (const std::string& cell : row) {
      if (!cell.empty()) append(ink, wordsAt(cell, x, y));
      x += 300;
    }
    y += 100;
  }
  return ink;
}

Ink together(std::initializer_list<Ink> parts) {
  Ink ink;
  for (const Ink& part : parts) append(ink, part);
  return ink;
}

class Regions : public Editing {
 protected:
  void add(const Ink& ink) {
    addInk(document, ink);
    readThrough(document, reader);
  }
  std::string plain() {
    readAll();
    return exportText(NoteText{&tamil(), {writtenTextOf(document)}}, TextFormat::Plain, {});
  }
  std::vector<Region::Kind> kinds() const {
    std::vector<Region::Kind> all;
    for (const ShownRegion& region : regionsOf(document)) all.push_back(region.kind);
    return all;
  }

  const Ink cells =
      cellsSaying({{"கடல்", "மலை", "மரம்"}, {"அம்மா", "", "250"}, {"பள்ளி", "மழை", "48"}});
  const Ink rules = gridOf({100, 400, 700, 1000}, {100, 200, 300, 400});
  const std::string table = "கடல்\tமலை\tமரம்\nஅம்மா\t\t250\nபள்ளி\tமழை\t48\n";
};

TEST_F(Regions, ARuledTableIsTheSameLiveAndWhole) {
  write(together({rules, cells}));
  EXPECT_EQ(plain(), table);
  document = NotePage(tamil());
  add(together({cells, rules}));
  EXPECT_EQ(plain(), table);
}

TEST_F(Regions, ATableNeedsNoRules) {
  add(together({cells, wordsAt("இன்று மழை பெய்தது நாளை பள்ளி திறக்கும்", 130, 560)}));
  EXPECT_THAT(plain(), testing::StartsWith(table));
  EXPECT_THAT(kinds(), ElementsAre(Region::Kind::Table, Region::Kind::Text));
}

TEST_F(Regions, CellsMayBeMergedAndHaveSeveralLines) {
  Ink grid = gridOf({100, 700, 1000}, {100, 200, 400, 500});
  grid.push_back(through({{400, 200}, {400, 500}}));
  add(together(
      {grid, cellsSaying({{"கடல்", "", "மரம்"}, {"அம்மா", "மழை", "250"}, {"", "மலை"}, {"பள்ளி"}})}));
  const Typescript text({writtenTextOf(document)}, tamil(), {});
  EXPECT_EQ(plainOf(text), "கடல்\t\tமரம்\nஅம்மா\tமழை மலை\t250\nபள்ளி\t\t\n");
  EXPECT_EQ(text.parts().at(0).table.rows.at(0).at(0).span.columns, 2U);
}

TEST_F(Regions, SquaredPaperAndAFrameAreNoTableAndNoFigure) {
  const Ink text = shifted(
      handFor().page({"அம்மா வந்தார் இன்று", "பள்ளி திறந்தது நேற்று", "மழை பெய்தது நன்றாக"}), 130, 160);
  std::vector<double> lines(16);
  std::ranges::generate(lines, [at = 40.0]() mutable { return at += 60; });
  for (const Ink& paper :
       {gridOf(lines, {lines.begin(), lines.begin() + 7}), gridOf({100, 900}, {90, 460})}) {
    document = NotePage(tamil());
    add(together({paper, text}));
    EXPECT_THAT(kinds(), ElementsAre(Region::Kind::Text));
  }
}

TEST_F(Regions, AFormKeepsItsValuesItsBoxedNumberAndItsBlank) {
  Ink form;
  double y = 100;
  for (const char* label : {"பெயர்", "வயது", "எண்"}) {
    append(form, wordsAt(label, 100, y));
    const double colon = boundsOf(wordsAt(label, 100, y)).right + 12;
    append(form, {{{colon, y - 24}}, {{colon, y - 2}}});
    y += 130;
  }
  for (int dot = 0; dot < 30; ++dot) form.push_back({{450.0 + 14 * dot, 112}});
  form.push_back(through({{450, 242}, {860, 242}}));
  append(form, gridOf({450, 520, 590, 660, 730}, {305, 380}));
  double x = 402;
  for (const char* digit : {"6", "2", "5", "4"}) append(form, wordsAt(digit, x += 70, 360));
  add(together({form, wordsAt("அம்மா", 480, 100)}));
  std::string text = plain();
  std::erase_if(text, [](char byte) { return byte == ':' || byte == ' '; });
  EXPECT_EQ(text, "பெயர்\tஅம்மா\nவயது\t______\nஎண்\t6254\n");
}

TEST_F(Regions, ADiagramIsOneFigureWithItsLabels) {
  add(together({wordsAt("அம்மா வந்தார் இன்று பள்ளி திறந்தது", 100, 80),
                {loops({300, 400}, 160, 160), through({{440, 330}, {640, 280}})},
                wordsAt("கடல்", 240, 410),
                wordsAt("மலை", 655, 290),
                wordsAt("மழை பெய்தது நன்றாக நேற்று இரவு", 100, 760)}));
  const Typescript text({writtenTextOf(document)}, tamil(), {});
  ASSERT_THAT(text.parts(), SizeIs(3));
  EXPECT_EQ(text.parts()[1].kind, Block::Kind::Figure);
  EXPECT_EQ(text.parts()[1].labels(), "மலை கடல்");
  EXPECT_EQ(text.parts()[1].figure.size(), 2 + written("கடல்").size() + written("மலை").size());
}

TEST_F(Regions, ReadingAgainJoinsNoWordsAcrossARule) {
  Ink first = wordsAt("மர", 0, 165);
  first = shifted(first, 391 - boundsOf(first).right, 0);
  Ink second = wordsAt("ங்கள்", 0, 165);
  second = shifted(second, 409 - boundsOf(second).left, 0);
  add(together({first, second, rules,
                cellsSaying({{"", "", "மரம்"}, {"அம்மா", "கடல்", "250"}, {"பள்ளி", "மழை", "48"}})}));
  const std::string before = plain();
  ASSERT_THAT(before, testing::StartsWith("மர\tங்கள்\t"));
  rereadPage(document, reader);
  EXPECT_EQ(plain(), before);
}

TEST_F(Regions, LabelsThatAreNearlyLevelComeFromTheLeft) {
  add(together({wordsAt("அம்மா வந்தார் இன்று பள்ளி திறந்தது", 100, 80),
                {loops({300, 400}, 160, 160), through({{460, 400}, {600, 400}}),
                 loops({760, 400}, 160, 160)},
                wordsAt("கடல்", 240, 418),
                wordsAt("மலை", 700, 402)}));
  const Typescript text({writtenTextOf(document)}, tamil(), {});
  EXPECT_EQ(text.parts().back().labels(), "கடல் மலை");
}

TEST_F(Regions, APassageInAnotherScriptIsReadInIt) {
  add(together({wordsAt("அம்மா வந்தார் இன்று", 100, 100), wordsAt("பள்ளி திறந்தது நேற்று", 100, 220),
                wordsAt("ಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ ನಗರ", 100, 520, kannada())}));
  EXPECT_THAT(plain(), testing::EndsWith("\nಕನ್ನಡ ಪುಸ್ತಕ ಮನೆ ನಗರ\n"));
  EXPECT_EQ(regionsOf(document).back().script, &kannada());
}

TEST_F(Regions, TheUsersKindsScriptsAndOrderCountAndAreSaved) {
  add(together({cells, rules, wordsAt("ಮನೆ", 130, 600, kannada())}));
  setRegionScript(document, 1, kannada());
  EXPECT_EQ(plain(), table + "ಮನೆ\n");
  moveRegion(document, 1, true);
  EXPECT_EQ(plain(), "ಮನೆ\n" + table);
  document = Sheet(storedPageOf(document, "p1"), "p1").copy();
  EXPECT_EQ(plain(), "ಮನೆ\n" + table);
  setRegionKind(document, 1, Region::Kind::Ignored);
  EXPECT_EQ(plain(), "ಮನೆ\n");
  drawRegion(document, {{90, 90, 390, 410}});
  EXPECT_THAT(plain(), HasSubstr("கடல்\nஅம்மா\nபள்ளி\n"));
  forgetRegions(document);
  EXPECT_THAT(plain(), testing::StartsWith(table));
}

TEST_F(Regions, ATableOutlivesTypingAndTakesLaterInkInItsCells) {
  add(together({cells, rules}));
  Retyping retyping{std::make_shared<const NotePage>(document), draftOf(document, true),
                    draftOf(document, true)};
  retyping.typed[0].spans.push_back({" (வகை)"});
  retype(document, retyping);
  ASSERT_THAT(document.overlay().passages, SizeIs(1));
  write(wordsAt("இன்று", 430, 265));
  EXPECT_EQ(plain(), "கடல்\tமலை\tமரம் (வகை)\nஅம்மா\tஇன்று\t250\nபள்ளி\tமழை\t48\n");
}

TEST_F(Regions, TheRemainsOfAMarginTakeNoLineWithThem) {
  const std::vector<std::string> lines{"அம்மா வந்தார் இன்று", "பள்ளி திறந்தது நேற்று", "மழை பெய்தது நன்றாக"};
  Drawing strokes;
  for (const Stroke& stroke : shifted(handFor().page(lines), 130, 160))
    strokes.push_back({stroke, {.isTraced = true}});
  for (int piece = 0; piece < 8; ++piece) {
    const Point top{105.0 + 9 * (piece % 2), 100.0 + 45 * piece};
    strokes.push_back({through({top, {top.x + 1, top.y + 90}}), {.isTraced = true}});
  }
  addInk(document, strokes);
  readThrough(document, reader);
  EXPECT_EQ(plain(), join(lines, "\n") + "\n");
  EXPECT_THAT(kinds(), ElementsAre(Region::Kind::Text));
}

TEST_F(Regions, WritingThatCannotBeReadStaysInTheTextAsADoubt) {
  Ink heap;
  Random random(1);
  for (int i = 0; i < 14; ++i)
    append(heap, shifted(handFor().page({"அம்மா வந்தார் இன்று"}), 100 + random.within(60),
                         300 + random.within(8)));
  Drawing strokes;
  for (const Stroke& stroke : together({wordsAt("பள்ளி திறந்தது நேற்று", 100, 100), heap}))
    strokes.push_back({stroke, {.isTraced = true}});
  addInk(document, strokes);
  readThrough(document, reader);
  EXPECT_THAT(plain(), HasSubstr(kUnreadable));
  EXPECT_TRUE(document.isDoubtful(*document.lines().back().front()));
}

TEST(MadePages, NearlyAllAreLaidOutRightly) {
  WordStock stock;
  for (const std::string_view text :
       split("அம்மா வந்தார் இன்று பள்ளி திறந்தது நேற்று மழை பெய்தது நன்றாக கடல் மலை ஒரு மரம்", ' '))
    stock.words.push_back(StockWord::of(std::string(text), written(std::string(text)), 30));
  for (const MadeLayout layout :
       {MadeLayout::Columns, MadeLayout::MarginNote, MadeLayout::Form, MadeLayout::RuledTable,
        MadeLayout::AlignedTable, MadeLayout::Plain}) {
    int right = 0;
    forSeeds(10, [&](Random& random) {
      right += isLaidOutRightly(makePage(layout, stock, random), layout, true) ? 1 : 0;
    });
    EXPECT_GE(right, 8) << static_cast<int>(layout);
  }
}

TEST(PagePlan, HasEachMarkOnceWhateverTheInk) {
  forSeeds(150, [](Random& random) {
    const auto place = [&] { return 40.0 * static_cast<double>(random.below(25)); };
    PageMarks page{.writing = {}, .hasOrder = random.chance(0.5)};
    for (std::size_t count = random.below(60); count > 0; --count) {
      const Point at{place(), place() + random.within(5)};
      const double height = random.chance(0.2) ? 0 : random.uniform(15, 30);
      page.writing.push_back({{{at.x, at.y, at.x + height * random.uniform(0, 5), at.y + height},
                               at.y + height / 2,
                               height,
                               random.chance(0.2)},
                              count});
    }
    Ink drawn = gridOf({place(), place(), place()}, {place(), place(), place()});
    drawn.resize(random.below(drawn.size() + 1));
    if (random.chance(0.3)) drawn.push_back(loops({place(), place()}, 100, 100));
    for (const Stroke& stroke : drawn) page.drawn.push_back(&stroke);
    for (std::size_t count = random.below(3); count > 0; --count)
      page.given.push_back({boundsOf(Stroke{{place(), place()}, {place(), place()}}),
                            static_cast<Region::Kind>(random.below(4))});
    Indices marks;
    for (const PlanRegion& region : planOf(page).regions) {
      std::size_t covered = 0;
      for (const PlanCell& cell : region.cells) {
        marks.insert(marks.end(), cell.marks.begin(), cell.marks.end());
        covered += cell.rows * cell.columns;
      }
      EXPECT_TRUE(region.kind != Region::Kind::Table || covered == region.rows * region.columns);
    }
    std::ranges::sort(marks);
    EXPECT_EQ(marks, allIndices(page.writing.size()));
  });
}

}  // namespace
}  // namespace olai::test
