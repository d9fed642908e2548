#pragma once

#include <optional>
#include <string>

#include "core/ink/word_place.h"

namespace olai::ui {

/// Where on the pad the last word stood when the pause sent it. New ink there is more of that word.
class SentInk {
 public:
  /// With `takesPulli`, a dot over its last letter is that.
  SentInk(const WordPlace& place, bool takesPulli) : place_(place), takesPulli_(takesPulli) {}

  /// Whether writing in this box begins where the word stopped, with no room for a space.
  bool isContinuedBy(const Box& writing) const;
  /// The mark that so little ink is. By itself it has no letters to be judged against.
  std::optional<std::string> markOf(const Box& writing) const;

 private:
  WordPlace place_;
  bool takesPulli_;
};

}  // namespace olai::ui
