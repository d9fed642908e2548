#pragma once

#include "core/document/note_page.h"
#include "core/engine/recognizer.h"

namespace olai {

/// One word of an indexed page. It points into the page's bytes.
struct IndexedWord {
  std::string_view text;
  /// The searchKeyOf() of that, and those of its runners-up with a line feed after each.
  std::string_view key;
  std::string_view otherKeys;
  /// See likelyGlyphsOf(); empty unless the word is doubtful.
  std::string_view likelyGlyphs;
  std::uint32_t line = 0;
  Box box{};
};

/// All that finding needs of a page, as bytes that are searched without being copied.
std::string indexOf(const NotePage& page, const Recognizer& recognizer);
/// In reading order. What is damaged gives fewer words, or wrong ones.
void parsePageIndex(std::string_view bytes, std::vector<IndexedWord>& words);

/// The page's ink in few points, for small pictures of it.
std::string sketchOf(const NotePage& page);
Ink parseSketch(std::string_view bytes);

}  // namespace olai
