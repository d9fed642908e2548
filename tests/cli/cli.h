#pragma once

#include "core/formats/unipen.h"
#include "tests/support.h"

namespace olai::test {

/// The real program, in a folder that holds words.unp.
class Cli : public testing::Test {
 protected:
  CommandResult run(const std::string& arguments) const {
    return runCommand("cd " + shellWord(folder.path()) + " && XDG_CACHE_HOME=$PWD/.cache " +
                      shellWord(Path(OLAI_BINARY_DIR) / "olai-cli") + " " + arguments);
  }
  void SetUp() override {
    folder.write("words.unp", writeUnipen(fileOf({handFor().word("கடல்"), handFor().word("மலை")})));
  }

  TempFolder folder;
};

}  // namespace olai::test
