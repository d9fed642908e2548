#pragma once

#include <optional>

#include "core/document/written_text.h"

namespace olai {

/// One part of a page's text, as the transcript shows it and every export takes it.
struct Block {
  enum class Kind { Paragraph, Verse, Heading, Bullet, Numbered, Task, Figure };

  Kind kind = Kind::Paragraph;
  /// Several for verse, none for a figure, and else one. An item's first word is its mark.
  std::vector<TextLine> lines{};
  Drawing figure{};
  /// It continues the last line of the page before.
  bool goesOn = false;

  bool isItem() const {
    return kind == Kind::Bullet || kind == Kind::Numbered || kind == Kind::Task;
  }
};

/// In reading order: as the user has arranged it, and else as its ink suggests. There, without
/// `joinsLines`, each written line is a block of its own, unless the user has joined it to the
/// last.
std::vector<Block> structureOf(const WrittenText& page, bool joinsLines);

/// The kind of item that this word marks, or that this line is.
std::optional<Block::Kind> itemKindOf(const std::string& mark);
std::optional<Block::Kind> itemKindOf(const TextLine& line);
/// Takes away the space between two words, and the second of two hyphens there.
void joinOn(const TextWord& before, TextWord& word);

}  // namespace olai
