#pragma once

#include <variant>

#include "core/document/review.h"
#include "core/document/tidy.h"
#include "core/page/proposals.h"

namespace olai {

/// What a worker can be asked to do. Each job comes back with its answer filled in.

/// Groups and reads a few lines.
struct TidyJob {
  Surroundings around;
  Regrouping answer{};
};

/// The careful pass on one word.
struct ReviewJob {
  Doubt doubt;
  std::vector<WordReading> answer{};
};

/// Finds the words that one may be the start of.
struct CompleteJob {
  WordId word = 0;
  Symbols start;
  std::vector<std::string> answer{};
};

/// Divides a word's ink among the symbols of a text that the user has typed.
struct AlignJob {
  SharedWord word;
  std::string text;
  std::optional<WordReading> answer{};
};

/// Reads a word again with what the user has said of it; see Proposer.
struct ProposeJob {
  enum class Wanted { Words, LettersInstead, LettersMissing };

  WordId id = 0;
  WordToCorrect word;
  Clues clues;
  Wanted wanted = Wanted::Words;
  /// For letters: the wrong one, or all those after the missing one.
  std::string after{};
  /// The asker's own, by which it knows the answer that it waits for.
  std::uint64_t number = 0;
  std::vector<Proposal> answer{};
};

/// Shows the steps behind a word's reading.
struct InspectJob {
  SharedWord word;
  Inspection answer{};
};

/// Finds by how much a page must be turned to be read.
struct TurnJob {
  Ink ink;
  /// The id of its sheet.
  std::string page{};
  double answer = 0;
};

using Job =
    std::variant<TidyJob, ReviewJob, CompleteJob, AlignJob, ProposeJob, InspectJob, TurnJob>;

}  // namespace olai
