#include <zlib.h>

#include "core/base/text.h"
#include "core/formats/archive.h"
#include "core/formats/hp_labs.h"
#include "core/formats/inkml.h"
#include "core/formats/inkml_units.h"
#include "core/formats/read_ink.h"
#include "core/formats/transcribe.h"
#include "core/formats/unipen.h"
#include "tests/support.h"

namespace olai::test {
namespace {

InkFile parse(const std::string& text) { return parseInk(text, "sample"); }
InkFile inkMlWith(const std::string& body) {
  return parse("<ink xmlns='http://www.w3.org/2003/InkML'>" + body + "</ink>");
}
Ink inkIn(const InkFile& file) { return file.writing().at(0); }

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::string gzipped(const std::string& text) {
  const TempFolder folder;
  gzFile file = gzopen((folder / "z").c_str(), "wb");
  gzfwrite(text.data(), 1, text.size(), file);
  gzclose(file);
  return readFile(folder / "z");
}

TEST(InkMlTimes, CountFrom1970InAnyZone) {
  constexpr double kLeapDayNoon = 1'709'208'000'000;
  for (const char* text :
       {"2024-02-29T12:00:00", " 2024-02-29T12:00:00Z", "2024-02-29T17:30:00+05:30",
        "2024-02-29T08:30:00-0330", "2024-03-01T00:00:00+12"})
    EXPECT_EQ(parseDateTime(text), kLeapDayNoon) << text;
  EXPECT_EQ(parseDateTime("2024-02-29T12:00:00.25Z"), kLeapDayNoon + 250);
  for (const char* text : {"", "noon", "2024-13-01T00:00:00"})
    EXPECT_FALSE(parseDateTime(text)) << text;
}

TEST(InkMl, DecodesDifferencesAndUnspacedValues) {
  EXPECT_EQ(inkIn(inkMlWith("<trace>10 20,'1'2,\"1\"-1,0 0,* *,!5!6,7-8,1.5.25,#A 0</trace>")),
            (Ink{{{10, 20},
                  {11, 22},
                  {13, 23},
                  {15, 24},
                  {17, 25},
                  {5, 6},
                  {7, -8},
                  {1.5, 0.25},
                  {10, 0}}}));
}

TEST(InkMl, FollowsContextsChannelsAndAnyPrefix) {
  const InkFile file = parse(R"(<i:ink xmlns:i="http://www.w3.org/2003/InkML"><i:definitions>
    <i:traceFormat xml:id="f"><i:channel name="F" max="200"/><i:channel name="Y" orientation="-ve"/><i:channel name="X"/>
      <i:intermittentChannels><i:channel name="B1" type="boolean"/></i:intermittentChannels></i:traceFormat>
    <i:context xml:id="a" traceFormatRef="#f"/><i:context xml:id="b" contextRef="#a"/></i:definitions>
    <i:trace>1 2</i:trace>
    <i:traceGroup contextRef="#b"><i:trace>50 2 1 T, 200 4 3</i:trace><i:trace type="penUp">0 0 0</i:trace></i:traceGroup>
    <i:annotationXML><i:trace>not ink</i:trace></i:annotationXML>
    <i:context><i:traceFormat><i:channel name="X"/><i:channel name="Y"/><i:channel name="T" units="s"/></i:traceFormat></i:context>
    <i:trace>1 1 2</i:trace></i:ink>)");
  EXPECT_EQ(inkIn(file), (Ink{{{1, 2}}, {{1, -2, 0, 0.25}, {3, -4, 0, 1}}, {{1, 1, 2000}}}));
  EXPECT_EQ(file.strokeCount(), 3);
}

TEST(InkMl, ResolvesViewsAndContinuations) {
  const InkFile file = inkMlWith(
      R"(<definitions><trace xml:id="d">7 7</trace><trace xml:id="unused">8 8</trace></definitions>
    <traceGroup xml:id="g"><trace id="0" continuation="begin">0 0,'1'1,1 1</trace><trace continuation="end" priorRef="#0">1 1,1 1</trace></traceGroup>
    <traceGroup><annotation type="truth">அ</annotation><traceView traceDataRef="#g" from="1:3" to="2:1"/><traceView traceDataRef="d"/></traceGroup>)");
  EXPECT_EQ(file.strokeCount(), 2);
  EXPECT_EQ(samplesOf(file).at(0).ink, (Ink{{{2, 2}, {3, 3}}, {{7, 7}}}));
}

TEST(Unipen, ReadsCoordinateOrdersOffsetsAndMultiLineKeywords) {
  const std::vector<Sample> samples =
      samplesOf(parse(".VERSION 1.0\n.COMMENT two\n 1 2\n.COORD\n T Y\n X\n.SEGMENT WORD\n "
                      "0:1-1:0,2 OK\n \"a \\\"b\\\"\"\n"
                      ".PEN_DOWN\n5 1 2\n6 3 4\n.PEN_UP\n.PEN_DOWN 7 5 6 8 0 "
                      "0\n.PEN_UP\n.PEN_DOWN\n9 .5 -1\n.PEN_UP\n"));
  ASSERT_THAT(samples, SizeIs(1));
  EXPECT_EQ(samples[0].label, "a \"b\"");
  EXPECT_EQ(samples[0].ink, (Ink{{{4, 3, 6}}, {{6, 5, 7}}, {{-1, 0.5, 9}}}));
}

TEST(Unipen, ReadsEveryWayOfNumberingBlocks) {
  for (const auto& [lift, second] :
       {std::pair("9 9\n", "1"), std::pair("9 9\n", "2"), std::pair("", "1"), std::pair("", "2")}) {
    const std::string blocks =
        std::string(".PEN_DOWN\n1 1\n.PEN_UP\n") + lift + ".PEN_DOWN\n2 2\n.PEN_UP\n";
    EXPECT_EQ(
        samplesOf(parse(std::string(".SEGMENT WORD 0\n.SEGMENT WORD ") + second + "\n" + blocks))
            .at(1)
            .ink,
        (Ink{{{2, 2}}}))
        << lift << second;
  }
  const std::string set = ".START_SET s\n.SEGMENT WORD 0\n.PEN_DOWN\n";
  EXPECT_EQ(samplesOf(parse(set + "1 1\n.PEN_UP\n" + set + "2 2\n.PEN_UP\n")).at(1).ink,
            (Ink{{{2, 2}}}));
  EXPECT_THAT(samplesOf(parse(repeated(
                            ".SEGMENT CHARACTER\n" + repeated(".PEN_DOWN\n1 1\n.PEN_UP\n", 2), 3)))
                  .at(1)
                  .ink,
              SizeIs(2));
}

TEST(Unipen, IncludesOnlyInsideItsFolder) {
  const TempFolder folder;
  const std::string stroke = "\n.PEN_DOWN\n1 2\n.PEN_UP\n";
  folder.write("set/head/h.doc", ".COORD Y X\n");
  folder.write("outside.doc", ".COORD Y X\n");
  std::filesystem::create_symlink(folder / "outside.doc", folder / "set/link.doc");
  const auto including = [&](const std::string& name) {
    return readInk(folder.write("set/a.unp", ".INCLUDE " + name + stroke));
  };
  EXPECT_EQ(inkIn(including("head/h.doc")), (Ink{{{2, 1}}}));
  EXPECT_THAT(including("absent.doc").warnings, ElementsAre(HasSubstr("absent.doc")));
  for (const std::string& name : {std::string("../outside.doc"), std::string("link.doc"),
                                  (folder / "outside.doc").string()}) {
    EXPECT_THAT(errorOf([&] { including(name); }), HasSubstr("outside the data set's folder"));
  }
  folder.write("set/b.doc", ".INCLUDE a.unp\n");
  EXPECT_THAT(errorOf([&] { including("b.doc"); }), HasSubstr("loop"));
}

TEST(Unipen, IsTurnedOverOnlyWhenItReadsBetterThatWay) {
  for (const double direction : {1.0, -1.0}) {
    InkFile file = fileOf({{"", transformed(written("வணக்கம்"), 1, direction, 0, 0)}});
    file.format = InkFormat::Unipen;
    const Ink given = inkIn(file);
    EXPECT_EQ(turnUprightIfNeeded(file, []() -> const Recognizer& { return recognizerFor(); }),
              direction < 0);
    EXPECT_EQ(inkIn(file), written("வணக்கம்"));
    EXPECT_EQ(inkIn(parse(writeUnipen(parse(writeInkMl(file))))), given);
  }
}

TEST(Unipen, LabelsTheHpLabsLayoutFromFileNames) {
  const TempFolder folder;
  folder.write("usr_7/012t01.txt", ".VERSION 1.0\n.SEGMENT CHARACTER\n.PEN_DOWN\n1 2\n.PEN_UP\n");
  folder.write("README.txt", "notes");
  const SymbolBank bank = SymbolBank::load(tamil(), {folder.path()});
  ASSERT_THAT(bank.samples(), SizeIs(1));
  EXPECT_EQ(bank.samples()[0].form, symbolNamed("க"));
  EXPECT_EQ(bank.samples()[0].writer, "usr_7");
}

TEST(Unipen, NumbersTheHpLabsClassesAsTheSetDoes) {
  SKIP_WITHOUT_CORPUS("data/tamil/symbols/hpl-classes.tsv");
  const std::string table = readFile(corpusPath("data/tamil/symbols/hpl-classes.tsv"));
  for (const std::string_view line : split(trim(table), '\n')) {
    EXPECT_EQ(hpLabsLabel("00" + std::string(split(line, '\t')[0]) + "t01.txt"),
              split(line, '\t')[1]);
  }
}

const std::string kXournal =
    R"(<xournal><page><layer><stroke tool="pen" color="#ff0000ff" width="2 1">0 0 3 4</stroke></layer>
  <layer><stroke tool="highlighter" width="9">1 1 2 2</stroke><stroke tool="eraser">1 1 2 2</stroke></layer></page>
  <page><layer><text>x</text><stroke>5,5 6</stroke></layer></page></xournal>)";

TEST(Xournal, ReadsPlainGzipAndZipAlike) {
  for (const std::string& bytes :
       {kXournal, gzipped(kXournal), zipOf({{"mimetype", "x"}, {"content.xml", kXournal}})}) {
    const InkFile file = parse(bytes);
    EXPECT_EQ(file.strokeCount(), 4);
    EXPECT_THAT(file.writing(), ElementsAre(Ink{{{0, 0}, {3, 4}}}, Ink{{{5.5, 6}}}));
    EXPECT_EQ(file.traces[0].colour, "#ff0000");
  }
}

TEST(InkFiles, OtherProgramsFilesGiveTheirStrokeCountsAndSurviveConversion) {
  SKIP_WITHOUT_CORPUS("formats/README.md");
  const std::string table = readFile(corpusPath("formats/README.md"));
  int files = 0;
  for (const std::string_view row : split(table, '\n')) {
    const std::vector<std::string_view> cells = split(row, '|');
    if (cells.size() < 4 || !parseIndex(trim(cells[2]))) continue;
    const InkFile file = readInk(corpusPath("formats/" + std::string(trim(cells[1]))));
    EXPECT_EQ(file.strokeCount(), parseIndex(trim(cells[2]))) << cells[1];
    EXPECT_EQ(file.pointCount(), parseIndex(trim(cells[3]))) << cells[1];
    EXPECT_EQ(parse(writeInkMl(file)).traces, file.traces) << cells[1];
    EXPECT_EQ(parse(writeUnipen(file)).writing(), file.writing()) << cells[1];
    EXPECT_EQ(parse(writeUnipen(parse(writeInkMl(file)))).segments, file.segments) << cells[1];
    ++files;
  }
  EXPECT_EQ(files, 14);
}

TEST(InkFiles, RoundTripsLoseNothing) {
  forSeeds(60, [](Random& random) {
    InkFile file;
    file.hasTime = file.hasPressure = true;
    for (std::size_t count = 1 + random.below(8), page = 0; count > 0;
         --count, page += random.below(2)) {
      Trace& trace = file.traces.emplace_back(
          Trace{Stroke(1 + random.below(4)), static_cast<Tool>(random.below(4)), "", 0, page});
      for (Point& point : trace.points)
        point = {random.within(1e6), random.within(1e-3), random.uniform(0, 1e12),
                 random.uniform(0, 1)};
      const std::vector<std::string> labels{"", "கொ", "a \"b\" \\ <&>", ".PEN_UP"};
      if (trace.tool == Tool::Hover) continue;
      file.segments.push_back(
          {"WORD",
           random.pick(labels),
           {{file.traces.size() - 1, random.below(trace.points.size()), trace.points.size()}}});
    }
    file.completeHierarchy();
    for (const auto write : {writeInkMl, writeUnipen}) {
      const InkFile back = parse(write(file));
      EXPECT_EQ(back.traces, file.traces) << write(file);
      EXPECT_EQ(back.segments, file.segments) << write(file);
    }
  });
}

TEST(InkFiles, BadOnesAreRefusedWithTheFileThePlaceAndTheCause) {
  std::string viewBomb = "<trace id='v0'>1 1</trace>";
  for (int i = 1; i < 40; ++i) {
    viewBomb += "<traceGroup id='v" + std::to_string(i) + "'>" +
                repeated("<traceView traceDataRef='v" + std::to_string(i - 1) + "'/>", 2) +
                "</traceGroup>";
  }
  const std::pair<std::string, const char*> cases[] = {
      {"", "empty"},
      {std::string("\x89PNG\r\n\0\0", 8), "not ink"},
      {"<html/>", "line 1: the XML is \"html\""},
      {"<ink>\n<trace>1 2", "line 2: the XML is malformed or cut off"},
      {"<ink>\n\n<trace>1 2, NaN 3</trace></ink>", "line 3: point 2"},
      {"<ink><trace>1 2 3</trace></ink>", "more values"},
      {"<ink><trace>1e30 2</trace></ink>", "beyond the limit"},
      {"<ink><trace contextRef='#x'>1 2</trace></ink>", "not in this file"},
      {"<ink><context id='a' contextRef='a'/></ink>", "loop"},
      {"<ink><traceView id='a' traceDataRef='a'/></ink>", "loop"},
      {"<ink>" + viewBomb + "</ink>", "past the limit"},
      {"<ink>" + repeated("<traceGroup>", 9999) + repeated("</traceGroup>", 9999) + "</ink>",
       "nested past the limit"},
      {"<!DOCTYPE ink [<!ENTITY a 'b'>]><ink>&a;</ink>", "entity"},
      {".PEN_DOWN\n1 2\n3 nan\n.PEN_UP\n", "line 3: \"nan\""},
      {".PEN_DOWN\n1,5 2\n.PEN_UP\n", "decimal point"},
      {".PEN_DOWN\n1 2 3\n.PEN_UP\n", "line 2: a point has 2 values"},

      {".SEGMENT WORD 0-99999999999\n.PEN_DOWN\n1 2\n.PEN_UP\n",
       "line 1: the segment needs stroke"},
      {".SEGMENT WORD 0 ? \"caf\xe9\"\n.PEN_DOWN\n1 2\n.PEN_UP\n", "UTF-8"},
      {".VERSION 1.0\n", "no .PEN_DOWN"},

      {gzipped(kXournal).substr(0, 60), "cut off"},
      {gzipped(std::string(40 << 20, ' ')), "unpacks to more than"},
      {zipOf({{"other", "x"}}), "no content.xml"}};
  for (const auto& bad : cases) {
    EXPECT_THAT(errorOf([&] { parse(bad.first); }),
                testing::AllOf(testing::StartsWith("sample: "), HasSubstr(bad.second)));
  }
}

}  // namespace
}  // namespace olai::test
