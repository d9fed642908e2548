#pragma once

#include <optional>

#include "core/base/files.h"
#include "core/document/note_text.h"

namespace olai {

/// A picture's page once it is read: all that its text is made from.
struct ReadScan {
  const Script* script = nullptr;
  Photo photo{};
  Ink ink{};
  /// Their strokes are numbers in that ink.
  std::vector<TranscriptLine> lines{};
  /// See Scan.
  std::string loss{};
};

/// The pages of a long file that have been read so far, on disk, so that an interrupted run can go
/// on. Any number of threads may share one, each with pages of its own.
class KeptPages {
 public:
  /// `reading` tells this file and this way of reading it from any other. The folder is made when
  /// it is needed, and is for one input alone.
  KeptPages(Path folder, std::string reading)
      : folder_(std::move(folder)), reading_(std::move(reading)) {}

  /// Empty if it is not there, is damaged, or is of another reading.
  std::optional<ReadScan> find(std::size_t number) const;
  /// Throws Error.
  void keep(std::size_t number, const ReadScan& page) const;
  /// Removes the folder.
  void discard() const;

 private:
  Path folder_;
  std::string reading_;
};

}  // namespace olai
