#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "core/document/edits.h"
#include "core/document/tidy.h"
#include "core/formats/archive.h"
#include "core/formats/document_file.h"
#include "core/formats/journal.h"
#include "core/formats/profile_file.h"
#include "core/formats/read_ink.h"
#include "core/formats/recovery.h"
#include "core/formats/text_export.h"
#include "core/formats/xml.h"
#include "tests/support.h"

namespace olai::test {
namespace {

std::string plainText(const NotePage& document) {
  return exportText(document.transcript(), TextFormat::Plain, {});
}
NotePage opened(const Path& path) { return loadSheets(path).front()->copy(); }

std::vector<Recovery> recoveries(const Path& folder) {
  std::vector<std::string> problems;
  std::vector<Recovery> found = Recovery::findAll(folder, problems);
  EXPECT_THAT(problems, IsEmpty());
  return found;
}

/// One tap for each text, each corrected to it.
NotePage documentSaying(const std::vector<std::string>& texts) {
  NotePage document(tamil());
  for (const std::string& text : texts) {
    const double x = 200.0 * static_cast<double>(document.words().size());
    document.restore({.ink = {{{x, 0, 5, 0.25}, {x + 9, 40, 6, 1}}},
                      .serials = {document.nextSerial()},
                      .correction = WordReading{text, 0, 1}});
  }
  document.arrange();
  return document;
}

TEST(DocumentFile, VersionOneOpensWhole) {
  const NotePage document = opened(sampleFile("document-v1.inkml"));
  EXPECT_EQ(&document.script(), &kannada());
  EXPECT_EQ(plainText(document), "ಮರ <ಟ & ಠ>\n");
  EXPECT_EQ(document.ink().at(0).at(1), (Point{20, 40, 16, 0.75}));
  const SharedWord first = document.lines().at(0).at(0);
  EXPECT_EQ(first->pins, (std::vector<Pin>{{{{0, 0, 0.5}}, symbolNamed("ಮ", kannada())}}));
  EXPECT_TRUE(first->sealed);
}

TEST(DocumentFile, SavingKeepsInkReadingsPinsAndCorrections) {
  const TempFolder folder;
  NotePage document = documentSaying({"<b>&\"", "ஓலை"});
  const WordId id = addInk(document, shifted(written("கடல்"), 0, 200)).added.at(0)->id;
  document.setReadings(id, recognizerFor().recognize(document.find(id)->ink));
  const SharedWord pinned = pinSymbol(document, id, 0, symbolNamed("ம")).added.at(0);
  document.setReadings(pinned->id, recognizerFor().recognize(pinned->ink, {.pins = pinned->pins}));
  saveDocument(document, folder / "கடிதம் 1.inkml");
  const NotePage back = opened(folder / "கடிதம் 1.inkml");
  EXPECT_EQ(back.ink(), document.ink());
  EXPECT_EQ(plainText(back), "<b>&\" ஓலை\nமடல்\n");
  EXPECT_EQ(back.lines().at(1).at(0)->pins, pinned->pins);
  EXPECT_EQ(exportText(back.transcript(), TextFormat::Json, {}),
            exportText(document.transcript(), TextFormat::Json, {}));
}

TEST(DocumentFile, ALaterVersionOrDamageIsRefused) {
  const TempFolder folder;
  const auto errorWith = [&](const std::string& from, const std::string& to) {
    std::string text = readFile(sampleFile("document-v1.inkml"));
    return errorOf(
        [&] { opened(folder.write("d.inkml", text.replace(text.find(from), from.size(), to))); });
  };
  EXPECT_THAT(errorWith("version\">1", "version\">4"), HasSubstr("version 4"));
  EXPECT_THAT(errorWith("[[0,0,0.5]]", "[[7,0,0.5]]"),
              HasSubstr("d.inkml: word 1: a reading refers to ink"));
  EXPECT_THAT(errorWith("\"sealed\"", "sealed"), HasSubstr("damaged"));
}

TEST(Journal, VersionOneOpensWholeEvenWithItsLastLineTorn) {
  const Recovery recovery =
      Recovery::parse(readFile(sampleFile("recovery-v1.journal")) + "{\"remove\":[2],\"ad", "j");
  EXPECT_EQ(recovery.origin.path(), "letter.inkml");
  EXPECT_EQ(plainText(recovery.notebook.page()), "அ\n");
  EXPECT_EQ(recovery.notebook.page().ink(), (Ink{{{1, 2, 3, 0.5}}, {{4, 5, 6, 1}}}));
  EXPECT_TRUE(recovery.notebook.isModified());
}

TEST(Journal, IsOfferedOnlyWhenItsOwnerIsGoneAndItHoldsUnsavedWork) {
  const TempFolder folder;
  Notebook document = documentSaying({"அ"});
  document.markModified();
  std::optional<Journal> journal(std::in_place, folder.path(), document.snapshot(), FileWatch());
  EXPECT_THAT(recoveries(folder.path()), IsEmpty());
  journal.reset();
  {
    const std::vector<Recovery> first = recoveries(folder.path());
    ASSERT_THAT(first, SizeIs(1));
    EXPECT_THAT(recoveries(folder.path()), IsEmpty())
        << "a second instance is offered the same page";
    first[0].discard();
  }
  journal.emplace(folder.path(), document.snapshot(), FileWatch());
  document.markSaved();
  journal->record(document.snapshot(), {"a.inkml", std::nullopt});
  journal.reset();
  EXPECT_THAT(recoveries(folder.path()), IsEmpty());
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));

