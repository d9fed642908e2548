#pragma once

#include <map>

#include "core/base/model_file.h"
#include "core/ink/retrace.h"
#include "core/script/script.h"
#include "core/segment/feedback.h"

namespace olai {

/// The per-symbol limits of attention-feedback segmentation.
struct LimitsModel {
  static constexpr const char* kKind = "limits";

  TraceOrder order;
  std::vector<std::string> classes;
  std::vector<SymbolLimits> limits;

  static void fields(auto& io, auto& self) { io(self.order, self.classes, self.limits); }
  void validate() const {
    requireIntact(classes.size() == limits.size(), "the limits do not fit their classes");
  }
};

/// A folder that ships with Olai, such as "models": beside the program, or under share/olai.
Path dataFolder(const std::string& name);

/// Finds a script's model files.
class ModelStore {
 public:
  /// See EngineOptions::models. A folder may hold the files, or a folder of them for each script.
  ModelStore(const Script& script, const std::vector<Path>& overrides);

  template <typename Model>
  Path pathOf() const {
    const auto file = files_.find(Model::kKind);
    return file != files_.end() ? file->second : modelPath<Model>(folder_);
  }

  /// Another script's models: those beside this one's folder, or else the shipped ones.
  ModelStore beside(const Script& other) const;

  /// For a model that a folder of the user's own may leave out. The shipped folder may not.
  template <typename Model>
  bool leavesOut() const {
    return ownFolder_ && !std::filesystem::exists(pathOf<Model>());
  }

  /// Loads a model and returns what `build` makes of it; any failure names the file.
  template <typename Model, typename Build>
  auto load(const Build& build) const {
    Model model = loadModel<Model>(pathOf<Model>(), script_->name());
    try {
      return build(std::move(model));
    } catch (const Error& error) {
      throw modelError(pathOf<Model>(), std::string("the model does not fit: ") + error.what());
    }
  }

 private:
  const Script* script_;
  Path folder_;
  bool ownFolder_ = false;
  std::map<std::string, Path> files_;
};

}  // namespace olai
