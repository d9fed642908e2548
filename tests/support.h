#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/engine/recognizer.h"
#include "core/ink/geometry.h"
#include "core/training/font_hand.h"

namespace olai::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

/// Shared, because loading takes longer than most tests.
const Recognizer& recognizerFor(const Script& script = tamil());
FontHand& handFor(const Script& script = tamil());

inline Ink written(const std::string& text, const Script& script = tamil()) {
  return handFor(script).word(text).ink;
}
/// The best reading's text; empty if there is none.
std::string read(const Ink& ink, const Context& context = {},
                 const Recognizer& recognizer = recognizerFor());

/// The symbols with these texts, which are parted by spaces.
Symbols symbolsNamed(const std::string& texts, const Script& script = tamil());
inline Symbol symbolNamed(const std::string& text, const Script& script = tamil()) {
  return script.find(text).value();
}

Stroke zigzagOver(const Box& box, int passes = 8);

/// The message of the Error that `action` throws; empty if it throws none.
std::string errorOf(const std::function<void()>& action);

/// Checks a property on a fixed series of seeds, and names the seed that fails.
void forSeeds(int count, const std::function<void(Random&)>& property);

/// A file of tests/samples.
Path sampleFile(const std::string& name);
/// A path in the folder of corpora beside the checkout.
Path corpusPath(const std::string& name);

#define SKIP_WITHOUT_CORPUS(name) \
  if (!std::filesystem::exists(corpusPath(name))) GTEST_SKIP() << "needs ../shared/" << (name)

class TempFolder {
 public:
  TempFolder();
  ~TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;

  const Path& path() const { return path_; }
  Path operator/(const std::string& name) const { return path_ / name; }
  Path write(const std::string& name, const std::string& content) const;

 private:
  Path path_;
};

struct CommandResult {
  int status;
  std::string out;
  std::string err;
};
/// Runs a shell command.
CommandResult runCommand(const std::string& command);
std::string shellWord(const std::string& text);

}  // namespace olai::test
