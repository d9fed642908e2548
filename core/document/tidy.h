#pragma once

#include "core/document/note_page.h"
#include "core/page/page_reader.h"

namespace olai {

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

/// The same ink as reading it has grouped it.
struct Regrouping {
  struct Entry {
    /// One of the old words, or else a new one.
    SharedWord kept{};
    Word made{};
    std::optional<std::vector<WordReading>> readings{};
    /// Its line counts within this regrouping.
    Placement placement{};
    WordFrame frame{};
  };

  std::uint64_t placeNumber = 0;
  std::vector<SharedWord> basis;
  std::vector<Entry> words;
  /// The lines here that are stretches of longer ones, with their numbers in the page.
  std::map<std::uint64_t, std::uint64_t> stretches;
};

/// Of the newest untidy place; empty when the page is tidy.
std::optional<Surroundings> surroundingsToTidy(const NotePage& page);
/// Of one line of a tidy page, or of them all, for reading with a hand that has been learnt since.
Surroundings surroundingsToReread(const NotePage& page, std::optional<std::uint64_t> line);
Regrouping regroup(const Surroundings& surroundings, PageReader& reader);
/// Gives the page the regrouping, and returns what it changed. Empty
/// if its words have changed meanwhile, and the place is then still untidy.
std::optional<Change> adopt(NotePage& page, Regrouping regrouping);

/// Reads a tidy page again whole, and returns whether its text has changed.
bool rereadPage(NotePage& page, PageReader& reader, bool careful = true);

/// The words of the same ink that have another text now, but for those that the user has touched.
std::vector<SharedWord> wordsReadOtherwise(const NotePage& before, const NotePage& now);

/// Finds, regroups and adopts, until the page is tidy.
void tidy(NotePage& page, PageReader& reader);

}  // namespace olai
