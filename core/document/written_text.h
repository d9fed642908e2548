#pragma once

#include "core/document/note_page.h"

namespace olai {

struct TextWord {
  std::string text;
  Box box{};
  /// The height of its letters.
  double unit = 1;
  WordId id = 0;
  bool doubtful = false;
  Break breakBefore = Break::AsWritten;
  /// It finishes the word before it, which a hyphen parted at the end of a line.
  bool joinsOn = false;
};
using TextLine = std::vector<TextWord>;

/// A page's words in their written lines, and its drawings: all that its structure depends on.
struct WrittenText {
  const Script* script = nullptr;
  std::vector<TextLine> lines{};
  Drawing drawings{};
  /// Its lines are separate samples, which make no headings or paragraphs.
  bool isList = false;
};

/// That, and how the page looks.
struct ShownPage {
  WrittenText text;
  /// The drawings among them.
  Drawing strokes{};
  std::shared_ptr<const Photo> photo{};
  /// Empty for an endless page.
  Box paper{};
};

Box boundsOf(const TextLine& line);

WrittenText writtenTextOf(const NotePage& page);
ShownPage shownPageOf(const NotePage& page);
/// One for each page of each of its files.
std::vector<WrittenText> writtenTextsOf(const Transcript& transcript);
/// For a page that was read outside any document, from all its strokes and the lines read in them.
/// It is turned clockwise by `turn` radians and, unless it lies on a photo, scaled to page units.
ShownPage shownPageOf(const Script& script, const std::vector<TranscriptLine>& lines,
                      Drawing strokes, double turn, std::shared_ptr<const Photo> photo);

/// In page units: how high the letters of a photo or of another program's page are made.
constexpr double kUsualLetter = 26;

}  // namespace olai
