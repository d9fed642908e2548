#include "core/evaluation/word_matching.h"
#include "core/formats/document_file.h"
#include "tests/cli/cli.h"

namespace olai::test {
namespace {

class Released : public Cli {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_CORPUS("released");
    std::filesystem::copy(corpusPath("released"), folder.path());
  }
};

TEST_F(Released, NotesGiveTheirTextAndKeepTheirInk) {
  for (const std::string name : {"corrected-page", "notes-with-drawings", "notebook-with-photos"}) {
    ASSERT_EQ(run("convert " + name + ".inkml now.txt").status, 0) << name;
    const std::string then = readFile(folder / (name + ".txt"));
    const std::string now = readFile(folder / "now.txt");
    // A few words may be read better since.
    const WordMatch same = matchWords(wordsIn(then), wordsIn(now));
    EXPECT_GE(10 * same.right, 9 * same.counted) << name;
    if (name == "notes-with-drawings") {
      EXPECT_EQ(now, then);
    }
    EXPECT_EQ(now.find("FIXED") == now.npos, then.find("FIXED") == then.npos) << name;
    const Notebook::Sheets before = loadSheets(folder / (name + ".inkml"));
    saveDocument(Notebook(before), folder / "saved.inkml");
    const Notebook::Sheets after = loadSheets(folder / "saved.inkml");
    ASSERT_EQ(after.size(), before.size());
    for (std::size_t page = 0; page < before.size(); ++page) {
      EXPECT_EQ(after[page]->copy().ink(), before[page]->copy().ink()) << name;
      EXPECT_EQ(!after[page]->copy().photo(), !before[page]->copy().photo()) << name;
    }
  }
}

TEST_F(Released, ProfilesAreReadWith) {
  ASSERT_EQ(run("draw word.inkml கடல்").status, 0);
  for (const std::string name : {"profile.json", "profile-v2.json", "profile-v3.json"})
    EXPECT_EQ(run("recognize --profile " + name + " word.inkml").out, "கடல்\n") << name;
}

}  // namespace
}  // namespace olai::test
