#include "core/base/digest.h"

#include "core/base/file_watch.h"
#include "tests/support.h"

namespace olai::test {
namespace {

TEST(Digests, AreThePublishedOnesHoweverTheBytesCome) {
  EXPECT_EQ(Digest().value(), 0x2d06800538d394c2U);
  EXPECT_EQ(OldDigest("123456789").value(), 0xcbf43926091e01deU);
  const std::string bytes = std::string(5000, 'a') + "olai";
  Digest pieces(std::string_view(bytes).substr(0, 777));
  EXPECT_NE(pieces.value(), Digest(bytes).value());
  pieces.add({});
  pieces.add(std::string_view(bytes).substr(777));
  EXPECT_EQ(pieces.value(), Digest(bytes).value());
}

TEST(Digests, AnOldJournalStillKnowsItsFile) {
  const TempFolder folder;
  const FileWatch watch(folder.write("a", "old"), OldDigest("old").value());
  EXPECT_EQ(watch.check(), FileWatch::State::Same);
  folder.write("a", "new");
  EXPECT_EQ(watch.check(), FileWatch::State::Changed);
}

}  // namespace
}  // namespace olai::test
