#include "app/train/stage.h"

#include <fmt/format.h>

#include <sstream>

#include "core/base/error.h"
#include "core/base/hash.h"

namespace olai {

std::string fingerprintOf(const Path& file) {
  std::uint64_t hash = 0;
  for (const char byte : readFile(file)) hash = mixHash(hash, static_cast<unsigned char>(byte));
  return fmt::format("{:016x}", hash);
}

Stage::Stage(const StageOptions& options, const std::string& recipe)
    : options_(options),
      recipe_(fmt::format("script {}, from {}, {} steps at {}, {}", options.script,
                          options.startFrom.empty() ? "nothing" : fingerprintOf(options.startFrom),
                          options.steps, options.rate, recipe)) {}

int Stage::resume(const std::function<void(torch::serialize::InputArchive&)>& load) const {
  if (!std::filesystem::exists(options_.checkpoint)) return 0;
  torch::serialize::InputArchive archive;
  archive.load_from(options_.checkpoint);
  torch::IValue recipe = "no record of its settings";
  archive.try_read("recipe", recipe);
  if (recipe.toStringRef() != recipe_)
    throw Error(options_.checkpoint,
                fmt::format("this checkpoint is of another training ({}) than the one asked for "
                            "({}); delete it to start again, or name another",
                            recipe.toStringRef(), recipe_));
  load(archive);
  torch::IValue steps;
  archive.read("stepsDone", steps);
  return static_cast<int>(steps.toInt());
}

void Stage::save(int steps,
                 const std::function<void(torch::serialize::OutputArchive&)>& store) const {
  torch::serialize::OutputArchive archive;
  store(archive);
  archive.write("recipe", torch::IValue(recipe_));
  archive.write("stepsDone", torch::IValue(steps));
  std::ostringstream bytes;
  archive.save_to(bytes);
  writeFileAtomically(options_.checkpoint, bytes.str());
}

bool Stage::mustStop(int steps) const {
  return steps >= std::min(options_.steps, options_.stopAt) || seconds() > 60 * options_.minutes;
}

double Stage::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

}  // namespace olai
