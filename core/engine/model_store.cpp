#include "core/engine/model_store.h"
#include "core/base/system.h"

namespace olai {

Path dataFolder(const std::string& name) {
  std::error_code unknown;
  for (const Path& root : installedFolders()) {
    if (std::filesystem::is_directory(root / name, unknown)) return root / name;
  }
  return programFolder() / name;
}

ModelStore::ModelStore(const Script& script, const std::vector<Path>& overrides)
    : script_(&script), folder_(dataFolder("models") / script.name()) {
  for (const Path& path : overrides) {
    if (std::filesystem::is_directory(path)) {
      folder_ = std::filesystem::is_directory(path / script.name()) ? path / script.name() : path;
      ownFolder_ = true;
    } else {
      files_[ModelFile::read(path).kind] = path;
    }
  }
}

ModelStore ModelStore::beside(const Script& other) const {
  std::error_code unknown;
  const Path folder = folder_ / ".." / other.name();
  return {other, std::filesystem::is_directory(folder, unknown) ? std::vector{folder}
                                                                : std::vector<Path>()};
}

}  // namespace olai
