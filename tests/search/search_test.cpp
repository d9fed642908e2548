#include <sqlite3.h>

#include "core/document/edits.h"
#include "core/document/review.h"
#include "core/formats/document_file.h"
#include "core/picture/picture_file.h"
#include "core/reading/note_index.h"
#include "tests/photos.h"
#include "tests/support.h"

namespace olai::test {
namespace {

bool isFoundBy(const std::string& query, const std::string& word) {
  return QueryWord(searchKeyOf(query)).matches(searchKeyOf(word));
}

TEST(QueryWords, MatchByBeginningsAndAcrossEndings) {
  for (const auto& [query, word] : {std::pair("மரம்", "மரத்தில்"),
                                    {"மரத்தில்", "மரம்"},
                                    {"மரம்", "மரங்களை,"},
                                    {"வீடு", "வீட்டில்"},
                                    {"கடல்", "கடலுக்குப்"},
                                    {"வணக்", "வணக்கம்"},
                                    {"ಮನೆ", "ಮನೆಯಲ್ಲಿ"},
                                    {"ಮನೆಗಳಿಗೆ", "ಮನೆ"},
                                    {"ಊರು", "ಊರಿಗೆ"},
                                    {"ರಾಜ್ಕುಮಾರ್", "ರಾಜ್\u200cಕುಮಾರ್"},
                                    {"க\u0bc6\u0bbeடு", "கொடு"},
                                    {"CITY", "(cities)"},
                                    {"ஶ்ரீ", "ஸ்ரீ"}})
    EXPECT_TRUE(isFoundBy(query, word)) << query << " " << word;
  for (const auto& [query, word] : {std::pair("மரம்", "மரபு"),
                                    {"மலை", "மலம்"},
                                    {"கட", "கடை"},
                                    {"ಮನೆ", "ಮನ"},
                                    {"a%", "bc"},
                                    {".*", "word"}})
    EXPECT_FALSE(isFoundBy(query, word)) << query << " " << word;
}

class Finding : public testing::Test {
 protected:
  Finding() { recognizers.offer(recognizerFor()); }
  static NotePage readPage(const std::vector<std::string>& lines) {
    NotePage page(tamil());
    addInk(page, handFor().page(lines));
    PageReader reader(recognizerFor());
    readThrough(page, reader);
    return page;
  }
  static std::vector<Hit> hitsOn(const NotePage& page, const std::string& query) {
    return Query(query).hitsIn(indexOf(page, recognizerFor()));
  }
  /// The names of the files with hits.
  std::vector<std::string> find(const std::string& query, const std::vector<Path>& files) {
    std::vector<std::string> names;
    for (const NoteHit& found :
         NoteIndex(cache, recognizers).find(Query(query), files, {.goOn = [this](std::size_t) {
                                              return ++pagesRead > 0;
                                            }}))
      names.push_back(found.file.filename());
    return names;
  }

  Path noteOf(const char* name, const std::vector<std::string>& pages) const {
    Notebook::Sheets sheets;
    for (const std::string& text : pages)
      sheets.push_back(std::make_shared<Sheet>(readPage({text})));
    saveDocument(Notebook(sheets), folder / name);
    return folder / name;
  }

