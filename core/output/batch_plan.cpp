#include "core/output/batch_plan.h"

#include <map>
#include <set>
#include <utility>

#include "core/base/error.h"
#include "core/base/saving.h"
#include "core/output/overwriting.h"

namespace olai {
namespace {

Path wholePathOf(const Path& path) {
  std::error_code unknown;
  return std::filesystem::absolute(path, unknown).lexically_normal();
}

/// From the plainest to one that no other file can have.
std::vector<Path> outputNamesFor(const BatchPlan::Input& input) {
  const Path whole = wholePathOf(input.file);
  const Path root = input.root.empty() ? whole.parent_path() : wholePathOf(input.root);
  const Path within = whole.lexically_relative(root);
  const Path withFolder = (root / "").parent_path().filename() / within;
  return {Path(within).replace_extension(), within, Path(withFolder).replace_extension(),
          withFolder, whole.relative_path()};
}

/// Inputs that would share a name all take their next one, so that the order does not matter.
std::vector<Path> outputNamesOf(const std::vector<BatchPlan::Input>& inputs) {
  std::vector<std::vector<Path>> choices;
  for (const BatchPlan::Input& input : inputs) choices.push_back(outputNamesFor(input));
  for (bool hasClash = true; std::exchange(hasClash, false);) {
    std::map<Path, std::size_t> users;
    for (const std::vector<Path>& own : choices) ++users[own.front()];
    for (std::vector<Path>& own : choices) {
      if (users[own.front()] == 1 || own.size() == 1) continue;
      own.erase(own.begin());
      hasClash = true;
    }
  }
  std::vector<Path> names;
  for (const std::vector<Path>& own : choices) names.push_back(own.front());
  return names;
}

bool isUpToDate(const Path& output, const Path& input) {
  std::error_code absent;
  const auto made = std::filesystem::last_write_time(output, absent);
  if (absent || !std::filesystem::is_regular_file(output, absent)) return false;
  const auto changed = std::filesystem::last_write_time(input, absent);
  // A scanner's clock may be years ahead.
  return !absent && (changed <= made || changed > std::filesystem::file_time_type::clock::now());
}

void makeOutputFolder(const Path& folder) {
  std::error_code failure;
  std::filesystem::create_directories(folder, failure);
  if (failure) throw Error(folder, "the folder cannot be made: " + failure.message());
}

}  // namespace

BatchPlan::BatchPlan(const std::vector<Input>& inputs, const Path& folder,
                     const std::vector<std::string>& formats, bool force) {
  makeOutputFolder(folder);
  std::vector<Input> distinct;
  std::set<Path> seen;
  for (const Input& input : inputs) {
    if (seen.insert(wholePathOf(input.file)).second) distinct.push_back(input);
  }
  const std::vector<Path> names = outputNamesOf(distinct);
  for (std::size_t i = 0; i < distinct.size(); ++i) {
    BatchFile file{distinct[i].file};
    const std::size_t refusals = refused.size();
    for (const std::string& format : std::set(formats.begin(), formats.end())) {
      const Path path = (folder / names[i]).concat("." + format);
      if (!force && lossFromWriting(path, {{file.input}}) != Loss::None) {
        refused.push_back(path);
      } else if (force || !isUpToDate(path, file.input)) {
        makeOutputFolder(path.parent_path());
        requireWritable(path);
        file.outputs.push_back({format, path});
      }
    }
    if (refused.size() > refusals) continue;
    finished += file.outputs.empty() ? 1 : 0;
    if (!file.outputs.empty()) files.push_back(std::move(file));
  }
}

}  // namespace olai