  folder.write("x.journal", "rubbish\n");
  std::vector<std::string> problems;
  Recovery::findAll(folder.path(), problems);
  EXPECT_THAT(problems, ElementsAre(HasSubstr("x.unreadable")));
}

TEST(ProfileFile, VersionFourKnowsTheNoteThatAGuessIsFrom) {
  Profile profile = loadProfile(sampleFile("profile-v4.json"), tamil());
  EXPECT_EQ(parseProfile(writeProfile(profile), "p"), profile);
  profile.forgetNote("another");
  EXPECT_THAT(profile.written, SizeIs(1));
  profile.forgetNote("a1b2");
  EXPECT_THAT(profile.written, IsEmpty());
}

TEST(ProfileFile, IsTheSameInWhateverOrderItsWordsWereWritten) {
  std::vector<Profile::WordSample> words;
  for (int i = 0; i < 30; ++i)
    words.push_back({std::to_string(i), {{{1.0 * i, 0}}}, 0, i % 2 == 0});
  const Profile old{.script = "tamil", .written = words};
  const TempFolder folder;
  const Path path = folder.write("old.json", writeProfile(old));
  EXPECT_THAT(loadAndUpgradeProfile(path, tamil()).written,
              testing::UnorderedElementsAreArray(words));
  forSeeds(3, [&](Random& random) {
    std::ranges::shuffle(words, random.engine());
    Profile profile{"tamil"};
    for (const Profile::WordSample& word : words) profile.learnWord(word);
    EXPECT_EQ(writeProfile(profile), readFile(path));
  });
}

TEST(ProfileFile, VersionThreeKeepsGuessesApartFromWhatWasTaught) {
  Profile profile = loadProfile(sampleFile("profile-v3.json"), tamil());
  const Profile::WordSample guess = profile.written.at(0);
  EXPECT_TRUE(guess.guessed);
  EXPECT_EQ(parseProfile(writeProfile(profile), "p"), profile);
  profile.learnWord({"ப", guess.ink});
  profile.learnWord(guess);
  EXPECT_THAT(profile.written, ElementsAre(Profile::WordSample{"ப", guess.ink}));
}

TEST(ProfileFile, VersionTwoOpensWhole) {
  const Profile profile = loadProfile(sampleFile("profile-v2.json"), tamil());
  EXPECT_THAT(profile.written,
              ElementsAre(Profile::WordSample{
                  "ட", {{{0, 0, 0, 0.5}, {0, 30, 8, 0.5}, {45, 30, 16, 0.5}}}, 32}));
  EXPECT_EQ(std::pair(profile.letters.size(), profile.words.size()), std::pair(1UL, 1UL));
  EXPECT_EQ(parseProfile(writeProfile(profile), "p"), profile);
}

TEST(ProfileFile, VersionOneOpensAndDamageIsRefusedWithoutOverwriting) {
  const Profile profile = loadProfile(sampleFile("profile-v1.json"), tamil());
  EXPECT_EQ(profile, (Profile{"tamil",
                              {{"ட", {{{0, 0, 0, 0.5}, {0, 30, 8, 0.5}, {45, 30, 16, 0.5}}}, 32}},
                              {{"ஓலை", 2}}}));
  EXPECT_EQ(parseProfile(writeProfile(profile), "p"), profile);
  const TempFolder folder;
  for (const std::string& bad :
       {std::string("{"), std::string(99999, '['), std::string(R"({"olai-profile":3})")}) {
    const Path path = folder.write("p.json", bad);
    EXPECT_THAT(errorOf([&] { updateProfile(path, tamil(), [](Profile&) {}); }),
                HasSubstr("p.json"));
    EXPECT_EQ(readFile(path), bad);
  }
}

