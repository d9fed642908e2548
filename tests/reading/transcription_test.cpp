#include "core/reading/transcription.h"

#include "core/export/text_export.h"
#include "core/formats/inkml.h"
#include "core/formats/unipen.h"
#include "tests/support.h"

namespace olai::test {
namespace {

class Transcribing : public testing::Test {
 protected:
  Transcribing() { recognizers.offer(recognizerFor()); }
  Path inkFile(const char* name, const std::vector<std::string>& pages) const {
    InkFile file;
    for (std::size_t page = 0; page < pages.size(); ++page) {
      for (const Stroke& stroke : handFor().page({pages[page]}))
        file.traces.push_back({.points = stroke, .page = page});
    }
    return folder.write(name, writeInkMl(file));
  }
  Transcription transcription(Hands hands) {
    return {opener, readers, {.hands = hands}, [this](ShownPage page) {
              note.pages.push_back(std::move(page.text));
            }};
  }
  std::string text() const { return exportText(note, TextFormat::Plain, {}); }

  TempFolder folder;
  Recognizers recognizers;
  FileOpener opener{{.yAxis = YAxis::Down}, recognizers};
  Readers readers{[](const Script& script) {
    return Reader(ReadingSetup{{.script = &script}}, &recognizerFor(script));
  }};
  NoteText note{&tamil()};
};

TEST_F(Transcribing, EachWordKnowsItsFilePageAndStrokes) {
  const Path file = inkFile("a.inkml", {"கடல்", "மலை"});
  transcription(Hands::Unlearnt).add(file);
  ASSERT_THAT(note.pages, SizeIs(2));
  const WrittenText& second = note.pages[1];
  EXPECT_EQ(std::pair(second.source, second.number), std::pair(file.string(), 1UL));
  const TranscriptWord& word = *second.lines.at(0).at(0).read;
  EXPECT_EQ(word.text(), "மலை");
  EXPECT_EQ(std::ranges::min(word.strokes), handFor().page({"கடல்"}).size());
}

TEST_F(Transcribing, PagesAndSegmentsComeInTheOrderOfTheirFiles) {
  const Path words = folder.write("w.unp", writeUnipen(fileOf({handFor().word("படம்")})));
  for (const Hands hands : {Hands::Unlearnt, Hands::OneToAFile, Hands::OneForAll}) {
    note.pages.clear();
    Transcription all = transcription(hands);
    all.add(words);
    all.add(inkFile("a.inkml", {"கடல்"}));
    EXPECT_THAT(errorOf([&] { all.add(folder.write("bad.inkml", "<ink")); }),
                HasSubstr("bad.inkml"));
    all.add(words);
    all.finish();
    EXPECT_EQ(text(), "படம்\nகடல்\nபடம்\n");
  }
}

TEST_F(Transcribing, FilesInOneHandWaitForEachOther) {
  Transcription all = transcription(Hands::OneForAll);
  all.add(inkFile("a.inkml", {"அம்மா வந்தார்"}));
  all.add(inkFile("b.inkml", {"மழை பெய்தது"}));
  EXPECT_THAT(note.pages, IsEmpty());
  all.finish();
  EXPECT_EQ(text(), "அம்மா வந்தார்\nமழை பெய்தது\n");
}

}  // namespace
}  // namespace olai::test
