#pragma once

#include "core/document/written_text.h"

namespace olai {

/// One part of a page's text, as the transcript shows it and every export takes it.
struct Block {
  enum class Kind { Paragraph, Verse, Heading, Bullet, Numbered, Task, Figure };

  Kind kind = Kind::Paragraph;
  /// Several for verse, none for a figure, and else one. An item's first word is its mark.
  std::vector<TextLine> lines{};
  Drawing figure{};

  bool isItem() const {
    return kind == Kind::Bullet || kind == Kind::Numbered || kind == Kind::Task;
  }
};

/// In reading order. Without `joinsLines`, each written line is a block of its own, unless the user
/// has joined it to the last.
std::vector<Block> structureOf(const WrittenText& page, bool joinsLines);

}  // namespace olai