TEST(Exports, KeepUsersTextAsText) {
  const Transcript transcript = documentSaying({"=1+1", "<i>\"அ\"&", "-5"}).transcript();
  EXPECT_THAT(exportText(transcript, TextFormat::Html, {}),
              HasSubstr("<p>=1+1 <span lang=\"en\">&lt;i&gt;&quot;</span>அ&quot;&amp; -5</p>"));
  EXPECT_THAT(exportText(transcript, TextFormat::Html, {}), HasSubstr("<title>=1+1 &lt;i&gt;"));
  EXPECT_EQ(exportText(transcript, TextFormat::Csv, {}),
            "\ufeffline,word,text,confidence_percent,corrected,alternatives,file\r\n1,1,\"'=1+1\","
            "100,yes,\"\",\"\"\r\n"
            "1,2,\"<i>\"\"அ\"\"&\",100,yes,\"\",\"\"\r\n1,3,\"'-5\",100,yes,\"\",\"\"\r\n");
  const auto word =
      nlohmann::json::parse(exportText(transcript, TextFormat::Json, {}))["lines"][0]["words"][1];
  EXPECT_EQ(word["text"], "<i>\"அ\"&");
  EXPECT_EQ(word["strokes"][0], 1);
  EXPECT_EQ(word["box"]["height"], 40);
  const std::string odt = exportText(transcript, TextFormat::Odt, {});
  // Programs that sniff the type look for it at this very place.
  EXPECT_EQ(odt.substr(30, 47), "mimetypeapplication/vnd.oasis.opendocument.text");
  const std::string content = unzipEntry(odt, "content.xml");
  const XmlFile xml(content, "c");
  EXPECT_EQ(
      pugi::xpath_query("string(.)")
          .evaluate_string(xml.root().first_element_by_path("office:body/office:text/text:p")),
      "=1+1 <i>\"அ\"& -5");
}

TEST(Exports, TagEnglishWords) {
  const Transcript transcript = documentSaying({"நாளை", "meeting"}).transcript();
  EXPECT_THAT(exportText(transcript, TextFormat::Html, {}),
              HasSubstr("<span lang=\"en\">meeting</span>"));
  const auto words =
      nlohmann::json::parse(exportText(transcript, TextFormat::Json, {}))["lines"][0]["words"];
  EXPECT_EQ(words[0]["language"], "ta");
  EXPECT_EQ(words[1]["language"], "en");
  EXPECT_THAT(unzipEntry(exportText(transcript, TextFormat::Odt, {}), "content.xml"),
              testing::ContainsRegex("<text:span[^>]*>meeting<"));
}

TEST(Exports, JoinTheLinesOfAParagraphButNotOfAList) {
  NotePage document(tamil());
  addInk(document, handFor().page({"அம்மா வீட்டில் இருக்கிறார்", "நான் பள்ளிக்கு போகிறேன்", "சரி", "மலை"}));
  PageReader reader(recognizerFor());
  tidy(document, reader);
  EXPECT_EQ(exportText(document.transcript(), TextFormat::Plain, {.joinLines = true}),
            "அம்மா வீட்டில் இருக்கிறார் நான் பள்ளிக்கு போகிறேன் சரி\nமலை\n");
}

TEST(Exports, TransliterateAndSpellShriEitherWay) {
  EXPECT_EQ(spelt("தமிழ் ஓலை", tamil(), {.transliterate = true}), "tamiḻ ōlai");
  EXPECT_EQ(spelt("ಕನ್ನಡ", kannada(), {.transliterate = true}), "kannaḍa");
  const std::pair<const char*, const char*> tamilWords[] = {
      {"எஃகு", "eḵku"}, {"அஇ", "a:i"}, {"busல்", "busl"}};
  for (const auto& [text, latin] : tamilWords)
    EXPECT_EQ(spelt(text, tamil(), {.transliterate = true}), latin);
  EXPECT_EQ(spelt("ಸಂಸಾರ", kannada(), {.transliterate = true}), "saṁsāra");
  EXPECT_EQ(spelt("ஸ்ரீதர்", tamil(), {.shriWithSha = true}), "ஶ்ரீதர்");
}

}  // namespace
}  // namespace olai::test