  TempFolder folder;
  Path cache = folder / "cache/index.sqlite";
  Recognizers recognizers;
  int pagesRead = 0;
};

TEST_F(Finding, APhraseRunsAcrossTheEndOfALine) {
  const NotePage page = readPage({"அம்மா வந்தார்", "பள்ளி திறந்தது"});
  const std::vector<Hit> hits = hitsOn(page, " வந்தார்  பள்");
  ASSERT_THAT(hits, SizeIs(1));
  EXPECT_EQ(std::tuple(hits[0].text, hits[0].boxes.size(), hits[0].doubt),
            std::tuple("வந்தார் பள்ளி", 2, 0));
  EXPECT_THAT(hitsOn(page, "அம்மா பள்ளி"), IsEmpty());
}

TEST_F(Finding, AMisreadWordIsFoundByItsInkUntilItIsCorrected) {
  NotePage page = readPage({"வணக்கம்"});
  const WordId word = page.words().begin()->first;
  page.setReadings(word, {{"வளைக்கும்", 0, 0.3F}});
  EXPECT_GT(hitsOn(page, "வணக்கம்").at(0).doubt, hitsOn(page, "வளைக்கும்").at(0).doubt);
  EXPECT_THAT(hitsOn(page, "பள்ளிக்கு"), IsEmpty());
  correct(page, word, {"இணக்கம்"});
  EXPECT_THAT(hitsOn(page, "வணக்கம்"), IsEmpty());
}

TEST_F(Finding, TheIndexFollowsFilesThatChangeMoveAndGo) {
  const Path photo = folder.write("photo.jpg", jpegOf(paperSaying({"பெரிய கடல் அலை"})));
  saveDocument(readPage({"கடல்"}), folder / "a");
  EXPECT_THAT(find("கடல்", {folder / "a", photo}), ElementsAre("a", "photo.jpg"));
  std::filesystem::rename(folder / "a", folder / "b'; DROP TABLE files; --");
  EXPECT_THAT(find("கடல்", {folder / "b'; DROP TABLE files; --", photo}), SizeIs(2));
  EXPECT_EQ(pagesRead, 2);
  saveDocument(readPage({"மலை"}), folder / "b'; DROP TABLE files; --");
  std::filesystem::remove(photo);
  EXPECT_THAT(find("கடல்", {folder / "b'; DROP TABLE files; --"}), IsEmpty());
  EXPECT_THAT(readFile(cache), Not(HasSubstr("கடல்")));
  EXPECT_EQ(std::filesystem::status(cache).permissions(),
            std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
}

TEST_F(Finding, ADamagedIndexIsBuiltAgain) {
  saveDocument(readPage({"கடல்"}), folder / "a");
  forSeeds(10, [&](Random& random) {
    EXPECT_THAT(find("கடல்", {folder / "a"}), ElementsAre("a"));
    std::string bytes = readFile(cache);
    const std::size_t place =
        random.below(2) == 0 ? bytes.rfind("கடல்") : random.below(bytes.size() / 4096) * 4096;
    writeFileAtomically(cache, bytes.replace(place, 9, "rubbish!!"));
  });
  cache = folder / "a/cannot be made";
  EXPECT_THAT(find("கடல்", {folder / "a"}), ElementsAre("a"));
}

TEST_F(Finding, TwoSearchesAtOnceKeepEachOthersPages) {
  const Path first = noteOf("first", {"கடல்", "மலை", "கடல் அலை"});
  const Path second = noteOf("second", {"பெரிய கடல்"});
  int firstPagesRead = 0;
  const NoteIndex::Options interrupted{.goOn = [&](std::size_t) {
    EXPECT_THAT(find("கடல்", {second}), ElementsAre("second"));
    return ++firstPagesRead < 10;
  }};
  EXPECT_THAT(NoteIndex(cache, recognizers).find(Query("கடல்"), {first}, interrupted), SizeIs(2));
  EXPECT_THAT(find("கடல்", {first, second}), SizeIs(3));
  EXPECT_EQ(std::pair(firstPagesRead, pagesRead), std::pair(3, 1));
}

TEST_F(Finding, AFileThatChangesUnderASearchCostsNoOtherFileItsPlace) {
  const Path kept = noteOf("kept", {"கடல் அலை"});
  const Path changing = noteOf("changing", {"மலை"});
  const Path last = noteOf("last", {"மரம்"});
  EXPECT_THAT(find("கடல்", {kept, changing}), SizeIs(1));
  bool hasChanged = false;
  const NoteIndex::Options interrupted{.goOn = [&](std::size_t done) {
    EXPECT_EQ(done, 2);
    if (!std::exchange(hasChanged, true)) find("கடல்", {noteOf("changing", {"கடல்"})});
    return true;
  }};
  EXPECT_THAT(NoteIndex(cache, recognizers).find(Query("கடல்"), {kept, changing, last}, interrupted),
              SizeIs(2));
}

TEST_F(Finding, ALockThatIsHeldLeavesTheIndexAsItWas) {
  const Path note = noteOf("a", {"கடல்"});
  const Path other = noteOf("b", {"கடல் அலை"});
  EXPECT_THAT(find("கடல்", {note}), SizeIs(1));
  for (const char* locking : {"BEGIN EXCLUSIVE", "BEGIN IMMEDIATE"}) {
    sqlite3* opened = nullptr;
    ASSERT_EQ(sqlite3_open(cache.c_str(), &opened), SQLITE_OK);
    const std::unique_ptr<sqlite3, int (*)(sqlite3*)> holder(opened, sqlite3_close);
    ASSERT_EQ(sqlite3_exec(opened, locking, nullptr, nullptr, nullptr), SQLITE_OK);
    NoteIndex impatient(cache, recognizers, IndexStore::Patience(1));
    EXPECT_THAT(impatient.find(Query("கடல்"), {note, other}, {}), SizeIs(2)) << locking;
  }
  EXPECT_THAT(find("கடல்", {note}), SizeIs(1));
  EXPECT_EQ(pagesRead, 1);
}

TEST_F(Finding, AFileThatCannotBeReadIsToldOfEachTimeButTriedOnce) {
  const Path torn = folder.write("torn.pdf", "%PDF-1.4 torn");
  std::vector<std::string> failures;
  NoteIndex index(cache, recognizers);
  const NoteIndex::Options options{
      .failed = [&](const std::string& message) { failures.push_back(message); },
      .goOn = [&](std::size_t) { return ++pagesRead > 0; }};
  for (const char* query : {"க", "கட"}) index.find(Query(query), {torn}, options);
  EXPECT_THAT(failures, ElementsAre(HasSubstr("torn.pdf"), HasSubstr("torn.pdf")));
  EXPECT_EQ(pagesRead, 1);
}

}  // namespace
}  // namespace olai::test
