#pragma once

#include <optional>

#include "core/document/written_text.h"

namespace olai {

/// One part of a page's text, as the transcript shows it and every export takes it.
struct Block {
  /// A table is a run of rows. A figure's labels follow it, and are in its picture too.
  enum class Kind { Paragraph, Verse, Heading, Bullet, Numbered, Task, Figure, Row, Labels };
  /// How many rows and columns a cell covers. A place that it covers has no rows, and has its
  /// columns only if it is straight under its start.
  struct Span {
    std::size_t rows = 1;
    std::size_t columns = 1;
  };

  Kind kind = Kind::Paragraph;
  /// Several for verse, one for each column of a row, none for a figure, and else one. An item's
  /// first word is its mark.
  std::vector<TextLine> lines{};
  Drawing figure{};
  /// It continues the last line of the page before.
  bool goesOn = false;
  std::shared_ptr<const Cutting> cutting{};
  /// Of a row. Without spans, each cell is one place.
  bool startsTable = false;
  TableStyle style = TableStyle::Ruled;
  std::vector<Span> spans{};

  bool isItem() const {
    return kind == Kind::Bullet || kind == Kind::Numbered || kind == Kind::Task;
  }
};

/// In reading order: as the user has arranged it, and else as its ink suggests. There, without
/// `joinsLines`, each written line is a block of its own, unless the user has joined it to the
/// last.
std::vector<Block> structureOf(const WrittenText& page, bool joinsLines);

/// Stands for a line or boxes in which nothing was filled in.
constexpr std::string_view kUnfilled = "______";

/// The kind of item that this word marks, or that this line is.
std::optional<Block::Kind> itemKindOf(const std::string& mark);
std::optional<Block::Kind> itemKindOf(const TextLine& line);
/// Takes away the space between two words, and the second of two hyphens there.
void joinOn(const TextWord& before, TextWord& word);

}  // namespace olai
