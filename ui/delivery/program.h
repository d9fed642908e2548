#pragma once

#include <optional>
#include <string>
#include <vector>

namespace olai::ui {

enum class Output { Wanted, Ignored };

/// Runs a program to its end, in a UTF-8 locale, and gives what it printed. Empty if it is not
/// installed, fails or takes too long. A user's text goes by `input`, since anyone can read a
/// command line. The output of a program that leaves a child behind never ends, so ignore it.
std::optional<std::string> runProgram(const std::vector<std::string>& command,
                                      const std::string& input = {},
                                      Output output = Output::Wanted);

}  // namespace olai::ui
