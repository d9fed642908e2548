#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "core/base/model_file.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "tests/support.h"

namespace olai::test {
namespace {

using namespace std::string_literals;

TEST(Text, DecodesEveryWayOfSavingAlike) {
  const std::string clean = "அ 1\nb\n";
  EXPECT_EQ(decodeText("\xef\xbb\xbfஅ 1\r\nb\r"), clean);
  EXPECT_EQ(decodeText("\xff\xfe\x85\x0b \0001\0\n\0b\0\n\0"s), clean);
  EXPECT_EQ(decodeText("\xfe\xff\x0b\x85\0 \0001\0\n\0b\0\n"s), clean);
  EXPECT_EQ(decodeText("\x85\x0b \0001\0\n\0b\0\n\0"s), clean);
}

TEST(Text, CleansWordsToOneForm) {
  EXPECT_EQ(cleanWord("\u00a0க\u0bc6\u0bbe\u200cடு "), "கொடு");
  EXPECT_FALSE(isUtf8("caf\xe9"));
  EXPECT_EQ(printable("a\x01\xff"), "a\ufffd\ufffd");
}

TEST(Text, NumbersAreFiniteAndRoundTrip) {
  for (const char* bad : {"nan", "inf", "1e999", "1,5", "", "2x"})
    EXPECT_FALSE(parseNumber(bad)) << bad;
  forSeeds(200, [](Random& random) {
    const double value = random.within(1) * std::pow(10, random.within(9));
    EXPECT_EQ(parseNumber(formatNumber(value)), value);
  });
}

/// Saves over a file in a child process, after `hinder` has run there; true if the error says
/// `cause`.
bool savingFailsWith(const Path& path, const std::function<void()>& hinder,
                     const std::string& cause) {
  const pid_t child = fork();
  if (child == 0) {
    hinder();
    const std::string error = errorOf([&] { writeFileAtomically(path, std::string(5000, 'x')); });
    _exit(error.find(cause) != error.npos && error.find(path.filename()) != error.npos ? 0 : 1);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return status == 0;
}

TEST(Files, AWriteThatRunsOutOfRoomLeavesTheOldFileWhole) {
  const TempFolder folder;
  const Path path = folder.write("page.inkml", "old");
  EXPECT_TRUE(savingFailsWith(
      path,
      [] {
        std::signal(SIGXFSZ, SIG_IGN);
        const rlimit limit{100, 100};
        setrlimit(RLIMIT_FSIZE, &limit);
      },
      "File too large"));
  EXPECT_EQ(readFile(path), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
  EXPECT_THAT(errorOf([] { writeFileAtomically("/dev/full", "x"); }), HasSubstr("No space left"));
}

TEST(Files, AReadOnlyFolderLeavesTheOldFileWhole) {
  using std::filesystem::perms;
  const TempFolder folder;
  const Path path = folder.write("page.inkml", "old");
  std::filesystem::permissions(path, perms(0666));
  std::filesystem::permissions(folder.path(), perms(0555));
  EXPECT_TRUE(savingFailsWith(
      path,
      [] {
        constexpr uid_t kNobody = 65534;
        if (geteuid() == 0 && setuid(kNobody) != 0) _exit(2);
      },
      "Permission denied"));
  std::filesystem::permissions(folder.path(), perms::owner_all);
  EXPECT_EQ(readFile(path), "old");
}

TEST(Files, NotEvenRootSavesOverAReadOnlyFile) {
  const TempFolder folder;
  const Path path = folder.write("page.inkml", "old");
  std::filesystem::permissions(path, std::filesystem::perms(0444));
  EXPECT_TRUE(savingFailsWith(
      path, [] {}, "the file is read-only"));
  EXPECT_EQ(readFile(path), "old");
}

TEST(Files, SavingKeepsLinksAndPermissions) {
  const TempFolder folder;
  const Path real = folder.write("real", "old");
  std::filesystem::permissions(real, std::filesystem::perms(0600));
  std::filesystem::create_symlink(real, folder / "link");
  writeFileAtomically(folder / "link", "new");
  EXPECT_EQ(readFile(real), "new");
  EXPECT_EQ(std::filesystem::status(real).permissions(), std::filesystem::perms(0600));
}

TEST(ModelFiles, VersionOneOpens) {
  const auto layout = loadModel<LayoutModel>(sampleFile("layout-v1.olm"), "tamil");
  ASSERT_THAT(layout.forms, SizeIs(176));
  EXPECT_EQ(layout.forms[11].form, "க");
  EXPECT_FLOAT_EQ(layout.forms[11].top, 1);
}

TEST(ModelFiles, AnyDamageIsRefusedWithAdvice) {
  const TempFolder folder;
  const std::string whole = readFile(sampleFile("layout-v1.olm"));
  const auto errorFor = [&](const std::string& bytes) {
    return errorOf([&] { loadModel<LayoutModel>(folder.write("m.olm", bytes), "tamil"); });
  };
  forSeeds(100, [&](Random& random) {
    std::string bytes = whole;
    bytes[random.below(bytes.size())] ^= 0x10;
    EXPECT_THAT(errorFor(bytes), testing::AllOf(HasSubstr("m.olm"), HasSubstr("Reinstall")));
    EXPECT_THAT(errorFor(whole.substr(0, random.below(whole.size()))), HasSubstr("Reinstall"));
  });
  EXPECT_THAT(errorFor(std::string(whole).replace(8, 1, "\x02")), HasSubstr("version 2"));
  EXPECT_THAT(errorOf([&] { loadModel<LayoutModel>(folder / "none.olm", "tamil"); }),
              HasSubstr("missing"));
  EXPECT_THAT(errorOf([] { loadModel<LayoutModel>(sampleFile("layout-v1.olm"), "kannada"); }),
              HasSubstr("not a kannada"));
}

TEST(Parallel, DoesEachOnceAndPassesOnAFailure) {
  std::vector<std::atomic<int>> calls(100);
  parallelFor(
      calls.size(), [&](std::size_t i) { ++calls[i]; }, 4);
  EXPECT_TRUE(
      std::all_of(calls.begin(), calls.end(), [](const auto& count) { return count == 1; }));
  EXPECT_EQ(errorOf([] {
              parallelFor(
                  9, [](std::size_t) { throw Error("no"); }, 3);
            }),
            "no");
}

}  // namespace
}  // namespace olai::test
