#pragma once

#include "core/document/structure.h"

namespace olai {

/// The blocks of a page that has passages. Words that were written since then go where `guessed`,
/// the structure of its ink, has them among the others.
std::vector<Block> arrangedBlocks(const WrittenText& page, const std::vector<Block>& guessed);

/// The page's written lines as the user has left them: in the order of the text, without the words
/// that were deleted from it, and with those that were typed.
std::vector<TextLine> editedLines(const WrittenText& page);

}  // namespace olai
