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

}  // namespace
}  // namespace olai::test
