#include "tests/support.h"

#include <sys/wait.h>

#include <fstream>

#include "core/base/text.h"

namespace olai::test {

const Recognizer& recognizerFor(const Script& script) {
  static std::map<const Script*, Recognizer> loaded;
  return loaded.try_emplace(&script, EngineOptions{&script}).first->second;
}

FontHand& handFor(const Script& script) {
  static std::map<const Script*, FontHand> made;
  return made.try_emplace(&script, script).first->second;
}

std::string read(const Ink& ink, const Context& context, const Recognizer& recognizer) {
  const std::vector<WordReading> readings = recognizer.recognize(ink, context);
  return readings.empty() ? "" : readings.front().text;
}

Symbols symbolsNamed(const std::string& texts, const Script& script) {
  Symbols symbols;
  for (const std::string_view text : split(texts, ' '))
    symbols.push_back(symbolNamed(std::string(text), script));
  return symbols;
}

Stroke zigzagOver(const Box& box, int passes) {
  Stroke corners;
  for (int i = 0; i <= passes; ++i)
    corners.push_back({i % 2 == 0 ? box.left : box.right, box.top + box.height() * i / passes});
  return resampleByStep(corners, box.extent() / 25);
}

std::string errorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

void forSeeds(int count, const std::function<void(Random&)>& property) {
  for (int seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    property(random);
  }
}

Path sampleFile(const std::string& name) { return Path(OLAI_SOURCE_DIR) / "tests/samples" / name; }
Path corpusPath(const std::string& name) { return Path(OLAI_SOURCE_DIR) / "../shared" / name; }

TempFolder::TempFolder() {
  std::string pattern = std::filesystem::temp_directory_path() / "olai-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw Error(pattern, systemCause());
  path_ = pattern;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Path TempFolder::write(const std::string& name, const std::string& content) const {
  std::filesystem::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << content;
  return path_ / name;
}

CommandResult runCommand(const std::string& command) {
  const TempFolder folder;
  const int status = std::system(
      ("(" + command + ") >" + shellWord(folder / "out") + " 2>" + shellWord(folder / "err"))
          .c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, readFile(folder / "out"),
          readFile(folder / "err")};
}

std::string shellWord(const std::string& text) {
  std::string word = "'";
  for (const char letter : text)
    word += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
  return word + "'";
}

}  // namespace olai::test
