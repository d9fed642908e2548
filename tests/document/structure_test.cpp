#include "core/document/edits.h"
#include "core/document/review.h"
#include "core/export/text_export.h"
#include "core/export/typeset.h"
#include "core/formats/read_ink.h"
#include "tests/figures.h"
#include "tests/text_pages.h"

namespace olai::test {
namespace {

using Kind = Block::Kind;

std::vector<Kind> kindsOn(const WrittenText& page) {
  std::vector<Kind> kinds;
  for (const Block& block : structureOf(page, true)) kinds.push_back(block.kind);
  return kinds;
}

std::string joinedText(const WrittenText& page) {
  return exportText(NoteText{&tamil(), {page}}, TextFormat::Plain, {.joinLines = true});
}

TEST(Structure, ProseRunsOnThoughItsLinesAreRagged) {
  EXPECT_EQ(
      joinedText(pageSaying({"The rain came early this year. All the", "tanks near the town were",
                             "full by the first week of the wet sea-", "son.", "",
                             "Nobody had seen that before it came."})),
      "The rain came early this year. All the tanks near the town were full by the first week of "
      "the wet sea-son.\nNobody had seen that before it came.\n");
}

TEST(Structure, VerseKeepsItsLinesThoughTheyAreFull) {
  const WrittenText page =
      pageSaying({"morning carries golden water", "evening gathers silver smoke",
                  "midnight follows quiet rivers", "daylight opens every doorway"});
  EXPECT_THAT(kindsOn(page), ElementsAre(Kind::Verse));
  EXPECT_THAT(structureOf(page, true)[0].lines, SizeIs(4));
}

TEST(Structure, HasHeadingsListsAndFiguresInTheirPlaces) {
  WrittenText page = pageSaying({"Plants", "• roots take up the water and all that",
                                 "  it has dissolved", "2) leaves", "", "", "", "☑ read it"});
  page.drawings = {{through({{40, 90}, {112, 90}})},
                   {loops({200, 370}, 60, 60)},
                   {through({{40, 130}, {400, 130}}), {Brush::Kind::Highlighter}}};
  findRegions(page, true, [](const TextWord&) { return Drawing(); });
  EXPECT_THAT(kindsOn(page),
              ElementsAre(Kind::Heading, Kind::Bullet, Kind::Numbered, Kind::Figure, Kind::Task));
}

TEST(Structure, ALineOfTallLettersIsNoHeadingUnlessItIsLargerToo) {
  for (const double scale : {1.0, 1.7}) {
    const Ink tall = handFor().page({"இரவு முழுதும் மழை"});
    Ink ink = handFor().page({"வயலில் நெல் காய்ந்தன"});
    append(ink, transformed(tall, scale, scale, 0, 100));
    append(ink, shifted(handFor().page({"கடலில் மீன் வலை", "பல மரங்கள் வளர்ந்தன"}), 0, 300));
    NotePage page(tamil());
    addInk(page, ink);
    PageReader reader(recognizerFor());
    readThrough(page, reader);
    EXPECT_EQ(std::ranges::count(kindsOn(writtenTextOf(page)), Kind::Heading), scale > 1 ? 1 : 0);
  }
}

TEST(Structure, TheUsersBreaksOverruleThePage) {
  WrittenText page = pageSaying({"one two", "three"});
  page.lines[0][1].breakBefore = Break::Line;
  page.lines[1][0].breakBefore = Break::None;
  EXPECT_EQ(joinedText(page), "one\ntwo three\n");
}

TEST(Structure, NeverLosesOrReordersAWord) {
  forSeeds(60, [](Random& random) {
    std::vector<std::string> lines(1 + random.below(8));
    std::string all;
    for (std::string& line : lines) {
      for (std::size_t count = random.below(7); count > 0; --count)
        line += random.pick(
                    std::vector<std::string>{"•", "3.", "12", "word", "sentence.", "☐", "long,"}) +
                " ";
      all += line;
    }
    WrittenText page = pageSaying(lines);
    for (TextLine& line : page.lines)
      line[random.below(line.size())].breakBefore = static_cast<Break>(random.below(3));
    std::string text = joinedText(page);
    std::ranges::replace(text, '\n', ' ');
    EXPECT_EQ(text, all);
  });
}

TEST(Structure, OfRealProseAndRealVerse) {
  SKIP_WITHOUT_CORPUS("data/tamil/pages");
  for (const auto& [name, kind] : {std::pair("ta14", Kind::Paragraph), {"ta08", Kind::Verse}}) {
    NotePage page(tamil());
    addInk(
        page,
        readInk(corpusPath("data/tamil/pages") / (name + std::string(".inkml"))).writing().front());
    PageReader reader(recognizerFor());
    readThrough(page, reader);
    EXPECT_THAT(kindsOn(writtenTextOf(page)), ElementsAre(kind)) << name;
  }
}

}  // namespace
}  // namespace olai::test
