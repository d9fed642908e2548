#pragma once

#include "core/engine/recognizer.h"

namespace olai {

/// The default engine of each script, loaded when it is first wanted. It serves one thread.
class Recognizers {
 public:
  const Recognizer& of(const Script& script) {
    return loaded_.try_emplace(&script, EngineOptions{.script = &script}).first->second;
  }
  /// Saves loading one that is there already.
  void offer(const Recognizer& recognizer) {
    loaded_.try_emplace(&recognizer.script(), recognizer);
  }

 private:
  std::map<const Script*, Recognizer> loaded_;
};

}  // namespace olai
