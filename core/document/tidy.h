#pragma once

#include "core/document/surroundings.h"
#include "core/page/page_reader.h"

namespace olai {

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
