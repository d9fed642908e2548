#pragma once

#include "core/reading/worker.h"

namespace olai::ui {

/// Any words, by the default engine.
inline ReadingSetup plainSetup(const Script& script, const ReadingSetup& like) {
  return {{.script = &script, .english = like.engine.english}};
}

inline bool isSpecial(const ReadingSetup& setup) {
  return setup != plainSetup(*setup.engine.script, setup);
}

/// What the user's choice means for a page in this script. Word lists and some engines belong to
/// one script.
inline ReadingSetup setupFor(const Script& script, const ReadingSetup& chosen) {
  if (&script == chosen.engine.script) return chosen;
  ReadingSetup setup = plainSetup(script, chosen);
  setup.digitsOnly = chosen.digitsOnly;
  return setup;
}

}  // namespace olai::ui
