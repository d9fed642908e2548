#pragma once

#include "core/document/draft.h"
#include "core/document/sheet.h"

namespace olai {

/// What the user has made of a page's text.
struct Retyping {
  /// The page as it was when its draft was shown. It may have been read further since.
  SharedPage base;
  Draft shown;
  Draft typed;
};

struct Rearrangement {
  Change change;
  /// The words whose letters were changed, with their new text. They have yet to be corrected.
  std::vector<std::pair<WordId, std::string>> corrections;
};

/// Gives the page the order, the structure and the typed words of the new draft. Unless only
/// letters within written words have changed, its structure is from now on the user's, and no
/// longer a guess.
Rearrangement rearrange(NotePage& page, const Retyping& retyping);
/// The same with the corrections, which then teach nothing.
void retype(NotePage& page, const Retyping& retyping);
/// The text follows the ink again. Corrections stay.
void forgetArrangement(NotePage& page);

}  // namespace olai
