#pragma once

#include "core/document/note_page.h"

namespace olai {

/// A region as the user sees it. Its script is the one that its words were read in.
struct ShownRegion : Region {
  std::size_t rows = 1;
  std::size_t columns = 1;
  /// The user has drawn it, changed it or put it in its place. Else Olai found it.
  bool isGiven = false;
};

/// In reading order.
std::vector<ShownRegion> regionsOf(const NotePage& page);

/// These are edits, as in edits.h, and take a place in regionsOf(). Words that may now read
/// otherwise are read again, unless the user has touched them.
Change drawRegion(NotePage& page, const Region& region);
Change setRegionKind(NotePage& page, std::size_t number, Region::Kind kind);
Change setRegionScript(NotePage& page, std::size_t number, const Script& script);
/// Swaps it with its neighbour. All the page's regions are the user's from then on.
Change moveRegion(NotePage& page, std::size_t number, bool earlier);
/// Olai finds what is there again.
Change forgetRegion(NotePage& page, std::size_t number);
Change forgetRegions(NotePage& page);

}  // namespace olai
