#pragma once

#include "core/document/note_page.h"

namespace olai {

/// A stroke is judged with at most so many drawn ones, the newest. This keeps its
/// cost the same however much has been written.
constexpr std::size_t kMostDrawnStrokes = 100;

/// The few lines around a place where the ink has changed. It shares nothing with its page, so
/// another thread can work on it.
struct Surroundings {
  struct Entry {
    SharedWord word;
    Placement placement;
    /// Null if it has none, or needs new ones.
    std::shared_ptr<const std::vector<WordReading>> readings;
    /// Its line goes on beyond it, too far from the change to matter.
    bool endsAStretch = false;
    /// Which cell of the page's tables it is in, or 0. A line that is read anew has no rules to
    /// tell.
    std::size_t cell = 0;
  };

  UntidyPlace place;
  std::vector<Entry> words;
  /// Drawings nearby that so small a change cannot turn into writing.
  Ink drawing;
  double usualHeight = 0;
  std::uint64_t newestSerial = 0;
  std::string previousWord{};
  /// Those outside these surroundings; see Page::sureWords.
  std::vector<std::uint64_t> sureWords{};
  /// With no new or unread ink, as after an undo, the words stay and only find their lines.
  bool keepsWords = false;
  /// No ink has changed, but the reader has; see reread().
  bool isReadAnew = false;
  bool isReadWithCare = false;
  std::vector<Region> regions{};
};

/// Of the newest untidy place; empty when the page is tidy.
std::optional<Surroundings> surroundingsToTidy(const NotePage& page);
/// Of one line of a tidy page, or of them all, for reading with a hand that has been learnt since.
Surroundings surroundingsToReread(const NotePage& page, std::optional<std::uint64_t> line);

}  // namespace olai
