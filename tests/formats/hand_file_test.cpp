#include "core/formats/hand_file.h"

#include "core/base/model_file.h"
#include "core/classify/word_network.h"
#include "core/formats/profile_file.h"
#include "core/reading/note_hand.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using std::filesystem::exists;
using std::filesystem::perms;

class KeptHands : public testing::Test {
 protected:
  SharedHand learn(const std::function<bool()>& giveUp = {}) const {
    return handOfProfile(*recognizerFor().wordEngine(), profile, path, giveUp);
  }
  /// Null unless it was kept, since there is no time to learn it.
  SharedHand kept() const {
    return learn([] { return true; });
  }

  TempFolder folder;
  Profile profile{.script = "tamil", .written = {{"மலை", written("மலை"), 30}}};
  Path path = folder.write("me.json", writeProfile(profile));
  Path headPath = folder / "me.json.head";
};

TEST_F(KeptHands, AreExactlyThoseThatWereLearntAndAsPrivateAsTheProfile) {
  std::filesystem::permissions(path, perms::owner_read | perms::owner_write);
  EXPECT_EQ(kept(), nullptr);
  const auto learnt = learn();
  const auto again = kept();
  ASSERT_TRUE(learnt && again);
  EXPECT_TRUE(again->network.model().glyphWeights == learnt->network.model().glyphWeights);
  EXPECT_TRUE(again->network.model().layers.at(0).weights ==
              learnt->network.model().layers.at(0).weights);
  EXPECT_EQ(std::filesystem::status(headPath).permissions(),
            perms::owner_read | perms::owner_write);
}

TEST_F(KeptHands, ServeNoOtherWordsAndNoOtherModel) {
  learn();
  const Profile taught = profile;
  profile.written[0].text = "கடல்";
  EXPECT_EQ(kept(), nullptr);
  profile = taught;
  profile.written[0].ink[0][0].x += 1;
  EXPECT_EQ(kept(), nullptr);
  profile = taught;
  EXPECT_NE(kept(), nullptr);

  auto model = loadModel<WordModel>(Path(OLAI_SOURCE_DIR) / "models/tamil/words.olm", "tamil");
  model.glyphWeights.back() += 1;
  saveModel(model, folder.path(), "tamil");
  const Recognizer upgraded({.models = {folder / "words.olm"}});
  EXPECT_EQ(handOfProfile(*upgraded.wordEngine(), profile, path, [] { return true; }), nullptr);
}

TEST_F(KeptHands, AreLearntAgainWhenDamaged) {
  learn();
  folder.write("me.json.head", readFile(headPath).substr(0, 1000));
  EXPECT_EQ(kept(), nullptr);
  EXPECT_NE(learn(), nullptr);
  EXPECT_NE(kept(), nullptr);
}

TEST_F(KeptHands, AreNotNeeded) {
  std::filesystem::create_directories(headPath / "in the way");
  EXPECT_NE(learn(), nullptr);
}

TEST_F(KeptHands, GoWithTheLastWordOrWithTheProfile) {
  learn();
  ASSERT_TRUE(exists(headPath));
  handOfProfile(*recognizerFor().wordEngine(), {"tamil"}, path);
  EXPECT_FALSE(exists(headPath));
  learn();
  eraseProfile(path);
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(KeptHands, DoNotOutliveAProfileThatIsErasedWhileTheyAreLearnt) {
  learn([&] {
    eraseProfile(path);
    return false;
  });
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

}  // namespace
}  // namespace olai::test
