#pragma once

#include <map>

#include "core/document/transcript.h"

namespace olai {

/// Tells from a page's readings that its writing is in another script.
class ScriptCheck {
 public:
  void add(const WordReading& best);
  void add(const std::vector<TranscriptLine>& lines);
  /// The script that most words look like, if that is not the one they were read as.
  const Script* likelierScript() const;
  /// Whether hardly a word is legible, as in a script that Olai does not know.
  bool isIllegible() const;

 private:
  std::size_t words_ = 0;
  std::size_t illegible_ = 0;
  std::map<const Script*, std::size_t> foreign_;
};

}  // namespace olai
